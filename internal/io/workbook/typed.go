package workbook

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"time"

	"hydroeval/internal/io/layout"
	"hydroeval/internal/io/notation"
	"hydroeval/internal/series"
)

// Day numbers, counted from the start of 1900.
const (
	firstOfMarch1900 = 61
	endOfYear9999    = 2958466
)

// typedRow returns a row with a cell for each column of the sheet.
func (s *sheet) typedRow(index int) *layout.TypedRow {
	typed := &layout.TypedRow{
		Line:    s.rows[index].line,
		Cells:   make([][]byte, s.width),
		Numbers: slices.Repeat([]float64{math.NaN()}, s.width),
	}
	for _, c := range s.rows[index].cells {
		switch {
		case c.isText():
			// Package layout expects quotes to be doubled, as they are in a cell of a text file.
			typed.Cells[c.column] = []byte(strings.ReplaceAll(c.text, `"`, `""`))
		case c.display == asNumber || math.Abs(c.number) > endOfYear9999:
			typed.Cells[c.column] = strconv.AppendFloat(nil, c.number, 'f', -1, 64)
			typed.Numbers[c.column] = c.number
		case s.isTimeOfDay(c):
			typed.Cells[c.column] = formatTimeOfDay(c.number)
		default:
			typed.Cells[c.column] = s.formatDate(c.number)
			if c.display == asMonth {
				typed.ShownAsMonth = append(typed.ShownAsMonth, int(c.column))
			}
		}
	}
	return typed
}

// isTimeOfDay reports whether a cell that is shown as a date or a time holds only a time of day.
// Times of day are often shown with a date by mistake, so the rest of the column decides then.
func (s *sheet) isTimeOfDay(c cell) bool {
	return isWithinOneDay(c.number) && (c.display == asClock || !s.dateColumns[c.column])
}

// isWithinOneDay includes 1, which stands for 24:00.
func isWithinOneDay(days float64) bool { return days >= 0 && days <= 1 }

func formatTimeOfDay(fractionOfDay float64) []byte {
	seconds := int(math.Round(fractionOfDay * series.Day))
	return fmt.Appendf(nil, "%02d:%02d:%02d", seconds/series.Hour, seconds/series.Minute%60, seconds%60)
}

func (b *book) formatDate(dayNumber float64) []byte {
	seconds := notation.SerialTime(dayNumber, b.from1904)
	// Excel counts a 29 February 1900 that never was, and SerialTime allows for that. LibreOffice does not count it.
	isEarly1900 := !b.from1904 && dayNumber > 0 && dayNumber < firstOfMarch1900
	if b.isFromLibreOffice && isEarly1900 {
		seconds -= series.Day
	}
	return time.Unix(seconds, 0).UTC().AppendFormat(nil, time.DateTime)
}
