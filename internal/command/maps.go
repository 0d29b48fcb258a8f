package command

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"hydroeval/internal/atlas"
	"hydroeval/internal/io/output"
	"hydroeval/internal/option"
	"hydroeval/internal/phrase"
	"hydroeval/internal/plot"
	"hydroeval/internal/problem"
	"hydroeval/internal/series"
)

// MapFigure colours the stations by the first metric, or by its gain in a comparison.
// The outcome gets a warning if some stations have no position.
func MapFigure[R Result](outcome *Outcome[R], labelling Labelling) (plot.Figure, error) {
	figure, err := labelling.Map(&outcome.Document, 0)
	if err != nil {
		return nil, err
	}
	if unplaced := stationsWithoutPosition(outcome.Results); unplaced != nil {
		first := &outcome.Results[0]
		first.Warnings = append(first.Warnings, problem.New(problem.NoPositions,
			"the map leaves out %s without a position (%s)",
			phrase.Count(len(unplaced), "station"), phrase.List(unplaced)).
			In(phrase.File(first.File)).
			Fix("give each its lat and lon in {}", option.StationTable))
	}
	if outcome.Comparison == nil { // a comparison has given this warning already
		WarnOfMixedUnits(outcome.Results, outcome.Metrics[:1])
	}
	return figure, nil
}

// Map shows one metric of a document, with a panel for each run and group. In a comparison it shows the gains.
// The link of each station has the index of its result.
func (l Labelling) Map(document *output.Document, metric int) (plot.Map, error) {
	figure := l.emptyMap(document, document.Metrics[metric])
	figure.Panels, figure.PanelsPerRun = l.mapPanels(document, metric)
	if len(figure.Panels) == 0 {
		return plot.Map{}, problem.New(problem.NoPositions, "has no latitudes and longitudes for a map").
			In(phrase.File(document.Results[0].File)).
			Fix("give {} a table with the columns id, lat and lon", option.StationTable)
	}
	if len(figure.Panels) > plot.MaxMapPanels {
		return plot.Map{}, problem.New(problem.TooManyMaps,
			"there would be %d maps, one for each run and group, but a figure has room for %d",
			len(figure.Panels), plot.MaxMapPanels).
			FixIf(document.HasGroup, "leave out {}", option.By).
			Fix("choose fewer runs, or a shorter period")
	}
	if unplaced := stationsWithoutPosition(document.Results); unplaced != nil {
		count := phrase.Count(len(unplaced), "station")
		figure.Notes = []string{"Not drawn, as the position is unknown: " + count + "."}
	}
	var err error
	figure.World, err = atlas.Load()
	return figure, err
}

func hasPosition(result output.Result) bool { return result.Position.IsKnown }

// emptyMap returns a map that has all but its stations.
func (l Labelling) emptyMap(document *output.Document, metric output.Metric) plot.Map {
	name := metric.Printed()
	unit := l.Quantity(document.Results[0]).Unit
	hasOtherUnit := func(r output.Result) bool { return r.Unit != document.Results[0].Unit }
	if metric.DependsOnUnit && unit != "" && !slices.ContainsFunc(document.Results, hasOtherUnit) {
		name += " (values in " + unit + ")"
	}
	if c := document.Comparison; c != nil {
		label := fmt.Sprintf("Gain in %s over %s; blue is better", name, c.Reference)
		if c.Runs == 2 { // the panels then do not name the run
			other := slices.IndexFunc(document.Results, func(r output.Result) bool { return !document.IsReference(r) })
			run := document.Results[other].Run
			label = fmt.Sprintf("Gain in %s of %s over %s; blue is better", name, run, c.Reference)
		}
		return plot.Map{Label: label, ShowsGains: true}
	}
	return plot.Map{Label: name, Ideal: metric.IdealNumber(), IsSigned: metric.IsSigned}
}

// mapPanels returns the panels run by run, and how many each run has.
func (l Labelling) mapPanels(document *output.Document, metric int) (panels []plot.MapPanel, perRun int) {
	type panelKey struct{ run, group string }
	var keys []panelKey
	var runs []string
	stationsOf := map[panelKey][]plot.MapStation{}
	runNames := RunsOf(document.Results).Names
	for i, result := range document.Results {
		isOutsideGroups := document.HasGroup && result.Group == "" // it has no pairs at all
		if !hasPosition(result) || document.IsReference(result) || isOutsideGroups {
			continue
		}
		key := panelKey{run: cmp.Or(result.Run, runNames[i]), group: result.Group}
		if stationsOf[key] == nil {
			keys = append(keys, key)
			runs = append(runs, key.run)
		}
		stationsOf[key] = append(stationsOf[key], l.mapStation(document, i, metric))
	}
	slices.SortFunc(keys, func(a, b panelKey) int {
		byRun := cmp.Compare(slices.Index(runs, a.run), slices.Index(runs, b.run))
		return cmp.Or(byRun, series.CompareGroups(a.group, b.group))
	})
	runCount := len(sortedDistinct(runs))
	panels = make([]plot.MapPanel, len(keys))
	for i, key := range keys {
		panels[i].Stations = stationsOf[key]
		panels[i].Title = key.group
		if runCount > 1 {
			panels[i].Title = strings.TrimSpace(key.run + " " + key.group)
		}
	}
	return panels, len(panels) / max(1, runCount)
}

func (l Labelling) mapStation(document *output.Document, row, m int) plot.MapStation {
	result, metric := document.Results[row], document.Metrics[m]
	value := result.Values[m].Number
	shown := metric.Printed() + " " + metric.Show(value, l.SignificantDigits())
	if document.Comparison != nil {
		value = result.Values[m].Gain
		shown += ", gain " + metric.ShowGain(value, l.SignificantDigits())
	}
	name := cmp.Or(result.Name, result.ID)
	return plot.MapStation{
		Name:  name,
		Lat:   result.Position.Lat,
		Lon:   result.Position.Lon,
		Value: value,
		Link:  plot.Link{Row: row, Hint: cmp.Or(name, result.File) + ": " + shown},
	}
}

// stationsWithoutPosition names each such station once, or its file if it has no id.
func stationsWithoutPosition(results []output.Result) []string {
	var names []string
	for _, result := range results {
		if !hasPosition(result) {
			names = append(names, cmp.Or(result.ID, result.File))
		}
	}
	if names == nil {
		return nil
	}
	return sortedDistinct(names)
}
