package evaluate

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"path/filepath"
	"slices"
	"strings"

	"hydroeval/internal/diag"
	"hydroeval/internal/evaluate/htmlreport"
	"hydroeval/internal/io/output"
	"hydroeval/internal/metrics"
	"hydroeval/internal/numeric"
	"hydroeval/internal/phrase"
	"hydroeval/internal/plot"
	"hydroeval/internal/problem"
	"hydroeval/internal/series"
	"hydroeval/internal/skill"
)

const (
	fewestYears = 5 // for intervals and a climatology
	// mostResampledPairs bounds the series on which metrics that need the rows are resampled.
	mostResampledPairs = 50_000
)

// yearScores is a result of one year.
type yearScores struct {
	output.Result
	headline
	isPart bool
}

func (r *Report) pageOfOne(o *Outcome) *htmlreport.Page {
	e := &o.evaluations[0]
	quantity := r.quantity(e.Result)
	overview := plot.Overview{Gauge: plot.Gauge{Obs: e.Obs, Quantity: quantity}, Runs: []plot.Run{{Name: e.Sim}}, Pairs: []*series.Pair{e.pair}}
	var peaks metrics.Peaks
	if e.pair.Time != nil {
		peaks = metrics.AnnualPeaks(metrics.NewSample(e.pair.Sim, e.pair.Obs, e.pair.Time, r.StartMonth), 0)
	}
	wholePeaks := slices.DeleteFunc(slices.Clone(peaks), metrics.YearPeak.IsPart)
	years := r.scoreYears(e, peaks)
	scores, skillSentence := r.scoresOfOne(o, len(wholePeaks))

	p := &htmlreport.Page{
		Title: cmp.Or(e.Name, e.ID, filepath.Base(phrase.File(e.File))), Headline: e.review.headlineText(),
		Subtitle: e.Sim + " against " + e.Obs + phrase.If(e.Start != "", ", "+e.Start+" to "+e.End) + ", " + phrase.Count(e.N, "pair"),
		Gauges:   []htmlreport.Gauge{{Label: quantity.Label(), Series: e.review.series}},
	}
	var where []string
	if len(wholePeaks) > 1 && !e.review.isAroundZero {
		where = append(where, phrase.If(numeric.IsFinite(wholePeaks.Bias()), "The annual peaks are on average "+offBy(100*wholePeaks.Bias())+"."), describeSeasons(e.pair))
	}
	p.Verdict = slices.Concat([]string{sentences(e.review.overall(quantity.Unit), skillSentence)}, e.diagnosis(),
		[]string{sentences(append(where, describeYears(years))...), describeWarnings(o)})
	p.Verdict = nonEmpty(p.Verdict...)

	p.Sections = []htmlreport.Section{scores, {Heading: "Over time", Hydrograph: true, Figures: []htmlreport.Figure{{Figure: plot.Hydrograph{Overview: overview}}}}}
	if found := e.review.storms; found != nil {
		p.Sections = append(p.Sections, r.stormSection(found, overview.Gauge))
	}
	p.Sections = append(p.Sections, htmlreport.Section{Heading: "Where it differs", Figures: r.panels(e, overview, peaks)})
	if e.de != nil {
		polar := plot.Polar{Runs: []plot.PolarRun{{Name: e.Sim, Result: *e.de}}, Limit: diag.DefaultLimit}
		p.Sections = append(p.Sections, htmlreport.Section{Heading: "The kind of error", Figures: []htmlreport.Figure{{Figure: polar}}, Notes: []string{polarNote}})
	}
	if len(years) > 1 {
		p.Sections = append(p.Sections, r.yearSection(o, years))
	}
	return p
}

const polarNote = "The Diagnostic Efficiency (DE) is 0 for a perfect run, at the centre. Up and down is a constant error, " +
	"left and right one that changes with the flow, and the colour shows the timing."

func describeWarnings(o *Outcome) string {
	count := len(o.Warnings()) + len(o.Errors)
	return phrase.If(count > 0, "Before you pass this on, read the "+strings.TrimPrefix(phrase.Count(count, "warning"), "1 ")+" at the end.")
}

// scoresOfOne adds intervals and the skill against climatology, if there are enough whole years.
func (r *Report) scoresOfOne(o *Outcome, wholeYears int) (section htmlreport.Section, skillSentence string) {
	e := o.evaluations[0]
	scored := output.Document{Metrics: o.Metrics, Results: []output.Result{e.Result}}
	notes := []string{fmt.Sprintf("Intervals and the skill against climatology need %d years that are nearly whole.", fewestYears)}
	if wholeYears >= fewestYears {
		pair, stats := *e.pair, r.Stats
		skill.AddClimatology(&pair)
		stats.Baseline = skill.Climatology
		stats.score(&scored.Results[0], &pair, e.review.onLogs, 1)
		notes = append(r.addIntervals(scored.Results[0].Values, e.pair),
			"Skill is 1 for a perfect run, and 0 for one that is as good as the climatology: the observed mean of each calendar day.")
		scored.Confidence = r.Bootstrap.Confidence
		climatology := series.Pair{Sim: pair.Base, Obs: pair.Obs}
		skillSentence = phrase.If(!math.IsNaN(e.review.nse), describeSkill(e.review.nse, headlineOf(&climatology, false).nse))
	}
	return htmlreport.Section{Heading: "Scores", Table: scoreTable("scores", &scored), Notes: slices.Concat(scored.Footnotes(), notes, []string{gradeNote})}, skillSentence
}

// addIntervals gives those of stats --bootstrap 1000, and returns notes on them.
func (r *Report) addIntervals(values []output.Value, pair *series.Pair) []string {
	bootstrap := r.Bootstrap
	bootstrap.Resamples, bootstrap.StartMonth = 1000, r.StartMonth
	var requests []metrics.Request
	var places []int
	for i, request := range r.Requests {
		if values[i].Cause == "" && (pair.Len() <= mostResampledPairs || request.FollowsFromSums()) {
			requests, places = append(requests, request), append(places, i)
		}
	}
	intervals, warnings, _ := bootstrap.Run(context.Background(), pair, requests, false)
	for i, interval := range intervals {
		values[places[i]].Low, values[places[i]].High = interval.Low, interval.High
	}
	notes := []string{"The intervals come from 1,000 resamples of whole years."}
	for _, warning := range warnings {
		finding, _, _ := strings.Cut(warning.Text, ";") // the cure is a flag of stats
		notes[0] += " " + strings.ToUpper(finding[:1]) + finding[1:] + "."
	}
	return notes
}

func (r *Report) stormSection(found *evaluation, gauge plot.Gauge) htmlreport.Section {
	scored := UsualStorms().Document()
	scored.Results = []output.Result{found.Result}
	figure := plot.Storms{Gauge: gauge, Run: plot.Run{Name: found.Sim}, Series: found.apart, Result: found.storms, Cluster: found.cluster}
	figure.Scores = (&Outcome{Document: scored}).scores(found.Result, r.digits())
	table := scoreTable("storms", &scored)
	table.Folded = "What the scores of the storms mean"
	return htmlreport.Section{
		Heading: "Storms", Figures: []htmlreport.Figure{{Figure: figure}}, Table: table,
		Lists: []htmlreport.List{{Heading: "Warnings on the storms", Lines: problem.Messages(found.storms.Warnings, nil)}},
		Notes: append(scored.Footnotes(), fmt.Sprintf("A storm is a peak above the series' own quantile %g; %d calm hours part two storms.", UsualQuantile, found.cluster/series.Hour)),
	}
}

func (r *Report) panels(e *evaluation, overview plot.Overview, peaks metrics.Peaks) []htmlreport.Figure {
	figures := []htmlreport.Figure{
		{Caption: "Duration curves", Figure: plot.DurationCurves{Overview: overview}, Small: true},
		{Caption: "Simulated against observed", Figure: plot.Scatter{Overview: overview}, Small: true},
	}
	const fewestMonths = 6
	if times := e.pair.Time; len(series.Monthly.Spans(times)) >= fewestMonths && series.StepOf(times).Interval().Months < 12 {
		figures = append(figures, htmlreport.Figure{Caption: "Seasonal cycle", Figure: plot.Seasons{Overview: overview, StartMonth: r.StartMonth}, Small: true})
	}
	if len(peaks) > 1 && !e.review.isAroundZero {
		annual := plot.AnnualPeaks{Gauge: overview.Gauge, Runs: overview.Runs, Peaks: []metrics.Peaks{peaks}}
		figures = append(figures, htmlreport.Figure{Caption: "Annual peaks", Figure: annual, Small: true})
	}
	return figures
}

// scoreYears returns nothing for yearly values, of which a year has one.
func (r *Report) scoreYears(e *evaluation, peaks metrics.Peaks) []yearScores {
	if len(peaks) == 0 || len(peaks) == e.N {
		return nil
	}
	var years []yearScores
	for _, group := range e.pair.Split(series.ByYear, r.StartMonth) {
		year := yearScores{Result: output.Result{Group: group.Label, N: group.Len()}, headline: headlineOf(&group.Pair, e.review.isAroundZero)}
		year.isPart = !slices.ContainsFunc(peaks, func(peak metrics.YearPeak) bool { return peak.Label() == group.Label && !peak.IsPart() })
		r.score(&year.Result, &group.Pair, e.review.onLogs, 1)
		years = append(years, year)
	}
	return years
}

func (r *Report) yearSection(o *Outcome, years []yearScores) htmlreport.Section {
	requests := headlineRequests(o.evaluations[0].review.isAroundZero)
	figure := plot.YearlyScores{Names: []string{requests[0].Symbol(), requests[1].Symbol()}, Values: make([][]float64, 2)}
	table := &htmlreport.Table{ID: "years", Heads: slices.Concat([]htmlreport.Cell{{Text: "Year"}, {Text: "Pairs", IsNumber: true}}, metricHeads(o.Metrics)), Folded: "The scores of each year"}
	var parts []string
	for _, year := range years {
		figure.Years = append(figure.Years, year.Group)
		figure.Values[0], figure.Values[1] = append(figure.Values[0], year.nse), append(figure.Values[1], year.kge)
		table.Rows = append(table.Rows, slices.Concat([]htmlreport.Cell{{Text: year.Group}, countCell(year.N)}, valueCells(o.Metrics, year.Values)))
		if year.isPart {
			parts = append(parts, year.Group)
		}
	}
	section := htmlreport.Section{Heading: "Year by year", Figures: []htmlreport.Figure{{Figure: figure}}, Table: table}
	if parts != nil {
		section.Notes = []string{fmt.Sprintf("Under %.0f%% of the year has pairs in %s.", 100*metrics.FullCoverage, phrase.List(parts))}
	}
	return section
}
