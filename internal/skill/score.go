package skill

import (
	"math"

	"hydroeval/internal/metrics"
	"hydroeval/internal/numeric"
)

// Score returns 1 − |model − ideal| / |baseline − ideal|. So 0 is as good as the baseline, and 1 is perfect.
// It is NaN if the metric has no ideal, or if the baseline reaches the ideal.
func Score(scale metrics.Scale, model, baseline float64) float64 {
	return 1 - numeric.Ratio(distanceToIdeal(scale, model), distanceToIdeal(scale, baseline))
}

// WithoutRounding returns the value of the baseline, or the ideal if the two differ only by rounding.
// For example, a climatology has no bias, but its sums leave one of 1e-16. Any run would get a skill near −1e15.
func WithoutRounding(scale metrics.Scale, model, baseline float64) float64 {
	// The distance must be tiny in two ways, because data in a large unit has small errors that are real.
	const (
		maxAbsolute = 1e-6
		maxRelative = 1e-9 // as a share of the model's distance
	)
	distance := distanceToIdeal(scale, baseline)
	if distance < maxAbsolute && distance < maxRelative*distanceToIdeal(scale, model) {
		return scale.Ideal
	}
	return baseline
}

func distanceToIdeal(scale metrics.Scale, value float64) float64 {
	return math.Abs(value - scale.Ideal)
}
