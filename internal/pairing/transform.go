package pairing

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/stat"

	"hydroeval/internal/formula"
	"hydroeval/internal/option"
	"hydroeval/internal/phrase"
	"hydroeval/internal/problem"
	"hydroeval/internal/series"
)

// Transform maps every value of both series.
type Transform struct {
	Name        string
	Logarithmic bool                   // it takes a logarithm, so some metrics come to depend on the unit
	Apply       func(values []float64) // in place
}

// Epsilon is added to both series before a transform, so that a flow of zero has a logarithm.
// It is Value + Factor·ō, where ō is the mean of obs.
type Epsilon struct {
	Value, Factor float64
}

// TransformNames lists the transforms that need no expression.
var TransformNames = []string{"log", "log10", "log1p", "sqrt", "inverse"}

var namedTransforms = map[string]func(float64) float64{
	"log":     math.Log,
	"log10":   math.Log10,
	"log1p":   math.Log1p,
	"sqrt":    math.Sqrt,
	"inverse": func(x float64) float64 { return 1 / x },
}

// ParseTransform reads the name of a transform, or an expression in x.
func ParseTransform(text string) (*Transform, error) {
	name := strings.ToLower(strings.TrimSpace(text))
	if function, found := namedTransforms[name]; found {
		apply := func(values []float64) {
			for i, v := range values {
				values[i] = function(v)
			}
		}
		return &Transform{Name: name, Logarithmic: isLogarithm(name), Apply: apply}, nil
	}

	expression, err := formula.Number(name)
	if err != nil {
		return nil, err
	}
	if !slices.Equal(expression.Names(), []string{"x"}) {
		return nil, fmt.Errorf("use %s, or an expression in x such as 'sqrt(x+1)'", strings.Join(TransformNames, ", "))
	}
	takesLogarithm := slices.ContainsFunc(expression.Functions, isLogarithm)
	return &Transform{Name: name, Logarithmic: takesLogarithm, Apply: expression.Map}, nil
}

func isLogarithm(function string) bool {
	return function == "ln" || strings.HasPrefix(function, "log")
}

func (w *work) transformPair() error {
	w.chooseEpsilon(w.pair.Obs)
	w.transform(&w.pair, "pair")
	return nil
}

// chooseEpsilon records the epsilon that fits the observations which are left.
func (w *work) chooseEpsilon(obs []float64) {
	epsilon := w.recipe.Epsilon
	if epsilon != nil && len(obs) > 0 {
		w.record.Epsilon = new(epsilon.Value + epsilon.Factor*stat.Mean(obs, nil))
	}
}

// transform adds the recorded epsilon and applies the transform. It drops the rows that are then not finite,
// with a warning that calls each of them by the noun.
func (w *work) transform(p *series.Pair, noun string) {
	transform := w.recipe.Transform
	if transform == nil {
		return
	}
	w.applyTransform(p)
	w.note("values transformed by %s", transform.Name)

	dropped := w.dropNonFinite(p)
	if dropped > 0 {
		w.warn(problem.New(problem.NotFiniteAfterTransform,
			"%s dropped, because a value is not finite after the transform %s",
			phrase.Count(dropped, noun), transform.Name).
			About(noun).
			FixIf(w.recipe.Epsilon == nil, "add a small value first with {}", option.EpsilonType))
	}
}

// applyTransform adds the recorded epsilon to each value, and transforms it.
func (w *work) applyTransform(p *series.Pair) {
	if w.recipe.Transform == nil {
		return
	}
	p.MakeWritable(w.guard)
	for _, column := range p.Columns() {
		if w.record.Epsilon != nil {
			floats.AddConst(*w.record.Epsilon, *column)
		}
		w.recipe.Transform.Apply(*column)
	}
}
