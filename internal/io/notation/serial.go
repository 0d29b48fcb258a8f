package notation

import (
	"math"

	"hydroeval/internal/series"
)

// SerialTime converts a spreadsheet's day number. Excel counts a 29 February 1900 that never was.
func SerialTime(serial float64, from1904 bool) int64 {
	epoch := series.Date(1899, 12, 30)
	if from1904 {
		epoch = series.Date(1904, 1, 1)
	} else if serial > 0 && serial < 61 {
		serial++
	}
	return epoch + int64(math.Round(serial*series.Day))
}
