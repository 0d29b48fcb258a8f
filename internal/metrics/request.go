package metrics

import (
	"errors"
	"fmt"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"

	"hydroeval/internal/numeric"
	"hydroeval/internal/phrase"
	"hydroeval/internal/problem"
)

// Param is a number that changes a formula.
type Param struct {
	Name     string
	Default  float64 // NaN if the formula has its own
	Meaning  string
	Domain   Domain
	Excludes string // a parameter that cannot be given with this one
	Above    string // a parameter that this one must exceed
}

// Domain is the values that a parameter takes.
type Domain struct {
	Text  string
	holds func(float64) bool
}

var (
	anyNumber   = Domain{"any number", func(float64) bool { return true }}
	positive    = Domain{"above 0", func(v float64) bool { return v > 0 }}
	notNegative = Domain{"0 or more", func(v float64) bool { return v >= 0 }}
	notZero     = Domain{"not 0", func(v float64) bool { return v != 0 }}
	share       = Domain{"from 0 to 1", func(v float64) bool { return v >= 0 && v <= 1 }}
	wholeNumber = Domain{"a whole number from 1", func(v float64) bool { return v >= 1 && v == math.Trunc(v) }}
)

// Args holds the value of each parameter.
type Args map[string]float64

// or returns a parameter's value, or the fallback if it has no default and was not given.
func (a Args) or(name string, fallback func() float64) float64 {
	if math.IsNaN(a[name]) {
		return fallback()
	}
	return a[name]
}

// Request is a metric with its parameters, under the text by which it was asked for.
type Request struct {
	Label string
	*Metric
	args Args
}

// Compute returns the value, or why it is undefined.
func (r Request) Compute(s *Sample) (float64, error) {
	if value := r.Value(s); !math.IsNaN(value) {
		return value, nil
	}
	return math.NaN(), errors.New(r.cause(s))
}

// Value returns the value, or NaN if it is undefined.
func (r Request) Value(s *Sample) float64 {
	if s.n() > 0 {
		if value := r.compute(s, r.args); numeric.IsFinite(value) {
			return value
		}
	}
	return math.NaN()
}

// Warnings returns what a user should know about the value on a sample. Call it only if the value is defined.
func (r Request) Warnings(s *Sample) []problem.Problem {
	if r.warnings == nil {
		return nil
	}
	return r.warnings(s)
}

// Parse reads names, aliases and sets, with parameters after colons: "dmod:j=1.5".
// What is asked for twice is reported once.
func Parse(texts []string) ([]Request, error) {
	var requests []Request
	for _, text := range texts {
		found, err := parseOne(strings.ToLower(strings.TrimSpace(text)))
		if err != nil {
			return nil, err
		}
		for _, request := range found {
			if !slices.ContainsFunc(requests, func(r Request) bool { return r.Label == request.Label }) {
				requests = append(requests, request)
			}
		}
	}
	return requests, nil
}

// Named returns metrics of the catalogue by their own names, without parameters.
func Named(names ...string) []Request {
	requests := make([]Request, len(names))
	for i, name := range names {
		metric := byName()[name]
		requests[i] = Request{name, metric, metric.defaults()}
	}
	return requests
}

func parseOne(text string) ([]Request, error) {
	parts := strings.Split(text, ":")
	if set, ok := FindSet(parts[0]); ok {
		if len(parts) > 1 {
			return nil, fmt.Errorf("%s is a set and takes no parameters; give them to one of its metrics, such as %s",
				set.Name, set.Members()[0].Name)
		}
		var requests []Request
		for _, metric := range set.Members() {
			requests = append(requests, Request{metric.Name, metric, metric.defaults()})
		}
		return requests, nil
	}
	metric := byName()[parts[0]]
	if metric == nil {
		return nil, unknownMetric(parts[0])
	}
	args, err := metric.parseArgs(parts[1:])
	return []Request{{text, metric, args}}, err
}

func unknownMetric(name string) error {
	names := slices.Sorted(maps.Keys(byName()))
	for _, set := range Sets {
		names = append(names, set.Name)
	}
	variants := slices.DeleteFunc(slices.Clone(names), func(other string) bool { return !strings.HasPrefix(other, name+"_") })
	if len(variants) > 1 {
		return fmt.Errorf("%s has several meanings; choose one of %s", name, strings.Join(variants, ", "))
	}
	return fmt.Errorf("unknown metric %s; did you mean %s? \"hydroeval metrics\" lists them all",
		phrase.Quote(name), phrase.Nearest(name, names))
}

func (m *Metric) defaults() Args {
	args := Args{}
	for _, param := range m.Params {
		args[param.Name] = param.Default
	}
	return args
}

func (m *Metric) parseArgs(settings []string) (Args, error) {
	args, given := m.defaults(), map[string]bool{}
	for _, setting := range settings {
		name, text, _ := strings.Cut(setting, "=")
		i := slices.IndexFunc(m.Params, func(p Param) bool { return p.Name == name })
		switch {
		case len(m.Params) == 0:
			return nil, fmt.Errorf("%s takes no parameters; remove %s", m.Name, phrase.Quote(":"+setting))
		case i < 0:
			return nil, fmt.Errorf("%s has no parameter %s; it takes %s", m.Name, phrase.Quote(name), phrase.List(slices.Sorted(maps.Keys(args))))
		case given[name]:
			return nil, fmt.Errorf("%s is given %s twice; remove one", m.Name, name)
		}
		value, err := strconv.ParseFloat(text, 64)
		if domain := m.Params[i].Domain; err != nil || !numeric.IsFinite(value) || !domain.holds(value) {
			return nil, fmt.Errorf("%s of %s must be %s, not %s", name, m.Name, domain.Text, phrase.Quote(text))
		}
		args[name], given[name] = value, true
	}
	for _, param := range m.Params {
		if given[param.Name] && given[param.Excludes] {
			return nil, fmt.Errorf("%s takes %s or %s, not both", m.Name, param.Excludes, param.Name)
		}
		if param.Above != "" && args[param.Name] <= args[param.Above] {
			return nil, fmt.Errorf("%s of %s must be above %s, as both are probabilities of exceedance", param.Name, m.Name, param.Above)
		}
	}
	return args, nil
}
