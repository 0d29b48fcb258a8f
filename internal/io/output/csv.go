package output

import (
	"encoding/csv"
	"io"
	"strconv"
	"strings"
)

// writeCSV writes one table, because a CSV file has room for no more. It is the summary if there is one,
// or else the details if there are any, or else the results.
func (d *Document) writeCSV(out io.Writer) error {
	writer := csv.NewWriter(out)
	switch {
	case d.Summary != nil:
		return writer.WriteAll(d.summaryRecords())
	case d.summarisesComparison():
		return writer.WriteAll(d.comparisonRecords())
	case d.Detail != nil:
		return d.writeDetailRecords(writer)
	default:
		return writer.WriteAll(d.resultRecords())
	}
}

func (d *Document) summaryRecords() [][]string {
	header := append([]string{"metric"}, distributionKeys...)
	records := [][]string{header}
	for _, distribution := range d.Summary {
		record := []string{distribution.Name}
		for _, number := range distribution.numbers() {
			record = append(record, numberCell(number))
		}
		records = append(records, record)
	}
	return records
}

func (d *Document) resultRecords() [][]string {
	keys := d.keys()
	header := append(keyNames(keys), nKey.name, droppedKey.name)
	for _, metric := range d.Metrics {
		for _, field := range d.Fields() {
			header = append(header, metric.Name+field.Suffix)
		}
	}
	records := [][]string{header}
	for _, r := range d.Results {
		record := append(keyCells(keys, r), strconv.Itoa(r.N), strconv.Itoa(r.Dropped))
		for _, number := range d.numbers(r) {
			record = append(record, numberCell(number))
		}
		records = append(records, record)
	}
	return records
}

// writeDetailRecords writes each row of details after the keys of its result.
func (d *Document) writeDetailRecords(writer *csv.Writer) error {
	keys := d.keys()
	header := keyNames(keys)
	for _, column := range d.Detail.Columns {
		header = append(header, column.Name)
	}
	if err := writer.Write(header); err != nil {
		return err
	}
	for _, r := range d.Results {
		record := keyCells(keys, r)
		for row := range r.detailRows() {
			record = record[:len(keys)]
			for _, cell := range row {
				record = append(record, detailCell(cell))
			}
			if err := writer.Write(record); err != nil {
				return err
			}
		}
	}
	writer.Flush()
	return writer.Error()
}

func keyNames(keys []key) []string {
	var names []string
	for _, k := range keys {
		names = append(names, k.name)
	}
	return names
}

func keyCells(keys []key, r Result) []string {
	var cells []string
	for _, k := range keys {
		cells = append(cells, textCell(k.of(r)))
	}
	return cells
}

func detailCell(cell any) string {
	switch cell := cell.(type) {
	case float64:
		return numberCell(cell)
	case string:
		return textCell(cell)
	default:
		return ""
	}
}

// numberCell is empty for an undefined number.
func numberCell(number float64) string {
	if !isDefined(number) {
		return ""
	}
	return fullPrecision(number)
}

// textCell puts an apostrophe before a text that a spreadsheet would run as a formula.
func textCell(text string) string {
	const formulaStarts = "=+-@\t\r"
	if text != "" && strings.IndexByte(formulaStarts, text[0]) >= 0 {
		return "'" + text
	}
	return text
}
