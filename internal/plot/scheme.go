package plot

import (
	"fmt"
	"math"
	"strconv"

	"hydroeval/internal/diag"
)

// KGE is a variant of the Kling–Gupta efficiency, by its year.
type KGE int

// The variants that have a polar plot.
const (
	KGE2009 KGE = 2009
	KGE2012 KGE = 2012
)

// RunOfKGE places a run by its KGE, its correlation, and the ratios of its mean and its variability to those of obs.
func RunOfKGE(name string, kge, r, mean, variability float64) PolarRun {
	terms := diag.Terms{DE: 1 - kge, R: r, Phi: math.Atan2(mean-1, variability-1)}
	return PolarRun{Name: name, Result: diag.Result{Terms: terms}, Mean: mean, Variability: variability}
}

func (run PolarRun) symbolOfKGE(limit float64) symbol {
	if max(math.Abs(run.Mean-1), math.Abs(run.Variability-1)) <= limit && 1-run.R > limit && run.DE > limit*math.Sqrt(3) {
		return timingOnly
	}
	return pointing
}

func (k KGE) variabilitySymbol() string {
	if k == KGE2012 {
		return "γ"
	}
	return "α"
}

// metric names what the rings measure.
func (p Polar) metric() string {
	if p.KGE != 0 {
		return "KGE"
	}
	return "DE"
}

// scoreAt returns the metric's value at a distance from the centre.
func (p Polar) scoreAt(distance float64) float64 {
	if p.KGE != 0 {
		return 1 - distance
	}
	return distance
}

// sector is the two lines of text at one side of the disc.
type sector struct{ inner, outer string }

// sectors returns those at the right, top, left and bottom.
func (p Polar) sectors() [4]sector {
	if p.KGE != 0 {
		v := p.KGE.variabilitySymbol()
		return [4]sector{{"Variability too high", v + " > 1"}, {"β > 1", "Mean too high"}, {v + " < 1", "Variability too low"}, {"Mean too low", "β < 1"}}
	}
	mean, slope := sub("B", "rel"), sub("B", "slope")
	return [4]sector{
		{"High flows underestimated,", "low flows overestimated (" + slope + " > 0)"},
		{"mean " + mean + " > 0", "Constant positive offset"},
		{"low flows underestimated (" + slope + " < 0)", "High flows overestimated,"},
		{"Constant negative offset", "mean " + mean + " < 0"},
	}
}

// termsOf returns the lines that describe a single run.
func (p Polar) termsOf(run PolarRun) []string {
	timing, angle := "Timing: r = "+term(run.R), "Angle: φ = "+trueMinus(strconv.Itoa(int(math.Round(run.Phi*180/math.Pi))))+"°"
	if p.KGE != 0 {
		return []string{"Mean: β = " + term(run.Mean), "Variability: " + p.KGE.variabilitySymbol() + " = " + term(run.Variability), timing, angle}
	}
	lines := []string{
		"Constant error: mean " + sub("B", "rel") + " = " + term(run.BrelMean), "Dynamic error: " + sub("B", "area") + " = " + term(run.BArea),
		timing, angle, fmt.Sprintf("Shares: %s = %s, %s = %s", highShare, term(run.ErrHigh), lowShare, term(run.ErrLow)),
	}
	if run.hasZeros() {
		lines = append(lines, "Zero flows: "+zeroShares(run.ObsZeros, run.SimZeros))
	}
	return lines
}

func (run PolarRun) hasZeros() bool { return run.SimZeros+run.ObsZeros > 0 }

func (p Polar) ringLabel(ring int, step float64) string {
	precision := step
	if p.KGE != 0 && step < 1e4 {
		precision = min(step, 1) // 1 less a multiple of ten still has its last digit
	}
	return stepLabel(p.scoreAt(step*float64(ring)), precision)
}
