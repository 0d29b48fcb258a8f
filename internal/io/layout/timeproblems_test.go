package layout

import (
	"testing"

	"hydroeval/internal/option"
	"hydroeval/internal/problem"
)

func TestTimeOptionsThatDoNotFit(t *testing.T) {
	checkErrors(t, []problemCase{
		{
			name:     "a column that does not exist",
			text:     "date,obs,sim\n" + twoRows,
			hints:    Hints{Time: []string{"when"}},
			code:     problem.UnknownColumn,
			line:     1,
			suggests: []option.Choice{option.TimeColumn},
		},
		{
			name:  "isCounterTakenForYear",
			text:  "t,obs\n1,1.5\n2,2.5\n",
			hints: Hints{Time: []string{"t"}},
			code:  problem.UnreadableTimeColumn,
			line:  2,
			suggests: []option.Choice{
				option.TimeFormat.To("excel"),
				option.TimeFormat.To("%s"),
				option.TimeFormat.To("days since 2011-03-10"),
			},
		},
		{
			name:  "mayBeYearDotMonth",
			text:  "t,obs\n2011.03,1.5\n2011.04,2.5\n",
			hints: Hints{Time: []string{"t"}},
			code:  problem.UnreadableTimeColumn,
			line:  2,
			suggests: []option.Choice{
				option.TimeFormat.To("excel"),
				option.TimeFormat.To("%s"),
				option.TimeFormat.To("days since 2011-03-10"),
			},
		},
		{
			name:  "givesTimes: half of the rows are too few",
			text:  "t,obs\n20010203,1.5\n20010230,2.5\n",
			hints: Hints{Time: []string{"t"}},
			code:  problem.UnreadableTimeColumn,
			line:  2,
			suggests: []option.Choice{
				option.TimeFormat.To("excel"),
				option.TimeFormat.To("%s"),
				option.TimeFormat.To("days since 2011-03-10"),
			},
		},
		{
			name:  "the named column does not fit the format",
			text:  "date,obs,sim\n" + twoRows,
			hints: Hints{Time: []string{"date"}, TimeFormat: "%d/%m/%y"},
			code:  problem.UnreadableTimeColumn,
			line:  2,
		},
		{
			name:     "no column fits the pattern",
			text:     "date,obs,sim\n" + twoRows,
			hints:    Hints{TimeFormat: "%d/%m/%y"},
			code:     problem.UnmatchedTimeFormat,
			line:     2,
			suggests: []option.Choice{option.TimeFormat, option.TimeColumn},
		},
		{
			name:     "hasPlainTimes: rows with dates are not counted",
			text:     "date,obs,sim\n" + twoRows,
			hints:    Hints{TimeFormat: "days since 2001-01-01"},
			code:     problem.UnmatchedTimeFormat,
			line:     2,
			suggests: []option.Choice{option.TimeFormat, option.TimeColumn},
		},
	})
}

func TestWhyAFileHasNoTimes(t *testing.T) {
	cases := []problemCase{
		{
			name:     "promisesTimes: years of two digits",
			text:     "date,obs\n03/02/01,1.5\n",
			code:     problem.UnreadableTimeColumn,
			line:     2,
			suggests: []option.Choice{option.TimeFormat.To("%d/%m/%y %H:%M")},
		},
		{
			name: "promisesTimes: numbers under the name of a date",
			text: "date,obs\n36925,1.5\n",
			code: problem.UnreadableTimeColumn,
			line: 2,
			suggests: []option.Choice{
				option.TimeFormat.To("excel"),
				option.TimeFormat.To("%s"),
				option.TimeFormat.To("days since 2011-03-10"),
			},
		},
		{
			name:     "decimal years are read only on request",
			text:     "date,obs\n2011.25,1.5\n2011.5,2.5\n",
			code:     problem.UnreadableTimeColumn,
			line:     2,
			suggests: []option.Choice{option.TimeColumn.To("date")},
		},
		{
			name:     "an ignored format is the reason",
			text:     "date,obs\n03/02/01,1.5\n",
			hints:    Hints{TimeFormat: "%Y%j", MayLackTime: true},
			code:     problem.UnmatchedTimeFormat,
			line:     2,
			suggests: []option.Choice{option.TimeFormat, option.TimeColumn},
		},
	}
	for _, c := range cases {
		t.Run(c.name, func(t *testing.T) { c.check(t, mustDetect(t, c.text, c.hints).NoTime) })
	}
}

func TestACounterNamedTimeIsNoProblem(t *testing.T) {
	l := mustDetect(t, "time,obs\n1,1.5\n2,2.5\n", Hints{})
	if l.NoTime != nil || l.Warnings != nil {
		t.Errorf("got the problems %v and %v, want none", l.NoTime, l.Warnings)
	}
}

func TestWarningsAboutTimes(t *testing.T) {
	checkWarnings(t, []problemCase{
		{
			name:     "mayHoldDayNumbers",
			text:     "day,obs\n36925,1.5\n36926,2.5\n",
			code:     problem.PossibleDayNumbers,
			line:     2,
			suggests: []option.Choice{option.TimeFormat.To("excel")},
		},
		{
			name:     "warnOfSeveralTimeColumns",
			text:     "start,end,obs\n2001-01-01,2001-01-02,1.5\n",
			code:     problem.SeveralTimeColumns,
			suggests: []option.Choice{option.TimeColumn},
		},
		{
			name:     "warnOfMidnightAs24",
			text:     "time,obs\n2001-01-01 24:00,1.5\n2001-01-02 24:00,2.5\n",
			code:     problem.MidnightAs24,
			line:     2,
			suggests: []option.Choice{option.Stamp.To("end")},
		},
	})
}
