package output

import "slices"

// Field is one of the numbers in a Value. CSV names its column by the metric and the suffix, as in "nse_low".
type Field struct {
	Suffix string
	Of     func(Value) float64
}

// IsAmong reports whether a list has the field.
func (f Field) IsAmong(fields []Field) bool {
	return slices.ContainsFunc(fields, func(other Field) bool { return other.Suffix == f.Suffix })
}

// The fields of a Value.
var (
	NumberField = Field{"", func(v Value) float64 { return v.Number }}
	SkillField  = Field{"_skill", func(v Value) float64 { return v.Skill }}
	BetterField = Field{"_p_better", func(v Value) float64 { return v.Better }}
	GainField   = Field{"_gain", func(v Value) float64 { return v.Gain }}

	baselineField = Field{"_baseline", func(v Value) float64 { return v.Baseline }}

	IntervalFields = []Field{
		{"_low", func(v Value) float64 { return v.Low }},
		{"_high", func(v Value) float64 { return v.High }},
		{"_se", func(v Value) float64 { return v.SE }},
	}
	BaselineFields = []Field{baselineField, SkillField}

	// GainFields are the gain, and then what its resamples give.
	GainFields = []Field{
		GainField,
		{"_gain_low", func(v Value) float64 { return v.GainLow }},
		{"_gain_high", func(v Value) float64 { return v.GainHigh }},
		BetterField,
	}
)

// Fields returns the numbers that every Value of the document has.
func (d *Document) Fields() []Field {
	fields := []Field{NumberField}
	if d.hasIntervals() {
		fields = append(fields, IntervalFields...)
	}
	if d.hasBaseline() {
		fields = append(fields, BaselineFields...)
	}
	if d.hasBetter() {
		fields = append(fields, BetterField)
	}
	switch {
	case d.hasGainIntervals():
		fields = append(fields, GainFields...)
	case d.Comparison != nil:
		fields = append(fields, GainField)
	}
	return fields
}

// numbers returns all fields of the first metric, then all fields of the second, and so on.
func (d *Document) numbers(r Result) []float64 {
	var numbers []float64
	fields := d.Fields()
	for m := range d.Metrics {
		for _, field := range fields {
			numbers = append(numbers, field.Of(r.Values[m]))
		}
	}
	return numbers
}
