package output

import (
	"bufio"
	"strings"
)

// writeValues writes bare numbers for a shell script: a line for each result, or for each metric of a summary.
// With 0 digits the numbers keep their full precision.
func (d *Document) writeValues(out *bufio.Writer, digits int) {
	if d.Summary != nil {
		for _, distribution := range d.Summary {
			writeLine(out, joinValues(distribution.numbers(), digits))
		}
		return
	}
	if d.summarisesComparison() {
		for _, row := range d.Comparison.Rows {
			writeLine(out, joinValues(row.numbers(), digits))
		}
		return
	}
	for _, r := range d.Results {
		writeLine(out, joinValues(d.numbers(r), digits))
	}
}

func joinValues(numbers []float64, digits int) string {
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
	return strings.Join(texts, " ")
}
