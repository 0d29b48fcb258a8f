package series

import (
	"fmt"
	"math"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/stat"

	"hydroeval/internal/numeric"
	"hydroeval/internal/phrase"
)

// Cleaning says which values count, and on what scale. Its steps run in the order of its fields.
type Cleaning struct {
	ReplaceNaN, ReplaceInf *float64
	RemoveNeg, RemoveZero  bool
	Epsilon                *Epsilon
	Transform              *Transform
}

// Epsilon is added before a transform: Value + Factor·ō.
type Epsilon struct {
	Value, Factor float64
}

// Transform maps every value of both series.
type Transform struct {
	Name        string
	Logarithmic bool
	Apply       func(values []float64) // in place
}

func (c Cleaning) clean(p *Pair) {
	c.filter(p)
	p.Epsilon = c.epsilonFor(p.Obs)
	c.transform(p, p.Epsilon, "pair")
}

func (c Cleaning) filter(p *Pair) {
	if c.ReplaceNaN != nil || c.ReplaceInf != nil {
		p.own()
		for _, column := range p.columns() {
			c.replace(*column)
		}
	}
	p.keepFinite()
	if c.RemoveNeg {
		p.keepValues(func(v float64) bool { return v >= 0 })
	}
	if c.RemoveZero {
		p.keepValues(func(v float64) bool { return v != 0 })
	}
}

func (c Cleaning) replace(column []float64) {
	for i, v := range column {
		switch {
		case c.ReplaceNaN != nil && math.IsNaN(v):
			column[i] = *c.ReplaceNaN
		case c.ReplaceInf != nil && math.IsInf(v, 0):
			column[i] = *c.ReplaceInf
		}
	}
}

func (c Cleaning) epsilonFor(obs []float64) *float64 {
	if c.Epsilon == nil || len(obs) == 0 {
		return nil
	}
	return new(c.Epsilon.Value + c.Epsilon.Factor*stat.Mean(obs, nil))
}

func (c Cleaning) transform(p *Pair, epsilon *float64, noun string) {
	if c.Transform == nil {
		return
	}
	p.own()
	for _, column := range p.columns() {
		if epsilon != nil {
			for i := range *column {
				(*column)[i] += *epsilon
			}
		}
		c.Transform.Apply(*column)
	}
	if lost := p.keepFinite(); lost > 0 {
		p.Warnings = append(p.Warnings, fmt.Sprintf("%s dropped, not finite after --transform %s; --epsilon-type adds a small value first",
			phrase.Count(lost, noun), c.Transform.Name))
	}
}

// keepFinite sums the columns first: most are clean, and a finite sum is the fastest proof.
func (p *Pair) keepFinite() int {
	for _, column := range p.columns() {
		if !numeric.IsFinite(floats.Sum(*column)) {
			return p.keepValues(numeric.IsFinite)
		}
	}
	return 0
}

func (p *Pair) keepValues(test func(float64) bool) int {
	return p.Keep(func(row int) bool {
		return test(p.Sim[row]) && test(p.Obs[row]) && (p.Base == nil || test(p.Base[row]))
	})
}
