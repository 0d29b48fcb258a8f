package pairing

import (
	"math"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/stat"

	"hydroeval/internal/numeric"
	"hydroeval/internal/option"
	"hydroeval/internal/phrase"
	"hydroeval/internal/problem"
	"hydroeval/internal/series"
)

// Cleaning says which values count, and on what scale. Its steps run in the order of its fields.
type Cleaning struct {
	ReplaceNaN, ReplaceInf *float64
	RemoveNeg, RemoveZero  bool
	Epsilon                *Epsilon
	Transform              *Transform
	Demean                 bool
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

func (w *work) clean() error {
	p := &w.pair
	if n := len(p.Time); n > 0 {
		p.Covers = &series.Extent{First: p.Time[0], Last: p.Time[n-1]}
	}
	w.keepFinite(p)
	w.warnOfSizes(p.Sim, p.Obs)
	_, onValues := w.conditions()
	if err := w.keepWhere(p, onValues); err != nil {
		return err
	}
	w.remove(p)
	w.record.Epsilon = w.recipe.epsilonFor(p.Obs)
	w.transform(p, "pair")
	if w.recipe.Demean {
		p.MakeWritable(w.guard)
		w.demean(p.Sim, p.Obs, p.Base)
	}
	return nil
}

// keepFinite replaces what is not finite where that is asked for, and drops the rest.
func (w *work) keepFinite(p *series.Pair) {
	if w.recipe.ReplaceNaN != nil || w.recipe.ReplaceInf != nil {
		p.MakeWritable(w.guard)
		for _, column := range p.Columns() {
			w.recipe.replace(*column)
		}
	}
	w.dropUndefined(p)
}

func (w *work) remove(p *series.Pair) {
	if w.recipe.RemoveNeg {
		w.keepValues(p, func(v float64) bool { return v >= 0 })
	}
	if w.recipe.RemoveZero {
		w.keepValues(p, func(v float64) bool { return v != 0 })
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

func (w *work) transform(p *series.Pair, noun string) {
	if w.recipe.Transform == nil {
		return
	}
	p.MakeWritable(w.guard)
	for _, column := range p.Columns() {
		if epsilon := w.record.Epsilon; epsilon != nil {
			floats.AddConst(*epsilon, *column)
		}
		w.recipe.Transform.Apply(*column)
	}
	w.note("values transformed by %s", w.recipe.Transform.Name)
	if lost := w.dropUndefined(p); lost > 0 {
		w.record.Warnings = append(w.record.Warnings, problem.New(problem.NotFiniteAfterTransform, "%s dropped, not finite after the transform %s", phrase.Count(lost, noun), w.recipe.Transform.Name).
			FixIf(w.recipe.Epsilon == nil, "add a small value first with {}", option.EpsilonType))
	}
}

func (w *work) demean(columns ...[]float64) {
	for _, column := range columns {
		floats.AddConst(-stat.Mean(column, nil), column)
	}
	w.note("each series less its mean")
}

// dropUndefined sums the columns first: most are clean, and a finite sum is the fastest proof.
func (w *work) dropUndefined(p *series.Pair) int {
	for _, column := range p.Columns() {
		if !numeric.IsFinite(floats.Sum(*column)) {
			return w.keepValues(p, numeric.IsFinite)
		}
	}
	return 0
}

func (w *work) keepValues(p *series.Pair, test func(float64) bool) int {
	return p.Keep(w.guard, func(row int) bool {
		return test(p.Sim[row]) && test(p.Obs[row]) && (p.Base == nil || test(p.Base[row]))
	})
}

// finiteRows returns the rows that are finite in every column. Any column but the first may be nil.
func finiteRows(columns ...[]float64) []int {
	rows := make([]int, 0, len(columns[0]))
	for row := range columns[0] {
		if isFiniteRow(columns, row) {
			rows = append(rows, row)
		}
	}
	return rows
}

func isFiniteRow(columns [][]float64, row int) bool {
	for _, column := range columns {
		if column != nil && !numeric.IsFinite(column[row]) {
			return false
		}
	}
	return true
}
