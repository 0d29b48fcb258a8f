package metrics

import (
	"math"

	"hydroeval/internal/numeric"
	"hydroeval/internal/series"
)

var windowYears = Param{
	Name:    "years",
	Default: 5,
	Meaning: "the length of the window, which counts missing steps too",
	Domain:  positive,
}

// periodMetrics look at each year or at a window of years, so they need times.
func periodMetrics() []*Metric {
	return []*Metric{
		{
			Name:    "apfb",
			Title:   "Annual peak flow bias",
			Formula: "|mean yearly max s / mean yearly max o − 1|",
			Scale:   distance,
			Use:     "Flood peaks, whatever their timing; the apfb command gives each year.",
			Origin:  "Mizukami et al. 2019",
			Traits:  UnitFree | NeedsTime,
			sets:    hydroGOF,
			compute: plain(annualPeakBias),
			causes:  []cause{otherwise(ErrZeroPeaks.Error())},
		},
		{
			Name:    "hfb",
			Title:   "High-flow bias",
			Formula: "the median over years of |median s / median o − 1|, on the pairs with o ≥ Qo(1 − high)",
			Scale:   distance,
			Params:  []Param{highFlow},
			Use:     "High flows in a typical year.",
			Origin:  fromHydroGOF,
			Traits:  UnitFree | NeedsTime,
			sets:    hydroGOF,
			compute: highFlowBias,
			causes:  []cause{otherwise("the high flows of a year have an observed median of zero")},
			copies:  5,
		},
		{
			Name:    "pmr",
			Title:   "Proxy for model robustness",
			Formula: "2·mean |ē of a moving window − ē| / ō",
			Scale:   distance,
			Params:  []Param{windowYears},
			Use:     "Whether the bias drifts between periods, as it may under another climate.",
			Origin:  "Royer-Gaspard et al. 2021",
			Traits:  UnitFree | DividesByMean | NeedsTime,
			sets:    hydroGOF,
			compute: robustness,
			causes:  []cause{obsMeanZero, otherwise("the record is shorter than the window of years")},
			copies:  1.25,
		},
	}
}

func annualPeakBias(s *Sample) float64 { return math.Abs(s.yearlyPeaks().Bias()) }

// highFlowBias has one threshold for the whole record. It skips the years in which obs stays below it.
func highFlowBias(s *Sample, args Args) float64 {
	threshold := s.obsQuantile(1 - args["high"])
	var yearly, sim, obs []float64
	for _, year := range s.yearSpans() {
		sim, obs = sim[:0], obs[:0]
		for i := year.First; i < year.End; i++ {
			if s.Obs[i] >= threshold {
				sim = append(sim, s.Sim[i])
				obs = append(obs, s.Obs[i])
			}
		}
		if len(obs) == 0 {
			continue
		}
		bias := math.Abs(numeric.Median(sim)/numeric.Median(obs) - 1)
		if math.IsNaN(bias) {
			return math.NaN()
		}
		yearly = append(yearly, bias)
	}
	return numeric.Median(yearly)
}

// robustness moves a window over all time steps of the record, including the missing ones.
func robustness(s *Sample, args Args) float64 {
	if s.Step().IsZero() {
		return math.NaN()
	}
	line := s.timeline()
	stepsPerYear := math.Round(365 * series.Day / float64(s.Step().Length()))
	windowSteps := max(1, math.Round(args["years"]*stepsPerYear))
	if windowSteps > float64(line.steps) {
		return math.NaN()
	}
	return 2 * numeric.Ratio(meanDrift(s, line, int64(windowSteps)), s.obsMean())
}

// meanDrift returns the mean of |ē of a window − ē| over all windows that hold at least one pair.
//
// The window moves one step at a time, but its value changes only when a row enters or leaves. So the loop jumps
// from one such change to the next, and a long gap costs no time.
func meanDrift(s *Sample, line timeline, windowSteps int64) float64 {
	bias := meanError(s)
	var total, windows float64
	// The window ends at lastStep, and holds the rows from tail up to head. Their Σ(e − ē) is windowSum.
	lastStep := windowSteps - 1
	var tail, head int
	var windowSum float64
	tailStep, headStep := line.stepOf(tail), line.stepOf(head)
	for lastStep < line.steps {
		for headStep <= lastStep {
			windowSum += s.Sim[head] - s.Obs[head] - bias
			head++
			headStep = line.stepOf(head)
		}
		for tailStep <= lastStep-windowSteps {
			windowSum -= s.Sim[tail] - s.Obs[tail] - bias
			tail++
			tailStep = line.stepOf(tail)
		}
		nextChange := min(headStep, tailStep+windowSteps)
		if head > tail {
			equalWindows := float64(nextChange - lastStep)
			total += equalWindows * math.Abs(windowSum) / float64(head-tail)
			windows += equalWindows
		}
		lastStep = nextChange
	}
	return total / windows
}

// timeline numbers the time steps of a record from 0, including the missing steps at its ends.
type timeline struct {
	grid   series.Grid
	before int64 // the missing steps before the first pair
	steps  int64 // all steps of the record
}

func (s *Sample) timeline() timeline {
	grid := s.grid()
	before, after := s.missingEnds()
	pairedSteps := grid.StepAt(len(s.Obs)-1) + 1
	return timeline{grid: grid, before: before, steps: before + pairedSteps + after}
}

// stepOf returns the step of a row. For the row after the last one, it returns the end of the record.
func (t *timeline) stepOf(row int) int64 {
	if row == len(t.grid.Places) {
		return t.steps
	}
	return t.before + t.grid.StepAt(row)
}

// missingEnds counts the steps that the record has before its first pair and after its last.
func (s *Sample) missingEnds() (before, after int64) {
	if s.covers == nil {
		return 0, 0
	}
	step := s.Step().Length()
	roundToSteps := func(seconds int64) int64 { return (max(0, seconds) + step/2) / step }
	before = roundToSteps(s.times[0] - s.covers.First)
	after = roundToSteps(s.covers.Last - s.times[len(s.times)-1])
	return before, after
}
