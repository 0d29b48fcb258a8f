package metrics

import (
	"cmp"
	"strings"

	"hydroeval/internal/numeric"
	"hydroeval/internal/phrase"
)

// cause is one possible reason why a metric is undefined. It returns the reason in words if it applies to the
// sample, and otherwise "". In the reason, {sim} stands for the name of the simulated series.
type cause func(*Sample) string

// The causes that several metrics share.
var (
	onePair     = when("needs more than one pair", func(s *Sample) bool { return len(s.Obs) == 1 })
	obsConstant = when("obs is constant", func(s *Sample) bool { return s.moments().Y.Constant })
	simConstant = when("{sim} is constant", func(s *Sample) bool { return s.moments().X.Constant })
	obsMeanZero = when("obs has a mean of zero", func(s *Sample) bool { return s.obsMean() == 0 })
	simMeanZero = when("{sim} has a mean of zero", func(s *Sample) bool { return s.simMean() == 0 })

	obsZeros    = whenObsHas("zero", numeric.IsZero)
	simZeros    = whenSimHas("zero", numeric.IsZero)
	obsNegative = whenObsHas("negative value", numeric.IsNegative)
	simNegative = whenSimHas("negative value", numeric.IsNegative)

	bothZero = whenAnyPair("{sim} and obs are both zero", func(sim, obs float64) bool { return sim == 0 && obs == 0 })
	sumZero  = whenAnyPair("{sim} + obs is zero", func(sim, obs float64) bool { return sim+obs == 0 })
	noLog1p  = whenAnyPair("a value is -1 or less", func(sim, obs float64) bool { return min(sim, obs) <= -1 })
)

// The lists of causes that several metrics share.
var (
	// noObsSpread is for a metric that divides by the spread of obs.
	noObsSpread = []cause{onePair, obsConstant}
	// noSpread is for a metric that divides by the spreads of both series, as a correlation does.
	noSpread = []cause{onePair, obsConstant, simConstant}
	// noSpreadOrMean is for a metric that also divides by the means, as a KGE does.
	noSpreadOrMean = []cause{onePair, obsConstant, simConstant, obsMeanZero, simMeanZero}
	// notPositive is for a metric that needs positive values.
	notPositive = []cause{obsZeros, simZeros, obsNegative, simNegative}
)

// whyUndefined explains why the metric has no value on a sample.
func (m *Metric) whyUndefined(s *Sample) string {
	if len(s.Obs) == 0 {
		return "no pairs"
	}
	if m.Has(NeedsTime) && len(s.yearSpans()) == 0 {
		return "needs a time column"
	}
	for _, explain := range m.causes {
		if reason := explain(s); reason != "" {
			return strings.ReplaceAll(reason, "{sim}", cmp.Or(s.SimName, "sim"))
		}
	}
	return "the values are too large or too small to compute it"
}

// when returns a cause that applies if the sample passes a test.
func when(reason string, applies func(*Sample) bool) cause {
	return func(s *Sample) string {
		if applies(s) {
			return reason
		}
		return ""
	}
}

// otherwise returns a cause that always applies. It ends a list with the only reason that is left.
func otherwise(reason string) cause {
	return func(*Sample) string { return reason }
}

// whenObsHas returns a cause such as "obs has 3 zeros".
func whenObsHas(noun string, matches func(float64) bool) cause {
	return func(s *Sample) string { return describeCount("obs has", numeric.Count(s.Obs, matches), noun) }
}

// whenSimHas returns a cause such as "sim has 3 zeros".
func whenSimHas(noun string, matches func(float64) bool) cause {
	return func(s *Sample) string { return describeCount("{sim} has", numeric.Count(s.Sim, matches), noun) }
}

// whenAnyPair returns a cause such as "sim + obs is zero in 3 pairs".
func whenAnyPair(reason string, matches func(sim, obs float64) bool) cause {
	return func(s *Sample) string {
		count := 0
		for i, obs := range s.Obs {
			if matches(s.Sim[i], obs) {
				count++
			}
		}
		return describeCount(reason+" in", count, "pair")
	}
}

// describeCount ends a sentence with a count. It returns "" if the count is zero.
func describeCount(start string, count int, noun string) string {
	if count == 0 {
		return ""
	}
	return start + " " + phrase.Count(count, noun)
}
