package metrics

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"hydroeval/internal/diag"
	"hydroeval/internal/numeric"
)

var (
	highShare = Param{Name: "h", Default: 0.02, Meaning: "the share of high flows", Domain: zeroToOne}
	lowShare  = Param{Name: "l", Default: 0.3, Meaning: "the share of low flows", Domain: zeroToOne}
)

// durationMetrics compare the flow-duration curves, that is, the two series after each is sorted.
func durationMetrics() []*Metric {
	const origin = "Yilmaz et al. 2008, as in NeuralHydrology 1.11"
	const shortSegment = "the record is too short for that segment of the curve"
	return []*Metric{
		{
			Name:    "de",
			Title:   "Diagnostic Efficiency",
			Formula: "√(brel_mean² + b_area² + (r − 1)²)",
			Scale:   distance,
			Use:     "Constant, dynamic and timing errors in one number; the de command gives its terms.",
			Origin:  "Schwemmle, Demand and Weiler 2021",
			Traits:  UnitFree,
			compute: plain(diagnosticEfficiency),
			causes:  []cause{obsZeros},
			copies:  7,
		},
		{
			Name:    "fhv",
			Title:   "Bias of the high flows, in percent",
			Formula: "100·Σe / Σo over the highest round(h·n) of each sorted series",
			Scale:   percentBias,
			Params:  []Param{highShare},
			Use:     "The volume of floods, whatever their timing.",
			Origin:  origin,
			Traits:  UnitFree,
			compute: highSegmentBias,
			causes:  []cause{obsMeanZero, otherwise(shortSegment + ", or its obs sum to zero")},
			copies:  5,
		},
		{
			Name:  "fms",
			Title: "Bias of the mid-segment slope, in percent",
			Formula: "100·(Ds − Do) / (Do + 1e-6), " +
				"with D = ln x[round(0.2n)] − ln x[round(0.7n)] on descending values",
			Scale:   percentBias,
			Use:     "Flashiness: positive means too little storage.",
			Origin:  origin,
			compute: plain(midSegmentBias),
			causes:  []cause{obsNegative, otherwise(shortSegment)},
			copies:  5,
		},
		{
			Name:    "flv",
			Title:   "Bias of the low flows, in percent",
			Formula: "−100·(Vs − Vo) / (Vo + 1e-6), with V = Σ(ln x − ln min x) over the lowest round(l·n)",
			Scale:   Scale{Low: -inf, High: 100, Ideal: 0},
			Params:  []Param{lowShare},
			Use:     "The shape of baseflow.",
			Origin:  origin,
			compute: lowSegmentBias,
			causes:  []cause{obsNegative, otherwise(shortSegment)},
			copies:  5,
		},
		{
			Name:    "pbias_fdc",
			Aliases: []string{"pbiasfdc"},
			symbol:  "PBIAS of FDC (%)",
			Title:   "Bias of the curve's slope, in percent",
			Formula: "100·(Ds/Do − 1), with D = ln X(high) − ln X(low); " +
				"X(p) is the earliest value whose share of values ≥ it is nearest p",
			Scale:   percentBias,
			Params:  []Param{lowFlow, highFlow},
			Use:     "Flashiness, as hydroGOF measures it.",
			Origin:  "Yilmaz et al. 2008",
			Traits:  UnitFree,
			sets:    hydroGOF,
			compute: slopeBias,
			causes: []cause{
				onePair,
				obsConstant,
				obsZeros,
				simZeros,
				obsNegative,
				simNegative,
				otherwise("obs is flat between low and high"),
			},
			copies: 5,
		},
	}
}

func diagnosticEfficiency(s *Sample) float64 {
	sorted := s.sorted()
	result, err := diag.EvaluateSorted(sorted.sim, sorted.obs, pearson(s))
	if err != nil {
		return math.NaN()
	}
	return result.DE
}

// rowsIn returns how many rows are a share of the pairs. A half rounds to the even number, as in NumPy.
func (s *Sample) rowsIn(share float64) int { return int(math.RoundToEven(share * s.n())) }

func highSegmentBias(s *Sample, args Args) float64 {
	sorted := s.sorted()
	first := len(s.Obs) - s.rowsIn(args["h"])
	simVolume := floats.Sum(sorted.sim[first:])
	obsVolume := floats.Sum(sorted.obs[first:])
	return 100 * numeric.Ratio(simVolume-obsVolume, obsVolume)
}

// tinyFlow is what NeuralHydrology puts in the place of a zero flow, and adds to a denominator.
const tinyFlow = 1e-6

// logOfObs returns the logarithm of an observed flow. It is NaN for a negative one.
func logOfObs(flow float64) float64 {
	if flow == 0 {
		flow = tinyFlow
	}
	return math.Log(flow)
}

// logOfSim returns the logarithm of a simulated flow. A negative one counts as zero, as in NeuralHydrology.
func logOfSim(flow float64) float64 { return logOfObs(max(flow, 0)) }

func midSegmentBias(s *Sample) float64 {
	// The middle segment lies between these probabilities of exceedance.
	const highExceedance, lowExceedance = 0.2, 0.7
	lastRow := len(s.Obs) - 1
	highRow := lastRow - s.rowsIn(highExceedance)
	lowRow := lastRow - s.rowsIn(lowExceedance)
	if lowRow < 0 {
		return math.NaN()
	}
	sorted := s.sorted()
	simDrop := logOfSim(sorted.sim[highRow]) - logOfSim(sorted.sim[lowRow])
	obsDrop := logOfObs(sorted.obs[highRow]) - logOfObs(sorted.obs[lowRow])
	return 100 * (simDrop - obsDrop) / (obsDrop + tinyFlow)
}

func lowSegmentBias(s *Sample, args Args) float64 {
	rows := s.rowsIn(args["l"])
	if rows == 0 {
		return math.NaN()
	}
	sorted := s.sorted()
	simVolume := sumAboveMin(mapped(sorted.sim[:rows], logOfSim))
	obsVolume := sumAboveMin(mapped(sorted.obs[:rows], logOfObs))
	return -100 * (simVolume - obsVolume) / (obsVolume + tinyFlow)
}

// sumAboveMin returns Σ(x − min x). It overwrites the values.
func sumAboveMin(values []float64) float64 {
	floats.AddConst(-slices.Min(values), values)
	return floats.Sum(values)
}

func slopeBias(s *Sample, args Args) float64 {
	logDrop := func(values, sorted []float64) float64 {
		high := valueAtExceedance(values, sorted, args["high"])
		low := valueAtExceedance(values, sorted, args["low"])
		return math.Log(high) - math.Log(low)
	}
	simDrop := logDrop(s.Sim, s.sorted().sim)
	obsDrop := logDrop(s.Obs, s.sorted().obs)
	return 100 * (numeric.Ratio(simDrop, obsDrop) - 1)
}

// valueAtExceedance returns the value whose exceedance is nearest to p. The exceedance of x is the share of values
// that are at least x. If two values are equally near, the one that comes first in time wins, as in hydroGOF.
func valueAtExceedance(values, sorted []float64, p float64) float64 {
	n := float64(len(sorted))
	// The lowest and the highest value with the smallest gap so far. They differ only if there is a tie.
	lower, upper := sorted[0], sorted[0]
	smallestGap := inf
	for i, x := range sorted {
		if i > 0 && x == sorted[i-1] {
			continue
		}
		exceedance := (n - float64(i)) / n
		gap := math.Abs(exceedance - p)
		if gap > smallestGap {
			break // the exceedance only falls, so the gap now only grows
		}
		upper = x
		if gap < smallestGap {
			lower = x
			smallestGap = gap
		}
	}
	if upper != lower && slices.Index(values, upper) < slices.Index(values, lower) {
		return upper
	}
	return lower
}
