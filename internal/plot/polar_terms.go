package plot

import (
	"fmt"
	"math"
	"strconv"
)

// This file holds the words and symbols that differ between a plot of the DE and a plot of the KGE.

// The symbols of the DE's terms.
var (
	relativeBiasSymbol = withSubscript("B", "rel")
	residualBiasSymbol = withSubscript("B", "res")
	areaSymbol         = withSubscript("B", "area")
	slopeSymbol        = withSubscript("B", "slope")
	highShareSymbol    = withSubscript("ε", "hf")
	lowShareSymbol     = withSubscript("ε", "lf")
)

// variabilitySymbol is α for the ratio of standard deviations, and γ for that of coefficients of variation.
func (k KGE) variabilitySymbol() string {
	if k == KGE2012 {
		return "γ"
	}
	return "α"
}

// metricName names what the rings measure.
func (p Polar) metricName() string {
	if p.showsKGE() {
		return "KGE"
	}
	return "DE"
}

// scoreAt returns the value of the metric at a distance from the centre.
func (p Polar) scoreAt(distance float64) float64 {
	if p.showsKGE() {
		return 1 - distance
	}
	return distance
}

func (p Polar) formatScore(run PolarRun) string { return formatValue(p.scoreAt(run.DE)) }

// formatRing formats the score on a ring. The rings count from 1 at the centre.
func (p Polar) formatRing(ring int, step float64) string {
	precision := step
	if p.showsKGE() && step < 1e4 {
		precision = min(step, 1) // 1 − 20 is −19, so the last digit counts even if the step is 10
	}
	return formatTick(p.scoreAt(step*float64(ring)), precision)
}

// sectorName is the two lines of text at one side of the disc.
type sectorName struct{ inner, outer string }

// sectorNames returns the names at the right, top, left and bottom.
func (p Polar) sectorNames() [4]sectorName {
	if p.showsKGE() {
		variability := p.KGE.variabilitySymbol()
		return [4]sectorName{
			{inner: "Variability too high", outer: variability + " > 1"},
			{inner: "β > 1", outer: "Mean too high"},
			{inner: variability + " < 1", outer: "Variability too low"},
			{inner: "Mean too low", outer: "β < 1"},
		}
	}
	return [4]sectorName{
		{inner: "High flows underestimated,", outer: "low flows overestimated (" + slopeSymbol + " > 0)"},
		{inner: "mean " + relativeBiasSymbol + " > 0", outer: "Constant positive offset"},
		{inner: "low flows underestimated (" + slopeSymbol + " < 0)", outer: "High flows overestimated,"},
		{inner: "Constant negative offset", outer: "mean " + relativeBiasSymbol + " < 0"},
	}
}

// termLines returns a line of text for each term of a run.
func (p Polar) termLines(run PolarRun) []string {
	degrees := int(math.Round(run.Phi * 180 / math.Pi))
	angle := "Angle: φ = " + withMinusSigns(strconv.Itoa(degrees)) + "°"
	timing := "Timing: " + equation("r", run.R)
	if p.showsKGE() {
		return []string{
			"Mean: " + equation("β", run.Mean),
			"Variability: " + equation(p.KGE.variabilitySymbol(), run.Variability),
			timing,
			angle,
		}
	}
	lines := []string{
		"Constant error: mean " + equation(relativeBiasSymbol, run.BrelMean),
		"Dynamic error: " + equation(areaSymbol, run.BArea),
		timing,
		angle,
		"Shares: " + equation(highShareSymbol, run.ErrHigh) + ", " + equation(lowShareSymbol, run.ErrLow),
	}
	if run.hasZeroFlows() {
		lines = append(lines, "Zero flows: "+formatZeroShares(run.ObsZeros, run.SimZeros))
	}
	return lines
}

func equation(name string, value float64) string { return name + " = " + formatValue(value) }

func formatZeroShares(obs, sim float64) string {
	return fmt.Sprintf("%.3g%% of obs, %.3g%% of sim", 100*obs, 100*sim)
}
