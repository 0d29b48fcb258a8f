package metrics

import (
	"math"

	"hydroeval/internal/numeric"
	"hydroeval/internal/series"
)

func periodMetrics() []*Metric {
	return []*Metric{
		{Name: "apfb", Title: "Annual peak flow bias", Formula: "|mean yearly max s / mean yearly max o − 1|", Scale: distance,
			Traits: UnitFree | NeedsTime, Use: "Flood peaks, whatever their timing; the apfb command gives each year.", Origin: "Mizukami et al. 2019",
			sets: hydroGOF, causes: []cause{otherwise(ErrZeroPeaks.Error())},
			compute: func(s *Sample, _ Args) float64 { return math.Abs(s.yearlyPeaks().Bias()) }},
		{Name: "hfb", Title: "High-flow bias",
			Formula: "the median over years of |median s / median o − 1|, on the pairs with o ≥ Qo(1 − high)", Scale: distance,
			Traits: UnitFree | NeedsTime, Params: []Param{highFlow}, Use: "High flows in a typical year.", Origin: fromHydroGOF,
			sets: hydroGOF, compute: highFlowBias, causes: []cause{otherwise("the high flows of a year have an observed median of zero")}},
		{Name: "pmr", Title: "Proxy for model robustness", Formula: "2·mean |ē of a moving window − ē| / ō", Scale: distance,
			Traits: UnitFree | DividesByMean | NeedsTime, Params: []Param{{Name: "years", Default: 5, Meaning: "the length of the window", Domain: positive}},
			Use: "Whether the bias drifts between periods, as it may under another climate.", Origin: "Royer-Gaspard et al. 2021",
			sets: hydroGOF, compute: robustness, causes: []cause{obsMeanZero, otherwise("the record is shorter than the window of years")}},
	}
}

func highFlowBias(s *Sample, args Args) float64 {
	threshold := s.obsQuantile(1 - args["high"])
	var yearly, sim, obs []float64
	for _, year := range s.yearSpans() {
		sim, obs = sim[:0], obs[:0]
		for i := year.First; i < year.End; i++ {
			if s.Obs[i] >= threshold {
				sim, obs = append(sim, s.Sim[i]), append(obs, s.Obs[i])
			}
		}
		if len(obs) == 0 {
			continue
		}
		bias := math.Abs(numeric.Median(sim)/numeric.Median(obs) - 1)
		if math.IsNaN(bias) {
			return bias
		}
		yearly = append(yearly, bias)
	}
	return numeric.Median(yearly)
}

func robustness(s *Sample, args Args) float64 {
	if s.Step() == 0 {
		return math.NaN()
	}
	length := max(1, math.Round(args["years"]*math.Round(365*series.Day/float64(s.Step()))))
	if length > s.n() {
		return math.NaN()
	}
	k, bias := int(length), meanError(s)
	var window, total float64 // window is Σ(e − ē) over the last k pairs
	for i, o := range s.Obs {
		window += s.Sim[i] - o - bias
		if i >= k {
			window -= s.Sim[i-k] - s.Obs[i-k] - bias
		}
		if i >= k-1 {
			total += math.Abs(window) / length
		}
	}
	return 2 * numeric.Ratio(total/(s.n()-length+1), s.obsMean())
}
