package spelling

import (
	"math"

	"hydroeval/internal/series"
)

var ExcelEpoch = series.Date(1899, 12, 30)

// SerialTime converts a spreadsheet's day number. Excel counts a 29 February 1900 that never was.
func SerialTime(serial float64, epoch int64) int64 {
	if epoch == ExcelEpoch && serial < 61 {
		serial++
	}
	return epoch + int64(math.Round(serial*series.Day))
}
