package layout

import (
	"testing"

	"hydroeval/internal/table"
)

func TestTimeColumnsThatTheUserNames(t *testing.T) {
	checkSamples(t, []sampleCase{
		{
			name:    "partOf: unknown names are year, month and day",
			text:    "a,b,c,obs\n2001,2,3,1.5\n",
			hints:   Hints{Time: []string{"a", "b", "c"}},
			columns: "a=year|b=month|c=day|obs",
		},
		{
			name:    "partOf: a name wins over its place in the list",
			text:    "day,month,year\n3,2,2001\n",
			hints:   Hints{Time: []string{"day", "month", "year"}},
			columns: "day=day|month=month|year=year",
		},
		{
			name:    "partOf: 1630 is an hour and a minute",
			text:    "a,b,c,d\n2001,2,3,1630\n",
			hints:   Hints{Time: []string{"a", "b", "c", "d"}},
			columns: "a=year|b=month|c=day|d=time of day",
		},
		{
			name:    "gives: the column after 1630 holds seconds",
			text:    "date,hhmm,sec\n2001-02-03,1630,45\n",
			hints:   Hints{Time: []string{"date", "hhmm", "sec"}},
			columns: "date=time|hhmm=time of day|sec=second",
		},
		{
			name:    "partOf: a time of day, PM and a zone",
			text:    "a,b,c,d\n2001-02-03,4:30,PM,EST\n",
			hints:   Hints{Time: []string{"a", "b", "c", "d"}},
			columns: "a=time|b=time of day|c=AM or PM|d=zone",
		},
		{
			name:    "namesAssignedDatePart: the second mm",
			text:    "yy,mm,dd,hh,mm\n2001,2,3,16,30\n",
			hints:   Hints{Time: []string{"1", "2", "3", "4", "5"}},
			columns: "yy=year|mm=month|dd=day|hh=hour|mm=minute",
		},
		{
			name:    "holdsWholeDate: the hour follows a compact date",
			text:    "a,b,obs\n20010203,16,1.5\n",
			hints:   Hints{Time: []string{"a", "b"}},
			columns: "a=time|b=hour|obs",
		},
		{
			name:    "holdsWholeDate: a format reads all but the zone",
			text:    "a,b,tz\n03/02,01,EST\n",
			hints:   Hints{Time: []string{"a", "b", "tz"}, TimeFormat: "%d/%m %y"},
			columns: "a=time|b=time|tz=zone",
		},
		{
			name:    "isCounterTakenForYear: four digits are years",
			text:    "a,obs\n2001,1.5\n2002,2.5\n",
			hints:   Hints{Time: []string{"a"}},
			columns: "a=year|obs",
		},
		{
			name:    "isCounterTakenForYear: the name allows small years",
			text:    "year,obs\n1,1.5\n2,2.5\n",
			hints:   Hints{Time: []string{"year"}},
			columns: "year=year|obs",
		},
		{
			name:    "MayLackTime: a column of the other file is ignored",
			text:    "date,obs,sim\n" + twoRows,
			hints:   Hints{Time: []string{"when"}, MayLackTime: true},
			columns: "date=time|obs|sim",
		},
	})
}

func TestDecimalYears(t *testing.T) {
	cases := []struct {
		name, first, second string
		want                table.Part
	}{
		{"a step of 1/12 stands for months", "2011.0417", "2011.1250", table.PartDecimalMonth},
		{"a step of 1/365 stands for days", "2011.0014", "2011.0041", table.PartDecimalDay},
		{"any other step gives instants", "2011.25", "2011.5", table.PartDecimalYear},
	}
	for _, c := range cases {
		t.Run(c.name, func(t *testing.T) {
			l := mustDetect(t, "t,obs\n"+c.first+",1\n"+c.second+",2\n", Hints{Time: []string{"t"}})
			if got := l.Columns[0].Part; got != c.want {
				t.Errorf("the part is %d, want %d", got, c.want)
			}
		})
	}
}

func TestTimeColumnsThatAFormatFinds(t *testing.T) {
	checkSamples(t, []sampleCase{
		{
			name:    "byPattern: one column",
			text:    "when,obs\n03/02/01,1.5\n",
			hints:   Hints{TimeFormat: "%d/%m/%y"},
			columns: "when=time|obs",
		},
		{
			name:    "byPattern: several columns",
			text:    "a,b,c,obs\n3,2,2001,1.5\n",
			hints:   Hints{TimeFormat: "%d %m %Y"},
			columns: "a=time|b=time|c=time|obs",
		},
		{
			name:    "byPattern: the name of a time goes first",
			text:    "a,date,obs\n1999,2001,1.5\n",
			hints:   Hints{TimeFormat: "%Y"},
			columns: "a|date=time|obs",
		},
		{
			name:    "isNamedForTimeNumbers: a step",
			text:    "step,obs\n1,1.5\n",
			hints:   Hints{TimeFormat: "days since 2001-01-01"},
			columns: "step=time|obs",
		},
		{
			name:    "isNamedForTimeNumbers: a day",
			text:    "day,obs\n36925,1.5\n",
			hints:   Hints{TimeFormat: "excel"},
			columns: "day=time|obs",
		},
		{
			name:    "runsLikeTime: skips a column that turns",
			text:    "a,b\n5,36925\n9,36926\n7,36930\n",
			hints:   Hints{TimeFormat: "excel"},
			columns: "a|b=time",
		},
		{
			name:    "startsRisingEvenly: skips a recession",
			text:    "a,b\n9,1\n8,2\n7,3\n",
			hints:   Hints{TimeFormat: "days since 2001-01-01"},
			columns: "a|b=time",
		},
		{
			name:    "startsRisingEvenly: skips a rising flood",
			text:    "a,b\n1,1\n2,2\n7,3\n",
			hints:   Hints{TimeFormat: "days since 2001-01-01"},
			columns: "a|b=time",
		},
		{
			name:    "byNumber: steps are for the file without dates",
			text:    "date,step\n2001-01-01,1\n",
			hints:   Hints{TimeFormat: "days since 2001-01-01", MayLackTime: true},
			columns: "date=time|step",
		},
	})
}

func TestRowsAreCountedIfNoColumnHasTheSteps(t *testing.T) {
	l := mustDetect(t, "flow\n1\n2\n3\n", Hints{TimeFormat: "days since 2001-01-01"})
	if !l.CountsRows || l.Time != nil {
		t.Errorf("CountsRows is %t and the time columns are %v, want true and none", l.CountsRows, l.Time)
	}
}
