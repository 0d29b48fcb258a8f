package compare

import (
	"fmt"
	"math"

	"hydroeval/internal/io/output"
	"hydroeval/internal/phrase"
)

const (
	// minStationsForTest is how many gains can show a difference: 2/2⁶ is the first exact p below 0.05.
	// With ties, the normal distribution would pass even fewer.
	minStationsForTest = 6

	verdictDigits = 3
)

// conclusion is how a run compares with the reference in one metric.
type conclusion int

const (
	noGain conclusion = iota // the gain is undefined
	same
	unclear // the difference may be chance
	better
	worse
)

// finding is a conclusion, with the numbers that show it.
type finding struct {
	metric     string // in words
	conclusion conclusion
	evidence   string
	// isUntested says that the conclusion is only that of this record, because there are no intervals.
	isUntested bool
}

// plainNames says in plain words what some metrics are about.
var plainNames = map[string]string{
	"apfb":   "peak flows",
	"fhv":    "high flows",
	"hfb":    "high flows",
	"flv":    "low flows",
	"kge_lf": "low flows",
	"pbias":  "volume",
	"lag":    "timing",
}

// inWords gives "NSE", or "peak flows (apfb)".
func inWords(metric output.Metric) string {
	if words, isKnown := plainNames[metric.Name]; isKnown {
		return words + " (" + metric.Name + ")"
	}
	return metric.Printed()
}

func (t metricComparison) hasGains() bool { return t.Better+t.Worse+t.Equal > 0 }

// findOverStations judges by the signed-rank test.
func (t metricComparison) findOverStations() finding {
	found := finding{metric: inWords(t.Metric)}
	all := phrase.Count(t.Stations, "station")
	switch {
	case !t.hasGains():
		found.conclusion = noGain
	case t.Equal == t.Stations:
		found.conclusion = same
	case t.P >= output.SignificantP || t.Better+t.Worse < minStationsForTest:
		found.conclusion = unclear
		found.evidence = fmt.Sprintf("%s is better at %d and worse at %d of %s (p = %.2f)",
			t.Run, t.Better, t.Worse, all, t.P)
	case t.favoursGains:
		found.conclusion = better
		found.evidence = countOf(t.Better, t.Worse, all, "gains")
	default:
		found.conclusion = worse
		found.evidence = countOf(t.Worse, t.Better, all, "losses")
	}
	return found
}

// countOf gives "at 412 of 531 stations". The test also weighs the sizes, so the fewer stations may win.
func countOf(stations, opposing int, all, changes string) string {
	if stations > opposing {
		return fmt.Sprintf("at %d of %s", stations, all)
	}
	return fmt.Sprintf("by the size of its %s, although only at %d of %s", changes, stations, all)
}

// findAtOneStation judges by the interval of the gain. Without one, it goes by the sign of the gain.
func (t metricComparison) findAtOneStation() finding {
	found := finding{metric: inWords(t.Metric)}
	if !t.hasGains() {
		return found
	}
	value := t.stations[0].run
	run, reference := showApart(t.Metric, value.Number, t.stations[0].reference)
	found.evidence = fmt.Sprintf("(%s against %s)", run, reference)
	found.isUntested = math.IsNaN(value.GainLow)
	switch {
	case value.Gain == 0:
		found.conclusion = same
	case value.GainLow > 0 || (found.isUntested && value.Gain > 0):
		found.conclusion = better
	case value.GainHigh < 0 || found.isUntested:
		found.conclusion = worse
	default:
		found.conclusion = unclear
		found.evidence = fmt.Sprintf("%s has %s against %s, but the interval of its gain includes zero",
			t.Run, run, reference)
	}
	return found
}

// showApart formats two scores, with more digits than usual if they would otherwise look the same.
func showApart(metric output.Metric, a, b float64) (string, string) {
	const maxDigits = 10
	digits := verdictDigits
	for digits < maxDigits && metric.Show(a, digits) == metric.Show(b, digits) {
		digits++
	}
	return metric.Show(a, digits), metric.Show(b, digits)
}
