package ingest

import (
	"flag"
	"fmt"
	"math"
	"os"
	"slices"
	"strings"
	"testing"
	"time"
)

func TestMain(m *testing.M) {
	if err := flag.Set("rapid.seed", "1"); err != nil {
		panic(err)
	}
	os.Exit(m.Run())
}

// got is the first pair of columns of a file, as a user's command would see it.
type got struct {
	*Selected
	sim, obs []float64
	times    []string
	warnings string
}

func load(text string, options Options) (got, error) {
	options.Stdin = strings.NewReader(text)
	table, err := read("-", options, Selection{}, BothSides)
	if err != nil {
		return got{}, err
	}
	matches, warnings, err := table.Matches()
	if err != nil {
		return got{}, err
	}
	return describe(table, matches[0], warnings)
}

func describe(table *Selected, match Match, warnings []string) (got, error) {
	for _, column := range []*Column{match.Sim, match.Obs} {
		if column.Err != nil {
			return got{}, column.Err
		}
	}
	g := got{Selected: table, sim: match.Sim.Values, obs: match.Obs.Values}
	g.warnings = strings.Join(slices.Concat(table.Warnings, warnings, match.Sim.Warnings, match.Obs.Warnings), "\n")
	if table.NoTime == nil {
		for _, t := range table.Times(table.Stations[0]) {
			g.times = append(g.times, time.Unix(t, 0).UTC().Format(time.DateTime))
		}
	}
	return g, nil
}

func mustLoad(t *testing.T, text string, options Options) got {
	t.Helper()
	g, err := load(text, options)
	if err != nil {
		t.Fatal(err)
	}
	return g
}

func sameBits(a, b []float64) bool {
	return slices.EqualFunc(a, b, func(x, y float64) bool {
		return math.Float64bits(x) == math.Float64bits(y) || math.IsNaN(x) && math.IsNaN(y)
	})
}

func wantError(t *testing.T, err error, parts ...string) {
	t.Helper()
	if err == nil {
		t.Fatalf("no error, want one with %q", parts)
	}
	wantText(t, err.Error(), parts...)
}

func wantText(t *testing.T, text string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if !strings.Contains(text, part) {
			t.Errorf("%q lacks %q", text, part)
		}
	}
}

// days writes a row per day from 2001-01-01 on. The format takes the date and the number of the row.
func days(from, to int, layout, format string) string {
	var text strings.Builder
	for i := from; i < to; i++ {
		fmt.Fprintf(&text, format+"\n", time.Date(2001, 1, 1+i, 0, 0, 0, 0, time.UTC).Format(layout), i)
	}
	return text.String()
}

func hinted(hints Hints) Options { return Options{Rules: Rules{Hints: hints}} }

func read(path string, options Options, selection Selection, side Side) (*Selected, error) {
	file, err := Open(path, options)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	return Load(file, selection, side)
}

func (g got) fact(key string) any {
	return g.Facts[slices.IndexFunc(g.Facts, func(f Fact) bool { return f.Key == key })].Value
}
