package metrics

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"sync"

	"hydroeval/internal/problem"
)

// Metric is one entry of the catalogue: the source of help, completion, docs and the sets.
type Metric struct {
	Name    string
	Aliases []string
	Title   string
	Formula string
	Scale
	Params []Param
	Use    string // what it is good for
	Origin string
	Traits Trait
	Family string

	sets     set
	compute  formula
	causes   []cause                         // tried in order when the value is not finite
	warnings func(*Sample) []problem.Problem // about a value that is defined; nil if there are never any
}

// formula computes a metric from a sample that has at least one pair.
type formula func(*Sample, Args) float64

// plain adapts a formula without parameters.
func plain(f func(*Sample) float64) formula {
	return func(s *Sample, _ Args) float64 { return f(s) }
}

// Scale is the range of a metric on positive values, and its ideal or NaN.
type Scale struct {
	Low, High, Ideal float64
}

var (
	inf = math.Inf(1)

	signedError = Scale{-inf, inf, 0}
	distance    = Scale{0, inf, 0}
	efficiency  = Scale{-inf, 1, 1}
	index       = Scale{0, 1, 1}
	correlation = Scale{-1, 1, 1}
	quotient    = Scale{0, inf, 1}
	angle       = Scale{0, math.Pi, 0}
	description = Scale{0, inf, math.NaN()}
)

// HasIdeal reports whether some value is the best.
func (s Scale) HasIdeal() bool { return !math.IsNaN(s.Ideal) }

// IdealText writes the ideal, or "" if there is none.
func (s Scale) IdealText() string {
	if !s.HasIdeal() {
		return ""
	}
	return fmt.Sprint(s.Ideal)
}

// RangeText writes the range, such as "−∞ to 1".
func (s Scale) RangeText() string {
	names := strings.NewReplacer("+Inf", "∞", "-Inf", "−∞", fmt.Sprint(math.Pi), "π", fmt.Sprint(math.Pi/2), "π/2", "-", "−")
	return names.Replace(fmt.Sprint(s.Low, " to ", s.High))
}

// Trait is a set of properties of a metric.
type Trait uint8

// The traits.
const (
	UnitFree      Trait = 1 << iota // unchanged when both series are multiplied by one factor
	DividesByMean                   // says little when ō is near zero
	ShiftsOnLogs                    // a KGE whose value on logarithms depends on the unit
	NeedsTime
	Whole    // a count
	UsesTime // takes the rows for steps where there are no times
)

// Has reports whether the metric has a trait.
func (m *Metric) Has(trait Trait) bool { return m.Traits&trait != 0 }

// Family is a group of related metrics.
type Family struct {
	Name    string
	Metrics []*Metric
}

// Families returns the catalogue by family.
var Families = sync.OnceValue(func() []Family {
	families := []Family{
		{"Errors", errorMetrics()},
		{"Normalised errors", normalisedMetrics()},
		{"Correlation and regression", slices.Concat(correlationMetrics(), lagMetrics())},
		{"Nash–Sutcliffe efficiencies", nashMetrics()},
		{"Kling–Gupta efficiencies and their terms", klingMetrics()},
		{"Indices of agreement", agreementMetrics()},
		{"Flow-duration curve", durationMetrics()},
		{"Years and periods", periodMetrics()},
		{"Threshold events", slices.Concat(thresholdMetrics(), topMetrics())},
		{"Shape", shapeMetrics()},
		{"Logarithmic errors", logMetrics()},
		{"H errors", hMetrics()},
		{"Descriptions", descriptionMetrics()},
	}
	for _, family := range families {
		for _, metric := range family.Metrics {
			metric.Family = family.Name
		}
	}
	return families
})

// All returns every metric, family by family.
func All() []*Metric {
	var all []*Metric
	for _, family := range Families() {
		all = append(all, family.Metrics...)
	}
	return all
}

var byName = sync.OnceValue(func() map[string]*Metric {
	names := map[string]*Metric{}
	for _, metric := range All() {
		names[metric.Name] = metric
		for _, alias := range metric.Aliases {
			names[alias] = metric
		}
	}
	return names
})

// set is the packages that have a metric.
type set uint8

const (
	hydroErr set = 1 << iota
	hydroGOF
	seastats
)

const (
	fromHydroErr = "HydroErr 1.24"
	fromHydroGOF = "hydroGOF 0.7-0"
	fromSeastats = "seastats 0.1.1"
)

// Set is a name that stands for several metrics.
type Set struct {
	Name, Title string
	names       []string // in this order, or else
	packages    set      // all that these packages have; none means every metric
}

// Sets lists the sets.
var Sets = []Set{
	{Name: "default", Title: "What stats reports without -m",
		names: strings.Fields("me mae rmse pbias pearson_r nse kge_2009 kge_2021 lambda dmod watt_m")},
	{Name: "kge", Title: "The three formulas that go by that name", names: []string{"kge_2009", "kge_2012", "kge_2021"}},
	{Name: "hydroerr", Title: "The metrics of " + fromHydroErr, packages: hydroErr},
	{Name: "hydrogof", Title: "The metrics of " + fromHydroGOF, packages: hydroGOF},
	{Name: "seastats", Title: "The metrics of " + fromSeastats, packages: seastats},
	{Name: "all", Title: "Every metric"},
}

// Members returns the metrics of the set.
func (s Set) Members() []*Metric {
	if s.names == nil {
		return slices.DeleteFunc(All(), func(m *Metric) bool { return s.packages != 0 && m.sets&s.packages == 0 })
	}
	members := make([]*Metric, len(s.names))
	for i, name := range s.names {
		members[i] = byName()[name]
	}
	return members
}

// FindSet returns the set with a lower-case name.
func FindSet(name string) (Set, bool) {
	i := slices.IndexFunc(Sets, func(s Set) bool { return s.Name == name })
	if i < 0 {
		return Set{}, false
	}
	return Sets[i], true
}
