package ingest

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"math"
	"strings"

	"hydroeval/internal/io/layout"
	"hydroeval/internal/option"
	"hydroeval/internal/phrase"
	"hydroeval/internal/problem"
)

const maxRecordsBytes = 64 << 20

// ReadRecords reads a small table that has its header on top, or results in the JSON that this program writes.
func ReadRecords(path string, options Options) ([]Record, error) {
	text, err := ReadText(path, maxRecordsBytes, options)
	if err != nil {
		return nil, err
	}
	file := phrase.File(path)
	if bytes.HasPrefix(bytes.TrimSpace(text), []byte("{")) {
		return jsonRecords(file, text)
	}
	return tableRecords(file, text)
}

func tableRecords(file string, text []byte) ([]Record, error) {
	delimiter, lines := tableLines(text)
	if len(lines) == 0 {
		return nil, nil
	}
	header := layout.TextsOf(layout.SplitCells(nil, lines[0].Text, delimiter))
	var records []Record
	for _, line := range lines[1:] {
		cells := layout.SplitCells(nil, line.Text, delimiter)
		if len(cells) < len(header) || layout.FilledWidth(cells) > len(header) {
			const sentence = "the row has %d cells but the header has %d"
			return nil, problem.New(problem.InvalidRecord, sentence, len(cells), len(header)).
				At(file, line.Number).
				Fix("fix the row")
		}
		texts := layout.TextsOf(cells)
		// Where several outputs were concatenated, the header comes again.
		if strings.EqualFold(strings.Join(texts, ","), strings.Join(header, ",")) {
			continue
		}
		record := Record{File: file, Line: line.Number, cells: map[string]string{}}
		for column, name := range header {
			record.cells[strings.ToLower(name)] = texts[column]
		}
		records = append(records, record)
	}
	return records, nil
}

// tableLines returns the delimiter of a table, and its lines from the header on.
func tableLines(text []byte) (delimiter byte, lines []layout.SampleLine) {
	first := layout.SampleLine{Number: 1}
	delimiter, first.Offset = layout.DeclaredDelimiter(text)
	if first.Offset > 0 {
		first.Number++ // the text starts with a line such as "sep=;"
	}
	lines, _ = layout.SampleLines(text, first, math.MaxInt)
	// Below the header, a line that starts with # is a row. It may be the name of a station or a run.
	for len(lines) > 0 && lines[0].Comment {
		lines = lines[1:]
	}
	if delimiter == 0 && len(lines) > 0 {
		delimiter = firstDelimiter(lines[0].Text)
	}
	return delimiter, lines
}

func firstDelimiter(header []byte) byte {
	if i := bytes.IndexAny(header, "\t;|,"); i >= 0 {
		return header[i]
	}
	return layout.Blanks
}

// jsonRecords reads a sequence of JSON objects. Each is a document with a list of results, or a single result.
func jsonRecords(file string, text []byte) ([]Record, error) {
	var records []Record
	decoder := json.NewDecoder(bytes.NewReader(text))
	for {
		var object map[string]any
		err := decoder.Decode(&object)
		if errors.Is(err, io.EOF) {
			return records, nil
		}
		if err != nil {
			line := 1 + bytes.Count(text[:decoder.InputOffset()], []byte{'\n'})
			return nil, problem.New(problem.DamagedFile, "is not valid JSON (%v)", err).
				At(file, line).
				Fix("write it again with de {}", option.Format.To("json"))
		}
		for _, result := range resultsIn(object) {
			records = append(records, Record{File: file, cells: cellsOfResult(result)})
		}
	}
}

func resultsIn(object map[string]any) []any {
	if results, isDocument := object["results"].([]any); isDocument {
		return results
	}
	if object["metrics"] != nil {
		return []any{object}
	}
	return nil
}

// cellsOfResult puts the fields of a result and its metrics side by side, as they stand in CSV.
func cellsOfResult(result any) map[string]string {
	fields, _ := result.(map[string]any)
	metrics, _ := fields["metrics"].(map[string]any)
	cells := map[string]string{}
	for _, members := range []map[string]any{fields, metrics} {
		for name, value := range members {
			if value == nil {
				cells[name] = ""
			} else {
				cells[name] = fmt.Sprint(value)
			}
		}
	}
	return cells
}
