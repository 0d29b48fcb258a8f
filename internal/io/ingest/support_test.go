package ingest

import (
	"compress/gzip"
	"context"
	"errors"
	"flag"
	"math"
	"os"
	"slices"
	"strings"
	"testing"
	"time"

	"hydroeval/internal/io/layout"
	"hydroeval/internal/io/rows"
	"hydroeval/internal/option"
	"hydroeval/internal/problem"
	"hydroeval/internal/roles"
	"hydroeval/internal/table"
)

// Most tests of this package run the whole way from the bytes of a file to a simulated and an observed column.

func TestMain(m *testing.M) {
	if err := flag.Set("rapid.seed", "1"); err != nil {
		panic(err)
	}
	os.Exit(m.Run())
}

// loaded is the first pair of columns in a file, as a command would see it.
type loaded struct {
	*roles.Selected
	sim, obs []float64
	times    []string // of the first station
	warnings []problem.Problem
}

// readSide reads a file from standard input.
func readSide(stored string, options Options, selection roles.Selection, side roles.Side) (*roles.Selected, error) {
	options.Stdin = strings.NewReader(stored)
	file, err := Open("-", options)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	return roles.Read(context.Background(), file, selection, side)
}

func load(stored string, options Options, selection roles.Selection) (loaded, error) {
	selected, err := readSide(stored, options, selection, roles.BothSides)
	if err != nil {
		return loaded{}, err
	}
	matches, warnings, err := selected.Matches()
	if err != nil {
		return loaded{}, err
	}
	sim, obs := matches[0].Sim, matches[0].Obs
	for _, column := range []*table.Column{sim, obs} {
		if column.Err != nil {
			return loaded{}, column.Err
		}
	}
	return loaded{
		Selected: selected,
		sim:      sim.Values,
		obs:      obs.Values,
		times:    formatTimes(selected),
		warnings: slices.Concat(selected.Warnings, warnings, sim.Warnings, obs.Warnings),
	}, nil
}

func formatTimes(selected *roles.Selected) []string {
	if selected.NoTime != nil {
		return nil
	}
	var texts []string
	for _, seconds := range selected.Times(selected.Stations[0]) {
		texts = append(texts, time.Unix(seconds, 0).UTC().Format(time.DateTime))
	}
	return texts
}

func mustLoad(t *testing.T, stored string, options Options) loaded {
	t.Helper()
	got, err := load(stored, options, roles.Selection{})
	must(t, err)
	return got
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func hinted(hints layout.Hints) Options { return Options{Rules: rows.Rules{Hints: hints}} }

// lines joins some lines, and ends each with a line feed.
func lines(texts ...string) string { return strings.Join(texts, "\n") + "\n" }

func gzipped(text string) string {
	var packed strings.Builder
	writer, _ := gzip.NewWriterLevel(&packed, gzip.BestSpeed) // the level is valid
	_, err := writer.Write([]byte(text))
	if errors.Join(err, writer.Close()) != nil {
		panic("cannot pack in memory")
	}
	return packed.String()
}

func sameBits(a, b []float64) bool {
	return slices.EqualFunc(a, b, func(x, y float64) bool {
		return math.Float64bits(x) == math.Float64bits(y) || math.IsNaN(x) && math.IsNaN(y)
	})
}

// expected describes a problem in standard input. Its zero value stands for none.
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
	isInPlace := got.File == "standard input" && got.Line == want.line
	hasFix := want.suggests == "" || got.Suggests(want.suggests)
	if got.Code != want.code || !isInPlace || !hasFix {
		t.Errorf("got %s: %v, want %+v", got.Code, got, want)
	}
}
