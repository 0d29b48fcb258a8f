package ingest

import (
	"math"

	"hydroeval/internal/series"
)

var excelEpoch = series.Date(1899, 12, 30)

// serialTime converts a spreadsheet's day number. Excel counts a 29 February 1900 that never was.
func serialTime(serial float64, epoch int64) int64 {
	if epoch == excelEpoch && serial < 61 {
		serial++
	}
	return epoch + int64(math.Round(serial*series.Day))
}
