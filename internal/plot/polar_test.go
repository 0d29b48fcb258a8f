package plot

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"hydroeval/internal/diag"
)

// The colours of r = 1 and r ≤ 0 are the two ends of matplotlib's plasma.
var darkBlue, brightYellow = rgb(0x0D0887), rgb(0xF0F921)

// runWith returns a run with the given terms. DE and phi follow the formulas of Schwemmle et al. (2021).
func runWith(name string, bias, slope, r float64) PolarRun {
	terms := diag.Terms{
		DE:       math.Sqrt(bias*bias + slope*slope + (r-1)*(r-1)),
		Phi:      math.Atan2(bias, slope),
		BrelMean: bias,
		BSlope:   slope,
		BArea:    math.Abs(slope),
		BDir:     math.Copysign(1, slope),
		R:        r,
	}
	return PolarRun{Name: name, Result: diag.Result{Terms: terms}}
}

func polarOf(runs ...PolarRun) Polar { return Polar{Runs: runs, Limit: 0.05} }

// discRuler gives x to the right and y upward from the centre, in units of the metric.
// It reads the scale off the label of the rim. The drawing that it returns has only the marks on the disc.
func (d drawing) discRuler(rimLabel string, rim float64) (drawing, ruler) {
	d.t.Helper()
	centre := d.dashedLines(darkGrey)[0].points[0] // the first border between two sectors
	radius := d.find(rimLabel).centre().distanceTo(centre)
	d.marks = d.filter(func(m mark) bool { return m.centre().distanceTo(centre) < radius+10 })
	return d, func(p point) point { return point{(p.x - centre.x) / radius * rim, (p.y - centre.y) / radius * rim} }
}

func TestEachErrorLiesInTheSectorThatNamesIt(t *testing.T) {
	figure := polarOf(runWith("a", 0.25, 0, 1), runWith("b", -0.15, 0, 1), runWith("c", 0, -0.17, 1),
		runWith("d", 0, 0.1, 1))
	d, r := draw(t, figure).discRuler("DE 0.30", 0.3)
	dots := centres(d.fills(darkBlue))
	r.want(t, "runs", dots, point{0, 0.25}, point{0, -0.15}, point{-0.17, 0}, point{0.1, 0})

	sectors := []string{
		"Constant positive offset", "Constant negative offset",
		"High flows overestimated,", "High flows underestimated,",
	}
	for i, sector := range sectors {
		name, run := r(d.find(sector).centre()), r(dots[i])
		cosine := (name.x*run.x + name.y*run.y) / (name.distanceTo(point{}) * run.distanceTo(point{}))
		if cosine < 0.99 {
			t.Errorf("%q is at %v, but its run is at %v", sector, name, run)
		}
		if distance := d.find(figure.Runs[i].Name).distanceTo(dots[i]); distance > 12 {
			t.Errorf("the label of run %d is %.0f points from it", i, distance)
		}
	}
	d.wantTexts("a: DE 0.25", "d: DE 0.10")
	d.wantNoTexts("pinned", "too small", "Timing error alone")
}

func TestTheKGEIsOneAtTheCentreAndItsAngleComesFromTheRatios(t *testing.T) {
	// With r = 1, the KGE is 1 minus the distance of the two ratios from (1, 1).
	figure := polarOf(RunOfKGE("a", 0.5, 1, 1.3, 0.6), RunOfKGE("b", 0.8, 1, 0.8, 1))
	figure.KGE = KGE2009
	d, r := draw(t, figure).discRuler("KGE 0.4", 0.6)
	r.want(t, "runs", centres(d.fills(darkBlue)), point{-0.4, 0.3}, point{0, -0.2})
	d.wantTexts("α > 1", "a: KGE 0.50", "The KGE of 2009 is 1 at the centre.")
}

func TestSymbols(t *testing.T) {
	tests := []struct {
		name string
		kge  KGE
		run  PolarRun
		want symbol
	}{
		{"a bias", 0, runWith("", 0.3, 0, 0.5), wedgedDot},
		{"small errors", 0, runWith("", 0.01, 0.01, 0.99), goodDot},
		{"only timing", 0, runWith("", 0.01, 0, 0.5), timingRing},
		{"KGE with a bias", KGE2012, RunOfKGE("", 0.4, 0.5, 1.3, 1), kgeDot},
		{"KGE with only timing", KGE2012, RunOfKGE("", 0.5, 0.5, 1, 1), timingRing},
		{"KGE within limit·√3", KGE2012, RunOfKGE("", 0.93, 0.93, 1, 1), kgeDot},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			if got := (Polar{KGE: test.kge, Limit: 0.05}).symbolOf(test.run); got != test.want {
				t.Errorf("got symbol %d, want %d", got, test.want)
			}
		})
	}
}

func TestTimingAloneIsADoubleArrowOrARing(t *testing.T) {
	const tip = 3 // of the corners of an arrow
	reversed := runWith("x", 0, 0, -1)

	d, r := draw(t, polarOf(reversed)).discRuler("DE 2.5", 2.5)
	arrows := d.fills(brightYellow)
	wantCount(t, "arrows", arrows, 2)
	r.want(t, "tips", []point{arrows[0].points[tip], arrows[1].points[tip]}, point{2, 0}, point{-2, 0})

	d, r = draw(t, polarOf(reversed, reversed)).discRuler("DE 2.5", 2.5)
	wantCount(t, "filled markers", d.fills(brightYellow), 0)
	r.want(t, "rings", centres(d.solidLines(brightYellow)), point{2, 0}, point{2, 0})
	d.wantTexts("Timing error alone: the angle means nothing")
}

func TestWedgesSpanTheSharesOfHighAndLowFlows(t *testing.T) {
	run := runWith("x", 0, 0.8, 1)
	run.ErrHigh = -0.1
	run.ErrLow = 0.9
	d, _ := draw(t, polarOf(run)).discRuler("DE 1.0", 1)
	wedges := d.fills(translucent(darkBlue, 0.55))
	wantCount(t, "wedges", wedges, 2)
	for i, want := range []struct{ from, to float64 }{{81, 99}, {-171, -9}} { // 18° upward, and 162° downward
		points := wedges[i].points
		apex := points[len(points)-1]
		from := apex.directionTo(points[0]) * 180 / math.Pi
		to := apex.directionTo(points[len(points)-2]) * 180 / math.Pi
		if !isClose(from, want.from) || !isClose(to, want.to) {
			t.Errorf("wedge %d spans %v° to %v°, want %v", i, from, to, want)
		}
	}
}

func TestASingleRunIsDescribed(t *testing.T) {
	run := runWith("model", -0.3, 0.4, 1)
	run.ObsZeros = 0.125
	figure := polarOf(run)
	figure.Notes = []string{"A note."}
	// atan2(−0.3, 0.4) is −36.9°.
	draw(t, figure).wantTexts("model DE = 0.50", "Constant error: mean Brel = −0.30", "Dynamic error: Barea = 0.40",
		"Timing: r = 1.00", "Angle: φ = −37°", "Zero flows: 12.5% of obs, 0% of sim", "A note.")

	figure = polarOf(RunOfKGE("model", 0.5, 1, 1.3, 0.6))
	figure.KGE = KGE2012
	draw(t, figure).wantTexts("KGE = 0.50", "Mean: β = 1.30", "Variability: γ = 0.60")
}

func TestADiagnosisGetsMinusSignsButAdviceKeepsItsHyphens(t *testing.T) {
	got := withSignsInSentence("bias -20% and r = -0.3; shift by -1d")
	if want := "bias −20% and r = −0.3; shift by -1d"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestAnOutlierIsPinnedToTheRim(t *testing.T) {
	figure := polarOf(runWith("a", 0.01, 0, 1), runWith("b", 0.25, 0, 1), runWith("c", -50, 0, 1))
	d, r := draw(t, figure).discRuler("DE 0.30", 0.3)
	r.want(t, "runs", centres(d.fills(darkBlue)), point{0, 0.01}, point{0, 0.25}, point{0, -0.3})
	wantCount(t, "pins", d.fills(ink), 1)
	d.wantTexts("1 run pinned to the rim, with a DE of up to 50.00", "Errors too small to diagnose")
}

func TestRingsFitTheRunsButNotOutliers(t *testing.T) {
	// The rim is the first multiple of a round step that is at least 1.1 times the largest DE to show.
	tests := []struct {
		name string
		des  []float64
		want rings
	}{
		{"a good run", []float64{0.02}, rings{0.005, 5}},
		{"a perfect run", []float64{0}, rings{0.02, 5}},
		{"neither of two is an outlier", []float64{0.2, 50}, rings{10, 6}},
		{"less than three times the bulk", []float64{0.2, 0.3, 0.8}, rings{0.2, 5}},
		{"more than three times the bulk", []float64{0.2, 0.3, 1}, rings{0.1, 4}},
		{"two of ten", []float64{0.1, 0.2, 0.3, 0.3, 0.4, 0.4, 0.5, 0.6, 9, 50}, rings{0.2, 4}},
		{"too little to gain", []float64{0.1, 0.1, 0.1, 0.1, 0.1, 0.1, 0.1, 0.1, 0.29, 0.31}, rings{0.1, 4}},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			runs := make([]PolarRun, len(test.des))
			for i, de := range test.des {
				runs[i].DE = de
			}
			if got := ringsFor(runs); !isClose(got.step, test.want.step) || got.count != test.want.count {
				t.Errorf("got %+v, want %+v", got, test.want)
			}
		})
	}
}

func TestOfManyRunsOnlyTheOutermostAreNamed(t *testing.T) {
	var runs []PolarRun
	for i := range 17 {
		runs = append(runs, runWith(fmt.Sprint(1990+i), 0.1+0.01*float64(i), 0, 1))
	}
	runs[0].SimZeros = 0.5
	d := draw(t, polarOf(runs...))
	d.wantTexts("17 runs. The median DE is 0.18; the middle half lies from 0.14 to 0.22.",
		"Zero flows in 1 run: up to 0% of obs, 50% of sim.", "The outermost: 2006: DE 0.26", "2002: DE 0.22")
	d.wantNoTexts("2001")
}

func TestLongNamesBecomeNumbersWithAList(t *testing.T) {
	dry := runWith("b", 0.2, 0, 1)
	dry.ObsZeros = 0.25
	draw(t, polarOf(runWith("nine_long", 0.1, 0, 1), runWith("b", 0.2, 0, 1))).
		wantTexts("1 nine_long DE 0.10 2 b DE 0.20")
	draw(t, polarOf(runWith("a", 0.1, 0, 1), dry)).
		wantTexts("2 b DE 0.20 zero flows: 25% of obs, 0% of sim")
}

func TestWithoutSharedEnds(t *testing.T) {
	tests := []struct {
		name        string
		names, want []string
	}{
		{"short ends stay", []string{"run_a.csv", "run_b.csv"}, []string{"run_a.csv", "run_b.csv"}},
		{
			"eight letters of each end stay",
			[]string{"experiments/run_a_calibrated", "experiments/run_b_calibrated"},
			[]string{"…nts/run_a_calibra…", "…nts/run_b_calibra…"},
		},
		{"one name starts the other", []string{"0123456789ab", "0123456789"}, []string{"…23456789ab", "…23456789"}},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			if got := withoutSharedEnds(test.names); !slices.Equal(got, test.want) {
				t.Errorf("got %q, want %q", got, test.want)
			}
		})
	}
}

func TestTheExtendedPlotOfOneRunShowsItsResidualBias(t *testing.T) {
	run := runWith("x", 1, 0.5, 1)
	run.Brel = []float64{5, 1, -3}
	run.MeanBrel = 1
	figure := polarOf(run)
	figure.Extended = true
	d := draw(t, figure).below("Above the mean bias")
	r := d.ruler(tick{0.2, "0.2"}, tick{0.8, "0.8"}, tick{-4, "−4"}, tick{4, "4"})
	above, below := d.fills(aboveMeanColour)[0].bounds(), d.fills(belowMeanColour)[0].bounds()
	if !isClose(r(point{y: above.top}).y, 4) || !isClose(r(point{y: below.bottom}).y, -4) || above.bottom != below.top {
		t.Errorf("the areas span %v and %v, and not 0 to 4 and −4 to 0", above, below)
	}
}

func TestAreaToLevelEndsWhereTheLineCrosses(t *testing.T) {
	got := areaToLevel([]point{{0, 3}, {4, -1}}, 0, math.Max)
	if want := []point{{0, 0}, {0, 3}, {3, 0}, {4, 0}, {4, 0}}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestTheExtendedPlotOfSeveralRunsShowsTheirSpread(t *testing.T) {
	figure := polarOf(runWith("a", 0.3, 0, 1), runWith("b", 0.4, 0, 1))
	figure.Extended = true
	figure.Runs[0].ErrHigh = 0.2
	figure.Runs[1].ErrHigh = 1
	d := draw(t, figure)
	d.wantTexts("Density of the angle φ")
	r := d.ruler(tick{-1, "−1.0"}, tick{1, "1.0"}, tick{0, lowShareSymbol}, tick{1, highShareSymbol})
	boxes := d.filter(func(m mark) bool { return !m.isFilled && m.colour == ink && len(m.points) == 4 })
	// The quartiles of 0.2 and 1 are 0.4 and 0.8. The first box is that of the low flows.
	r.want(t, "box of the high flows", boxes[1].points,
		point{0.4, 0.64}, point{0.8, 0.64}, point{0.8, 1.36}, point{0.4, 1.36})

	perfect := runWith("a", 0, 0, 1)
	figure.Runs = []PolarRun{perfect, perfect}
	draw(t, figure).wantNoTexts("Density")
}

func TestAngleDensityIsAVonMisesKernel(t *testing.T) {
	// For one angle κ is 10, so the density is exp(10·(cos(θ − φ) − 1)).
	got := angleDensity([]float64{upward}, 4)
	want := []float64{math.Exp(-10), 1, math.Exp(-10), math.Exp(-20)}
	if !slices.EqualFunc(got, want, func(a, b float64) bool { return isClose(a/b, 1) }) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestCorrelationColour(t *testing.T) {
	tests := []struct {
		name string
		r    float64
		want uint32
	}{
		{"negative", -0.5, 0xF0F921},
		{"a sample of plasma", 5.0 / 9, 0xBD3786},
		{"a quarter of the way to the second sample", 0.25 / 9, 0xF3ED22},
		{"perfect", 1, 0x0D0887},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			if got := correlationColour(test.r); got != rgb(test.want) {
				t.Errorf("got %v, want %06X", got, test.want)
			}
		})
	}
}
