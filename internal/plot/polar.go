package plot

import (
	"math"
	"slices"

	"hydroeval/internal/diag"
)

// Polar is the diagnostic polar plot of Schwemmle, Demand and Weiler (2021). A perfect run lies at the centre.
// The distance from there is the Diagnostic Efficiency (DE), the angle is phi, and the colour is the correlation.
type Polar struct {
	Runs     []PolarRun // at least one
	Limit    float64    // a term below this size is not diagnosed
	Extended bool       // adds a panel beside the disc
	Notes    []string
	// KGE names the variant that takes the place of DE, or is 0. The distance is then 1 − KGE.
	KGE KGE
}

// PolarRun is one evaluation. In a plot of the KGE, its DE holds 1 − KGE.
type PolarRun struct {
	Name string
	diag.Result
	Mean, Variability float64 // the ratios of sim to obs, in a plot of the KGE
}

// KGE is a variant of the Kling–Gupta efficiency, named by its year.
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

func (run PolarRun) hasZeroFlows() bool { return run.SimZeros+run.ObsZeros > 0 }

func (p Polar) showsKGE() bool { return p.KGE != 0 }

// symbol is how a run is marked.
type symbol int

const (
	wedgedDot  symbol = iota // a run with a diagnosis; wedges show the shares of high and low flows in its bias
	goodDot                  // a run whose errors are too small to diagnose
	kgeDot                   // a run in a plot of the KGE, which knows no shares
	timingRing               // a run with only a timing error, so that its angle means nothing
)

func (p Polar) symbolOf(run PolarRun) symbol {
	if p.showsKGE() {
		if run.kgeHasOnlyTimingError(p.Limit) {
			return timingRing
		}
		return kgeDot
	}
	diagnosis := run.Diagnosis(p.Limit)
	switch {
	case len(diagnosis) == 0:
		return goodDot
	case slices.Equal(diagnosis, []diag.Code{diag.Timing}):
		return timingRing
	default:
		return wedgedDot
	}
}

// kgeHasOnlyTimingError applies the rule of the DE's diagnosis to the three terms of the KGE.
func (run PolarRun) kgeHasOnlyTimingError(limit float64) bool {
	ratiosAreGood := max(math.Abs(run.Mean-1), math.Abs(run.Variability-1)) <= limit
	timingIsBad := 1-run.R > limit
	isWorthDiagnosing := run.DE > limit*math.Sqrt(3) // the distance if all three terms are at the limit
	return ratiosAreGood && timingIsBad && isWorthDiagnosing
}

func (p Polar) layOut(s *sheet, width float64) block {
	const minDiscHeight = 185 // the names of the sectors need this much
	scale := ringsFor(p.Runs)
	labels := p.runLabels()

	disc := func(width float64) block {
		draw := func(area box) { p.drawDisc(s, area, scale, labels.texts) }
		return block{height: width, minHeight: min(width, minDiscHeight), draw: draw}
	}
	description := func(width float64) block { return p.description(s, width, labels) }
	legend := func(width float64) block { return p.legend(s, width, scale) }
	extension := func(width float64) block { return p.extension(s, width) }

	const space = 1.5 * gap
	if p.Extended && !extension(width).isEmpty() {
		const leftShare = 0.56
		return stack(space,
			s.split(width, leftShare, disc, extension),
			s.split(width, leftShare, description, legend))
	}
	const discShare = 0.62
	texts := func(width float64) block { return centreVertically(stack(space, description(width), legend(width))) }
	return s.split(width, discShare, disc, texts)
}
