package metrics

import "math"

// Param is a number that changes a formula.
type Param struct {
	Name     string
	Default  float64 // NaN if the formula finds a default in the sample
	Meaning  string
	Domain   Domain
	Excludes string // a parameter that cannot be given together with this one
	Above    string // a parameter whose value must be below this one's
}

// Domain is the values that a parameter accepts.
type Domain struct {
	Text     string // completes the sentence "the value must be …"
	contains func(float64) bool
}

var (
	anyNumber   = Domain{"any number", func(float64) bool { return true }}
	positive    = Domain{"above 0", func(v float64) bool { return v > 0 }}
	notNegative = Domain{"0 or more", func(v float64) bool { return v >= 0 }}
	notZero     = Domain{"not 0", func(v float64) bool { return v != 0 }}
	zeroToOne   = Domain{"from 0 to 1", func(v float64) bool { return v >= 0 && v <= 1 }}
	wholeNumber = Domain{"a whole number from 1", func(v float64) bool { return v >= 1 && v == math.Trunc(v) }}
)

// The parameters that several families share.
var (
	reference = Param{
		Name:    "ref",
		Default: math.NaN(),
		Meaning: "the value to compare with, by default ō",
		Domain:  anyNumber,
	}
	lowFlow = Param{
		Name:    "low",
		Default: 0.6,
		Meaning: "the exceedance at which low flows begin",
		Domain:  zeroToOne,
		Above:   "high",
	}
	highFlow = Param{
		Name:    "high",
		Default: 0.1,
		Meaning: "the exceedance at which high flows end",
		Domain:  zeroToOne,
	}
)

// exponent returns the parameter j, whose default differs between metrics.
func exponent(defaultValue float64) Param {
	return Param{
		Name:    "j",
		Default: defaultValue,
		Meaning: "the exponent; a larger one stresses large errors",
		Domain:  positive,
	}
}

// Args holds the value of each parameter, by its name.
type Args map[string]float64

func (m *Metric) defaultArgs() Args {
	args := Args{}
	for _, param := range m.Params {
		args[param.Name] = param.Default
	}
	return args
}

// referenceValue returns the parameter ref, or ō if it was not given.
func referenceValue(s *Sample, args Args) float64 {
	if ref := args["ref"]; !math.IsNaN(ref) {
		return ref
	}
	return s.obsMean()
}
