package pairing

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/stat"

	"hydroeval/internal/numeric"
	"hydroeval/internal/option"
	"hydroeval/internal/series"
)

// Cleaning says which values count, and on what scale. They are applied in the order of its fields.
type Cleaning struct {
	ReplaceNaN, ReplaceInf *float64 // nil drops the pair instead
	RemoveNeg, RemoveZero  bool     // drop a pair if either of its values is negative, or zero
	Epsilon                *Epsilon
	Transform              *Transform
	Demean                 bool // subtract from each series its own mean
}

// recordExtent remembers the first and the last time of the pair, before rows with missing values are dropped.
func (w *work) recordExtent() error {
	times := w.pair.Time
	if len(times) > 0 {
		w.pair.Covers = &series.Extent{First: times[0], Last: times[len(times)-1]}
	}
	return nil
}

func (w *work) keepFinitePairs() error {
	w.dropNonFinite(&w.pair)
	return nil
}

func (w *work) replaceInPair() error {
	w.replace(&w.pair, option.Both)
	return nil
}

// replace replaces the values that are not finite, if the recipe asks for that.
// The pair holds one side alone, or Both.
func (w *work) replace(p *series.Pair, of option.Side) {
	if w.recipe.ReplaceNaN == nil && w.recipe.ReplaceInf == nil {
		return
	}
	w.dropLeftOutIntervals(p, of)
	p.MakeWritable(w.guard)
	for _, column := range p.Columns() {
		w.replaceWhere(*column, math.IsNaN, w.recipe.ReplaceNaN, "missing")
		w.replaceWhere(*column, isInfinite, w.recipe.ReplaceInf, "infinite")
	}
}

// replaceWhere replaces the values of one kind, unless the replacement is nil.
func (w *work) replaceWhere(column []float64, isOfKind func(float64) bool, replacement *float64, kind string) {
	if replacement == nil || !slices.ContainsFunc(column, isOfKind) {
		return
	}
	for row, v := range column {
		if isOfKind(v) {
			column[row] = *replacement
		}
	}
	w.note("%s values replaced by %g", kind, *replacement)
}

func isInfinite(v float64) bool { return math.IsInf(v, 0) }

// dropNonFinite drops the pairs with a value that is not finite, and returns how many those were.
func (w *work) dropNonFinite(p *series.Pair) int {
	for _, column := range p.Columns() {
		// Shortcut: a finite sum is the fastest proof that every value is finite. It never changes the result.
		if !numeric.IsFinite(floats.Sum(*column)) {
			return w.keepValues(p, numeric.IsFinite)
		}
	}
	return 0
}

func (w *work) removeUnwantedPairs() error {
	w.removeUnwanted(&w.pair)
	return nil
}

// removeUnwanted drops the pairs with a negative value or a zero, if the recipe asks for that.
func (w *work) removeUnwanted(p *series.Pair) {
	if w.recipe.RemoveNeg {
		w.keepValues(p, func(v float64) bool { return v >= 0 })
	}
	if w.recipe.RemoveZero {
		w.keepValues(p, func(v float64) bool { return v != 0 })
	}
}

// keepValues keeps the pairs whose values all pass a test, the baseline too. It returns how many it dropped.
func (w *work) keepValues(p *series.Pair, passes func(float64) bool) int {
	return p.Keep(w.guard, func(row int) bool {
		return passes(p.Sim[row]) && passes(p.Obs[row]) && (p.Base == nil || passes(p.Base[row]))
	})
}

func (w *work) demeanPair() error {
	if w.recipe.Demean {
		w.pair.MakeWritable(w.guard)
		w.obsMean = stat.Mean(w.pair.Obs, nil)
		w.demean(w.pair.Sim, w.pair.Obs, w.pair.Base)
	}
	return nil
}

// demean subtracts from each column its own mean, in place.
func (w *work) demean(columns ...[]float64) {
	for _, column := range columns {
		floats.AddConst(-stat.Mean(column, nil), column)
	}
	w.record.Demeaned = true
	w.note("mean subtracted from each series")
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
