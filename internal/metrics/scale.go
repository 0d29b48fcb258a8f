package metrics

import (
	"fmt"
	"math"
)

// Scale is the range that a metric has on positive series, and its best value.
type Scale struct {
	Low, High float64
	Ideal     float64 // NaN if no value is the best
}

var inf = math.Inf(1)

// The scales that several metrics share.
var (
	signedError = Scale{Low: -inf, High: inf, Ideal: 0}
	percentBias = Scale{Low: -100, High: inf, Ideal: 0}
	distance    = Scale{Low: 0, High: inf, Ideal: 0}
	efficiency  = Scale{Low: -inf, High: 1, Ideal: 1}
	index       = Scale{Low: 0, High: 1, Ideal: 1}
	correlation = Scale{Low: -1, High: 1, Ideal: 1}
	quotient    = Scale{Low: 0, High: inf, Ideal: 1}
	angle       = Scale{Low: 0, High: math.Pi, Ideal: 0}
	description = Scale{Low: 0, High: inf, Ideal: math.NaN()}
)

// HasIdeal reports whether some value is the best.
func (s Scale) HasIdeal() bool { return !math.IsNaN(s.Ideal) }

// IdealText formats the ideal. It returns "" if there is none.
func (s Scale) IdealText() string {
	if !s.HasIdeal() {
		return ""
	}
	return fmt.Sprint(s.Ideal)
}

// RangeText formats the range, such as "−∞ to 1".
func (s Scale) RangeText() string { return formatBound(s.Low) + " to " + formatBound(s.High) }

func formatBound(bound float64) string {
	switch {
	case bound < 0:
		return "−" + formatBound(-bound)
	case bound == inf:
		return "∞"
	case bound == math.Pi:
		return "π"
	case bound == math.Pi/2:
		return "π/2"
	}
	return fmt.Sprint(bound)
}

// IsAngle reports a metric whose values are angles, in radians.
func (s Scale) IsAngle() bool { return s == angle }
