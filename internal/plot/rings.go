package plot

import (
	"math"

	"hydroeval/internal/numeric"
)

// rings is the radial scale of the polar plot.
type rings struct {
	step  float64
	count int
}

func (r rings) rim() float64 { return r.step * float64(r.count) }

// ringsFor fits the scale to the runs, but not to a few outliers that would crush the rest.
func ringsFor(runs []PolarRun) rings {
	values := make([]float64, len(runs))
	for i, run := range runs {
		values[i] = run.DE
	}
	values = numeric.Sorted(values)
	n := len(values)
	largest := values[n-1]
	if n >= 3 {
		bulk := max(values[n-1-max(1, n/5)], 0.05)
		kept := n - 1
		for values[kept] > 3*bulk {
			kept--
		}
		if largest > 1.5*values[kept] {
			largest = values[kept]
		}
	}
	if largest < 0.002 {
		largest = 0.08
	}
	reach := 1.1 * min(largest, 1e300) // room for the marker's wedges
	step := roundStep(reach / 6)
	return rings{step, int(math.Ceil(reach / step))}
}
