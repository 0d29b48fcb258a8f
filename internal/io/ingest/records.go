package ingest

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"maps"
	"math"
	"slices"
	"strings"

	"hydroeval/internal/io/layout"
	"hydroeval/internal/io/notation"
	"hydroeval/internal/phrase"
	"hydroeval/internal/problem"
)

const maxRecordsBytes = 64 << 20

// Record is one row of a table of results, by the lower-case names of its columns.
type Record struct {
	File  string
	Line  int // 0 in JSON
	cells map[string]string
}

// Text returns a cell without the apostrophe that guards it in CSV, or "" if there is none.
func (r Record) Text(name string) string {
	text := r.cells[name]
	if len(text) > 1 && text[0] == '\'' && strings.IndexByte("=+-@\t\r", text[1]) >= 0 {
		return text[1:]
	}
	return text
}

// Has reports whether the table has a column.
func (r Record) Has(name string) bool {
	_, ok := r.cells[name]
	return ok
}

// Number returns a cell's value, or NaN if it is missing.
func (r Record) Number(name string) (float64, error) {
	cell := []byte(r.cells[name])
	if notation.IsMissing(cell, nil) {
		return math.NaN(), nil
	}
	value, _, ok := notation.ParseNumber(cell, 0)
	if !ok || math.IsInf(value, 0) {
		return 0, r.Errorf("%s in %s is not a number; correct it, or leave it empty", phrase.Quote(string(cell)), name)
	}
	return value, nil
}

// Errorf returns an error that names the record's file and line.
func (r Record) Errorf(format string, args ...any) error {
	return problem.ErrorAt(r.File, r.Line, format, args...)
}

// ReadRecords reads results back: a table with its header on top, or JSON as this program writes it.
func ReadRecords(path string, options Options) ([]Record, error) {
	name := phrase.File(path)
	text, err := ReadText(path, maxRecordsBytes, options)
	if err != nil {
		return nil, err
	}
	if bytes.HasPrefix(bytes.TrimSpace(text), []byte("{")) {
		return jsonRecords(name, text)
	}
	return tableRecords(name, text)
}

func tableRecords(name string, text []byte) ([]Record, error) {
	var records []Record
	var header []string
	delimiter, skipped := layout.SeparatorLine(text)
	lines, _ := layout.SampleLines(text, layout.SampleLine{Number: 1 + min(1, skipped), Offset: skipped}, math.MaxInt)
	for _, line := range lines {
		if line.Comment && header == nil {
			continue
		}
		if delimiter == 0 {
			delimiter = layout.Blanks
			if i := bytes.IndexAny(line.Text, "\t;|,"); i >= 0 {
				delimiter = line.Text[i]
			}
		}
		cells := layout.SplitCells(nil, line.Text, delimiter)
		texts := layout.TextsOf(cells)
		switch {
		case header == nil:
			header = texts
		case len(cells) < len(header) || layout.Filled(cells) > len(header):
			return nil, problem.ErrorAt(name, line.Number, "the row has %d cells and the header %d; mend the row", len(cells), len(header))
		case !strings.EqualFold(strings.Join(texts, ","), strings.Join(header, ",")): // stacked outputs repeat it
			record := Record{name, line.Number, map[string]string{}}
			for c, column := range header {
				record.cells[strings.ToLower(column)] = texts[c]
			}
			records = append(records, record)
		}
	}
	return records, nil
}

// jsonRecords reads documents with results, or a result per line.
func jsonRecords(name string, text []byte) ([]Record, error) {
	var records []Record
	for decoder := json.NewDecoder(bytes.NewReader(text)); ; {
		var object map[string]any
		if err := decoder.Decode(&object); errors.Is(err, io.EOF) {
			return records, nil
		} else if err != nil {
			return nil, problem.ErrorAt(name, bytes.Count(text[:decoder.InputOffset()], []byte{'\n'})+1, "is not valid JSON (%v); write it again with de -f json", err)
		}
		results, isDocument := object["results"].([]any)
		if !isDocument && object["metrics"] != nil {
			results = []any{object}
		}
		for _, result := range results {
			record := Record{File: name, cells: map[string]string{}}
			fields, _ := result.(map[string]any)
			values, _ := fields["metrics"].(map[string]any)
			for _, part := range []map[string]any{fields, values} {
				for key, value := range part {
					if record.cells[key] = ""; value != nil {
						record.cells[key] = fmt.Sprint(value)
					}
				}
			}
			records = append(records, record)
		}
	}
}

// Names returns the names of the table's columns, in alphabetical order.
func (r Record) Names() []string { return slices.Sorted(maps.Keys(r.cells)) }
