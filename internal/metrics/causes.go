package metrics

import (
	"hydroeval/internal/numeric"
	"hydroeval/internal/phrase"
)

// cause returns why a metric is undefined on a sample, or "" if that is not the reason.
type cause func(*Sample) string

func (r Request) cause(s *Sample) string {
	switch {
	case len(s.Obs) == 0:
		return "no pairs"
	case r.Has(NeedsTime) && len(s.yearSpans()) == 0:
		return "needs a time column"
	}
	for _, test := range r.causes {
		if text := test(s); text != "" {
			return text
		}
	}
	return "the values are too large or too small to compute it"
}

func when(text string, test func(*Sample) bool) cause {
	return func(s *Sample) string {
		if test(s) {
			return text
		}
		return ""
	}
}

// otherwise ends a list of causes with the one that is left.
func otherwise(text string) cause {
	return func(*Sample) string { return text }
}

func counted(side, noun string, test func(float64) bool) cause {
	return func(s *Sample) string {
		values := s.Obs
		if side == "sim" {
			values = s.Sim
		}
		if count := numeric.Count(values, test); count > 0 {
			return side + " has " + phrase.Count(count, noun)
		}
		return ""
	}
}

func countedPairs(what string, test func(sim, obs float64) bool) cause {
	return func(s *Sample) string {
		count := 0
		for i, o := range s.Obs {
			if test(s.Sim[i], o) {
				count++
			}
		}
		if count > 0 {
			return what + " in " + phrase.Count(count, "pair")
		}
		return ""
	}
}

var (
	onePair     = when("needs more than one pair", func(s *Sample) bool { return len(s.Obs) == 1 })
	obsConstant = when("obs is constant", func(s *Sample) bool { return s.centred().Y.Constant })
	simConstant = when("sim is constant", func(s *Sample) bool { return s.centred().X.Constant })
	obsMeanZero = when("obs has a mean of zero", func(s *Sample) bool { return s.obsMean() == 0 })
	simMeanZero = when("sim has a mean of zero", func(s *Sample) bool { return s.simMean() == 0 })
	obsZeros    = counted("obs", "zero", numeric.IsZero)
	simZeros    = counted("sim", "zero", numeric.IsZero)
	obsNegative = counted("obs", "negative value", numeric.IsNegative)
	simNegative = counted("sim", "negative value", numeric.IsNegative)
	bothZero    = countedPairs("sim and obs are both zero", func(sim, obs float64) bool { return sim == 0 && obs == 0 })
	sumZero     = countedPairs("sim + obs is zero", func(sim, obs float64) bool { return sim+obs == 0 })
	noLog1p     = countedPairs("a value is -1 or less", func(sim, obs float64) bool { return min(sim, obs) <= -1 })

	flatObs    = []cause{onePair, obsConstant}
	flatEither = []cause{onePair, obsConstant, simConstant}
	flatOrMean = []cause{onePair, obsConstant, simConstant, obsMeanZero, simMeanZero}
)
