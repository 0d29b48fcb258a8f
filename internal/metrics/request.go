package metrics

import (
	"errors"
	"math"
	"strings"

	"hydroeval/internal/numeric"
	"hydroeval/internal/problem"
)

// Request is a metric with the values of its parameters.
type Request struct {
	Label string // the text that asked for it, in lower case, such as "md:j=1.5"
	*Metric
	args Args
}

// Named returns requests with default parameters. It is for names in the program, which must be in the catalogue.
// Names from a user go through Parse.
func Named(names ...string) []Request {
	requests := make([]Request, len(names))
	for i, name := range names {
		metric := byName()[name]
		requests[i] = Request{Label: name, Metric: metric, args: metric.defaultArgs()}
	}
	return requests
}

// Compute returns the value. If that is undefined, it returns NaN and the cause.
func (r Request) Compute(s *Sample) (float64, error) {
	value := r.Value(s)
	if math.IsNaN(value) {
		return value, errors.New(r.whyUndefined(s))
	}
	return value, nil
}

// Value returns the value, or NaN if it is undefined. It does not look for the cause.
func (r Request) Value(s *Sample) float64 {
	if s.n() == 0 {
		return math.NaN()
	}
	value := r.compute(s, r.args)
	if !numeric.IsFinite(value) {
		return math.NaN()
	}
	return value
}

// Warnings returns what a user should know about the value on a sample. Call it only if the value is defined.
func (r Request) Warnings(s *Sample) []problem.Problem {
	if r.warnings == nil {
		return nil
	}
	return r.warnings(s)
}

// FollowsFromSums reports whether the request can be computed on what Resampler.Sums returns.
func (r Request) FollowsFromSums() bool { return r.fromSums != nil && r.fromSums(r.args) }

// Symbol returns the name as a figure prints it, with the parameters that were given: "Modified d, j = 1.5".
func (r Request) Symbol() string {
	symbol := r.symbol
	if symbol == "" {
		symbol = strings.ToUpper(strings.ReplaceAll(r.Name, "_", " "))
	}
	_, settings := splitRequest(r.Label)
	for _, setting := range settings {
		symbol += ", " + strings.ReplaceAll(setting, "=", " = ")
	}
	return symbol
}

// Copies estimates the memory that it takes to compute all the requests, in columns as long as the sample.
func Copies(requests []Request) float64 {
	// Metrics share their sorted series and logarithms, so the whole catalogue takes no more than this.
	const maxCopies = 12
	var total float64
	for _, request := range requests {
		total += request.copies
	}
	return min(total, maxCopies)
}
