package output

import (
	"bufio"
	"encoding/csv"
	"io"
	"strconv"
	"strings"
)

func (d *Document) writeCSV(out io.Writer) error {
	var header []string
	for _, k := range d.keys() {
		header = append(header, k.name)
	}
	var records [][]string
	switch {
	case d.Summary != nil:
		header = append([]string{"metric"}, distributionKeys...)
		for _, distribution := range d.Summary {
			records = append(records, appendNumbers([]string{distribution.Name}, distribution.numbers()))
		}
	case d.Detail != nil:
		for _, column := range d.Detail.Columns {
			header = append(header, column.Name)
		}
		return d.writeDetailCSV(csv.NewWriter(out), header)
	default:
		header = append(header, "n", "dropped")
		for _, metric := range d.Metrics {
			for _, field := range d.Fields() {
				header = append(header, metric.Name+field.Suffix)
			}
		}
		for _, r := range d.Results {
			records = append(records, appendNumbers(append(d.keyCells(r), strconv.Itoa(r.N), strconv.Itoa(r.Dropped)), d.numbers(r)))
		}
	}
	return csv.NewWriter(out).WriteAll(append([][]string{header}, records...))
}

func (d *Document) keyCells(r Result) []string {
	var cells []string
	for _, k := range d.keys() {
		cells = append(cells, guarded(k.of(r)))
	}
	return cells
}

func (d *Document) writeDetailCSV(out *csv.Writer, header []string) error {
	if err := out.Write(header); err != nil {
		return err
	}
	for _, r := range d.Results {
		record := d.keyCells(r)
		keys := len(record)
		for row := range r.detailRows() {
			record = record[:keys]
			for _, cell := range row {
				if number, ok := cell.(float64); ok {
					record = appendNumbers(record, []float64{number})
				} else {
					text, _ := cell.(string)
					record = append(record, guarded(text))
				}
			}
			if err := out.Write(record); err != nil {
				return err
			}
		}
	}
	out.Flush()
	return out.Error()
}

// guarded keeps a spreadsheet from running text as a formula.
func guarded(text string) string {
	if text != "" && strings.IndexByte("=+-@\t\r", text[0]) >= 0 {
		return "'" + text
	}
	return text
}

func appendNumbers(cells []string, numbers []float64) []string {
	for _, number := range numbers {
		if isDefined(number) {
			cells = append(cells, fullPrecision(number))
		} else {
			cells = append(cells, "")
		}
	}
	return cells
}

// numbers returns every field of every metric.
func (d *Document) numbers(r Result) []float64 {
	var numbers []float64
	fields := d.Fields()
	for i := range d.Metrics {
		for _, field := range fields {
			numbers = append(numbers, field.Of(r.Values[i]))
		}
	}
	return numbers
}

// writeValues writes a line per result or, for a summary, a line per metric.
func (d *Document) writeValues(out *bufio.Writer, digits int) {
	line := func(numbers []float64) {
		texts := make([]string, len(numbers))
		for i, number := range numbers {
			switch {
			case !isDefined(number):
				texts[i] = "NaN"
			case digits > 0:
				texts[i] = Rounded(number, digits)
			default:
				texts[i] = fullPrecision(number)
			}
		}
		writeLine(out, strings.Join(texts, " "))
	}
	for _, distribution := range d.Summary {
		line(distribution.numbers())
	}
	if d.Summary == nil {
		for _, r := range d.Results {
			line(d.numbers(r))
		}
	}
}
