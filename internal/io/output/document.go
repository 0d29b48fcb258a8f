package output

import (
	"cmp"
	"iter"
	"math"
	"slices"
	"strconv"

	"hydroeval/internal/option"
	"hydroeval/internal/problem"
	"hydroeval/internal/series"
)

// Document is the outcome of one command.
type Document struct {
	Command string
	Metrics []Metric
	Counts  string // what N counts in each result; "" for pairs

	HasID, HasQuantile, HasGroup bool    // which of these fields of the results are shown
	Confidence                   float64 // of the intervals, such as 0.9; 0 without intervals
	Baseline                     string  // its name; "" without a baseline
	Detail                       *Detail // nil without rows of details

	Results    []Result
	Errors     []Failure
	Summary    []Distribution // nil unless the user asked for it
	Comparison *Comparison    // nil unless the runs are compared with each other

	// Namer writes the options in the fixes of warnings and errors.
	Namer option.Namer
}

func (d *Document) hasIntervals() bool { return d.Confidence > 0 }

func (d *Document) hasBaseline() bool { return d.Baseline != "" }

// hasBetter reports whether the values have the share of resamples in which the run beats the baseline.
func (d *Document) hasBetter() bool { return d.hasIntervals() && d.hasBaseline() }

// Metric describes one value of every result.
type Metric struct {
	Name, Title, Ideal string
	Symbol             string // the name in print, such as "NSE"
	Percent            bool   // tables show the fraction as a percentage
	Whole              bool   // it is mostly a whole number, so tables show no trailing zeros
	DependsOnUnit      bool   // its value changes with the unit of the series
	IsSigned           bool   // it can lie above and below its ideal, as a bias can
}

// IdealNumber returns the ideal, or NaN if the metric has none.
func (m Metric) IdealNumber() float64 {
	ideal, err := strconv.ParseFloat(m.Ideal, 64)
	if err != nil {
		return math.NaN()
	}
	return ideal
}

// Printed returns the name for a figure or a page.
func (m Metric) Printed() string { return cmp.Or(m.Symbol, m.Name) }

// Detail describes the rows that each result may have, such as its events.
type Detail struct {
	Key     string // of the list of rows in JSON
	Columns []Metric
	Lead    int // the number of columns at the start that identify a row
}

// Result is one evaluation.
type Result struct {
	File, Sim, Obs  string
	ObsFile         string // "" if the observations are in File
	ID, Name, Group string // Name comes from a table of stations
	Quantile        float64
	OwnID           string // ID, unless a comparison has given the station one id for all runs
	ObsFingerprint  uint64 // equal for copies of the same observations; 0 if that is unknown
	// Run names the run in a comparison. ColumnRun tells it from others in its file, and is the same at all stations.
	Run, ColumnRun string
	Position       series.Position // unknown unless a map needs it

	N, Dropped int
	Start, End string   // "" without times
	Epsilon    *float64 // what was added before a transform, or nil
	Quantity   string   // what the values are, or ""
	Unit       string   // "" if it is unknown
	Notes      []string // what was done to make the two series comparable
	FileNote   string   // about the whole file, so it is the same for all results of that file

	Values    []Value  // one for each Metric
	Diagnosis []string // codes; nil if the command makes no diagnosis
	Sentence  string   // the diagnosis in words
	// Rows yields the rows of the Detail. A cell is a string, a float64 or nil. A row is valid until the next one.
	Rows     iter.Seq[[]any]
	Warnings []problem.Problem
}

// Row returns the result itself. A command's own result type embeds a Result, and gives it back with this method.
func (r Result) Row() Result { return r }

// detailRows is Rows, but never nil.
func (r Result) detailRows() iter.Seq[[]any] {
	if r.Rows == nil {
		return slices.Values([][]any{})
	}
	return r.Rows
}

// Value is one metric of one result. NaN stands for undefined.
type Value struct {
	Number  float64
	Cause   string // why Number is undefined
	*Extras        // must be set if the document has intervals, a baseline or a comparison
}

// Extras is the interval of a value, and its comparison with the baseline or the reference.
type Extras struct {
	Low, High, SE           float64
	Baseline, Skill, Better float64
	Gain, GainLow, GainHigh float64
	GainCause               string // why Gain is undefined, if Number is not
	BaselineCause           string // why Baseline is undefined
}

// NewExtras returns Extras that are all undefined.
func NewExtras() *Extras {
	nan := math.NaN()
	return &Extras{
		Low: nan, High: nan, SE: nan, Baseline: nan, Skill: nan, Better: nan,
		Gain: nan, GainLow: nan, GainHigh: nan,
	}
}

// Failure is an input that could not be evaluated.
type Failure struct {
	File    string
	Problem problem.Problem
}

// Distribution summarises the defined values of one metric over all results.
type Distribution struct {
	Metric
	Count                            int
	Min, P25, Median, Mean, P75, Max float64
}

// distributionKeys names the numbers of a Distribution, in the order in which numbers returns them.
var distributionKeys = []string{"count", "min", "p25", "median", "mean", "p75", "max"}

func (d Distribution) numbers() []float64 {
	return append([]float64{float64(d.Count)}, d.statistics()...)
}

// statistics returns the numbers that have the unit of the metric.
func (d Distribution) statistics() []float64 {
	return []float64{d.Min, d.P25, d.Median, d.Mean, d.P75, d.Max}
}
