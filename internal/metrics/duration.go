package metrics

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"hydroeval/internal/diag"
	"hydroeval/internal/numeric"
)

func durationMetrics() []*Metric {
	const origin = "Yilmaz et al. 2008, as in NeuralHydrology 1.11"
	const shortSegment = "the record is too short for that segment of the curve"
	return []*Metric{
		{Name: "de", Title: "Diagnostic Efficiency", Formula: "√(brel_mean² + b_area² + (r − 1)²)", Scale: distance, Traits: UnitFree,
			Use: "Constant, dynamic and timing errors in one number; the de command gives its terms.", Origin: "Schwemmle, Demand and Weiler 2021",
			compute: plain(diagnosticEfficiency), causes: []cause{obsZeros}},
		{Name: "fhv", Title: "Bias of the high flows, in percent", Formula: "100·Σe / Σo over the highest round(h·n) of each sorted series",
			Scale: Scale{-100, inf, 0}, Traits: UnitFree, Params: []Param{{Name: "h", Default: 0.02, Meaning: "the share of high flows", Domain: share}},
			Use: "The volume of floods, whatever their timing.", Origin: origin, compute: highSegmentBias,
			causes: []cause{obsMeanZero, otherwise(shortSegment + ", or its obs sum to zero")}},
		{Name: "fms", Title: "Bias of the mid-segment slope, in percent",
			Formula: "100·(Ds − Do) / (Do + 1e-6), with D = ln x[round(0.2n)] − ln x[round(0.7n)] on descending values", Scale: Scale{-100, inf, 0},
			Use: "Flashiness: positive means too little storage.", Origin: origin, compute: plain(midSegmentBias),
			causes: []cause{obsNegative, otherwise(shortSegment)}},
		{Name: "flv", Title: "Bias of the low flows, in percent",
			Formula: "−100·(Vs − Vo) / (Vo + 1e-6), with V = Σ(ln x − ln min x) over the lowest round(l·n)", Scale: Scale{-inf, 100, 0},
			Params: []Param{{Name: "l", Default: 0.3, Meaning: "the share of low flows", Domain: share}},
			Use:    "The shape of baseflow.", Origin: origin, compute: lowSegmentBias, causes: []cause{obsNegative, otherwise(shortSegment)}},
		{Name: "pbias_fdc", Aliases: []string{"pbiasfdc"}, Title: "Bias of the curve's slope, in percent",
			Formula: "100·(Ds/Do − 1), with D = ln X(high) − ln X(low); X(p) is the earliest value whose share of values ≥ it is nearest p",
			Scale:   Scale{-100, inf, 0}, Traits: UnitFree, Params: []Param{lowFlow, highFlow},
			Use: "Flashiness, as hydroGOF measures it.", Origin: "Yilmaz et al. 2008",
			sets: hydroGOF, compute: slopeBias,
			causes: []cause{onePair, obsConstant, obsZeros, simZeros, obsNegative, simNegative, otherwise("obs is flat between low and high")}},
	}
}

func diagnosticEfficiency(s *Sample) float64 {
	result, err := diag.EvaluateSorted(s.ascending().sim, s.ascending().obs, pearson(s))
	if err != nil {
		return math.NaN()
	}
	return result.DE
}

// rowsIn returns a share of the pairs, rounded as NumPy does.
func (s *Sample) rowsIn(share float64) int { return int(math.RoundToEven(share * s.n())) }

func highSegmentBias(s *Sample, args Args) float64 {
	from := len(s.Obs) - s.rowsIn(args["h"])
	sim, obs := floats.Sum(s.ascending().sim[from:]), floats.Sum(s.ascending().obs[from:])
	return 100 * numeric.Ratio(sim-obs, obs)
}

// tinyFlow stands in for zeros, and keeps denominators off zero, in NeuralHydrology.
const tinyFlow = 1e-6

func logObs(x float64) float64 {
	if x == 0 {
		x = tinyFlow
	}
	return math.Log(x)
}

func logSim(x float64) float64 { return logObs(max(x, 0)) }

func midSegmentBias(s *Sample) float64 {
	high, low := len(s.Obs)-1-s.rowsIn(0.2), len(s.Obs)-1-s.rowsIn(0.7)
	if low < 0 {
		return math.NaN()
	}
	sorted := s.ascending()
	sim, obs := logSim(sorted.sim[high])-logSim(sorted.sim[low]), logObs(sorted.obs[high])-logObs(sorted.obs[low])
	return 100 * (sim - obs) / (obs + tinyFlow)
}

func lowSegmentBias(s *Sample, args Args) float64 {
	rows := s.rowsIn(args["l"])
	if rows == 0 {
		return math.NaN()
	}
	volume := func(logs []float64) float64 {
		floats.AddConst(-slices.Min(logs), logs)
		return floats.Sum(logs)
	}
	sim, obs := volume(mapped(s.ascending().sim[:rows], logSim)), volume(mapped(s.ascending().obs[:rows], logObs))
	return -100 * (sim - obs) / (obs + tinyFlow)
}

func slopeBias(s *Sample, args Args) float64 {
	drop := func(values, ascending []float64) float64 {
		return math.Log(exceededBy(values, ascending, args["high"])) - math.Log(exceededBy(values, ascending, args["low"]))
	}
	return 100 * (numeric.Ratio(drop(s.Sim, s.ascending().sim), drop(s.Obs, s.ascending().obs)) - 1)
}

// exceededBy returns the earliest value whose share of values ≥ it is nearest p.
func exceededBy(values, ascending []float64, p float64) float64 {
	n := float64(len(ascending))
	best, rival, nearest := ascending[0], ascending[0], inf
	for i, x := range ascending {
		if i > 0 && x == ascending[i-1] {
			continue
		}
		gap := math.Abs((n-float64(i))/n - p)
		if gap > nearest {
			break
		}
		if rival = x; gap < nearest {
			best, nearest = x, gap
		}
	}
	if rival != best && slices.Index(values, rival) < slices.Index(values, best) {
		return rival
	}
	return best
}
