package output

import (
	"bufio"
	"iter"
	"slices"
	"strings"

	"hydroeval/internal/problem"
)

func (d *Document) object() Object {
	results := make([]Object, len(d.Results))
	for i, result := range d.Results {
		results[i] = d.resultObject(result)
	}
	o := Object{{"command", d.Command}, {"results", slices.Values(results)}, {"errors", ErrorObjects(d.Errors, d.Namer)}}
	if d.Summary != nil {
		o.Add("summary", d.summaryObject())
	}
	return o
}

func (d *Document) writeLines(out *bufio.Writer) error {
	for _, result := range d.Results {
		if err := d.resultObject(result).writeLine(out, ""); err != nil {
			return err
		}
	}
	if d.Summary == nil {
		return nil
	}
	return Object{{"summary", d.summaryObject()}}.writeLine(out, "")
}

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

func (d *Document) resultObject(r Result) Object {
	var o Object
	for _, k := range d.keys() {
		if k.name == quantileKey.name {
			o.Add(k.name, r.Quantile)
		} else {
			o.Add(k.name, k.of(r))
		}
	}
	o = append(o, member{"n", r.N}, member{"dropped", r.Dropped}, member{"start", orNull(r.Start)}, member{"end", orNull(r.End)})
	if r.Name != "" {
		o.Add("name", r.Name)
	}
	o.Add("unit", orNull(r.Unit))
	if r.Epsilon != nil {
		o.Add("epsilon", *r.Epsilon)
	}
	o.Add("metrics", d.perMetric(r, NumberField))
	o.Add("undefined", d.causes(r, func(v Value) string { return v.Cause }))
	if d.Confidence > 0 {
		o.Add("intervals", d.intervalsObject(r))
	}
	if d.Baseline != "" {
		o.Add("baseline", d.baselineObject(r))
	}
	if r.Diagnosis != nil {
		o = append(o, member{"diagnosis", r.Diagnosis}, member{"summary", r.Sentence})
	}
	if d.Detail != nil {
		o.Add(d.Detail.Key, d.detailObjects(r))
	}
	notes := append([]string{}, r.Notes...)
	if r.FileNote != "" {
		notes = append(notes, r.FileNote)
	}
	return append(o, member{"notes", notes}, member{"warnings", problem.Messages(r.Warnings, d.Namer)})
}

func orNull(text string) any {
	if text == "" {
		return nil
	}
	return text
}

func (d *Document) perMetric(r Result, field Field) Object {
	var o Object
	for i, metric := range d.Metrics {
		o.Add(metric.Name, field.Of(r.Values[i]))
	}
	return o
}

func (d *Document) causes(r Result, of func(Value) string) Object {
	var o Object
	for i, metric := range d.Metrics {
		if cause := of(r.Values[i]); cause != "" {
			o.Add(metric.Name, cause)
		}
	}
	return o
}

func (d *Document) intervalsObject(r Result) Object {
	var o Object
	for i, metric := range d.Metrics {
		var interval Object
		for _, field := range IntervalFields {
			interval.Add(strings.TrimPrefix(field.Suffix, "_"), field.Of(r.Values[i]))
		}
		o.Add(metric.Name, interval)
	}
	return o
}

func (d *Document) baselineObject(r Result) Object {
	o := Object{{"name", d.Baseline}, {"metrics", d.perMetric(r, baselineField)}, {"skill", d.perMetric(r, SkillField)}}
	if d.Confidence > 0 {
		o.Add("p_better", d.perMetric(r, BetterField))
	}
	return append(o, member{"undefined", d.causes(r, func(v Value) string { return v.BaselineCause })})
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
