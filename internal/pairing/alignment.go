package pairing

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"hydroeval/internal/memory"
	"hydroeval/internal/numeric"
	"hydroeval/internal/series"
)

// alignment takes from several runs the rows that not all of them have, and counts those.
// It knows which rows belong together by their keys; see rowkeys.go.
type alignment struct {
	leftOutTimes int
	keptShare    float64 // of the times that any run has
}

// alignOnce is for runs that are not aligned again, and so need not keep their keys.
//
// Shortcut: runs mostly have the same times and no gaps of their own, and then need no keys at all.
// It never changes the result.
func (a *alignment) alignOnce(works []*work) {
	if !haveSameRows(works) {
		giveKeys(works)
		a.blankUnalignedRows(works)
		removeKeys(works)
	}
}

// haveSameRows reports pairs with the same times, whose only gaps are the same gaps in the observations.
func haveSameRows(works []*work) bool {
	first := &works[0].pair
	for _, w := range works {
		p := &w.pair
		hasSameTimes := w.hasTimes() && p.Zone == first.Zone && slices.Equal(p.Time, first.Time)
		hasGapsInSim := !numeric.IsFinite(floats.Sum(p.Sim))
		hasSameObs := p == first || floats.Same(p.Obs, first.Obs)
		if !hasSameTimes || hasGapsInSim || !hasSameObs {
			return false
		}
	}
	return true
}

// alignSims aligns runs that are not joined to their observations yet. For that, each is paired with itself.
// It leaves alone runs whose times never meet, such as one on the hour and one on the half hour.
func (a *alignment) alignSims(works []*work) {
	for _, w := range works {
		w.pair = series.Pair{Time: w.sim.Time, Zone: w.sim.Zone, Sim: w.sim.Values, Obs: w.sim.Values}
	}
	keyByTime(works)
	if slices.Contains(countRunsAtKeys(works), len(works)) {
		a.blankUnalignedRows(works)
	}
	for _, w := range works {
		w.sim.Values = w.pair.Sim
		w.pair = series.Pair{}
	}
}

// blankUnalignedRows marks sim as missing where another run has no pair. It moves no row, since the conditions
// on other columns of the file still have to find theirs.
func (a *alignment) blankUnalignedRows(works []*work) {
	isUnaligned := a.findUnalignedKeys(works)
	if isUnaligned == nil {
		return
	}
	for _, w := range works {
		p := &w.pair
		p.Sim = memory.Writable(w.guard, p.Sim)
		for row, key := range p.Keys {
			if isUnaligned[key] {
				p.Sim[row] = math.NaN()
			}
		}
	}
}

// dropUnalignedRows drops the pairs that another run has lost.
func (a *alignment) dropUnalignedRows(works []*work) {
	isUnaligned := a.findUnalignedKeys(works)
	if isUnaligned == nil {
		return
	}
	for _, w := range works {
		p := &w.pair
		p.Keep(w.guard, func(row int) bool { return !isUnaligned[p.Keys[row]] })
	}
}

// findUnalignedKeys marks the keys at which some runs have a pair, but not all. It counts them as left out.
// It returns nil if there are none.
func (a *alignment) findUnalignedKeys(works []*work) []bool {
	runsAtKey := countRunsAtKeys(works)
	isUnaligned := make([]bool, len(runsAtKey))
	aligned, unaligned := 0, 0
	for key, runs := range runsAtKey {
		switch {
		case runs == len(works):
			aligned++
		case runs > 0:
			unaligned++
			isUnaligned[key] = true
		}
	}
	if unaligned == 0 {
		return nil
	}
	a.leftOutTimes += unaligned
	a.keptShare *= float64(aligned) / float64(aligned+unaligned)
	return isUnaligned
}

// countRunsAtKeys returns how many runs have two finite values at each key.
func countRunsAtKeys(works []*work) []int {
	keyCount := 0
	for _, w := range works {
		for _, key := range w.pair.Keys {
			keyCount = max(keyCount, key+1)
		}
	}
	runsAtKey := make([]int, keyCount)
	for _, w := range works {
		p := &w.pair
		for row, key := range p.Keys {
			if numeric.IsFinite(p.Sim[row]) && numeric.IsFinite(p.Obs[row]) {
				runsAtKey[key]++
			}
		}
	}
	return runsAtKey
}
