package main

// A comparison with the model says nothing about a flag that never changes a result. This file checks the draws.

import (
	"errors"
	"fmt"
	"slices"
	"testing"

	"hydroeval/internal/pairing/model"
)

// modelFeatures lists what must change the pairs of some draw.
var modelFeatures = []string{
	"--sim-where", "--obs-where", "--where", "--zone", "--sim-zone", "--obs-zone",
	"--stamp end", "--sim-stamp end", "--obs-stamp end", "--stamp instant", "--sim-stamp instant",
	"--sim-offset", "--obs-offset", "--sim-scale", "--obs-scale", "--sim-unit", "--obs-unit", "--unit", "--area",
	"--shift", "--shift 1mo", "--from", "--to", "--interpolate", "--max-gap",
	"--resample 1h", "--resample 3h", "--resample 6h", "--resample day", "--resample month", "--resample year",
	"--start-month", "--resample-coverage",
	"--aggregate weighted", "--aggregate sum", "--aggregate min", "--aggregate max",
	"--replace-nan", "--replace-inf", "--remove-neg", "--remove-zero", "--transform", "--demean",
	"--epsilon-type Pushpalatha2012", "--epsilon-type otherFactor", "--epsilon-type otherValue",
	"--baseline persistence", "--baseline ref",
}

func TestModelDrawsReachEveryFlagAndLayout(t *testing.T) {
	t.Parallel()
	unseen := map[string]bool{}
	for _, name := range slices.Concat(modelFeatures, modelLayouts) {
		unseen[name] = true
	}
	withPairs, redrawn := 0, 0
	for seed := uint64(1); seed <= defaultModelSeeds; seed++ {
		if _, err := newModelDraw(seed, 0).expect(); errors.Is(err, model.ErrOpen) {
			redrawn++
		}
		draw := decidedDraw(seed)
		if wants, _ := draw.expect(); slices.ContainsFunc(wants, expectation.hasScores) {
			withPairs++
			draw.crossOut(unseen)
		}
	}
	for name := range unseen {
		t.Errorf("%s changes the pairs of no draw", name)
	}
	if withPairs < defaultModelSeeds*2/3 {
		t.Errorf("only %d of %d draws give pairs", withPairs, defaultModelSeeds)
	}
	if redrawn > defaultModelSeeds/4 {
		t.Errorf("the manual leaves %d of %d draws open", redrawn, defaultModelSeeds)
	}
}

// crossOut removes the layout and the baseline of a draw from a set, and each flag without which its pairs differ.
func (m modelDraw) crossOut(unseen map[string]bool) {
	delete(unseen, m.layout)
	delete(unseen, "--baseline "+m.baseline)
	for i, flag := range m.flags {
		name := flag.args[0]
		withValue := name
		if len(flag.args) > 1 {
			withValue += " " + flag.args[1]
		}
		if (unseen[name] || unseen[withValue]) && m.pairsAsText() != m.without(i).pairsAsText() {
			delete(unseen, name)
			delete(unseen, withValue)
		}
	}
}

func (m modelDraw) pairsAsText() string {
	wants, _ := m.expect()
	text := ""
	for _, want := range wants {
		text += fmt.Sprint(want.paired.Pairs)
	}
	return text
}
