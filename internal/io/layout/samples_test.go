package layout

import (
	"slices"
	"strings"
	"testing"

	"hydroeval/internal/option"
	"hydroeval/internal/problem"
)

// The tests of this package give a small file to Detect. What they expect is how a person reads that file.
// The name of a case starts with the rule that decides it.

const fileName = "flow.csv"

// twoRows has a date and two values in each row.
const twoRows = "2001-01-01,1.5,2.5\n2001-01-02,2.5,3.5\n"

// sampleCase is a file, and the layout that it has.
type sampleCase struct {
	name  string
	text  string
	hints Hints
	// columns lists the names of the columns, separated by |. A time column has "=" and its part after its name.
	columns  string
	dataLine int // 0 if the case is not about where the rows start
	warnings []problem.Code
}

func checkSamples(t *testing.T, cases []sampleCase) {
	t.Helper()
	for _, c := range cases {
		t.Run(c.name, func(t *testing.T) {
			l := mustDetect(t, c.text, c.hints)
			if got := columnsOf(l); got != c.columns {
				t.Errorf("the columns are %q, want %q", got, c.columns)
			}
			if c.dataLine != 0 && l.DataLine != c.dataLine {
				t.Errorf("the rows start on line %d, want %d", l.DataLine, c.dataLine)
			}
			if got := problem.Codes(l.Warnings); !slices.Equal(got, c.warnings) {
				t.Errorf("the warnings are %v, want %v", got, c.warnings)
			}
		})
	}
}

func mustDetect(t *testing.T, text string, hints Hints) *Layout {
	t.Helper()
	l, err := Detect(fileName, []byte(text), true, hints)
	if err != nil {
		t.Fatal(err)
	}
	return l
}

func columnsOf(l *Layout) string {
	var columns []string
	for _, column := range l.Columns {
		columns = append(columns, strings.TrimSuffix(column.Name+"="+column.Part.String(), "="))
	}
	return strings.Join(columns, "|")
}

// problemCase is a file, and the problem that it has.
type problemCase struct {
	name     string
	text     string
	hints    Hints
	code     problem.Code
	line     int
	suggests []option.Choice // all the settings in the fixes, in their order
}

func (c problemCase) check(t *testing.T, err error) {
	t.Helper()
	if !problem.Has(err, c.code) {
		t.Fatalf("got %v, want the problem %s", err, c.code)
	}
	got := problem.From(err)
	if got.File != fileName || got.Line != c.line {
		t.Errorf("the problem is at %s:%d, want %s:%d", got.File, got.Line, fileName, c.line)
	}
	var suggested []option.Setting
	for _, fix := range got.Fixes {
		suggested = append(suggested, fix.Settings...)
	}
	isSame := func(setting option.Setting, want option.Choice) bool { return setting == want.Setting() }
	if !slices.EqualFunc(suggested, c.suggests, isSame) {
		t.Errorf("the fixes suggest %v, want %v", suggested, c.suggests)
	}
}

func checkErrors(t *testing.T, cases []problemCase) {
	t.Helper()
	for _, c := range cases {
		t.Run(c.name, func(t *testing.T) {
			_, err := Detect(fileName, []byte(c.text), true, c.hints)
			c.check(t, err)
		})
	}
}

func checkWarnings(t *testing.T, cases []problemCase) {
	t.Helper()
	for _, c := range cases {
		t.Run(c.name, func(t *testing.T) {
			warnings := mustDetect(t, c.text, c.hints).Warnings
			if len(warnings) != 1 {
				t.Fatalf("the warnings are %v, want one", warnings)
			}
			c.check(t, warnings[0])
		})
	}
}
