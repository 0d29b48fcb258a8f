package delimited

import (
	"encoding/binary"

	"hydroeval/internal/series"
)

// timePattern reads the ISO times that differ from a known one only in day, hour and minute.
// It sees a time, and the byte after it, as up to four words:
//
//	2001-02-  03T12:30  :00+01:0  0,
//	month     pattern   tail[0]   tail[1]
type timePattern struct {
	month    uint64
	pattern            // for a date alone, that of "03,"
	tail     [2]uint64 // zero past the byte after the time
	tailMask [2]uint64

	origin      int64 // the time that day 0 at 00:00 would have
	daysInMonth uint64
	cellLength  int // from the start of a cell to the start of the next

	// times is the parser's Times for the current block. From here, shortCells reaches it with two loads less.
	times []int64
}

// tailAt is the offset of the tail in a time.
const tailAt = 2 * wordBytes

// learn takes the time at the start of a cell as the known one. It has the given length and value.
func (p *timePattern) learn(cell *window, length uint, value int64) {
	checkedBytes := length + 1 // the byte after the time shows that the cell ends there
	p.month = wordAt(cell, 0)
	p.pattern = patternOf(wordAt(cell, dayAt), checkedBytes-dayAt)
	for i := range p.tail {
		start := uint(tailAt + wordBytes*i)
		bytesFromStart := max(checkedBytes, start) - start
		p.tailMask[i] = 1<<(8*bytesFromStart) - 1 // all ones from eight bytes on
		p.tail[i] = wordAt(cell, start) & p.tailMask[i]
	}
	digits, _ := p.match(wordAt(cell, dayAt))
	p.origin = value - sinceOrigin(splitDayHourMinute(digits))
}

// forget makes the pattern match nothing until it learns again.
func (p *timePattern) forget() { p.pattern = neverMatches }

// hasDay reports whether a cell is in the known month, and whether that month has the day.
func (p *timePattern) hasDay(cell *window, day uint64) bool {
	return wordAt(cell, 0) == p.month && day-1 < p.daysInMonth // day 0 wraps round to a huge number
}

func (p *timePattern) isDateAlone() bool { return p.tailMask[0] == 0 }

// matchesTail reports whether a cell has the known seconds and zone, and ends after them.
func (p *timePattern) matchesTail(cell *window) bool {
	return binary.LittleEndian.Uint64(cell[tailAt:])&p.tailMask[0] == p.tail[0] &&
		binary.LittleEndian.Uint64(cell[tailAt+wordBytes:])&p.tailMask[1] == p.tail[1]
}

// splitDayHourMinute takes the digits of "03T12:30" in their places.
func splitDayHourMinute(digits uint64) (day, hour, minute uint64) {
	pairs := digits*10 + digits>>8 // each byte is now ten times its digit, plus the next digit
	day = pairs & 0xFF
	hour = (pairs >> (8 * (hourAt - dayAt))) & 0xFF
	minute = (pairs >> (8 * (minuteAt - dayAt))) & 0xFF
	return day, hour, minute
}

func isValidClock(hour, minute uint64) bool { return hour <= 23 && minute <= 59 }

// sinceOrigin returns the seconds since day 0 at 00:00.
func sinceOrigin(day, hour, minute uint64) int64 {
	return int64(day*series.Day + hour*series.Hour + minute*series.Minute)
}
