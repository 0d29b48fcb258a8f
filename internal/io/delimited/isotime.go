package delimited

import (
	"hydroeval/internal/io/layout"
	"hydroeval/internal/io/notation"
	"hydroeval/internal/series"
)

// The offsets of the parts of a time such as 2001-02-03T12:30:00. Each part has two digits.
const (
	centuryAt = 0
	yearAt    = 2
	monthAt   = 5
	dayAt     = 8
	hourAt    = 11
	minuteAt  = 14
	secondAt  = 17

	dateEnd   = dayAt + 2
	minuteEnd = minuteAt + 2
	secondEnd = secondAt + 2
)

// isoReader parses times in the format of ISO 8601. It remembers the month of the last one,
// because the next is most likely in the same month, and calendar arithmetic is slow.
type isoReader struct {
	month       uint64 // the word "2001-02-"
	monthStart  int64
	daysInMonth uint
}

// parse reads the time at the start of a cell: 2001-02-03, then 12:30 or 12:30:00 if it follows, and then
// Z or +01:00 if it follows. It returns the time on its own clock. The length is 0 if there is no such time.
func (r *isoReader) parse(cell *window, delimiter byte) (local int64, zone series.Zone, length uint) {
	if wordAt(cell, 0) != r.month && !r.changeMonth(cell) {
		return 0, zone, 0
	}
	daysBefore := twoDigits(cell, dayAt) - 1 // day 0 wraps round to a huge number
	if daysBefore >= r.daysInMonth {
		return 0, zone, 0
	}
	midnight := r.monthStart + int64(daysBefore)*series.Day
	if !hasClock(cell, delimiter) {
		return midnight, zone, dateEnd
	}
	seconds, zone, length := parseClockAndZone(cell)
	return midnight + seconds, zone, length
}

// changeMonth reads the year and month of a cell, and reports whether they are valid.
func (r *isoReader) changeMonth(cell *window) bool {
	separator := cell[monthAt-1]
	if (separator != '-' && separator != '/') || cell[dayAt-1] != separator {
		return false
	}
	yearOfCentury := twoDigits(cell, yearAt)
	firstDay := notation.Stamp{
		Year:  int(100*twoDigits(cell, centuryAt) + yearOfCentury),
		Month: int(twoDigits(cell, monthAt)),
		Day:   1,
	}
	if yearOfCentury == notTwoDigits || !firstDay.Valid() {
		return false
	}
	r.month = wordAt(cell, 0)
	r.monthStart = firstDay.Local()
	r.daysInMonth = uint(notation.DaysIn(firstDay.Year, firstDay.Month))
	return true
}

// hasClock reports whether a time of day follows the date. Where blanks separate the cells, a blank starts a new one.
func hasClock(cell *window, delimiter byte) bool {
	if cell[minuteAt-1] != ':' {
		return false
	}
	return cell[dateEnd] == 'T' || (cell[dateEnd] == ' ' && delimiter != layout.Blanks)
}

// parseClockAndZone reads what follows a date. It returns the seconds since midnight,
// and the length of the whole time. That is 0 if the clock or the zone is invalid.
func parseClockAndZone(cell *window) (seconds int64, zone series.Zone, length uint) {
	hour := twoDigits(cell, hourAt)
	minute := twoDigits(cell, minuteAt)
	var second uint
	length = minuteEnd
	if cell[minuteEnd] == ':' {
		second = twoDigits(cell, secondAt)
		length = secondEnd
	}
	// 24:00 and leap seconds are valid too, but so rare that they are left to the slow tier.
	if hour > 23 || minute > 59 || second > 59 {
		return 0, zone, 0
	}
	seconds = int64(hour*series.Hour + minute*series.Minute + second)

	switch cell[length] {
	case 'Z':
		return seconds, series.Zone{Known: true}, length + 1
	case '+', '-':
		offset, ok := parseOffset((*[offsetBytes]byte)(cell[length:]))
		if !ok {
			return 0, zone, 0
		}
		return seconds, series.Zone{Known: true, Offset: offset}, length + offsetBytes
	}
	return seconds, zone, length
}

const offsetBytes = 6

// parseOffset reads an offset from UTC such as +01:00, and returns it in seconds.
func parseOffset(text *[offsetBytes]byte) (seconds int64, ok bool) {
	const maxHours = 14 // in Kiribati
	hours := valueOfPair(text[1], text[2])
	minutes := valueOfPair(text[4], text[5])
	seconds = int64(hours*series.Hour + minutes*series.Minute)
	if text[0] == '-' {
		seconds = -seconds
	}
	return seconds, hours <= maxHours && minutes <= 59 && text[3] == ':'
}

// notTwoDigits is too large for any part of a time, so that the check of a part's range also rejects other bytes.
const notTwoDigits = 1000

func twoDigits(cell *window, offset uint) uint { return valueOfPair(cell[offset], cell[offset+1]) }

func valueOfPair(tens, ones byte) uint {
	if !notation.IsDigit(tens) || !notation.IsDigit(ones) {
		return notTwoDigits
	}
	return uint(tens-'0')*10 + uint(ones-'0')
}

// isPlainISO reports whether an isoReader reads the whole of a time.
func isPlainISO(text []byte) bool {
	var cell window
	copy(cell[:], text)
	_, _, length := new(isoReader).parse(&cell, ',')
	return length > 0 && int(length) == len(text)
}
