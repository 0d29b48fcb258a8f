package rows

import (
	"math"
	"slices"
	"strings"
	"testing"
	"time"

	"hydroeval/internal/io/layout"
	"hydroeval/internal/option"
	"hydroeval/internal/problem"
	"hydroeval/internal/table"
)

const fileName = "flow.csv"

var nan = math.NaN()

// file is a text in two parts. Only the sample decides the layout, so the rest can hold any surprise.
type file struct {
	sample, rest string
	rules        Rules
}

func (f file) detect(t *testing.T) *layout.Layout {
	t.Helper()
	found, err := layout.Detect(fileName, []byte(f.sample), true, f.rules.Hints)
	if err != nil {
		t.Fatal(err)
	}
	return found
}

// requestFor asks for the columns named obs and sim.
func requestFor(l *layout.Layout) table.Request {
	return table.Request{Values: l.Where(func(c table.ColumnInfo) bool { return c.Name == "obs" || c.Name == "sim" })}
}

// read gathers the rows in blocks of so many lines. Two parsers take turns.
func (f file) read(t *testing.T, blockLines int) (*table.Table, error) {
	t.Helper()
	l := f.detect(t)
	store := NewStore(l, requestFor(l), f.rules, nil)
	parsers := []*Parser{store.NewParser(), store.NewParser()}
	lines := slices.Collect(strings.Lines(f.sample[l.DataOffset:] + f.rest))
	firstLine := l.DataLine
	for block := range slices.Chunk(lines, blockLines) {
		parser := parsers[0]
		parser.Begin(firstLine, len(block))
		for _, line := range block {
			parser.AnyRow([]byte(line))
			parser.Line++
		}
		if err := store.Add(parser, Extent{Line: firstLine, Lines: len(block)}); err != nil {
			return nil, err
		}
		firstLine += len(block)
		slices.Reverse(parsers)
	}
	return store.Table()
}

// check calls a function with the outcome for several sizes of block, since the size must make no difference.
func (f file) check(t *testing.T, check func(read *table.Table, err error)) {
	t.Helper()
	for _, blockLines := range []int{1, 3, 1000} {
		check(f.read(t, blockLines))
		if t.Failed() {
			t.Fatalf("with blocks of %d lines", blockLines)
		}
	}
}

// checkTable is check for a file that has to be readable.
func (f file) checkTable(t *testing.T, check func(read *table.Table)) {
	t.Helper()
	f.check(t, func(read *table.Table, err error) {
		if err != nil {
			t.Fatal(err)
		}
		check(read)
	})
}

func hinted(hints layout.Hints) Rules { return Rules{Hints: hints} }

func simColumn(read *table.Table) *table.Column {
	return read.Filter(func(c *table.Column) bool { return c.Name == "sim" })[0]
}

func checkSim(t *testing.T, read *table.Table, want []float64) {
	t.Helper()
	same := func(a, b float64) bool { return a == b || math.IsNaN(a) && math.IsNaN(b) }
	if got := simColumn(read).Values; !slices.EqualFunc(got, want, same) {
		t.Errorf("sim is %v, want %v", got, want)
	}
}

// formatTimes writes the times of a station, with spaces between them.
func formatTimes(read *table.Table, station int, timeLayout string) string {
	var texts []string
	for _, seconds := range read.Times(read.Stations[station]) {
		texts = append(texts, time.Unix(seconds, 0).UTC().Format(timeLayout))
	}
	return strings.Join(texts, " ")
}

// expected describes a problem. Its zero value stands for none.
type expected struct {
	code     problem.Code
	line     int
	suggests option.Option // "" is not checked
}

func (want expected) checkError(t *testing.T, err error) {
	t.Helper()
	if err == nil {
		want.checkWarnings(t, nil)
		return
	}
	want.checkWarnings(t, []problem.Problem{problem.From(err)})
}

func (want expected) checkWarnings(t *testing.T, warnings []problem.Problem) {
	t.Helper()
	if want.code == "" && len(warnings) == 0 {
		return
	}
	if len(warnings) != 1 {
		t.Errorf("got %v, want %+v", warnings, want)
		return
	}
	got := warnings[0]
	isInPlace := got.File == fileName && got.Line == want.line
	hasFix := want.suggests == "" || got.Suggests(want.suggests)
	if got.Code != want.code || !isInPlace || !hasFix {
		t.Errorf("got %s: %v, want %+v", got.Code, got, want)
	}
}
