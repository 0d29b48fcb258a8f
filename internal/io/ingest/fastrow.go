package ingest

import (
	"bytes"
	"math"
	"slices"
)

// slot says what fastRows does with a column.
type slot struct {
	action action
	mark   byte      // the decimal mark; for an open column, a digit, which cannot follow the digits
	end    byte      // what follows the cell
	values []float64 // the column's part of the chunk

	number, earlier numberPattern
	mayHoldCodes    bool // some value is negative or huge
	column          int
	following       *slot // the first, after the last
	endsRow         int   // 1 in the last column
}

type action uint8

const (
	keepCell action = iota // for the time reader or the id, or for nobody
	readNumber
	readISO // the whole time
)

func (p *rowParser) planFastRows() {
	l := p.layout
	p.slots, p.kept = make([]slot, len(l.Columns)), make([][]byte, len(l.Columns))
	for c := range p.slots {
		none := numberPattern{pattern: matchless}
		p.slots[c] = slot{end: l.Delimiter, column: c, following: &p.slots[(c+1)%len(p.slots)], number: none, earlier: none}
	}
	last := &p.slots[len(p.slots)-1]
	last.end, last.endsRow = '\n', 1
	isISO := len(l.Time) == 1 && l.isISO && l.format == "" && l.Time[0].Column != l.ID
	if p.keepsCells = l.ID >= 0 || len(l.Time) > 0 && !isISO; isISO {
		p.slots[l.Time[0].Column].action = readISO
	}
	readTwice := false
	for _, c := range p.wanted {
		column := l.Columns[c]
		readTwice = readTwice || column.Part != NoPart || c == l.ID
		if p.slots[c].action, p.slots[c].mark = readNumber, column.Decimal; column.Decimal == 0 || column.Decimal == l.Delimiter {
			p.slots[c].mark = '0'
		}
	}
	for b := range p.careful {
		// Without a time to vouch for a row, a line that starts with a word may be a total or a header.
		doubtful := len(l.Time) == 0 && (isLetter(byte(b)) || byte(b) == l.Delimiter && l.Delimiter != Blanks)
		p.careful[b] = readTwice || doubtful || slices.Contains([]byte("#!%\r\n\xef"), byte(b))
	}
}

// fastRows converts ordinary rows from text[i] on, and returns the start of the first line
// that is anything else. That line is left to anyRow, which decides what it is.
func (p *rowParser) fastRows(text []byte, i int) int {
	p.time.pattern = matchless // anyRow may have changed the zone
	row, c := p.rows, 0
	for {
		if slot := &p.slots[c]; slot.action == readISO || slot.number.digits != 0 {
			i, row, c = p.alikeCells(text, i, row, c)
		}
		next := p.fastCell(text, i, row, c)
		if next < 0 {
			break
		}
		i, row, c = next, row+p.slots[c].endsRow, p.slots[c].following.column
	}
	count := row - p.rows
	p.keepRows(count)
	p.line += count
	if c == 0 {
		return i
	}
	return bytes.LastIndexByte(text[:i], '\n') + 1
}

// fastCell converts the cell at text[start], and learns its spelling. It returns the start of the next, or −1.
func (p *rowParser) fastCell(text []byte, start, row, c int) int {
	slot, delimiter := &p.slots[c], p.layout.Delimiter
	if start == len(text) || c == 0 && p.needsCare(text, start) {
		return -1
	}
	i := skipPadding(text, start, delimiter)
	if len(text)-i < len(window{}) {
		return -1
	}
	cell, end := (*window)(text[i:]), -1
	var length uint // of a number or a time
	switch slot.action {
	case readNumber:
		var value float64
		if value, length = plainNumber(cell, slot.mark); length == 0 {
			value, end = math.NaN(), p.missingEnd(text, i)
		}
		slot.store(row, value)
	case readISO:
		p.times[row], length = p.month.read(cell, delimiter, p.zone)
	case keepCell:
		p.kept[c], end = plainCell(text, i, delimiter)
	}
	if length > 0 {
		end = i + int(length)
	} else if end < 0 {
		return -1
	}
	next := afterCell(text, end, delimiter, slot.end)
	if slot.endsRow == 1 && p.keepsCells {
		if next < 0 || !p.storeKept(row, p.line+row-p.rows) {
			return -1
		}
	} else if length > 0 && i == start && (next == end+1 || text[end] == '\r' && next > 0) {
		if slot.action == readISO {
			p.time.learn(cell, length, next-start, p.times[row], p.month.days)
		} else if length <= 8 {
			slot.earlier = slot.number
			slot.number.learn(cell, length, next-start, slot.mark)
		}
	}
	return next
}

// needsCare judges a line by its first byte, and by the first after its indent: totals and comments may be indented.
func (p *rowParser) needsCare(text []byte, start int) bool {
	return p.careful[text[start]] || p.careful[text[skipPadding(text, start, Blanks)]]
}

// store notes the values that could be codes. A pattern's values need no such look: they
// are small, and negative only if the one that it was learnt from was, if only as −0.
func (s *slot) store(row int, value float64) {
	s.values[row] = value
	s.mayHoldCodes = s.mayHoldCodes || math.Signbit(value) || value >= hugeFill
}

func skipPadding(text []byte, i int, delimiter byte) int {
	for text[i] == ' ' || text[i] == '\t' && delimiter == Blanks {
		i++
	}
	return i
}

// afterCell passes padding, or the empty cells and the carriage return that end a row.
// It returns the start of the next cell or line, or −1.
func afterCell(text []byte, i int, delimiter, end byte) int {
	if end == Blanks && text[i] == '\t' {
		return i + 1
	}
	for ; text[i] != end; i++ {
		if text[i] != ' ' && (end != '\n' || text[i] != '\r' && text[i] != delimiter) {
			return -1
		}
	}
	return i + 1
}

// storeKept reads the id, and a time that is not plain ISO, from the cells that fastRows kept.
func (p *rowParser) storeKept(row, line int) bool {
	if columns := p.layout.Time; len(columns) > 0 && p.slots[columns[0].Column].action != readISO {
		for _, column := range columns {
			p.kept[column.Column] = trim(p.kept[column.Column])
		}
		if st, ok := p.clock.read(p.kept); !ok || !p.storeTime(st, row, line, p.kept[columns[0].Column]) {
			return false
		}
	}
	if p.layout.ID >= 0 {
		p.idRows[row] = p.ids.index(trim(p.kept[p.layout.ID]))
	}
	return true
}

// missingEnd returns the end of a cell that is empty or a word for missing, or −1.
// Without times, such a row may be a blank one, which anyRow must judge.
func (p *rowParser) missingEnd(text []byte, i int) int {
	cell, end := plainCell(text, i, p.layout.Delimiter)
	if end < 0 || len(p.layout.Time) == 0 || len(cell) > 0 && !isMissing(cell, p.options.NA) {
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
