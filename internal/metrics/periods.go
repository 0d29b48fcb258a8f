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
			Traits: UnitFree | DividesByMean | NeedsTime, Params: []Param{{Name: "years", Default: 5, Meaning: "the length of the window, which counts missing steps too", Domain: positive}},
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

// robustness slides a window over the time steps, missing ones too, and leaves out the windows without a pair.
func robustness(s *Sample, args Args) float64 {
	if s.Step().IsZero() {
		return math.NaN()
	}
	grid, bias := s.steps(), meanError(s)
	before, after := s.missingEnds()
	steps := before + grid.StepAt(len(s.Obs)-1) + 1 + after
	length := max(1, math.Round(args["years"]*math.Round(365*series.Day/float64(s.Step().Length()))))
	if length > float64(steps) {
		return math.NaN()
	}
	k := int64(length)
	stepAt := func(row int) int64 {
		if row == len(s.Obs) {
			return steps
		}
		return before + grid.StepAt(row)
	}
	var window, total, windows float64 // window is Σ(e − ē) over the rows from tail to head
	for head, tail, last := 0, 0, k-1; last < steps; {
		for ; stepAt(head) <= last; head++ {
			window += s.Sim[head] - s.Obs[head] - bias
		}
		for ; stepAt(tail) <= last-k; tail++ {
			window -= s.Sim[tail] - s.Obs[tail] - bias
		}
		nextChange := min(stepAt(head), stepAt(tail)+k)
		if alike := float64(nextChange - last); head > tail {
			total += alike * math.Abs(window) / float64(head-tail)
			windows += alike
		}
		last = nextChange
	}
	return 2 * numeric.Ratio(total/windows, s.obsMean())
}

// missingEnds counts the steps that the record has before its first pair and after its last.
func (s *Sample) missingEnds() (before, after int64) {
	if s.Covers == nil {
		return 0, 0
	}
	step := s.Step().Length()
	inSteps := func(seconds int64) int64 { return (max(0, seconds) + step/2) / step }
	return inSteps(s.time[0] - s.Covers.First), inSteps(s.Covers.Last - s.time[len(s.time)-1])
}
