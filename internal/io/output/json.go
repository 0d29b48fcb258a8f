package output

import (
	"bufio"
	"iter"
	"slices"
	"strings"

	"hydroeval/internal/option"
	"hydroeval/internal/problem"
)

// This file says which members the JSON of a document has. Scripts rely on their keys and on their order.

func (d *Document) writeJSON(out *bufio.Writer) error {
	results := make([]Object, len(d.Results))
	for i, result := range d.Results {
		results[i] = d.resultObject(result)
	}
	var o Object
	o.Add("command", d.Command)
	if d.Comparison != nil {
		o = append(o, d.comparisonMembers()...)
	}
	o.Add("results", slices.Values(results)) // as an iterator, so that their details are streamed
	o.Add("errors", ErrorObjects(d.Errors, d.Namer))
	if d.Summary != nil {
		o.Add("summary", d.summaryObject())
	}
	return o.write(out, jsonIndent)
}

// writeJSONLines writes a line for each result, and a last one for the summary.
func (d *Document) writeJSONLines(out *bufio.Writer) error {
	for _, result := range d.Results {
		if err := d.resultObject(result).write(out, noIndent); err != nil {
			return err
		}
	}
	if d.summarisesComparison() {
		return d.comparisonMembers().write(out, noIndent)
	}
	if d.Summary == nil {
		return nil
	}
	var o Object
	o.Add("summary", d.summaryObject())
	return o.write(out, noIndent)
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

func (d *Document) resultObject(r Result) Object {
	o := d.inputMembers(r)
	o.Add("metrics", d.fieldObject(r, NumberField))
	o.Add("undefined", d.causesObject(r, func(v Value) string { return v.Cause }))
	if d.hasIntervals() {
		o.Add("intervals", d.intervalsObject(r))
	}
	if d.hasBaseline() {
		o.Add("baseline", d.baselineObject(r))
	}
	if d.Comparison != nil && !d.IsReference(r) {
		o = append(o, d.gainMembers(r)...)
	}
	if r.Diagnosis != nil {
		o.Add("diagnosis", r.Diagnosis)
		o.Add("summary", r.Sentence)
	}
	if d.Detail != nil {
		o.Add(d.Detail.Key, d.detailObjects(r))
	}
	notes := append([]string{}, r.Notes...) // never nil, which would be null
	if r.FileNote != "" {
		notes = append(notes, r.FileNote)
	}
	o.Add("notes", notes)
	o.AddWarnings(r.Warnings, d.Namer)
	return o
}

// AddWarnings adds the messages of some warnings, and their codes in the same order. Neither list is ever null.
func (o *Object) AddWarnings(warnings []problem.Problem, namer option.Namer) {
	codes := make([]string, len(warnings))
	for i, warning := range warnings {
		codes[i] = string(warning.Code)
	}
	o.Add("warnings", problem.Messages(warnings, namer))
	o.Add("warning_codes", codes)
}

// inputMembers returns the first members of a result, which say what was evaluated.
func (d *Document) inputMembers(r Result) Object {
	var o Object
	for _, k := range d.keys() {
		if k.name == quantileKey.name {
			o.Add(k.name, r.Quantile) // as a number
		} else {
			o.Add(k.name, k.of(r))
		}
	}
	o.Add("n", r.N)
	o.Add("dropped", r.Dropped)
	o.Add("start", nullIfEmpty(r.Start))
	o.Add("end", nullIfEmpty(r.End))
	if r.Name != "" {
		o.Add("name", r.Name)
	}
	o.Add("unit", nullIfEmpty(r.Unit))
	if r.Epsilon != nil {
		o.Add("epsilon", *r.Epsilon)
	}
	return o
}

func nullIfEmpty(text string) any {
	if text == "" {
		return nil
	}
	return text
}

// fieldObject maps the name of each metric to one field of its value.
func (d *Document) fieldObject(r Result, field Field) Object {
	var o Object
	for m, metric := range d.Metrics {
		o.Add(metric.Name, field.Of(r.Values[m]))
	}
	return o
}

// causesObject maps the name of each undefined metric to the cause.
func (d *Document) causesObject(r Result, causeOf func(Value) string) Object {
	var o Object
	for m, metric := range d.Metrics {
		if cause := causeOf(r.Values[m]); cause != "" {
			o.Add(metric.Name, cause)
		}
	}
	return o
}

func (d *Document) intervalsObject(r Result) Object {
	var o Object
	for m, metric := range d.Metrics {
		var interval Object
		for _, field := range IntervalFields {
			interval.Add(strings.TrimPrefix(field.Suffix, "_"), field.Of(r.Values[m]))
		}
		o.Add(metric.Name, interval)
	}
	return o
}

func (d *Document) baselineObject(r Result) Object {
	var o Object
	o.Add("name", d.Baseline)
	o.Add("metrics", d.fieldObject(r, baselineField))
	o.Add("skill", d.fieldObject(r, SkillField))
	if d.hasBetter() {
		o.Add("p_better", d.fieldObject(r, BetterField))
	}
	o.Add("undefined", d.causesObject(r, func(v Value) string { return v.BaselineCause }))
	return o
}

// detailObjects yields an object for each row of details. The object is reused for the next row.
func (d *Document) detailObjects(r Result) iter.Seq[Object] {
	return func(yield func(Object) bool) {
		var o Object
		for row := range r.detailRows() {
			o = o[:0]
			for c, column := range d.Detail.Columns {
				o.Add(column.Name, row[c])
			}
			if !yield(o) {
				return
			}
		}
	}
}

func (d *Document) summaryObject() Object {
	var o Object
	for _, distribution := range d.Summary {
		var numbers Object
		for i, number := range distribution.numbers() {
			numbers.Add(distributionKeys[i], number)
		}
		o.Add(distribution.Name, numbers)
	}
	return o
}
