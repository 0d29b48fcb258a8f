// Package workbook reads a sheet of an .xlsx workbook, from its typed cells.
package workbook

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"hydroeval/internal/io/layout"
	"hydroeval/internal/io/rows"
	"hydroeval/internal/io/source"
	"hydroeval/internal/phrase"
	"hydroeval/internal/problem"
	"hydroeval/internal/table"
)

const previewRows = 300

// File is a sheet whose layout is known.
type File struct {
	sheet    *sheet
	layout   *layout.Layout
	rules    rows.Rules
	warnings []problem.Problem
}

// Open finds the layout of one sheet: the one named, or else the first with a table. It closes the input.
func Open(input *source.Input, named string, rules rows.Rules) (*File, error) {
	defer input.Close()
	s, warnings, err := openSheet(input, named, rules.Hints)
	if err != nil {
		return nil, err
	}
	rules.Hints = s.hints(rules.Hints)
	f := &File{sheet: s, rules: rules, warnings: warnings}
	if f.layout, err = layout.DetectTyped(input.Name, nil, len(s.rows), s.typedRow, rules.Hints); err != nil && s.uncalculated != nil {
		return nil, s.recalculation(input.Name)
	}
	return f, err
}

func (b *book) hints(given layout.Hints) layout.Hints {
	given.Delimiter, given.Typed, given.From1904 = '\t', true, b.from1904
	return given
}

func openSheet(input *source.Input, named string, hints layout.Hints) (s *sheet, warnings []problem.Problem, err error) {
	stored, err := input.Stored()
	if err != nil {
		return nil, nil, err
	}
	var chosen []sheetEntry
	b, err := openBook(stored)
	if err == nil {
		chosen, err = b.chooseSheets(named, hints)
	}
	if err == nil {
		s, err = b.readSheet(chosen[0], math.MaxInt)
	}
	if err != nil {
		return nil, nil, problem.From(err).In(input.Name)
	}
	if len(chosen) > 1 {
		warnings = append(warnings, problem.At(input.Name, 0, "several sheets hold a table (%s); the first is read, and --sheet names another", namesOf(chosen)))
	}
	if s.uncalculated != nil {
		warnings = append(warnings, s.recalculation(input.Name))
	}
	return s, warnings, nil
}

// Header implements table.Reader.
func (f *File) Header() *table.Header { return &f.layout.Header }

// Close implements table.Reader. The sheet is in memory, and its file closed already.
func (f *File) Close() {}

// Read implements table.Reader.
func (f *File) Read(_ context.Context, request table.Request) (*table.Table, error) {
	first := f.layout.DataOffset
	read, err := rows.FromTyped(f.layout, request, f.rules, len(f.sheet.rows)-first, func(i int) *layout.TypedRow { return f.sheet.typedRow(first + i) })
	if err != nil {
		return nil, err
	}
	f.sheet.explainEmpty(read)
	read.Warnings = append(read.Warnings, f.warnings...)
	read.Facts = append([]table.Fact{
		{Key: "container", Value: "xlsx", Name: "Packed as", Text: "xlsx"}, {Key: "sheet", Value: f.sheet.name, Name: "Sheet", Text: f.sheet.name},
		{Key: "encoding", Value: "UTF-8"}, {Key: "delimiter", Value: "tab"},
	}, read.Facts...)
	return read, nil
}

// Text returns a sheet as tab-separated text, for small tables that hold no series.
func Text(input *source.Input, named string) ([]byte, error) {
	s, _, err := openSheet(input, named, layout.Hints{})
	if err != nil {
		return nil, err
	}
	var text []byte
	for i := range s.rows {
		cells := s.typedRow(i).Cells
		for c, cell := range cells {
			if bytes.ContainsAny(cell, "\"\t\r\n") {
				cells[c] = fmt.Appendf(nil, `"%s"`, cell)
			}
		}
		text = append(append(text, bytes.Join(cells, []byte{'\t'})...), '\n')
	}
	return text, nil
}

// chooseSheets returns the sheet that is named, or else those that are most like a table of series.
func (b *book) chooseSheets(named string, hints layout.Hints) ([]sheetEntry, error) {
	if len(b.sheets) == 0 {
		return nil, errors.New("the workbook has no sheet")
	}
	if named != "" {
		if i := slices.IndexFunc(b.sheets, func(s sheetEntry) bool { return strings.EqualFold(s.Name, named) }); i >= 0 {
			return b.sheets[i : i+1], nil
		}
		if position, err := strconv.Atoi(named); err == nil && position >= 1 && position <= len(b.sheets) {
			return b.sheets[position-1 : position], nil
		}
		return nil, fmt.Errorf("no sheet %s among %s; correct --sheet", phrase.Quote(named), namesOf(b.sheets))
	}
	if len(b.sheets) == 1 {
		return b.sheets, nil
	}
	best, bestRating := b.sheets[:1], 0
	for _, entry := range b.sheets {
		switch rating, err := b.rate(entry, hints); {
		case err != nil:
			return nil, err
		case rating > bestRating:
			best, bestRating = []sheetEntry{entry}, rating
		case rating == bestRating && rating > 0:
			best = append(best, entry)
		}
	}
	return best, nil
}

// rate is 0 for a sheet without a table, and higher for one with times and with names that give roles.
func (b *book) rate(entry sheetEntry, hints layout.Hints) (int, error) {
	if isHidden := entry.State != "" && entry.State != "visible"; isHidden {
		return 0, nil
	}
	s, err := b.readSheet(entry, previewRows)
	if err != nil {
		return 0, err
	}
	rating := 0
	if found, _ := layout.DetectTyped(entry.Name, nil, len(s.rows), s.typedRow, b.hints(hints)); found != nil {
		rating = 1 + 2*min(1, len(found.Time))
		rating += min(1, len(found.Where(func(c table.ColumnInfo) bool { return c.Role != table.NoRole })))
	}
	return rating, nil
}

func namesOf(sheets []sheetEntry) string {
	quoted := make([]string, len(sheets))
	for i, sheet := range sheets {
		quoted[i] = phrase.Quote(sheet.Name)
	}
	return phrase.List(quoted)
}
