package ingest

import (
	"bytes"
	"encoding/binary"
	"math"
	"slices"

	"hydroeval/internal/series"
)

// slot says what fastRow does with a column.
type slot struct {
	action action
	mark   byte // the decimal mark; for an open column, a byte that no text has
	value  int  // the index among the wanted columns
}

type action uint8

const (
	skipCell action = iota
	readNumber
	readISO  // the whole time
	keepCell // for the time reader or the id
)

func (p *rowParser) planFastRows() {
	l := p.layout
	p.slots, p.cells = make([]slot, len(l.Columns)), make([][]byte, len(l.Columns))
	for _, column := range l.Time {
		p.slots[column.Column].action = keepCell
	}
	if len(l.Time) == 1 && l.isISO && p.clock.format == "" {
		p.slots[l.Time[0].Column].action = readISO
	}
	if l.ID >= 0 {
		p.slots[l.ID].action = keepCell
	}
	shared := false
	for i, c := range p.wanted {
		shared = shared || p.slots[c].action != skipCell
		p.slots[c] = slot{readNumber, l.Columns[c].Decimal, i}
		if mark := l.Columns[c].Decimal; mark == 0 || mark == l.Delimiter {
			p.slots[c].mark = 0xff
		}
	}
	for b := range p.careful {
		// Without a time to vouch for a row, a line that starts with a word may be a total or a header.
		doubtful := len(l.Time) == 0 && (isLetter(byte(b)) || byte(b) == l.Delimiter && l.Delimiter != Blanks)
		p.careful[b] = shared || doubtful || slices.Contains([]byte("#!%\r\n\xef"), byte(b))
	}
}

// fastRow converts the line at text[i] if it is an ordinary row, and returns the start of the
// next. On anything else it returns 0 and leaves the line to anyRow, which decides what it is.
func (p *rowParser) fastRow(text []byte, i int) int {
	delimiter, last := p.layout.Delimiter, len(p.slots)-1
	values := p.values[p.rows*len(p.wanted):]
	var local int64
	var zone series.Zone
	hasTime, hasValue := false, false
	for c, slot := range p.slots {
		for text[i] == ' ' || text[i] == '\t' && delimiter == Blanks {
			i++
		}
		switch slot.action {
		case readNumber:
			value, end := plainNumber(text, i, slot.mark)
			if end < 0 {
				if end = p.missingEnd(text, i); end < 0 {
					return 0
				}
				value = math.NaN()
			} else {
				hasValue = true
			}
			values[slot.value], i = value, end
		case readISO:
			if local, zone, i = p.month.readISO(text, i, delimiter); i < 0 {
				return 0
			}
			hasTime = true
		default:
			var cell []byte
			if cell, i = plainCell(text, i, delimiter); i < 0 {
				return 0
			}
			if slot.action == keepCell {
				p.cells[:last+1][c] = trim(cell)
			}
		}
		if c == last {
			break
		}
		if text[i] != delimiter && (delimiter != Blanks || text[i] != '\t') {
			for text[i] == ' ' {
				i++
			}
			if text[i] != delimiter {
				return 0
			}
		}
		i++
	}
	for ; text[i] != '\n'; i++ {
		if text[i] != '\r' && text[i] != ' ' && text[i] != delimiter {
			return 0
		}
	}
	if hasTime {
		p.storeInstant(local, zone)
	} else if !p.storeKeptTime(hasValue) {
		return 0
	}
	if p.layout.ID >= 0 {
		p.idRows[p.rows] = p.ids.index(p.cells[:last+1][p.layout.ID])
	}
	p.keepRow()
	return i + 1
}

func (p *rowParser) storeKeptTime(hasValue bool) bool {
	if len(p.layout.Time) == 0 {
		return hasValue
	}
	cells := p.cells[:len(p.slots)]
	st, ok := p.clock.read(cells)
	return ok && p.storeTime(st, cells[p.layout.Time[0].Column])
}

// missingEnd returns the end of a cell that is empty or a word for missing, or −1.
func (p *rowParser) missingEnd(text []byte, i int) int {
	cell, end := plainCell(text, i, p.layout.Delimiter)
	if end < 0 || len(cell) > 0 && !isMissing(cell, p.options.NA) {
		return -1
	}
	return end
}

// plainCell returns the cell at text[i] and the position after it, or −1 if it needs a closer look.
func plainCell(text []byte, i int, delimiter byte) ([]byte, int) {
	start := i
	if text[i] == '"' {
		for i++; text[i] != '"'; i++ {
			if text[i] == '\n' {
				return nil, -1
			}
		}
		if text[start+1] == '#' || isLetter(text[start+1]) && (start == 0 || text[start-1] == '\n') && equalsAny(text[start+1:i], summaryWords) {
			return nil, -1
		}
		return text[start+1 : i], i + 1
	}
	for b := text[i]; b != delimiter && b != '\n' && b != '\r' && (b != '\t' || delimiter != Blanks); b = text[i] {
		i++
	}
	if delimiter == Blanks && i == start {
		return nil, -1
	}
	return text[start:i], i
}

// monthCache remembers the month of the last ISO date, since the next is most likely in it too.
type monthCache struct {
	prefix uint64 // the bytes of "2001-02-"
	start  int64
	days   uint
}

// readISO reads 2001-02-03, with 12:30[:00] and Z or an offset if they follow. The position is −1 for anything else.
func (m *monthCache) readISO(text []byte, i int, delimiter byte) (local int64, zone series.Zone, end int) {
	const longest = len("2001-02-03T12:30:00+01:00,")
	if len(text)-i < longest {
		return 0, zone, -1
	}
	t := (*[longest]byte)(text[i:])
	if prefix := binary.LittleEndian.Uint64(t[:]); prefix != m.prefix && !m.load(t[:8], prefix) {
		return 0, zone, -1
	}
	day := twoDigits(t[8], t[9]) - 1
	if day >= m.days {
		return 0, zone, -1
	}
	local = m.start + int64(day)*series.Day
	if t[10] != 'T' && (t[10] != ' ' || delimiter == Blanks) || t[13] != ':' {
		return local, zone, i + 10
	}
	hour, minute, second, n := twoDigits(t[11], t[12]), twoDigits(t[14], t[15]), uint(0), 16
	if t[16] == ':' {
		second, n = twoDigits(t[17], t[18]), 19
	}
	if hour > 23 || minute > 59 || second > 59 {
		return 0, zone, -1
	}
	local += int64(hour*series.Hour + minute*series.Minute + second)
	switch sign := t[n]; sign {
	case 'Z':
		return local, series.Zone{Known: true}, i + n + 1
	case '+', '-':
		hour, minute = twoDigits(t[n+1], t[n+2]), twoDigits(t[n+4], t[n+5])
		if hour > 14 || minute > 59 || t[n+3] != ':' {
			return 0, zone, -1
		}
		zone = series.Zone{Known: true, Offset: int64(hour*series.Hour + minute*series.Minute)}
		if n += 6; sign == '-' {
			zone.Offset = -zone.Offset
		}
	}
	return local, zone, i + n
}

func (m *monthCache) load(text []byte, prefix uint64) bool {
	century, year, month := twoDigits(text[0], text[1]), twoDigits(text[2], text[3]), twoDigits(text[5], text[6])
	st := stamp{year: int(century*100 + year), month: int(month), day: 1}
	if year > 99 || text[4] != text[7] || text[4] != '-' && text[4] != '/' || !st.valid() {
		return false
	}
	*m = monthCache{prefix, st.local(), uint(daysIn(st.year, st.month))}
	return true
}

// twoDigits returns a number above 99 unless both bytes are digits.
func twoDigits(tens, ones byte) uint {
	if tens-'0' > 9 || ones-'0' > 9 {
		return 1000
	}
	return uint(tens-'0')*10 + uint(ones-'0')
}

// isPlainISO reports whether readISO reads the whole of a sampled cell, as it stands in its line.
func isPlainISO(cell, line []byte) bool {
	var cache monthCache
	_, _, end := cache.readISO(append(slices.Clone(cell), make([]byte, 32)...), 0, ',')
	return end == len(cell) && !bytes.Contains(line, append([]byte{'"'}, cell...))
}
