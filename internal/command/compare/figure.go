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
	// leadingMetrics are shown of a longer list, such as the default one, whose later metrics say much the same.
	leadingMetrics = 3
	maxGroupPanels = 12
	maxGainRows    = 24
)

// Figure shows the hydrographs and the gains of a single station, or else the scores at all stations.
func Figure(outcome *command.Outcome[Result], labelling command.Labelling) (plot.Figure, error) {
	shown := newShownResults(outcome)
	if outcome.Comparison.Stations == 1 {
		return shown.atOneStation(labelling), nil
	}
	return shown.atManyStations(), nil
}

// shownResults is the results that a figure has colours for, with the reference first in each contest.
type shownResults struct {
	*output.Document
	groups  []string
	byGroup map[string][]contest
	notes   []string
}

func newShownResults(outcome *command.Outcome[Result]) shownResults {
	var contests []contest
	for results := range slices.Chunk(outcome.Found, outcome.Comparison.Runs) {
		reference := slices.IndexFunc(results, func(r Result) bool { return outcome.IsReference(r.Result) })
		ordered := slices.Concat(results[reference:reference+1], results[:reference], results[reference+1:])
		contests = append(contests, ordered[:min(len(ordered), plot.MaxRuns)])
	}
	shown := shownResults{Document: &outcome.Document}
	shown.groups, shown.byGroup = groupContests(contests)
	if runs := outcome.Comparison.Runs; runs > plot.MaxRuns {
		shown.notes = []string{fmt.Sprintf("The first %d of %d runs are shown.", plot.MaxRuns, runs)}
	}
	return shown
}

func (s shownResults) firstContest() contest { return s.byGroup[s.groups[0]][0] }

// subject is one metric in one group.
type subject struct {
	metric   int
	name     string
	contests []contest
}

// subjects returns up to so many, metric by metric, and the notes for the figure.
func (s shownResults) subjects(limit int) (subjects []subject, notes []string) {
	for m, metric := range s.Metrics {
		for _, group := range s.groups {
			name := strings.TrimSuffix(metric.Printed()+", "+group, ", ")
			subjects = append(subjects, subject{metric: m, name: name, contests: s.byGroup[group]})
		}
	}
	if len(subjects) <= limit {
		return subjects, s.notes
	}
	note := fmt.Sprintf("The first %d of %d scores are shown.", limit, len(subjects))
	return subjects[:limit], append(s.notes, note)
}

func (s shownResults) atManyStations() plot.Comparison {
	limit := maxMetricsAtStations
	switch {
	case s.HasGroup:
		limit = maxGroupPanels
	case len(s.Metrics) > maxMetricsAtStations:
		limit = leadingMetrics
	}
	subjects, notes := s.subjects(limit)
	figure := plot.Comparison{Notes: notes}
	for _, result := range s.firstContest() {
		figure.Runs = append(figure.Runs, result.Run)
	}
	for _, shown := range subjects {
		values := make([][]float64, len(figure.Runs))
		for _, results := range shown.contests {
			for run, result := range results {
				values[run] = append(values[run], result.Values[shown.metric].Number)
			}
		}
		ideal := s.Metrics[shown.metric].IdealNumber()
		figure.Metrics = append(figure.Metrics, plot.MetricAtStations{Name: shown.name, Ideal: ideal, Values: values})
	}
	return figure
}

func (s shownResults) atOneStation(labelling command.Labelling) plot.Gains {
	subjects, notes := s.subjects(maxGainRows)
	reference := s.firstContest()[0]
	var figure plot.Gains
	figure.Gauge = plot.Gauge{Heading: reference.ID, Obs: reference.Obs, Quantity: labelling.Quantity(reference.Result)}
	for _, result := range s.firstContest() {
		figure.Runs = append(figure.Runs, plot.Run{Name: result.Run})
		figure.Pairs = append(figure.Pairs, result.Record)
	}
	for _, shown := range subjects {
		metric := s.Metrics[shown.metric]
		row := plot.GainRow{Name: shown.name, Metric: metric.Name}
		for _, result := range shown.contests[0][1:] {
			row.Gains = append(row.Gains, gainOf(metric, result.Values[shown.metric], labelling.SignificantDigits()))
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
