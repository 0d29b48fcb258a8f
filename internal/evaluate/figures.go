package evaluate

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"

	"hydroeval/internal/io/output"
	"hydroeval/internal/phrase"
	"hydroeval/internal/plot"
)

// MostGauges is how many gauges a figure shows in detail. Beyond that it shows distributions.
const MostGauges = 2

// MostInDetail is the number of results up to which their series are kept for a figure.
const MostInDetail = plot.MostRuns * MostGauges

const mostStormPanels = 4

// Figure returns the picture of an outcome of stats, storms or apfb: the series themselves if
// there are few, and else the distribution of each metric.
func (o *Outcome) Figure(labelling Labelling) plot.Figure {
	gauges := o.byGauge()
	if o.HasGroup || !fitInDetail(gauges) {
		return o.distributions()
	}
	var sections plot.Sections
	for _, found := range gauges {
		first := found[0]
		gauge := plot.Gauge{Obs: first.Obs, Quantity: labelling.quantity(first.Result)}
		if a, b := gauges[0][0], gauges[len(gauges)-1][0]; a.File != b.File || a.ID != b.ID {
			gauge.Heading = cmp.Or(first.ID, first.File)
		}
		sections = append(sections, o.sections(gauge, found, labelling.digits())...)
	}
	return sections
}

// fitInDetail reports whether there are series to draw, and few enough.
func fitInDetail(gauges [][]evaluation) bool {
	if len(gauges) == 0 || len(gauges) > MostGauges {
		return false
	}
	results := 0
	for _, runs := range gauges {
		if len(runs) > plot.MostRuns {
			return false
		}
		results += len(runs)
	}
	return gauges[0][0].storms == nil || results <= mostStormPanels
}

func (o *Outcome) sections(gauge plot.Gauge, found []evaluation, digits int) plot.Sections {
	var stormPanels plot.Sections
	overview, annual := plot.Overview{Gauge: gauge}, plot.AnnualPeaks{Gauge: gauge}
	for _, e := range found {
		run := plot.Run{Name: e.Sim, Scores: o.scores(e.Result, digits)}
		switch {
		case e.storms != nil:
			if o.HasQuantile {
				run.Scores = slices.Insert(run.Scores, 0, plot.Score{Name: "Quantile", Value: fmt.Sprint(e.Quantile)})
			}
			stormPanels = append(stormPanels, plot.Storms{Gauge: gauge, Run: run, Series: e.apart, Result: e.storms, Cluster: e.cluster})
		case e.peaks != nil:
			annual.Runs, annual.Peaks = append(annual.Runs, run), append(annual.Peaks, e.peaks)
		default:
			overview.Runs, overview.Pairs = append(overview.Runs, run), append(overview.Pairs, e.pair)
		}
	}
	switch {
	case stormPanels != nil:
		return stormPanels
	case annual.Runs != nil:
		return plot.Sections{annual}
	}
	return plot.Sections{overview}
}

// byGauge groups the results that have data to draw by their observations.
func (o *Outcome) byGauge() [][]evaluation {
	var gauges [][]evaluation
	places := map[[3]string]int{}
	for _, e := range o.evaluations {
		if e.N == 0 || e.pair == nil && e.apart == nil && len(e.peaks) == 0 {
			continue
		}
		key := [3]string{cmp.Or(e.ObsFile, e.File), e.ID, e.Obs}
		if _, known := places[key]; !known {
			places[key], gauges = len(gauges), append(gauges, nil)
		}
		if e.ObsFile != "" && o.Results[0].File != o.Results[len(o.Results)-1].File {
			e.Sim = e.File + " " + e.Sim // runs in files of their own may share a column name
		}
		gauges[places[key]] = append(gauges[places[key]], e)
	}
	return gauges
}

func (o *Outcome) scores(result output.Result, digits int) []plot.Score {
	scores := make([]plot.Score, len(o.Metrics))
	for m, metric := range o.Metrics {
		value := result.Values[m]
		scores[m] = plot.Score{Name: metric.Printed(), Value: metric.Show(value.Number, digits)}
		if o.Confidence > 0 && !math.IsNaN(value.Low) {
			scores[m].Interval = fmt.Sprintf("[%s, %s]", metric.Show(value.Low, digits), metric.Show(value.High, digits))
		}
	}
	return scores
}

// distributions draws a curve for each sim column if a few recur from gauge to gauge, and else one for all.
func (o *Outcome) distributions() plot.Figure {
	curveOf := func(r output.Result) string {
		if o.HasQuantile {
			return fmt.Sprint(r.Sim, ", quantile ", r.Quantile)
		}
		return r.Sim
	}
	var figure plot.Distributions
	for _, result := range o.Results {
		if len(figure.Curves) <= plot.MostRuns && !slices.Contains(figure.Curves, curveOf(result)) {
			figure.Curves = append(figure.Curves, curveOf(result))
		}
	}
	if len(figure.Curves) > plot.MostRuns || 2*len(figure.Curves) > len(o.Results) {
		figure.Curves, curveOf = []string{"All"}, func(output.Result) string { return "All" }
	}
	members := make([][]output.Result, len(figure.Curves))
	for _, result := range o.Results {
		c := slices.Index(figure.Curves, curveOf(result))
		members[c] = append(members[c], result)
	}
	for m, metric := range o.Metrics {
		distribution := plot.Distribution{Name: metric.Printed(), Ideal: math.NaN()}
		if ideal, err := strconv.ParseFloat(metric.Ideal, 64); err == nil {
			distribution.Ideal = ideal
		}
		for _, results := range members {
			distribution.Values = append(distribution.Values, definedValues(results, m, output.NumberField))
		}
		figure.Metrics = append(figure.Metrics, distribution)
	}
	for c, results := range members {
		figure.Curves[c] += " (" + phrase.Count(len(results), "result") + ")"
	}
	return figure
}
