package pairing

import (
	"slices"

	"hydroeval/internal/series"
)

// A key is a small number that tells which rows of several runs belong together. No run has a key twice.

// giveKeys gives each row of each pair its key. Rows belong together if they have the same time.
// Without times, they do so if they have the same row of the observations. That row also tells repeated times apart
// best, if the runs share it. In files with observations of their own, repeats are matched in their order.
func giveKeys(works []*work) {
	first := works[0].obs
	lacksTimes := slices.ContainsFunc(works, func(w *work) bool { return !w.hasTimes() })
	repeatsTimes := slices.ContainsFunc(works, func(w *work) bool { return hasRepeats(w.pair.Time) })
	hasOwnObs := slices.ContainsFunc(works, func(w *work) bool { return w.obs.Source != first.Source })
	if lacksTimes || (repeatsTimes && !hasOwnObs) {
		keyByObservedRow(works)
	} else {
		keyByTime(works)
	}
}

func removeKeys(works []*work) {
	for _, w := range works {
		w.pair.Keys = nil
	}
}

func keyByObservedRow(works []*work) {
	for _, w := range works {
		w.pair.Keys = make([]int, w.pair.Len())
		for row := range w.pair.Keys {
			w.pair.Keys[row] = w.obsOrigin(row)
		}
	}
}

// keyByTime goes through the times of all runs in order, and gives each new time the next key.
func keyByTime(works []*work) {
	remaining := comparableTimes(works)
	for _, w := range works {
		w.pair.Keys = make([]int, 0, w.pair.Len())
	}
	for key := 0; ; key++ {
		earliest, found := earliestOf(remaining)
		if !found {
			return
		}
		for i, times := range remaining {
			if len(times) > 0 && times[0] == earliest {
				works[i].pair.Keys = append(works[i].pair.Keys, key)
				remaining[i] = times[1:]
			}
		}
	}
}

func earliestOf(columns [][]int64) (earliest int64, found bool) {
	for _, times := range columns {
		if len(times) > 0 && (!found || times[0] < earliest) {
			earliest = times[0]
			found = true
		}
	}
	return earliest, found
}

// comparableTimes returns the times of each pair on one clock. That is the wall clock if any pair has plain dates
// or no zone, and else the clock of the first pair.
func comparableTimes(works []*work) [][]int64 {
	usesWallClock := slices.ContainsFunc(works, func(w *work) bool {
		return w.pair.Zone.AsWritten || !w.pair.Zone.Known
	})
	columns := make([][]int64, len(works))
	for i, w := range works {
		if usesWallClock {
			columns[i] = w.pair.Zone.Walls(w.pair.Time)
		} else {
			columns[i] = timesAtOffset(&w.pair, works[0].pair.Zone.Offset)
		}
	}
	return columns
}

func timesAtOffset(p *series.Pair, offset int64) []int64 {
	if offset == p.Zone.Offset {
		return p.Time
	}
	moved := make([]int64, len(p.Time))
	for row, t := range p.Time {
		moved[row] = t - p.Zone.Offset + offset
	}
	return moved
}
