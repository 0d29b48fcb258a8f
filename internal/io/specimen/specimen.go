// Package specimen writes small tables for the tests of the readers. It is no part of the product.
package specimen

import (
	"fmt"
	"regexp"
	"strings"
	"time"
)

// The values that Six writes.
var (
	SixObs = []float64{1.5, 2.25, 4.5, 3.75, 2.5, 7.25}
	SixSim = []float64{1.25, 2.5, 4, 4.25, 2.75, 6.5}
)

// Six writes six daily rows from 2001-01-29. {o} and {s} are the values, {O} and {S} the same with a
// decimal comma, {i} counts from 1, and anything else in braces is a layout for the date.
func Six(row string) string {
	var text strings.Builder
	for i := range SixObs {
		text.WriteString(regexp.MustCompile(`\{[^}]*\}`).ReplaceAllStringFunc(row, func(field string) string {
			obs, sim := fmt.Sprint(SixObs[i]), fmt.Sprint(SixSim[i])
			if value, ok := map[string]string{"{o}": obs, "{s}": sim, "{i}": fmt.Sprint(i + 1),
				"{O}": strings.ReplaceAll(obs, ".", ","), "{S}": strings.ReplaceAll(sim, ".", ",")}[field]; ok {
				return value
			}
			return time.Date(2001, 1, 29+i, 0, 0, 0, 0, time.UTC).Format(field[1 : len(field)-1])
		}) + "\n")
	}
	return text.String()
}

// IsoRow is the plainest row for Six.
const IsoRow = "{2006-01-02},{o},{s}"

// Days writes a row per day from 2001-01-01 on. The format takes the date and the number of the row.
func Days(from, to int, layout, format string) string {
	var text strings.Builder
	for i := from; i < to; i++ {
		fmt.Fprintf(&text, format+"\n", time.Date(2001, 1, 1+i, 0, 0, 0, 0, time.UTC).Format(layout), i)
	}
	return text.String()
}
