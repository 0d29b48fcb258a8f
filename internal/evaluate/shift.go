package evaluate

import (
	"math"
	"slices"
	"strings"

	"hydroeval/internal/diag"
	"hydroeval/internal/metrics"
	"hydroeval/internal/numeric"
	"hydroeval/internal/phrase"
	"hydroeval/internal/series"
)

// describeTiming adds to a diagnosis what only the times can tell. shifted is what sim has been shifted by, in seconds.
func (d *DE) describeTiming(de *diag.Result, pair *series.Pair, shifted int64) {
	sample := metrics.NewSample(pair.Sim, pair.Obs, pair.Time, d.StartMonth)
	if sample.Step() == series.Daily {
		de.Steps = "days"
	}
	if !slices.Contains(de.Diagnosis(d.Limit), diag.Timing) {
		return
	}
	if d.Spearman {
		sample.Sim, sample.Obs = numeric.MeanRanks(pair.Sim), numeric.MeanRanks(pair.Obs)
	}
	de.Shift = shiftOf(sample, shifted)
}

// shiftOf puts the lag of a sample into words.
func shiftOf(sample *metrics.Sample, shifted int64) diag.Shift {
	lag, step := sample.BestLag(metrics.DefaultMaxLag), sample.Step()
	if lag.Steps == 0 || math.IsNaN(lag.Steps) {
		return diag.Shift{}
	}
	size, noun := unitOf(step)
	shift := diag.Shift{Lag: phrase.Count(size*int(math.Abs(lag.Steps)), noun) + " late", Advice: "that shift", R: lag.R}
	if lag.Steps < 0 {
		shift.Lag = strings.TrimSuffix(shift.Lag, "late") + "early"
	}
	switch total := shifted - int64(lag.Steps)*step.Seconds; {
	case step.Seconds == 0: // rows and months have no length that --shift could take
	case total == 0:
		shift.Advice = "no --shift"
	default:
		shift.Advice = "--shift " + series.FormatDuration(total)
	}
	return shift
}

// unitOf returns the largest unit that a step is a whole number of.
func unitOf(step series.Interval) (size int, noun string) {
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
