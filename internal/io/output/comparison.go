package output

import (
	"slices"
	"strconv"
)

// Comparison is what a document has in addition, if its results are runs that are compared with a reference.
type Comparison struct {
	Reference  string  // the name of that run
	Runs       int     // how many there are, with the reference
	Stations   int     // how many were compared
	Confidence float64 // of the intervals of the gains; 0 without intervals

	Verdict []string // in sentences
	Rows    []ComparisonRow
	// IsSummary says that the user wants the rows in the place of the results, where a format cannot have both.
	IsSummary bool

	LeftOut []LeftOutStation
	Notes   []string // on the comparison as a whole
}

// SignificantP is the p below which the gains over many stations count as a difference.
const SignificantP = 0.05

// ComparisonRow compares one run with the reference in one metric, over the stations at which both have a score.
type ComparisonRow struct {
	Run, Group string
	Metric     Metric

	Stations                            int
	Median, ReferenceMedian, MedianGain float64
	Better, Worse, Equal                int     // counts of stations
	P                                   float64 // of the signed-rank test
}

// LeftOutStation is a station at which the runs could not be compared.
type LeftOutStation struct {
	ID     string
	Run    string // the one that is the cause, or ""
	Reason string
	// FailedRuns are all that have nothing to score there through their own fault.
	FailedRuns []string
}

// IsReference reports the result of the run that the others are compared with. It has no gains.
func (d *Document) IsReference(r Result) bool {
	return d.Comparison != nil && r.Run == d.Comparison.Reference
}

// runsBeside returns the indexes from first up to end of the results that share a station and a group with one result.
// They follow each other, with one for each run, and always have the runs in the same order.
func (c *Comparison) runsBeside(result int) (first, end int) {
	first = result - c.RunOf(result)
	return first, first + c.Runs
}

// RunOf returns the index of the run that a result is of.
func (c *Comparison) RunOf(result int) int { return result % c.Runs }

func (d *Document) hasGainIntervals() bool { return d.Comparison != nil && d.Comparison.Confidence > 0 }

// showsComparisonRows is false for one station, whose results say the same.
func (d *Document) showsComparisonRows() bool {
	return d.Comparison != nil && (d.Comparison.Stations > 1 || d.Comparison.IsSummary)
}

func (d *Document) summarisesComparison() bool { return d.Comparison != nil && d.Comparison.IsSummary }

// comparisonKeys names the numbers of a ComparisonRow, in the order in which numbers returns them.
var comparisonKeys = []string{
	"stations", "median", "reference_median", "median_gain", "better", "worse", "equal", "p",
}

func (r ComparisonRow) numbers() []float64 {
	return []float64{
		float64(r.Stations), r.Median, r.ReferenceMedian, r.MedianGain,
		float64(r.Better), float64(r.Worse), float64(r.Equal), r.P,
	}
}

// comparisonMembers returns what JSON has at its top level for a comparison.
func (d *Document) comparisonMembers() Object {
	c := d.Comparison
	var o Object
	o.Add("reference", c.Reference)
	o.Add("verdict", append([]string{}, c.Verdict...)) // never nil, which would be null
	if d.showsComparisonRows() {
		o.Add("comparison", d.comparisonObjects())
	}
	leftOut := make([]Object, len(c.LeftOut))
	for i, station := range c.LeftOut {
		leftOut[i].Add("id", station.ID)
		leftOut[i].Add("run", nullIfEmpty(station.Run))
		leftOut[i].Add("reason", station.Reason)
	}
	o.Add("left_out", leftOut)
	return o
}

func (d *Document) comparisonObjects() []Object {
	objects := make([]Object, len(d.Comparison.Rows))
	for i, row := range d.Comparison.Rows {
		o := &objects[i]
		o.Add("run", row.Run)
		if d.HasGroup {
			o.Add("group", row.Group)
		}
		o.Add("metric", row.Metric.Name)
		for k, number := range row.numbers() {
			o.Add(comparisonKeys[k], number)
		}
	}
	return objects
}

// gainMembers returns what JSON has in the result of a run that is compared with the reference.
func (d *Document) gainMembers(r Result) Object {
	var o Object
	o.Add("gain", d.fieldObject(r, GainField))
	if !d.hasGainIntervals() {
		return o
	}
	var intervals Object
	for m, metric := range d.Metrics {
		var interval Object
		interval.Add("low", r.Values[m].GainLow)
		interval.Add("high", r.Values[m].GainHigh)
		intervals.Add(metric.Name, interval)
	}
	o.Add("gain_intervals", intervals)
	o.Add("p_better", d.fieldObject(r, BetterField))
	return o
}

// comparisonRecords returns the rows for CSV.
func (d *Document) comparisonRecords() [][]string {
	keysOf := func(run, group, metric string) []string {
		if d.HasGroup {
			return []string{textCell(run), textCell(group), metric}
		}
		return []string{textCell(run), metric}
	}
	records := [][]string{slices.Concat(keysOf("run", "group", "metric"), comparisonKeys)}
	for _, row := range d.Comparison.Rows {
		record := keysOf(row.Run, row.Group, row.Metric.Name)
		for _, number := range row.numbers() {
			record = append(record, numberCell(number))
		}
		records = append(records, record)
	}
	return records
}

// comparisonColumns returns the rows for people, and how many columns at the start identify a row.
func (d *Document) comparisonColumns(digits int) (columns []Column, identifying int) {
	add := func(head string, isNumber bool, cellOf func(ComparisonRow) string) {
		column := Column{Head: head, Right: isNumber}
		for _, row := range d.Comparison.Rows {
			column.Cells = append(column.Cells, cellOf(row))
		}
		columns = append(columns, column)
	}
	add("run", false, func(r ComparisonRow) string { return r.Run })
	if d.HasGroup {
		add("group", false, func(r ComparisonRow) string { return r.Group })
	}
	add("metric", false, func(r ComparisonRow) string { return r.Metric.Name })
	identifying = len(columns)
	add("reference", true, func(r ComparisonRow) string { return r.Metric.Show(r.ReferenceMedian, digits) })
	add("median", true, func(r ComparisonRow) string { return r.Metric.Show(r.Median, digits) })
	add("gain", true, func(r ComparisonRow) string { return r.Metric.ShowGain(r.MedianGain, digits) })
	add("better", true, func(r ComparisonRow) string { return strconv.Itoa(r.Better) })
	add("worse", true, func(r ComparisonRow) string { return strconv.Itoa(r.Worse) })
	add("equal", true, func(r ComparisonRow) string { return strconv.Itoa(r.Equal) })
	add("p", true, func(r ComparisonRow) string { return FormatP(r.P) })
	return columns, identifying
}
