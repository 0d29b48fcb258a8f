package ingest

import (
	"context"
	"flag"
	"math"
	"os"
	"slices"
	"strings"
	"testing"
	"time"

	"hydroeval/internal/io/layout"
	"hydroeval/internal/io/rows"
	"hydroeval/internal/problem"
	"hydroeval/internal/roles"
	"hydroeval/internal/table"
)

func TestMain(m *testing.M) {
	if err := flag.Set("rapid.seed", "1"); err != nil {
		panic(err)
	}
	os.Exit(m.Run())
}

// got is the first pair of columns of a file, as a user's command would see it.
type got struct {
	*roles.Selected
	sim, obs []float64
	times    []string
	warnings string
}

func load(text string, options Options) (got, error) {
	return loadAs(text, options, roles.Selection{})
}

func loadAs(text string, options Options, selection roles.Selection) (got, error) {
	options.Stdin = strings.NewReader(text)
	loaded, err := read("-", options, selection, roles.BothSides)
	if err != nil {
		return got{}, err
	}
	matches, warnings, err := loaded.Matches()
	if err != nil {
		return got{}, err
	}
	return describe(loaded, matches[0], warnings)
}

func describe(loaded *roles.Selected, match roles.Match, warnings []problem.Problem) (got, error) {
	for _, column := range []*table.Column{match.Sim, match.Obs} {
		if column.Err != nil {
			return got{}, column.Err
		}
	}
	g := got{Selected: loaded, sim: match.Sim.Values, obs: match.Obs.Values}
	g.warnings = strings.Join(problem.Messages(slices.Concat(loaded.Warnings, warnings, match.Sim.Warnings, match.Obs.Warnings), nil), "\n")
	if loaded.NoTime == nil {
		for _, t := range loaded.Times(loaded.Stations[0]) {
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

func hinted(hints layout.Hints) Options { return Options{Rules: rows.Rules{Hints: hints}} }

func read(path string, options Options, selection roles.Selection, side roles.Side) (*roles.Selected, error) {
	file, err := Open(path, options)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	return roles.Read(context.Background(), file, selection, side)
}

func (g got) fact(key string) any {
	return g.Facts[slices.IndexFunc(g.Facts, func(f table.Fact) bool { return f.Key == key })].Value
}
