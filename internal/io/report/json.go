package report

import (
	"bytes"
	"encoding/json"
	"errors"
	"io"
	"strings"
)

// Object is a JSON object that keeps the order of its members, and has null for what is not finite.
type Object []member

type member struct {
	key   string // a name of ours or of a metric, which needs no escapes
	value any
}

// Add appends a member.
func (o *Object) Add(key string, value any) { *o = append(*o, member{key, value}) }

// MarshalJSON implements json.Marshaler.
func (o Object) MarshalJSON() ([]byte, error) {
	var out bytes.Buffer
	err := o.write(&out, newEncoder(&out))
	return out.Bytes(), err
}

func (o Object) write(out *bytes.Buffer, encoder *json.Encoder) (err error) {
	out.WriteByte('{')
	for i, m := range o {
		if i > 0 {
			out.WriteByte(',')
		}
		out.WriteString(`"` + m.key + `":`)
		switch value := m.value.(type) {
		case Object:
			err = errors.Join(err, value.write(out, encoder))
		case []Object: // here, since the encoder would scan each one's text again
			out.WriteByte('[')
			for j, item := range value {
				if j > 0 {
					out.WriteByte(',')
				}
				err = errors.Join(err, item.write(out, encoder))
			}
			out.WriteByte(']')
		case float64:
			if isDefined(value) {
				out.WriteString(fullPrecision(value))
			} else {
				out.WriteString("null")
			}
		default:
			err = errors.Join(err, encoder.Encode(value))
		}
	}
	out.WriteByte('}')
	return err
}

func newEncoder(out io.Writer) *json.Encoder {
	encoder := json.NewEncoder(out)
	encoder.SetEscapeHTML(false)
	return encoder
}

// WriteJSON writes any value, indented.
func WriteJSON(out io.Writer, value any) error {
	encoder := newEncoder(out)
	encoder.SetIndent("", "  ")
	return encoder.Encode(value)
}

func (d *Document) object() Object {
	results := make([]Object, len(d.Results))
	for i, result := range d.Results {
		results[i] = d.resultObject(result)
	}
	o := Object{{"command", d.Command}, {"results", results}, {"errors", append([]Failure{}, d.Errors...)}}
	if d.Summary != nil {
		o.Add("summary", d.summaryObject())
	}
	return o
}

func (d *Document) writeLines(out io.Writer) (err error) {
	encoder := newEncoder(out)
	for _, result := range d.Results {
		err = errors.Join(err, encoder.Encode(d.resultObject(result)))
	}
	if d.Summary != nil {
		err = errors.Join(err, encoder.Encode(Object{{"summary", d.summaryObject()}}))
	}
	return err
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
		rows := make([]Object, len(r.Rows))
		for i, row := range r.Rows {
			rows[i] = make(Object, 0, len(row))
			for c, column := range d.Detail.Columns {
				rows[i].Add(column.Name, row[c])
			}
		}
		o.Add(d.Detail.Key, rows)
	}
	notes := append([]string{}, r.Notes...)
	if r.FileNote != "" {
		notes = append(notes, r.FileNote)
	}
	return append(o, member{"notes", notes}, member{"warnings", append([]string{}, r.Warnings...)})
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
