package htmlreport

import (
	"math"
	"slices"

	"hydroeval/internal/io/output"
	"hydroeval/internal/plot"
	"hydroeval/internal/problem"
)

// Comparison is what the command compare says about the runs of a page.
type Comparison struct {
	Document *output.Document
	Figure   plot.Figure
	Rows     []int // for each of its results, the index of that run among those of the page
}

func (c *Comparison) hasSeveralStations() bool { return c.Document.Comparison.Stations > 1 }

func (c *Comparison) section() section {
	document := c.Document
	scores := c.tableOfOneStation()
	if c.hasSeveralStations() {
		scores = c.tableOfStations()
	}
	notes := []string{
		"The reference is " + document.Comparison.Reference + ", the first run. " +
			"Here all runs are scored at the same stations and on the same times. " +
			"The rest of the page scores each run on all its own pairs.",
		"A gain says how much nearer the ideal a run is than the reference, so a positive gain is better.",
	}
	if c.hasSeveralStations() {
		notes = append(notes, "Better, worse and equal count the stations. p is from Wilcoxon's signed-rank test. "+
			"Neighbouring stations are not independent, so p is often smaller than it should be.")
	}
	limits := slices.Concat(document.Comparison.Notes, c.warnings())
	return section{
		Heading: "The runs compared",
		Figures: figures(c.Figure),
		Table:   scores,
		Lists:   []list{{Heading: "Limits of the comparison", Lines: limits}},
		Notes:   notes,
	}
}

// warnings returns those that the page does not have for the runs themselves.
func (c *Comparison) warnings() []string {
	ownCodes := []problem.Code{
		problem.StationsLeftOut, problem.MostTimesLeftOut, problem.ObservationsDiffer, problem.OnlyReferenceScored,
		problem.DifferentCoverage, problem.DifferentRunSteps, problem.DifferentRunUnits, problem.DifferentDatums,
		problem.MixedUnitsInSummary, problem.NarrowIntervals, problem.UndefinedInResamples,
	}
	isForeign := func(warning problem.Problem) bool { return !slices.Contains(ownCodes, warning.Code) }
	own := *c.Document
	own.Results = slices.Clone(own.Results)
	for i := range own.Results {
		warnings := slices.DeleteFunc(slices.Clone(own.Results[i].Warnings), isForeign)
		for w := range warnings {
			warnings[w].Fixes = nil // they may name options that only compare has
		}
		own.Results[i].Warnings = warnings
	}
	return own.Warnings()
}

func (c *Comparison) tableOfStations() *table {
	numbers := numberHeads("Reference median", "Median", "Median gain", "Better", "Worse", "Equal", "p")
	scores := &table{ID: "comparison", Heads: append(textCells("Run", "Metric"), numbers...)}
	for _, row := range c.Document.Comparison.Rows {
		metric := row.Metric
		scores.Rows = append(scores.Rows, slices.Concat(
			textCells(row.Run),
			[]cell{metricCell(metric), numberCell(metric, row.ReferenceMedian), numberCell(metric, row.Median)},
			[]cell{gainCell(metric, row.MedianGain)},
			countCells(row.Better, row.Worse, row.Equal),
			[]cell{{Text: output.FormatP(row.P), IsNumber: true, Number: row.P}}))
	}
	return scores
}

func (c *Comparison) tableOfOneStation() *table {
	document := c.Document
	confidence := document.Comparison.Confidence
	scores := &table{ID: "comparison"}
	scores.Heads = append(textCells("Run", "Metric"), numberHeads("Reference", "Value", "Gain")...)
	if confidence > 0 {
		scores.Heads = slices.Concat(scores.Heads,
			textCells(output.FormatConfidence(confidence)+" interval"), numberHeads("Better in resamples"))
	}
	reference := document.Results[slices.IndexFunc(document.Results, document.IsReference)]
	for _, result := range slices.DeleteFunc(slices.Clone(document.Results), document.IsReference) {
		for m, metric := range document.Metrics {
			value := result.Values[m]
			row := append(textCells(result.Run), metricCell(metric),
				numberCell(metric, reference.Values[m].Number),
				numberCell(metric, value.Number),
				gainCell(metric, value.Gain))
			if confidence > 0 {
				better := cell{Text: output.FormatShare(value.Better), IsNumber: true, Number: value.Better}
				row = append(row, gainIntervalCell(metric, value), better)
			}
			scores.Rows = append(scores.Rows, row)
		}
	}
	return scores
}

func gainCell(metric output.Metric, gain float64) cell {
	return cell{Text: withMinusSign(metric.ShowGain(gain, output.DefaultDigits)), IsNumber: true, Number: gain}
}

func gainIntervalCell(metric output.Metric, value output.Value) cell {
	if math.IsNaN(value.GainLow) {
		return cell{}
	}
	return cell{Text: gainCell(metric, value.GainLow).Text + " to " + gainCell(metric, value.GainHigh).Text}
}

// addGainColumn puts the gain in the first metric into the table of results, so that the reader can sort by it.
func (c *Comparison) addGainColumn(results *table, column int) {
	metric := c.Document.Metrics[0]
	head := cell{Text: metric.Printed() + " gain", Hint: metric.Name + "_gain (over the reference)", IsNumber: true}
	results.Heads = slices.Insert(results.Heads, column, head)
	gains := slices.Repeat([]cell{{IsNumber: true, Number: math.NaN()}}, len(results.Rows))
	for i, result := range c.Document.Results {
		if !c.Document.IsReference(result) {
			gains[c.Rows[i]] = gainCell(metric, result.Values[0].Gain)
		}
	}
	for row := range results.Rows {
		results.Rows[row] = slices.Insert(results.Rows[row], column, gains[row])
	}
}
