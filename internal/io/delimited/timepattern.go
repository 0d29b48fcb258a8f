package delimited

import (
	"encoding/binary"

	"hydroeval/internal/series"
)

// timePattern reads ISO times that differ from the last only in day, hour and minute.
type timePattern struct {
	month      uint64    // the bytes of "2001-02-"
	pattern              // of "03T12:30", or of "03,"
	rest, used [2]uint64 // the seconds, the zone and the byte that follows them
	origin     int64     // the time of day 0 at 00:00
	days       uint64
	advance    int // from the start of a cell that matches to that of the next
}

// learn takes the spelling of a time of the given length, and of the byte after it.
func (p *timePattern) learn(cell *window, length uint, advance int, instant int64, days uint) {
	p.month, p.pattern, p.days = binary.LittleEndian.Uint64(cell[:]), patternOf(cell[8:], length+1-8), uint64(days)
	p.advance = advance
	for i := range p.rest {
		start := uint(16 + 8*i)
		p.used[i] = 1<<(8*(max(length+1, start)-start)) - 1
		p.rest[i] = binary.LittleEndian.Uint64(cell[start:]) & p.used[i]
	}
	digits, _ := p.match(cell[8:])
	p.origin = instant - sinceOrigin(dayHourMinute(digits))
}

func dayHourMinute(digits uint64) (day, hour, minute uint64) {
	pairs := digits*10 + digits>>8
	return pairs & 0xFF, pairs >> 24 & 0xFF, pairs >> 48 & 0xFF
}

func sinceOrigin(day, hour, minute uint64) int64 {
	return int64(day*series.Day + hour*series.Hour + minute*series.Minute)
}

// matchRest checks the seconds and the zone.
func (p *timePattern) matchRest(cell *window) bool {
	return binary.LittleEndian.Uint64(cell[16:])&p.used[0] == p.rest[0] && binary.LittleEndian.Uint64(cell[24:])&p.used[1] == p.rest[1]
}
