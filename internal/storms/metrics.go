package storms

import (
	"errors"
	"math"

	"hydroeval/internal/numeric"
)

// The causes of an undefined storm metric. They are reported in the place of a value, and do not stop a command.
var (
	ErrNoStorms = errors.New("no observed storm is above the threshold")
	ErrNoHits   = errors.New("no simulated peak matches an observed one")
	ErrZeroPeak = errors.New("an observed peak is zero")
)

// Metric is one number that describes a Result.
type Metric struct {
	Name       string
	Symbol     string // as a figure prints it; empty if that is the name
	Title      string
	Ideal      string                        // empty if no value is the best
	Normalised bool                          // the value is a fraction of the observed peak
	Count      bool                          // the value is a number of storms
	InUnit     bool                          // the value is in the unit of the series
	Of         func(Result) (float64, error) // returns the value, or why it is undefined
}

// Metrics holds every storm metric in the order of the output.
var Metrics = []Metric{
	{
		Name:   "db_match",
		Symbol: "Match rate",
		Title:  "Hits over hits, misses and false alarms",
		Ideal:  "1",
		Of:     Result.matchRate,
	},
	{
		Name:       "R1_norm",
		Symbol:     "R1, relative",
		Title:      "Relative error on the largest peak",
		Ideal:      "0",
		Normalised: true,
		Of:         meanOver(1, Event.NormError),
	},
	{
		Name:   "R1",
		Title:  "Error on the largest peak",
		Ideal:  "0",
		InUnit: true,
		Of:     meanOver(1, Event.AbsError),
	},
	{
		Name:       "R3_norm",
		Symbol:     "R3, relative",
		Title:      "Mean relative error on the three largest",
		Ideal:      "0",
		Normalised: true,
		Of:         meanOver(3, Event.NormError),
	},
	{
		Name:   "R3",
		Title:  "Mean error on the three largest",
		Ideal:  "0",
		InUnit: true,
		Of:     meanOver(3, Event.AbsError),
	},
	{
		Name:       "error",
		Symbol:     "Peak error, relative",
		Title:      "Mean relative error on all compared peaks",
		Ideal:      "0",
		Normalised: true,
		Of:         meanOver(allEvents, Event.NormError),
	},
	{
		Name:   "error_metric",
		Symbol: "Peak error",
		Title:  "Mean error on all compared peaks",
		Ideal:  "0",
		InUnit: true,
		Of:     meanOver(allEvents, Event.AbsError),
	},
	{
		Name:   "hits",
		Symbol: "Hits",
		Title:  "Storms in both series",
		Count:  true,
		Of:     counting(Hit),
	},
	{
		Name:   "misses",
		Symbol: "Misses",
		Title:  "Storms only in obs",
		Ideal:  "0",
		Count:  true,
		Of:     counting(Miss),
	},
	{
		Name:   "false_alarms",
		Symbol: "False alarms",
		Title:  "Storms only in sim",
		Ideal:  "0",
		Count:  true,
		Of:     counting(FalseAlarm),
	},
	{
		Name:   "peak_bias",
		Symbol: "Peak bias",
		Title:  "Mean of sim - obs at the peaks",
		Ideal:  "0",
		InUnit: true,
		Of:     meanOver(allEvents, Event.signedError),
	},
	{
		Name:   "timing_error",
		Symbol: "Timing error (h)",
		Title:  "Mean absolute lag, in hours",
		Ideal:  "0",
		Of:     meanOver(allEvents, Event.absLagHours),
	},
	{
		Name:   "obs_threshold",
		Symbol: "Observed threshold",
		Title:  "Threshold of obs",
		InUnit: true,
		Of:     func(r Result) (float64, error) { return r.ObsThreshold, nil },
	},
	{
		Name:   "sim_threshold",
		Symbol: "Simulated threshold",
		Title:  "Threshold of sim",
		InUnit: true,
		Of:     func(r Result) (float64, error) { return r.SimThreshold, nil },
	},
}

// allEvents makes meanOver take every compared event.
const allEvents = math.MaxInt

// Count returns the number of events with a status.
func (r Result) Count(status Status) int {
	count := 0
	for _, event := range r.Events {
		if event.Status == status {
			count++
		}
	}
	return count
}

// counting returns the metric that counts the events with a status.
func counting(status Status) func(Result) (float64, error) {
	return func(r Result) (float64, error) { return float64(r.Count(status)), nil }
}

// matchRate returns the share of the events that are hits. It is undefined without a hit, as in seastats.
func (r Result) matchRate() (float64, error) {
	hits := r.Count(Hit)
	if hits == 0 {
		return 0, r.whyNoHits()
	}
	return float64(hits) / float64(len(r.Events)), nil
}

// whyNoHits explains a result without hits. If it has no misses either, obs had no storm.
func (r Result) whyNoHits() error {
	if r.Count(Miss) == 0 {
		return ErrNoStorms
	}
	return ErrNoHits
}

// meanOver returns the metric that averages a measure over the largest compared events, at most maxEvents of them.
func meanOver(maxEvents int, measure func(Event) float64) func(Result) (float64, error) {
	return func(r Result) (float64, error) {
		var sum float64
		count := 0
		for _, event := range r.Events {
			if event.Compared() && count < maxEvents {
				sum += measure(event)
				count++
			}
		}
		switch {
		case count == 0:
			return 0, r.whyNoHits()
		case !numeric.IsFinite(sum): // a relative error has divided by zero
			return 0, ErrZeroPeak
		}
		return sum / float64(count), nil
	}
}
