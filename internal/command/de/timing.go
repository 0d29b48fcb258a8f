package de

import (
	"math"
	"slices"

	"hydroeval/internal/diag"
	"hydroeval/internal/metrics"
	"hydroeval/internal/numeric"
	"hydroeval/internal/option"
	"hydroeval/internal/phrase"
	"hydroeval/internal/series"
)

// describeTiming adds to a diagnosis what only the times can tell.
func (c *Command) describeTiming(found *diag.Result, pair *series.Pair, shifted int64) {
	sample := metrics.NewSample(pair, c.StartMonth)
	if sample.Step() == series.Daily {
		found.Steps = "days"
	}
	if !slices.Contains(found.Diagnosis(c.Limit), diag.Timing) {
		return
	}
	if c.Spearman {
		sample.Sim = numeric.MeanRanks(pair.Sim)
		sample.Obs = numeric.MeanRanks(pair.Obs)
	}
	found.Shift = c.BestShift(sample, shifted)
}

// BestShift puts into words the lag at which the two series agree best, and the shift that would remove it.
// shifted is the seconds that were added to the times of sim already. Without a lag it returns the zero Shift.
func (c *Command) BestShift(sample *metrics.Sample, shifted int64) diag.Shift {
	lag := sample.BestLag(metrics.DefaultMaxLag)
	if lag.Steps == 0 || math.IsNaN(lag.Steps) {
		return diag.Shift{}
	}
	step := sample.Step()
	return diag.Shift{
		Lag:    describeLag(int(lag.Steps), step),
		Advice: c.shiftAdvice(int64(lag.Steps), step, shifted),
		R:      lag.R,
	}
}

// describeLag returns words such as "2 days late".
func describeLag(steps int, step series.Interval) string {
	size, unit := largestUnitOf(step)
	if steps < 0 {
		return phrase.Count(-steps*size, unit) + " early"
	}
	return phrase.Count(steps*size, unit) + " late"
}

// shiftAdvice completes the words "with …, r is 0.98".
func (c *Command) shiftAdvice(lagSteps int64, step series.Interval, shifted int64) string {
	if step.Seconds == 0 { // rows and months have no fixed length that the user could give
		return "that shift"
	}
	total := shifted - lagSteps*step.Seconds
	if total == 0 {
		return "no " + c.Namer.Name(option.Shift)
	}
	return c.Namer.Name(option.Shift.To(series.FormatDuration(total)))
}

// largestUnitOf returns the largest unit that a step is a whole number of.
func largestUnitOf(step series.Interval) (size int, unit string) {
	switch {
	case step.IsZero():
		return 1, "row"
	case step.Months > 0 && step.Months%12 == 0:
		return step.Months / 12, "year"
	case step.Months > 0:
		return step.Months, "month"
	case step.Seconds%series.Day == 0:
		return int(step.Seconds / series.Day), "day"
	case step.Seconds%series.Hour == 0:
		return int(step.Seconds / series.Hour), "hour"
	case step.Seconds%series.Minute == 0:
		return int(step.Seconds / series.Minute), "minute"
	}
	return int(step.Seconds), "second"
}
