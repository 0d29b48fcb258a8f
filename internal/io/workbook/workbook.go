// Package workbook reads a sheet of an .xlsx workbook.
package workbook

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"io"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"

	"hydroeval/internal/io/delimited"
	"hydroeval/internal/io/layout"
	"hydroeval/internal/io/rows"
	"hydroeval/internal/io/source"
	"hydroeval/internal/memory"
	"hydroeval/internal/phrase"
	"hydroeval/internal/table"
)

// A workbook is unpacked in memory, so its size is checked first. Real ones expand about tenfold.
const (
	maxWorkbookBytes = 256 << 20
	maxExpansion     = 100
	smallWorkbook    = 8 << 20
	maxSheetCells    = 30_000_000 // with the empty ones, which cost a workbook nothing
	previewRows      = 300
)

var errWorkbookSize = errors.New("the workbook unpacks past the limit of 256 MiB, or of 100 times its size; save the sheet as CSV")

// sheetFile is a sheet that is read as text.
type sheetFile struct {
	*delimited.File
	sheet    string
	warnings []string
}

// Open finds the layout of one sheet: the one named, or else the first with a table.
func Open(input *source.Input, sheet string, rules rows.Rules) (table.Reader, error) {
	text, sheet, warnings, err := Text(input, sheet, rules.Hints)
	if err != nil {
		return nil, err
	}
	rules.Hints = forWorkbook(rules.Hints)
	file, err := delimited.Open(text, rules, 1)
	return sheetFile{file, sheet, warnings}, err
}

// Read implements table.Reader.
func (f sheetFile) Read(columns []int) (*table.Table, error) {
	read, err := f.File.Read(columns)
	if err != nil {
		return nil, err
	}
	for _, warning := range f.warnings {
		read.Warnings = append(read.Warnings, phrase.At(read.Name, 0, "%s", warning))
	}
	read.Facts = append([]table.Fact{
		{Key: "container", Value: "xlsx", Name: "Packed as", Text: "xlsx"}, {Key: "sheet", Value: f.sheet, Name: "Sheet", Text: f.sheet},
		{Key: "encoding", Value: "UTF-8"}, {Key: "delimiter", Value: "tab"},
	}, read.Facts[3:]...)
	return read, nil
}

// Text presents one sheet as tab-separated text, a line per row.
func Text(input *source.Input, named string, hints layout.Hints) (stream *source.Stream, sheet string, warnings []string, err error) {
	stored, err := input.Stored()
	if err != nil {
		return nil, "", nil, err
	}
	defer func() {
		if recover() != nil { // excelize trusts the indices in a workbook
			err = errors.New("the workbook is damaged; save it again")
		}
		if err != nil {
			err = source.Explain(input.Name, err)
		}
	}()
	if err := checkArchive(stored); err != nil {
		return nil, "", nil, err
	}
	file, err := excelize.OpenReader(io.NewSectionReader(stored, 0, stored.Size()),
		excelize.Options{UnzipSizeLimit: maxWorkbookBytes, UnzipXMLSizeLimit: maxWorkbookBytes})
	if err != nil {
		return nil, "", nil, fmt.Errorf("cannot be read as a workbook (%w); save it as .xlsx or CSV", err)
	}
	defer func() { err = errors.Join(err, file.Close()) }()
	book := newWorkbook(file)
	if sheet, warnings, err = book.chooseSheet(named, hints); err != nil {
		return nil, "", nil, err
	}
	text, err := book.text(sheet, math.MaxInt)
	return &source.Stream{Reader: bytes.NewReader(text), Input: input}, sheet, warnings, err
}

func checkArchive(stored *io.SectionReader) error {
	archive, err := zip.NewReader(stored, stored.Size())
	if err != nil {
		return errors.New("the workbook or zip file is cut short or damaged; get the file again")
	}
	var unpacked uint64
	isWorkbook := false
	for _, part := range archive.File {
		unpacked += min(part.UncompressedSize64, 2*maxWorkbookBytes)
		isWorkbook = isWorkbook || strings.HasSuffix(strings.ToLower(part.Name), "workbook.xml")
	}
	switch {
	case !isWorkbook:
		return errors.New("is a binary zip file but no .xlsx workbook; unpack it, or save it as .xlsx or CSV")
	case unpacked > maxWorkbookBytes, unpacked > smallWorkbook && unpacked > maxExpansion*uint64(stored.Size()):
		return errWorkbookSize
	}
	return memory.Check(3 * int(unpacked))
}

func (w workbook) chooseSheet(named string, hints layout.Hints) (sheet string, warnings []string, err error) {
	sheets := w.file.GetSheetList()
	if len(sheets) == 0 {
		return "", nil, errors.New("the workbook has no sheet")
	}
	if named != "" {
		if i := slices.IndexFunc(sheets, func(name string) bool { return strings.EqualFold(name, named) }); i >= 0 {
			return sheets[i], nil, nil
		}
		if position, err := strconv.Atoi(named); err == nil && position >= 1 && position <= len(sheets) {
			return sheets[position-1], nil, nil
		}
		return "", nil, fmt.Errorf("no sheet %s among %s; correct --sheet", phrase.Quote(named), quotedList(sheets))
	}
	if len(sheets) == 1 {
		return sheets[0], nil, nil
	}
	best, bestRating := sheets[:1], 0
	for _, name := range sheets {
		switch rating := w.rate(name, hints); {
		case rating > bestRating:
			best, bestRating = []string{name}, rating
		case rating == bestRating && rating > 0:
			best = append(best, name)
		}
	}
	if len(best) > 1 {
		warnings = []string{fmt.Sprintf("several sheets hold a table (%s); the first is read, and --sheet names another", quotedList(best))}
	}
	return best[0], warnings, nil
}

// rate is 0 for a sheet without a table, and higher for one with times and with names that give roles.
func (w workbook) rate(sheet string, hints layout.Hints) int {
	text, err := w.text(sheet, previewRows)
	if visible, _ := w.file.GetSheetVisible(sheet); err != nil || !visible {
		return 0
	}
	found, err := layout.Detect(sheet, text, true, forWorkbook(hints))
	if err != nil {
		return 0
	}
	rating := 1
	if len(found.Time) > 0 {
		rating += 2
	}
	if slices.ContainsFunc(found.Columns, func(c table.ColumnInfo) bool { return c.Role != table.NoRole }) {
		rating++
	}
	return rating
}

func forWorkbook(o layout.Hints) layout.Hints {
	o.Delimiter, o.Workbook = '\t', true
	return o
}

func quotedList(names []string) string {
	quoted := make([]string, len(names))
	for i, name := range names {
		quoted[i] = phrase.Quote(name)
	}
	return phrase.List(quoted)
}
