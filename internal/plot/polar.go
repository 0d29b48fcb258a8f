package plot

import (
	"slices"

	"hydroeval/internal/diag"
)

const (
	mostNamed      = 15 // runs that all get a label
	outermostNamed = 5  // of more
)

// Polar is the diagnostic polar plot: the radius is DE, the angle is phi, and the colour is r.
type Polar struct {
	Runs     []PolarRun // at least one
	Limit    float64
	Extended bool
	Notes    []string
	// KGE names the variant that takes the place of DE, or is 0. The radius is then 1 − KGE.
	KGE KGE
}

// PolarRun is one evaluation.
type PolarRun struct {
	Name string
	diag.Result
	Mean, Variability float64 // the ratios of sim to obs, in a plot of the KGE
}

// symbol is how a run is marked.
type symbol int

const (
	wedged     symbol = iota
	plainDot          // nothing to diagnose
	pointing          // a dot whose angle counts
	timingOnly        // the angle means nothing
)

func (p Polar) symbolOf(run PolarRun) symbol {
	if p.KGE != 0 {
		return run.symbolOfKGE(p.Limit)
	}
	switch codes := run.Diagnosis(p.Limit); {
	case len(codes) == 0:
		return plainDot
	case slices.Equal(codes, []diag.Code{diag.Timing}):
		return timingOnly
	}
	return wedged
}

func (p Polar) layOut(s *sheet, width float64) block {
	rings := ringsFor(p.Runs)
	labels, needsKey := p.labels()
	disc := func(width float64) block {
		return block{width, min(width, 185), func(area box) { p.drawDisc(s, area, rings, labels) }}
	}
	about := func(width float64) block {
		if len(p.Runs) == 1 {
			return p.describeRun(s, width)
		}
		return p.describeRuns(s, width, labels, needsKey)
	}
	legend := func(width float64) block { return p.legend(s, width, rings) }
	extension := func(width float64) block { return p.extension(s, width) }
	if !p.Extended || extension(width).height == 0 {
		return s.split(width, 0.62, disc, func(width float64) block { return middle(stack(1.5*gap, about(width), legend(width))) })
	}
	return stack(1.5*gap,
		s.split(width, 0.56, disc, extension),
		s.split(width, 0.56, about, legend))
}
