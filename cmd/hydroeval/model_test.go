package main

// This test compares the program with the slow model of the pairing, over random files and flags.
//
//	go test ./cmd/hydroeval -run TestPairingAgreesWithTheModel -model-seeds 5000
//	go test ./cmd/hydroeval -run TestPairingAgreesWithTheModel -model-first 123 -model-seeds 1
//
// Beyond the first 8000 seeds, about one draw in a thousand differs. Most of those have irregular readings or a gap
// at a change of the clocks, so read the manual before you call one a fault.

import (
	"errors"
	"flag"
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"

	"hydroeval/internal/pairing/model"
)

var (
	modelSeeds = flag.Uint64("model-seeds", defaultModelSeeds, "how many draws are compared with the model")
	modelFirst = flag.Uint64("model-first", 1, "the seed of the first of these draws")
)

const defaultModelSeeds = 500

// maxReportedDraws limits the output, since each failing draw is printed with its files.
const maxReportedDraws = 3

func TestPairingAgreesWithTheModel(t *testing.T) {
	t.Chdir(t.TempDir())
	failures := 0
	for seed := *modelFirst; seed < *modelFirst+*modelSeeds && failures < maxReportedDraws; seed++ {
		draw := decidedDraw(seed)
		if draw.compare(t) == nil {
			continue
		}
		failures++
		draw = draw.shrunk(t)
		t.Errorf("seed %d, %s: %v\n%s", seed, draw.layout, draw.compare(t), draw.script())
	}
}

// decidedDraw draws again until the manual decides the result.
func decidedDraw(seed uint64) modelDraw {
	for attempt := uint64(0); ; attempt++ {
		draw := newModelDraw(seed, attempt)
		if _, err := draw.expect(); !errors.Is(err, model.ErrOpen) {
			return draw
		}
	}
}

// commands returns the arguments of pairs and of stats.
func (m modelDraw) commands(args []string) (pairs, stats []string) {
	for _, flag := range m.flags {
		args = append(args, flag.args...)
	}
	stats = slices.Concat([]string{"stats"}, args, []string{"-f", "json", "-m", "me,mae,lag,r_lag"})
	if m.baseline != "" {
		stats = append(stats, "--baseline", m.baseline)
	}
	return slices.Concat([]string{"pairs"}, args), stats
}

// compare runs the program in the current folder, and returns its first difference from the model.
func (m modelDraw) compare(t *testing.T) error {
	t.Helper()
	// If the model refuses, it expects no pairs.
	wants, err := m.expect()
	if errors.Is(err, model.ErrOpen) {
		return nil
	}
	files, args := m.files()
	for name, text := range files {
		writeFile(t, name, []byte(text))
	}
	pairsArgs, statsArgs := m.commands(args)

	pairs := call(pairsArgs...)
	if err := checkExit(pairs, slices.ContainsFunc(wants, expectation.hasPairs)); err != nil || pairs.code != 0 {
		return err
	}
	if err := checkPairs(pairs.stdout, wants); err != nil {
		return err
	}
	stats := call(statsArgs...)
	// Pairs that lack only their persistence are a result with n 0.
	mustScore := m.baseline == "persistence" || slices.ContainsFunc(wants, expectation.hasScores)
	if err := checkExit(stats, mustScore); err != nil || stats.code != 0 {
		return err
	}
	return checkScores(stats.stdout, wants, m.baseline != "")
}

// shrunk leaves out every flag that a failing draw does not need to fail in the same check.
func (m modelDraw) shrunk(t *testing.T) modelDraw {
	t.Helper()
	failedCheck := func(draw modelDraw) string {
		check, _, _ := strings.Cut(fmt.Sprint(draw.compare(t)), ":")
		return check
	}
	check := failedCheck(m)
	for i := len(m.flags) - 1; i >= 0; i-- {
		if smaller := m.without(i); failedCheck(smaller) == check {
			m = smaller
		}
	}
	return m
}

// script returns the shell commands that repeat a draw.
func (m modelDraw) script() string {
	files, args := m.files()
	var script strings.Builder
	for _, name := range slices.Sorted(maps.Keys(files)) {
		// printf ignores the indent that the test's log adds, which a here-document would keep.
		fmt.Fprintf(&script, "printf %q > %s\n", files[name], name)
	}
	pairs, stats := m.commands(args)
	return script.String() + shellLine(pairs) + shellLine(stats)
}

func shellLine(args []string) string {
	line := "hydroeval"
	for _, arg := range args {
		if strings.ContainsAny(arg, " ()") {
			arg = "'" + arg + "'"
		}
		line += " " + arg
	}
	return line + "\n"
}
