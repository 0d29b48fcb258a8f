// Package output writes results as tables, JSON, CSV, Markdown or bare values,
// and puts them into files whole or not at all. One shape serves every command.
package output

import (
	"cmp"
	"iter"
	"math"

	"hydroeval/internal/option"
	"hydroeval/internal/problem"
)

// Document is the outcome of one command. Its columns follow from the flags alone.
type Document struct {
	Command string
	Metrics []Metric
	Counts  string // what n counts, if not pairs

	HasID, HasQuantile, HasGroup bool
	Confidence                   float64 // of the intervals; 0 without them
	Baseline                     string  // its name; "" without one
	Detail                       *Detail

	Results []Result
	Errors  []Failure
	Summary []Distribution // nil unless asked for

	// Namer writes the options in the fixes of warnings and errors.
	Namer option.Namer
}

// Metric describes one value of every result.
type Metric struct {
	Name, Title, Ideal string
	Symbol             string // the name in print
	Percent            bool   // tables show the fraction as a percentage
	Whole              bool   // mostly a whole number, so tables show no trailing zeros
}

// Printed returns the name for a figure or a page.
func (m Metric) Printed() string { return cmp.Or(m.Symbol, m.Name) }

// Detail describes the rows that each result may carry, such as its events.
type Detail struct {
	Key     string
	Columns []Metric
	Lead    int // the first columns, which identify a row
}

// Result is one evaluation.
type Result struct {
	File, Sim, Obs  string
	ObsFile         string
	ID, Name, Group string // Name is from a table of stations
	Quantile        float64

	N, Dropped int
	Start, End string // "" without times
	Epsilon    *float64
	Quantity   string   // what the values are, or ""
	Unit       string   // "" if it is unknown
	Notes      []string // what was done to make the series alike
	FileNote   string   // about the whole of its file; the same for each of its results

	Values    []Value  // one per Metric
	Diagnosis []string // nil if the command makes none
	Sentence  string
	Rows      iter.Seq[[]any] // of the Detail: strings, float64s and nils. A row is valid until the next
	Warnings  []problem.Problem
}

// Value is one metric of one result. NaN is undefined.
type Value struct {
	Number float64
	Cause  string // why Number is undefined
	*Extras
}

// Extras is a value's interval and its comparison with the baseline.
type Extras struct {
	Low, High, SE           float64
	Baseline, Skill, Better float64
	BaselineCause           string
}

// NewExtras returns Extras that are all undefined.
func NewExtras() *Extras {
	nan := math.NaN()
	return &Extras{Low: nan, High: nan, SE: nan, Baseline: nan, Skill: nan, Better: nan}
}

// Failure is an input that could not be evaluated.
type Failure struct {
	File    string
	Problem problem.Problem
}

// ErrorObjects returns the failures as JSON lists them.
func ErrorObjects(failures []Failure, namer option.Namer) []Object {
	objects := make([]Object, len(failures))
	for i, failure := range failures {
		objects[i].Add("file", failure.File)
		objects[i].Add("message", failure.Problem.Message(namer))
	}
	return objects
}

// Distribution summarises the defined values of one metric over all results.
type Distribution struct {
	Metric
	Count                            int
	Min, P25, Median, Mean, P75, Max float64
}

var distributionKeys = []string{"count", "min", "p25", "median", "mean", "p75", "max"}

func (d Distribution) numbers() []float64 {
	return []float64{float64(d.Count), d.Min, d.P25, d.Median, d.Mean, d.P75, d.Max}
}

// Field is one of the numbers that a Value holds. A flat format names it by the metric and the suffix.
type Field struct {
	Suffix string
	Of     func(Value) float64
}

// Fields of a Value.
var (
	NumberField = Field{"", func(v Value) float64 { return v.Number }}
	SkillField  = Field{"_skill", func(v Value) float64 { return v.Skill }}
	BetterField = Field{"_p_better", func(v Value) float64 { return v.Better }}

	baselineField = Field{"_baseline", func(v Value) float64 { return v.Baseline }}

	IntervalFields = []Field{
		{"_low", func(v Value) float64 { return v.Low }},
		{"_high", func(v Value) float64 { return v.High }},
		{"_se", func(v Value) float64 { return v.SE }},
	}
	BaselineFields = []Field{baselineField, SkillField}
)

// Fields returns the numbers that every Value of the document has.
func (d *Document) Fields() []Field {
	fields := []Field{NumberField}
	if d.Confidence > 0 {
		fields = append(fields, IntervalFields...)
	}
	if d.Baseline != "" {
		fields = append(fields, BaselineFields...)
	}
	if d.Confidence > 0 && d.Baseline != "" {
		fields = append(fields, BetterField)
	}
	return fields
}
