package plot

import (
	"math"

	"hydroeval/internal/numeric"
)

// rings is the radial scale of the polar plot.
type rings struct {
	step  float64 // the DE between two rings
	count int
}

// rim returns the DE at the outermost ring.
func (r rings) rim() float64 { return r.step * float64(r.count) }

// ringsFor fits the scale to the runs. Outliers stay beyond the rim, because they would squeeze the other runs.
func ringsFor(runs []PolarRun) rings {
	const (
		maxRings       = 6
		roomForMarkers = 1.1
		// Runs below this DE are as good as perfect. They get a scale on which they lie at the centre.
		perfectDE        = 0.002
		reachWhenPerfect = 0.08
	)
	distances := make([]float64, len(runs))
	for i, run := range runs {
		distances[i] = run.DE
	}
	reach := largestWithoutOutliers(numeric.Sorted(distances))
	if reach < perfectDE {
		reach = reachWhenPerfect
	}
	reach = roomForMarkers * min(reach, maxAxisValue)
	step := roundStep(reach / maxRings)
	return rings{step: step, count: int(math.Ceil(reach / step))}
}

// largestWithoutOutliers returns the largest DE that the disc has to show.
// The bulk is the runs without the worst fifth. An outlier lies more than three times as far out as the bulk.
func largestWithoutOutliers(ascending []float64) float64 {
	const (
		minRuns      = 3 // of two runs, neither is the outlier
		minBulkReach = 0.05
		minGain      = 1.5 // leaving outliers out must enlarge the others by this factor
	)
	last := len(ascending) - 1
	if len(ascending) < minRuns {
		return ascending[last]
	}
	fifth := max(1, len(ascending)/5)
	bulkReach := max(ascending[last-fifth], minBulkReach)
	lastKept := last
	for ascending[lastKept] > 3*bulkReach {
		lastKept--
	}
	if ascending[last] > minGain*ascending[lastKept] {
		return ascending[lastKept]
	}
	return ascending[last]
}
