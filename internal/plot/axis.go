package plot

import (
	"math"

	"hydroeval/internal/series"
)

const (
	// axisPadding is the room at each end of an axis, as a share of the range of the data.
	axisPadding = 0.04
	// No axis goes past this value, so that its length cannot overflow.
	maxAxisValue = 1e300
)

// axis maps values to one side of a frame.
type axis struct {
	low, high float64
	isLog     bool
	label     string
	ticks     ticker
}

// extent returns the smallest and the largest of all values, and skips NaN. Without values, low is above high.
func extent(columns ...[]float64) (low, high float64) {
	low, high = math.Inf(1), math.Inf(-1)
	for _, column := range columns {
		for _, v := range column {
			// The built-in min and max would return NaN.
			if v < low {
				low = v
			}
			if v > high {
				high = v
			}
		}
	}
	return low, high
}

// linearAxis spans a range, with some padding. The axis has a length even if the range has none.
func linearAxis(label string, low, high float64) axis {
	low = max(low, -maxAxisValue)
	high = min(high, maxAxisValue)
	if low > high { // there are no values
		return shareAxis(label)
	}
	size := max(math.Abs(low), math.Abs(high))
	padding := axisPadding * (high - low)
	switch {
	case size < 1e-300: // all values are 0
		padding = 1
	case padding <= 1e-12*size: // all values are equal, except for rounding errors
		padding = 0.1 * size
	}
	return axis{low: low - padding, high: high + padding, label: label, ticks: linearTicks}
}

// logAxis is logarithmic if the values are positive and differ by a factor of two or more. Otherwise it is linear.
func logAxis(label string, low, high float64) axis {
	const minValue, maxValue = 1e-200, 1e200 // the padding must not overflow
	if low < minValue || high > maxValue || high < 2*low {
		return linearAxis(label, low, high)
	}
	padding := math.Exp(axisPadding * (math.Log(high) - math.Log(low)))
	return axis{low: low / padding, high: high * padding, isLog: true, label: label, ticks: logTicks}
}

// shareAxis runs from 0 to 1.
func shareAxis(label string) axis { return axis{low: 0, high: 1, label: label, ticks: linearTicks} }

func exceedanceAxis() axis { return shareAxis("Exceedance probability") }

// timeAxis spans two times, which are in seconds.
func timeAxis(first, last int64) axis {
	if first == last {
		first -= series.Hour
		last += series.Hour
	}
	padding := 0.01 * float64(last-first)
	return axis{low: float64(first) - padding, high: float64(last) + padding, ticks: dateTicks}
}

// yearAxis has one slot for each whole number from first to last. A function gives the label of each.
func yearAxis(first, last float64, labelOf func(year int) string) axis {
	ticks := func(low, high float64, maxTicks int) []tick {
		ticks := wholeTicks(low, high, maxTicks)
		for i := range ticks {
			ticks[i].label = labelOf(int(ticks[i].value))
		}
		return ticks
	}
	return axis{low: first - 0.5, high: last + 0.5, label: "Year", ticks: ticks}
}

// share returns where a value lies on the axis, from 0 to 1. A value beyond the axis stays at its end.
func (a axis) share(v float64) float64 {
	share := (v - a.low) / (a.high - a.low)
	if a.isLog {
		share = math.Log(v/a.low) / math.Log(a.high/a.low)
	}
	if share > 0 {
		return min(share, 1)
	}
	return 0 // also for NaN
}

func (a axis) contains(v float64) bool { return v >= a.low && v <= a.high }

// cutsOff reports whether any value lies beyond the axis.
func (a axis) cutsOff(columns ...[]float64) bool {
	low, high := extent(columns...)
	return low < a.low || high > a.high
}
