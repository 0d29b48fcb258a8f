package delimited

import (
	"encoding/binary"

	"hydroeval/internal/io/layout"
	"hydroeval/internal/io/notation"
	"hydroeval/internal/series"
)

// monthCache remembers the month of the last ISO date, since the next is most likely in it too.
type monthCache struct {
	prefix uint64 // the bytes of "2001-02-"
	start  int64
	days   uint
}

// read converts 2001-02-03, with 12:30[:00] and Z or an offset if they follow. It returns the
// time in UTC and its length, which is 0 for anything else and for a zone other than the expected.
func (m *monthCache) read(cell *window, delimiter byte, expected series.Zone) (int64, uint) {
	local, zone, length := m.parse(cell, delimiter)
	if zone != expected {
		return 0, 0
	}
	return local - zone.Offset, length
}

func (m *monthCache) parse(cell *window, delimiter byte) (local int64, zone series.Zone, length uint) {
	if binary.LittleEndian.Uint64(cell[:]) != m.prefix && !m.load(cell) {
		return 0, zone, 0
	}
	day := twoDigits(cell[8], cell[9]) - 1
	if day >= m.days {
		return 0, zone, 0
	}
	var clock int64
	if length = 10; cell[13] == ':' && (cell[10] == 'T' || cell[10] == ' ' && delimiter != layout.Blanks) {
		clock, zone, length = isoClock(cell)
	}
	return m.start + int64(day)*series.Day + clock, zone, length
}

func (m *monthCache) load(cell *window) bool {
	century, year, month := twoDigits(cell[0], cell[1]), twoDigits(cell[2], cell[3]), twoDigits(cell[5], cell[6])
	st := notation.Stamp{Year: int(century*100 + year), Month: int(month), Day: 1}
	if year > 99 || cell[4] != cell[7] || cell[4] != '-' && cell[4] != '/' || !st.Valid() {
		return false
	}
	*m = monthCache{binary.LittleEndian.Uint64(cell[:]), st.Local(), uint(notation.DaysIn(st.Year, st.Month))}
	return true
}

// isoClock reads 12:30[:00] after a date, with Z or an offset. It returns the length of the whole time, or 0.
func isoClock(cell *window) (seconds int64, zone series.Zone, length uint) {
	hour, minute, second, n := twoDigits(cell[11], cell[12]), twoDigits(cell[14], cell[15]), uint(0), uint(16)
	if cell[16] == ':' {
		second, n = twoDigits(cell[17], cell[18]), 19
	}
	if hour > 23 || minute > 59 || second > 59 {
		return 0, zone, 0
	}
	seconds = int64(hour*series.Hour + minute*series.Minute + second)
	switch sign := cell[n]; sign {
	case 'Z':
		return seconds, series.Zone{Known: true}, n + 1
	case '+', '-':
		hour, minute = twoDigits(cell[n+1], cell[n+2]), twoDigits(cell[n+4], cell[n+5])
		if hour > 14 || minute > 59 || cell[n+3] != ':' {
			return 0, zone, 0
		}
		zone = series.Zone{Known: true, Offset: int64(hour*series.Hour + minute*series.Minute)}
		if n += 6; sign == '-' {
			zone.Offset = -zone.Offset
		}
	}
	return seconds, zone, n
}

// twoDigits returns a number above 99 unless both bytes are digits.
func twoDigits(tens, ones byte) uint {
	if !notation.IsDigit(tens) || !notation.IsDigit(ones) {
		return 1000
	}
	return uint(tens-'0')*10 + uint(ones-'0')
}

// isPlainISO reports whether the fast row loop reads the whole of a sampled time.
func isPlainISO(text []byte) bool {
	var cell window
	copy(cell[:], text)
	_, _, length := new(monthCache).parse(&cell, ',')
	return length > 0 && int(length) == len(text)
}
