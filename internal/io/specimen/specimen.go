// Package specimen writes small tables for the tests of the readers. It is no part of the product.
//
// A test gives the form of one row, and gets the rows for known values and dates:
//
//	"Datum;obs;sim\n" + specimen.Six("{02.01.2006};{O};{S}")
package specimen

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"time"
)

// The values that Six writes. They are exact in binary, so tests can compare them with ==.
var (
	SixObs = []float64{1.5, 2.25, 4.5, 3.75, 2.5, 7.25}
	SixSim = []float64{1.25, 2.5, 4, 4.25, 2.75, 6.5}
)

// IsoRow is the plainest row for Six.
const IsoRow = "{2006-01-02},{o},{s}"

var fieldPattern = regexp.MustCompile(`\{[^}]*\}`)

// Six writes six daily rows, from 2001-01-29 to 2001-02-03. It replaces these fields in the row:
//
//	{o}, {s}      the values of SixObs and SixSim
//	{O}, {S}      the same with a decimal comma
//	{i}           the number of the row, from 1
//	{2006-01-02}  the date, in any layout of package time
func Six(row string) string {
	var text strings.Builder
	for i := range SixObs {
		text.WriteString(fieldPattern.ReplaceAllStringFunc(row, func(field string) string {
			return fieldOfRow(field[1:len(field)-1], i)
		}))
		text.WriteByte('\n')
	}
	return text.String()
}

func fieldOfRow(name string, row int) string {
	obs := fmt.Sprint(SixObs[row])
	sim := fmt.Sprint(SixSim[row])
	switch name {
	case "o":
		return obs
	case "s":
		return sim
	case "O":
		return strings.ReplaceAll(obs, ".", ",")
	case "S":
		return strings.ReplaceAll(sim, ".", ",")
	case "i":
		return strconv.Itoa(row + 1)
	}
	return time.Date(2001, time.January, 29+row, 0, 0, 0, 0, time.UTC).Format(name)
}

// Days writes a row for each day number in [from, to), where day 0 is 2001-01-01.
// The format takes the date, in the given layout of package time, and then the day number.
func Days(from, to int, layout, format string) string {
	var text strings.Builder
	for day := from; day < to; day++ {
		date := time.Date(2001, time.January, 1+day, 0, 0, 0, 0, time.UTC)
		fmt.Fprintf(&text, format+"\n", date.Format(layout), day)
	}
	return text.String()
}
