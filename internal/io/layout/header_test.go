package layout

import (
	"strings"
	"testing"

	"hydroeval/internal/option"
	"hydroeval/internal/problem"
)

func TestLinesAboveTheRows(t *testing.T) {
	checkSamples(t, []sampleCase{
		{
			name:     "isRemark: a comment without known names",
			text:     "# north,south,east\n" + twoRows,
			columns:  "=time||",
			dataLine: 2,
		},
		{
			name:     "isRemark: a comment with known names is the header",
			text:     "# date,obs,sim\n" + twoRows,
			columns:  "date=time|obs|sim",
			dataLine: 2,
		},
		{
			name:     "isProse: unknown names above prose are no header",
			text:     "a,b,c\nChecked by the office\n" + twoRows,
			columns:  "=time||",
			dataLine: 3,
		},
		{
			name:     "isProse: an incomplete row of units is no prose",
			text:     "a,b,c\nm3/s\n" + twoRows,
			columns:  "a=time|b|c",
			dataLine: 3,
		},
		{
			name:     "isClearHeader: two known names count above prose",
			text:     "when,obs,sim\nChecked by the office\n" + twoRows,
			columns:  "when=time|obs|sim",
			dataLine: 3,
		},
		{
			name:     "isClearHeader: one known name does not",
			text:     "when,obs,b\nChecked by the office\n" + twoRows,
			columns:  "=time||",
			dataLine: 3,
		},
		{
			name:     "headerReach: five lines may stand under the header",
			text:     "date,obs,sim\n" + strings.Repeat("# remark\n", 5) + twoRows,
			columns:  "date=time|obs|sim",
			dataLine: 7,
		},
		{
			name:     "headerReach: six lines are too many",
			text:     "date,obs,sim\n" + strings.Repeat("# remark\n", 6) + twoRows,
			columns:  "=time||",
			dataLine: 8,
		},
		{
			name:     "holdsOnlyUnits: the names stand above the units",
			text:     "when,north,south\n-,m,m\n" + twoRows,
			columns:  "when=time|north|south",
			dataLine: 3,
		},
		{
			name:     "holdsOnlyUnits: units serve if there are no names",
			text:     "-,m,cm\n" + twoRows,
			columns:  "-=time|m|cm",
			dataLine: 2,
		},
		{
			name:     "namesTheIndex: pandas names its index on the next line",
			text:     ",obs,sim\ndate,,\n" + twoRows,
			columns:  "date=time|obs|sim",
			dataLine: 3,
		},
		{
			name:     "considerBrokenData: station numbers as names",
			text:     "step,3587,3588\n1,1.5,2.5\n2,2.5,3.5\n",
			columns:  "step|3587|3588",
			dataLine: 2,
		},
		{
			name:     "isBrokenRow: a date that does not exist",
			text:     "date,obs,sim\n2001-02-30,1,2\n" + twoRows,
			columns:  "date=time|obs|sim",
			dataLine: 2,
		},
		{
			name:     "isBrokenRow: a row without its date",
			text:     "date,obs,sim\n,1,2\n" + twoRows,
			columns:  "date=time|obs|sim",
			dataLine: 2,
		},
		{
			name:     "isShortHeader: a title of several words is none",
			text:     "Daily flow\n5,5\n2,25\n",
			columns:  "|",
			dataLine: 2,
		},
	})
}

func TestShortHeader(t *testing.T) {
	checkErrors(t, []problemCase{
		{
			name:     "isShortHeader: one name too few",
			text:     "date,obs\n" + twoRows,
			code:     problem.ShortHeader,
			line:     1,
			suggests: []option.Choice{option.Delimiter, option.Skip.To("1")},
		},
		{
			name:     "isShortHeader: a given delimiter is not suggested",
			text:     "# remark\ndate,obs\n" + twoRows,
			hints:    Hints{Delimiter: ','},
			code:     problem.ShortHeader,
			line:     2,
			suggests: []option.Choice{option.Skip.To("2")},
		},
		{
			name:     "mayBeOneColumnOfDecimalCommas",
			text:     "flow\n5,5\n2,25\n",
			code:     problem.ShortHeader,
			line:     1,
			suggests: []option.Choice{option.Delimiter, option.Skip.To("1")},
		},
	})
}

func TestHeadersOfSeveralLines(t *testing.T) {
	checkSamples(t, []sampleCase{
		{
			name:     "preferUncommented: an old header in a comment",
			text:     "date,obs,sim\n# date,meas,model\n" + twoRows,
			columns:  "date=time|obs|sim",
			dataLine: 3,
		},
		{
			name:     "onlyAnnotates: remarks under the names",
			text:     "date,obs,sim\nlocal,weir,hbv\n" + twoRows,
			columns:  "date=time|obs|sim",
			dataLine: 3,
		},
		{
			name:     "onlyAnnotates: units with the name of the time",
			text:     "date,obs,sim\ntime,m3/s,m3/s\n" + twoRows,
			columns:  "date=time|obs|sim",
			dataLine: 3,
		},
		{
			name:     "onlyAnnotates: of two clear headers the nearer wins",
			text:     "time,meas,model\ndate,obs,sim\n" + twoRows,
			columns:  "date=time|obs|sim",
			dataLine: 3,
		},
		{
			name:     "maxLevelDistance: a line further up is not a part",
			text:     "date,obs,sim\n\n\nlocal,weir,hbv\n" + twoRows,
			columns:  "local=time|weir|hbv",
			dataLine: 5,
		},
		{
			name:     "lacksRolesOf: roles above quantities",
			text:     ",Observed,Simulated\ndate,flow,flow\n" + twoRows,
			columns:  "date=time|Observed flow|Simulated flow",
			dataLine: 3,
		},
		{
			name:     "prefixRoles: a unit is not joined to its role",
			text:     ",Observed,Simulated\ndate,cfs,flow\n" + twoRows,
			columns:  "date=time|Observed|Simulated flow",
			dataLine: 3,
		},
		{
			name:     "isALevelWith: roles above stations",
			text:     ",obs,obs,sim,sim\ndate,A,B,A,B\n2001-01-01,1,2,3,4\n",
			columns:  "date=time|obs A|obs B|sim A|sim B",
			dataLine: 3,
		},
	})
}

func TestRowOfUnits(t *testing.T) {
	cases := []struct{ name, line, unitOfObs string }{
		{"plain units", "-,m3/s,cfs", "m3/s"},
		{"units in brackets", ",[mm],[mm]", "[mm]"},
		{"statesUnits: formats are no units", "20d,14n,14n", ""},
		{"statesUnits: one unit among remarks", "local,m,hbv", ""},
	}
	for _, c := range cases {
		t.Run(c.name, func(t *testing.T) {
			l := mustDetect(t, "date,obs,sim\n"+c.line+"\n"+twoRows, Hints{})
			if got := l.Columns[1].Unit; got != c.unitOfObs {
				t.Errorf("the unit is %q, want %q", got, c.unitOfObs)
			}
		})
	}
}

func TestLooksLikeUnit(t *testing.T) {
	cases := []struct {
		name, text string
		want       bool
	}{
		{"unitRowWords: in any case", "DegC", true},
		{"isVolumeOrFlow", "m3 s-1", true},
		{"isRDBFormat", "14n", true},
		{"isRDBFormat: another letter", "14x", false},
		{"isShortRatio", "mg/l", true},
		{"isShortRatio: a name with its unit", "Q [mg/l]", false},
		{"isShortRatio: two long words", "north/south", false},
		{"startsWithBracket", "(NTU)", true},
		{"isUnderline", ":---:", true},
		{"a name", "flow", false},
		{"an empty cell", "", false},
	}
	for _, c := range cases {
		t.Run(c.name, func(t *testing.T) {
			if got := looksLikeUnit(c.text); got != c.want {
				t.Errorf("looksLikeUnit(%q) = %t", c.text, got)
			}
		})
	}
}
