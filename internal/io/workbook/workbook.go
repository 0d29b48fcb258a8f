package workbook

import (
	"bytes"
	"context"
	"fmt"
	"math"

	"hydroeval/internal/io/layout"
	"hydroeval/internal/io/rows"
	"hydroeval/internal/io/source"
	"hydroeval/internal/option"
	"hydroeval/internal/problem"
	"hydroeval/internal/table"
)

// File is a sheet whose layout is known.
type File struct {
	sheet    *sheet
	layout   *layout.Layout
	rules    rows.Rules
	warnings []problem.Problem
}

// Open loads one sheet and finds its layout. It takes the sheet with the given name or position,
// or else the one that looks most like a table of series. It closes the input.
func Open(input *source.Input, sheetName string, rules rows.Rules) (*File, error) {
	defer input.Close()
	loaded, warnings, err := loadSheet(input, sheetName, rules.Hints)
	if err != nil {
		return nil, problem.From(err).In(input.Name)
	}
	rules.Hints = loaded.completeHints(rules.Hints)
	found, err := loaded.detectLayout(input.Name, rules.Hints)
	if err != nil && loaded.formulas.anyUncalculated() {
		return nil, loaded.formulas.report(input.Name) // most likely, that is why no table shows
	}
	if err != nil {
		return nil, err
	}
	return &File{sheet: loaded, layout: found, rules: rules, warnings: warnings}, nil
}

func loadSheet(input *source.Input, name string, hints layout.Hints) (*sheet, []problem.Problem, error) {
	stored, err := input.Stored()
	if err != nil {
		return nil, nil, err
	}
	opened, err := openBook(stored)
	if err != nil {
		return nil, nil, err
	}
	candidates, err := opened.chooseSheets(name, hints)
	if err != nil {
		return nil, nil, err
	}
	loaded, err := opened.readSheet(candidates[0], math.MaxInt)
	if err != nil {
		return nil, nil, err
	}

	var warnings []problem.Problem
	if len(candidates) > 1 {
		const sentence = "several sheets hold a table (%s), and the first is read"
		warnings = append(warnings, problem.New(problem.SeveralSheets, sentence, listNames(candidates)).
			In(input.Name).
			Fix("name the sheet with {}", option.Sheet))
	}
	if loaded.formulas.anyUncalculated() {
		warnings = append(warnings, loaded.formulas.report(input.Name))
	}
	return loaded, warnings, nil
}

// completeHints adds what the workbook tells about itself to the hints of the user.
func (b *book) completeHints(hints layout.Hints) layout.Hints {
	hints.Delimiter = '\t'
	hints.Typed = true
	hints.From1904 = b.from1904
	return hints
}

func (s *sheet) detectLayout(name string, hints layout.Hints) (*layout.Layout, error) {
	return layout.DetectTyped(name, nil, len(s.rows), s.typedRow, hints)
}

// Header implements table.Reader.
func (f *File) Header() *table.Header { return &f.layout.Header }

// Close implements table.Reader. The sheet is in memory, and its file is closed already.
func (f *File) Close() {}

// Read implements table.Reader.
func (f *File) Read(_ context.Context, request table.Request) (*table.Table, error) {
	first := f.layout.DataOffset
	dataRow := func(i int) *layout.TypedRow { return f.sheet.typedRow(first + i) }
	read, err := rows.FromTyped(f.layout, request, f.rules, len(f.sheet.rows)-first, dataRow)
	if err != nil {
		return nil, err
	}
	f.sheet.formulas.explainEmptyColumns(read)
	read.Warnings = append(read.Warnings, f.warnings...)
	read.Facts = append(f.facts(), read.Facts...)
	return read, nil
}

func (f *File) facts() []table.Fact {
	return []table.Fact{
		{Key: "container", Value: "xlsx", Name: "Packed as", Text: "xlsx"},
		{Key: "sheet", Value: f.sheet.name, Name: "Sheet", Text: f.sheet.name},
		// These two appear only in JSON, which has the same keys as for a text file.
		{Key: "encoding", Value: "UTF-8"},
		{Key: "delimiter", Value: "tab"},
	}
}

// Text returns a sheet as tab-separated text. It is for small tables that hold no series.
func Text(input *source.Input, sheetName string) ([]byte, error) {
	loaded, _, err := loadSheet(input, sheetName, layout.Hints{})
	if err != nil {
		return nil, problem.From(err).In(input.Name)
	}
	var text []byte
	for i := range loaded.rows {
		cells := loaded.typedRow(i).Cells
		for column, cell := range cells {
			if bytes.ContainsAny(cell, "\"\t\r\n") {
				cells[column] = fmt.Appendf(nil, `"%s"`, cell) // its own quotes are doubled already
			}
		}
		text = append(text, bytes.Join(cells, []byte{'\t'})...)
		text = append(text, '\n')
	}
	return text, nil
}
