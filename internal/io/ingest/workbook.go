package ingest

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

	"hydroeval/internal/phrase"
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

// startWorkbook presents one sheet as tab-separated text, a line per row.
func (s *source) startWorkbook(options Options) (err error) {
	defer func() {
		if recover() != nil { // excelize trusts the indices in a workbook
			err = errors.New("the workbook is damaged; save it again")
		}
	}()
	if err := checkArchive(s.stored); err != nil {
		return err
	}
	file, err := excelize.OpenReader(io.NewSectionReader(s.stored, 0, s.stored.Size()),
		excelize.Options{UnzipSizeLimit: maxWorkbookBytes, UnzipXMLSizeLimit: maxWorkbookBytes})
	if err != nil {
		return fmt.Errorf("cannot be read as a workbook (%w); save it as .xlsx or CSV", err)
	}
	defer func() { err = errors.Join(err, file.Close()) }()
	book := newWorkbook(file)
	if s.sheet, s.warnings, err = book.chooseSheet(options); err != nil {
		return err
	}
	text, err := book.text(s.sheet, math.MaxInt)
	s.container, s.stored, s.Reader = "xlsx", nil, bytes.NewReader(text)
	return err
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
	return checkMemory(3 * int(unpacked))
}

func (w workbook) chooseSheet(options Options) (sheet string, warnings []string, err error) {
	sheets := w.file.GetSheetList()
	if len(sheets) == 0 {
		return "", nil, errors.New("the workbook has no sheet")
	}
	if options.Sheet != "" {
		if i := slices.IndexFunc(sheets, func(name string) bool { return strings.EqualFold(name, options.Sheet) }); i >= 0 {
			return sheets[i], nil, nil
		}
		if position, err := strconv.Atoi(options.Sheet); err == nil && position >= 1 && position <= len(sheets) {
			return sheets[position-1], nil, nil
		}
		return "", nil, fmt.Errorf("no sheet %s among %s; correct --sheet", phrase.Quote(options.Sheet), quotedList(sheets))
	}
	if len(sheets) == 1 {
		return sheets[0], nil, nil
	}
	best, bestRating := sheets[:1], 0
	for _, name := range sheets {
		switch rating := w.rate(name, options); {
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
func (w workbook) rate(sheet string, options Options) int {
	text, err := w.text(sheet, previewRows)
	if visible, _ := w.file.GetSheetVisible(sheet); err != nil || !visible {
		return 0
	}
	layout, err := detect(sheet, text, true, options.forWorkbook())
	if err != nil {
		return 0
	}
	rating := 1
	if len(layout.Time) > 0 {
		rating += 2
	}
	if slices.ContainsFunc(layout.Columns, func(c ColumnInfo) bool { return c.role != noRole }) {
		rating++
	}
	return rating
}

func (o Options) forWorkbook() Options {
	o.Delimiter, o.workbook = '\t', true
	return o
}

func quotedList(names []string) string {
	quoted := make([]string, len(names))
	for i, name := range names {
		quoted[i] = phrase.Quote(name)
	}
	return phrase.List(quoted)
}
