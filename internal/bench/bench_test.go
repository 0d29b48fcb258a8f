//go:build linux

package main

import (
	"errors"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
)

func TestMeasureInTurnsGivesMedianTimeAndHighestMemory(t *testing.T) {
	samples := []measurement{
		{seconds: 9, peakBytes: 10}, {seconds: 4, peakBytes: 50},
		{seconds: 1, peakBytes: 30}, {seconds: 6, peakBytes: 40},
		{seconds: 2, peakBytes: 20}, {seconds: 5, peakBytes: 45},
	}
	var order []string
	run := func(command []string) measurement {
		order = append(order, command[0])
		return samples[len(order)-1]
	}
	got := measureInTurns(3, run, []string{"old"}, []string{"new"})
	if want := strings.Fields("old new old new old new"); !slices.Equal(order, want) {
		t.Errorf("the order is %v, want %v", order, want)
	}
	want := []measurement{{seconds: 2, peakBytes: 30}, {seconds: 5, peakBytes: 50}}
	if !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestComparisonGivesNewOverOld(t *testing.T) {
	older := measurement{seconds: 2, peakBytes: 40e6}
	newer := measurement{seconds: 0.5, peakBytes: 50e6}
	got := comparisonCells("work", older, newer)
	want := []string{"work", "2.00 s", "500 ms", "0.25", "40 MB", "50 MB", "1.25"}
	if !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestComparisonTellsOfDifferentOutputs(t *testing.T) {
	tests := []struct{ name, oldBinary, want string }{
		{"the same output", "echo", "work"},
		{"another output", "true", "work (the outputs differ)"},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			b := bench{binary: "echo", oldBinary: test.oldBinary, runs: 1}
			if got := b.rowOfBothBinaries("work", []string{"0.5"})[0]; got != test.want {
				t.Errorf("got %q, want %q", got, test.want)
			}
		})
	}
}

// standIn is a script that takes the place of every program. It notes its name and prints a number.
// Called as "python stations.py write FILE", it only creates that file.
const standIn = `#!/bin/sh
if [ "$2" = write ]; then : > "$3"; exit; fi
echo "${0##*/}" >> "${0%/*}/calls"
echo 0.5
`

// tinyBench returns a benchmark of stand-ins, and a function that counts the calls of one of them.
func tinyBench(t *testing.T) (b bench, callsOf func(program string) int) {
	folder := t.TempDir()
	for _, program := range []string{"old", "new", "python", "Rscript"} {
		if err := os.WriteFile(filepath.Join(folder, program), []byte(standIn), 0o700); err != nil {
			t.Fatal(err)
		}
	}
	t.Setenv("PATH", folder)
	b = bench{binary: "new", oldBinary: "old", python: "python", data: folder, runs: 1, shrink: longRows}
	return b, func(program string) int {
		calls, err := os.ReadFile(filepath.Join(folder, "calls"))
		if err != nil {
			t.Fatal(err)
		}
		return strings.Count(string(calls), program+"\n")
	}
}

func TestComparisonRunsEveryCommandLineAndNoPeer(t *testing.T) {
	// Text and stations have 4 workloads each, and runs has 3.
	// The 2 of bootstrap and the 6 of growth each have a lighter one.
	const commandLines = 4 + 4 + 3 + 2*2 + 2*6
	b, callsOf := tinyBench(t)
	var table strings.Builder
	b.compareBinaries(&table, b.sections())
	if rows := strings.Count(table.String(), " MB | ") / 2; rows != commandLines {
		t.Errorf("got %d rows, want %d:\n%s", rows, commandLines, &table)
	}
	// Each binary runs once to warm up, and once with the clock. The old one is also asked whether it can compare.
	wantCalls := map[string]int{"old": 2*commandLines + 1, "new": 2 * commandLines, "python": 0, "Rscript": 0}
	for program, want := range wantCalls {
		if got := callsOf(program); got != want {
			t.Errorf("%s ran %d times, want %d", program, got, want)
		}
	}
}

func TestEachRowHasACellForEachHead(t *testing.T) {
	b, _ := tinyBench(t)
	for _, section := range b.sections() {
		workloads := section.workloads()
		for _, work := range []workload{workloads[0], workloads[len(workloads)-1]} {
			if cells := section.row(work); len(cells) != len(section.heads) {
				t.Errorf("%s has the cells %q under the heads %q", section.name, cells, section.heads)
			}
		}
	}
}

func TestIndexOfFastest(t *testing.T) {
	if got := indexOfFastest([]measurement{{seconds: 3}, {seconds: 1}, {seconds: 2}}); got != 1 {
		t.Errorf("got %d, want 1", got)
	}
}

func TestHaveSameNumbers(t *testing.T) {
	tests := []struct {
		name, ours, theirs string
		want               bool
	}{
		{"another format", "0.5 100\n", "5e-1\n1e2", true},
		{"rounding", "1.0000000001", "1", true},
		{"another number", "1.00000001", "1", false},
		{"a number too few", "1 2", "1", false},
		{"undefined", "NaN", "NaN", false},
		{"words", "error", "error", false},
		{"no output", "", "", false},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			if got := haveSameNumbers(test.ours, test.theirs); got != test.want {
				t.Errorf("got %t, want %t", got, test.want)
			}
		})
	}
}

func TestChooseSections(t *testing.T) {
	tests := []struct {
		name, names, want string
		fails             bool
	}{
		{name: "all by default", want: "text stations bootstrap runs growth"},
		{name: "two", names: "text growth", want: "text growth"},
		{name: "a mistyped name", names: "text grwth", fails: true},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			chosen, err := chooseSections(bench{}.sections(), strings.Fields(test.names))
			var got []string
			for _, section := range chosen {
				got = append(got, section.name)
			}
			if strings.Join(got, " ") != test.want || (err != nil) != test.fails {
				t.Errorf("got %v and the error %v", got, err)
			}
		})
	}
}

func TestTextShapes(t *testing.T) {
	const rounded = `,\d+(\.\d{0,3}[1-9])?` // up to four decimals, and no trailing zero
	tests := []struct {
		name  string
		shape textShape
		want  string
	}{
		{
			name:  "two days",
			shape: textShape{rows: 2, sims: 1, step: daily.step, timeLayout: daily.timeLayout},
			want:  "time,obs,sim\n1980-10-01" + rounded + rounded + "\n1980-10-02" + rounded + rounded,
		},
		{
			name:  "two stations with two runs",
			shape: textShape{rows: 1, sims: 2, stations: 2, timeLayout: "2006"},
			want:  "station,time,obs,sim_0,sim_1\n00000000,1980(" + rounded + "){3}\n00000001,1980(" + rounded + "){3}",
		},
		{
			name:  "all digits",
			shape: textShape{rows: 1, sims: 1, isExact: true, timeLayout: "2006"},
			want:  `time,obs,sim\n1980(,\d+\.\d{10,}){2}`,
		},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			var text strings.Builder
			if err := test.shape.write(&text, newRiver(1)); err != nil {
				t.Fatal(err)
			}
			if !regexp.MustCompile("^" + test.want + "\n$").MatchString(text.String()) {
				t.Errorf("got:\n%s", &text)
			}
		})
	}
}

func TestGenerateOnceKeepsOnlyAWholeFile(t *testing.T) {
	path := filepath.Join(t.TempDir(), "new", "q.csv")
	generate := func(text string, outcome error) error {
		return generateOnce(path, toFile(func(out io.Writer) error {
			_, err := io.WriteString(out, text)
			return errors.Join(err, outcome)
		}))
	}
	if err := generate("broken", io.ErrShortWrite); !errors.Is(err, io.ErrShortWrite) {
		t.Errorf("got %v, want the error of the writer", err)
	}
	for _, text := range []string{"first", "second"} {
		if err := generate(text, nil); err != nil {
			t.Fatal(err)
		}
	}
	if text, err := os.ReadFile(path); string(text) != "first" {
		t.Errorf("got %q and %v, want the first whole file", text, err)
	}
}
