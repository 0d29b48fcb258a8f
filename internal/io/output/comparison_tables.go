package output

import (
	"bufio"
	"fmt"
	"slices"
	"strconv"

	"hydroeval/internal/option"
	"hydroeval/internal/phrase"
)

// This file lays out a comparison for a terminal.

const (
	// maxListedStations keeps the verdict in sight: the table of more stations would push it off the screen.
	maxListedStations = 20
	// maxRunTables is how many runs at one station each get a table of their own.
	maxRunTables = 3
)

const (
	gainFootnote    = "gain: how much nearer the ideal a run is than the reference; + is better"
	mediansFootnote = "reference, median, gain: the medians over the stations"
	countsFootnote  = "better, worse, equal: the number of stations"
	pFootnote       = "p: of Wilcoxon's signed-rank test; below %g, chance is an unlikely cause"
	// gainBetterFootnote is betterFootnote for a comparison.
	gainBetterFootnote = "p_better: the share of resamples in which the run beats the reference"
)

// writeComparisonTables writes the verdict, the shared facts, the comparison over the stations, and the results.
func (d *Document) writeComparisonTables(out *bufio.Writer, width, digits int) error {
	c := d.Comparison
	page := &Page{Width: width}
	page.Prose(c.Verdict...)
	page.Facts(d.SharedFacts(digits)...)
	if d.showsComparisonRows() {
		columns, identifying := d.comparisonColumns(digits)
		page.Table(identifying, columns...)
	}
	footnotes := d.Footnotes()
	if c.IsSummary || c.Stations > maxListedStations { // the notes on single stations go with their rows
		_, onStations := d.notes()
		footnotes = footnotes[len(onStations):]
	}
	switch {
	case c.IsSummary:
	case c.Stations > maxListedStations:
		footnotes = append(footnotes,
			"for the scores of each station, add "+d.Namer.Name(option.Format.To(string(CSV))))
	case len(d.Results) == c.Runs && c.Runs-1 <= maxRunTables:
		d.addTablePerRun(page, digits)
	default:
		d.addRowPerResult(page, digits)
	}
	page.Prose(footnotes...)
	return page.flush(out)
}

// addTablePerRun sets each run beside the reference, with a row for each metric. There is one result for each run.
func (d *Document) addTablePerRun(page *Page, digits int) {
	reference := d.Results[slices.IndexFunc(d.Results, d.IsReference)]
	views := d.views(digits)
	for _, result := range d.Results {
		if d.IsReference(result) {
			continue
		}
		names, ideals, titles := d.metricDescriptions()
		columns := []Column{names, d.rowPerMetric(reference, views[0]), d.rowPerMetric(result, views[0])}
		columns[1].Head = reference.Run
		columns[2].Head = result.Run
		for _, v := range views[1:] {
			columns = append(columns, d.rowPerMetric(result, v))
		}
		page.tableWithTitles(append(columns, ideals), titles)
	}
}

// gainViews returns what is shown of a gain.
func (d *Document) gainViews(digits int) []view {
	gain := func(m Metric, v Value) string { return m.ShowGain(v.Gain, digits) }
	interval := func(m Metric, v Value) string { return m.ShowGainInterval(v, digits) }
	better := func(_ Metric, v Value) string { return FormatShare(v.Better) }
	views := []view{{head: "gain", show: gain, isOfGain: true}}
	if d.hasGainIntervals() {
		head := FormatConfidence(d.Comparison.Confidence) + " interval"
		views = append(views,
			view{head: head, show: interval, isInterval: true, isOfGain: true},
			view{head: "p_better", show: better, isOfGain: true})
	}
	return views
}

// comparisonFacts returns nothing for a document without a comparison.
func (d *Document) comparisonFacts() []Fact {
	c := d.Comparison
	if c == nil {
		return nil
	}
	facts := []Fact{{Name: "Reference", Text: c.Reference}}
	stations := strconv.Itoa(c.Stations)
	if len(c.LeftOut) > 0 {
		stations += fmt.Sprintf(" compared, %d left out", len(c.LeftOut))
	}
	if len(d.Errors) > 0 {
		stations += "; " + phrase.Count(len(d.Errors), "file") + " could not be evaluated"
	}
	if stations != "1" {
		facts = append(facts, Fact{Name: "Stations", Text: stations})
	}
	if d.hasGainIntervals() {
		facts = append(facts, Fact{Name: "Intervals", Text: FormatConfidence(c.Confidence)})
	}
	return facts
}

// comparisonFootnotes says what the columns of a comparison mean.
func (d *Document) comparisonFootnotes() []string {
	if d.Comparison == nil {
		return nil
	}
	footnotes := []string{gainFootnote}
	if d.showsComparisonRows() {
		footnotes = append(footnotes, mediansFootnote, countsFootnote, fmt.Sprintf(pFootnote, SignificantP))
	}
	if d.hasGainIntervals() {
		footnotes = append(footnotes, gainBetterFootnote)
	}
	return footnotes
}
