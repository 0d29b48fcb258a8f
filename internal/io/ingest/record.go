package ingest

import (
	"maps"
	"math"
	"slices"
	"strings"

	"hydroeval/internal/io/notation"
	"hydroeval/internal/phrase"
	"hydroeval/internal/problem"
)

// Record is one row of a small table. Its cells are found by the names of their columns, in lower case.
type Record struct {
	File string // as messages name it
	Line int    // 0 in JSON

	cells map[string]string
}

// Names returns the names of the table's columns, in alphabetical order.
func (r Record) Names() []string { return slices.Sorted(maps.Keys(r.cells)) }

// Has reports whether the table has a column.
func (r Record) Has(name string) bool {
	_, ok := r.cells[name]
	return ok
}

// Text returns a cell, or "" if the table has no such column.
func (r Record) Text(name string) string {
	// Our CSV has an apostrophe before a text that a spreadsheet would take for a formula.
	const formulaStarts = "=+-@\t\r"
	text := r.cells[name]
	isEscaped := len(text) > 1 && text[0] == '\'' && strings.IndexByte(formulaStarts, text[1]) >= 0
	if isEscaped {
		return text[1:]
	}
	return text
}

// Number returns a cell's value, or NaN if it is missing.
func (r Record) Number(name string) (float64, error) {
	text := r.cells[name]
	if notation.IsMissing([]byte(text), nil) {
		return math.NaN(), nil
	}
	value, _, ok := notation.ParseNumber([]byte(text), 0)
	if !ok || math.IsInf(value, 0) {
		return 0, problem.New(problem.InvalidRecord, "%s in %s is not a number", phrase.Quote(text), name).
			At(r.File, r.Line).
			Fix("correct it").
			Fix("leave it empty")
	}
	return value, nil
}
