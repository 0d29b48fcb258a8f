package notation

import (
	"math"

	"hydroeval/internal/series"
)

// serialOfMarch1900 is the day number of 1 March 1900. Excel counts a 29 February 1900 that did not exist,
// so the day numbers below this one are one day off.
const serialOfMarch1900 = 61

// SerialTime converts the day number of a spreadsheet to seconds since 1970.
// Day 1 is 1 January 1900. With from1904, day 0 is 1 January 1904.
func SerialTime(serial float64, from1904 bool) int64 {
	epoch := series.Date(1899, 12, 30)
	if from1904 {
		epoch = series.Date(1904, 1, 1)
	} else if serial > 0 && serial < serialOfMarch1900 {
		serial++
	}
	return epoch + int64(math.Round(serial*series.Day))
}
