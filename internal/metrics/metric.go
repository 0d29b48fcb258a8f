package metrics

import "hydroeval/internal/problem"

// Metric is one entry of the catalogue. It holds all that the program knows about a metric.
type Metric struct {
	Name    string // in lower case
	Aliases []string
	Title   string
	Formula string
	Scale
	Params []Param
	Use    string // what the metric is good for
	Origin string // the paper or the package that defines it
	Traits Trait
	Family string // Families fills this in

	// symbol is the name in a figure. By default it is the name in capitals.
	symbol string
	// sets holds the published packages that have this metric.
	sets packageSet
	// compute returns the value. It is not finite where the metric is undefined.
	compute formula
	// causes explain an undefined value. The first one that applies is reported.
	causes []cause
	// warnings returns what a user should know about a defined value. Most metrics have none.
	warnings func(*Sample) []problem.Problem
	// fromSums says for which parameters compute reads only what Resampler.Sums provides. That makes the
	// bootstrap much faster. By default a metric needs the rows.
	fromSums func(Args) bool
	// copies is the memory that compute takes at its peak, counted in columns as long as the sample.
	copies float64
}

// formula computes a metric from a sample that has at least one pair.
type formula func(*Sample, Args) float64

// plain adapts a formula without parameters.
func plain(compute func(*Sample) float64) formula {
	return func(s *Sample, _ Args) float64 { return compute(s) }
}

// always is the fromSums of a metric that follows from sums for all values of its parameters.
func always(Args) bool { return true }

// ifExponentIsOne is the fromSums of a metric of Σ|e|ʲ and Σ|o − ō|ʲ. The blocks keep these sums only for j = 1.
func ifExponentIsOne(args Args) bool { return args["j"] == 1 }

// Trait is a set of properties of a metric.
type Trait uint8

const (
	// UnitFree marks a metric that stays the same when both series are multiplied by one factor.
	UnitFree Trait = 1 << iota
	// DividesByMean marks a metric that says little when ō is near zero.
	DividesByMean
	// ShiftsOnLogs marks a KGE whose value on logarithms depends on the unit of the data.
	ShiftsOnLogs
	// NeedsTime marks a metric that is undefined without times.
	NeedsTime
	// Whole marks a metric whose value is a whole number.
	Whole
	// UsesTime marks a metric that uses the times if there are any. Otherwise it takes each row as one step.
	UsesTime
	// UsesOrder marks a metric that compares each pair with the one before it, whatever their times are.
	UsesOrder
)

// Has reports whether the metric has any of the given traits.
func (m *Metric) Has(trait Trait) bool { return m.Traits&trait != 0 }
