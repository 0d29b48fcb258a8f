package compare

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"hydroeval/internal/command"
	"hydroeval/internal/io/output"
	"hydroeval/internal/plot"
)

// How much a figure has room for.
const (
	maxMetricsAtStations = 6
	// A longer list is mostly a set, whose later metrics say much the same.
	// The figure then shows only the leading ones.
	leadingMetrics = 3
	maxGroupPanels = 12
	maxGainRows    = 24
)

// Figure shows the hydrographs and the gains of a single station, or else the scores at all stations.
func Figure(outcome *command.Outcome[Result], labelling command.Labelling) (plot.Figure, error) {
	drawn := newDrawnResults(outcome)
	if outcome.Comparison.Stations == 1 {
		return drawn.atOneStation(labelling), nil
	}
	return drawn.atManyStations(), nil
}

// drawnResults is the results that a figure has colours for, with the reference first in each runSet.
type drawnResults struct {
	*output.Document
	groups  []string
	byGroup map[string][]runSet
	notes   []string
}

func newDrawnResults(outcome *command.Outcome[Result]) drawnResults {
	var runSets []runSet
	for results := range slices.Chunk(outcome.Found, outcome.Comparison.Runs) {
		reference := slices.IndexFunc(results, func(r Result) bool { return outcome.IsReference(r.Result) })
		ordered := slices.Concat(results[reference:reference+1], results[:reference], results[reference+1:])
		runSets = append(runSets, ordered[:min(len(ordered), plot.MaxRuns)])
	}
	drawn := drawnResults{Document: &outcome.Document}
	drawn.groups, drawn.byGroup = sortIntoGroups(runSets)
	if runs := outcome.Comparison.Runs; runs > plot.MaxRuns {
		drawn.notes = []string{fmt.Sprintf("The first %d of %d runs are shown.", plot.MaxRuns, runs)}
	}
	return drawn
}

func (s drawnResults) firstRunSet() runSet { return s.byGroup[s.groups[0]][0] }

// groupScore is one metric in one group.
type groupScore struct {
	metric  int
	name    string
	runSets []runSet
}

// scores returns up to so many, metric by metric, and the notes for the figure.
func (s drawnResults) scores(limit int) (scores []groupScore, notes []string) {
	for m, metric := range s.Metrics {
		for _, group := range s.groups {
			name := strings.TrimSuffix(metric.Printed()+", "+group, ", ")
			scores = append(scores, groupScore{metric: m, name: name, runSets: s.byGroup[group]})
		}
	}
	if len(scores) <= limit {
		return scores, s.notes
	}
	note := fmt.Sprintf("The first %d of %d scores are shown.", limit, len(scores))
	return scores[:limit], append(s.notes, note)
}

func (s drawnResults) atManyStations() plot.Comparison {
	limit := maxMetricsAtStations
	switch {
	case s.HasGroup:
		limit = maxGroupPanels
	case len(s.Metrics) > maxMetricsAtStations:
		limit = leadingMetrics
	}
	scores, notes := s.scores(limit)
	figure := plot.Comparison{Notes: notes}
	for _, result := range s.firstRunSet() {
		figure.Runs = append(figure.Runs, result.Run)
	}
	for _, score := range scores {
		values := make([][]float64, len(figure.Runs))
		for _, results := range score.runSets {
			for run, result := range results {
				values[run] = append(values[run], result.Values[score.metric].Number)
			}
		}
		ideal := s.Metrics[score.metric].IdealNumber()
		figure.Metrics = append(figure.Metrics, plot.MetricAtStations{Name: score.name, Ideal: ideal, Values: values})
	}
	return figure
}

func (s drawnResults) atOneStation(labelling command.Labelling) plot.Gains {
	scores, notes := s.scores(maxGainRows)
	reference := s.firstRunSet()[0]
	var figure plot.Gains
	figure.Gauge = plot.Gauge{Heading: reference.ID, Obs: reference.Obs, Quantity: labelling.Quantity(reference.Result)}
	for _, result := range s.firstRunSet() {
		figure.Runs = append(figure.Runs, plot.Run{Name: result.Run})
		figure.Pairs = append(figure.Pairs, result.WholePair)
	}
	for _, score := range scores {
		metric := s.Metrics[score.metric]
		row := plot.GainRow{Name: score.name, Metric: metric.Name}
		for _, result := range score.runSets[0][1:] {
			row.Gains = append(row.Gains, gainOf(metric, result.Values[score.metric], labelling.SignificantDigits()))
		}
		figure.Rows = append(figure.Rows, row)
	}
	explanation := "The dots are the gains over " + reference.Run
	if confidence := s.Comparison.Confidence; confidence > 0 {
		explanation += ", and the lines their " + output.FormatConfidence(confidence) + " intervals"
	}
	figure.Notes = append([]string{explanation + ". Each metric has its own scale."}, notes...)
	return figure
}

func gainOf(metric output.Metric, value output.Value, digits int) plot.Gain {
	gain := plot.Gain{Value: value.Gain, Low: value.GainLow, High: value.GainHigh}
	gain.Text = metric.ShowGain(value.Gain, digits)
	if !math.IsNaN(value.GainLow) {
		gain.Text += " " + metric.ShowGainInterval(value, digits)
	}
	return gain
}
