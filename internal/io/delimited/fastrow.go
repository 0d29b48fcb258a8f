package delimited

import (
	"bytes"
	"math"
	"slices"

	"hydroeval/internal/io/layout"
	"hydroeval/internal/io/notation"
	"hydroeval/internal/io/rows"
	"hydroeval/internal/table"
)

// slot says what fastRows does with a column.
type slot struct {
	action action
	mark   byte      // the decimal mark; for an open column, a digit, which cannot follow the digits
	end    byte      // what follows the cell
	values []float64 // the column's part of the chunk

	shapes    *shapes
	marks     uint64 // the mark, eight times
	ending    ending // of the last number, if that was short
	column    int
	following *slot // the first, after the last
	endsRow   int   // 1 in the last column
}

type action uint8

const (
	keepCell action = iota // for the time reader or the id, or for nobody
	readNumber
	readISO // the whole time
)

// fastParser converts ordinary rows without cutting them into cells, and leaves the others to the general parser.
type fastParser struct {
	*rows.Parser
	delimiter  byte
	missing    []string // the user's marks
	timeCells  []layout.TimeColumn
	slots      []slot    // one per column of the file
	valueSlots []int     // the columns that are wanted
	careful    [256]bool // first bytes of lines that are no business of fastRows
	kept       [][]byte  // the cells of the current row that fastRows did not convert
	keepsCells bool      // some of those are needed, for the time or the id
	time       timePattern
	month      monthCache
}

// parse converts a block whose first line has the given number and which has so many lines.
func (p *fastParser) parse(block []byte, line, lines int) {
	p.begin(block, line, lines)
	for i := p.fastRows(block, 0); i < len(block); {
		length, lines := layout.NextRecord(block[i:])
		p.AnyRow(block[i : i+length])
		p.Line += lines
		i = p.fastRows(block, i+length)
	}
}

func (p *fastParser) begin(block []byte, line, lines int) {
	p.Begin(line, min(lines, len(block)/p.MinCells()+1)) // a row has a byte per cell at least
	for i, column := range p.valueSlots {
		p.slots[column].values = p.Values(i)
	}
}

func newFastParser(general *rows.Parser, l *layout.Layout, wanted []int, missing []string) *fastParser {
	p := &fastParser{Parser: general, delimiter: l.Delimiter, missing: missing, timeCells: l.Time, valueSlots: wanted}
	p.slots, p.kept = make([]slot, len(l.Columns)), make([][]byte, len(l.Columns))
	for c := range p.slots {
		p.slots[c] = slot{end: l.Delimiter, column: c, following: &p.slots[(c+1)%len(p.slots)], ending: noEnding, shapes: pointShapes()}
	}
	last := &p.slots[len(p.slots)-1]
	last.end, last.endsRow = '\n', 1
	isISO := len(l.Time) == 1 && isPlainISO(l.BareTime) && l.Format.IsZero() && !slices.Contains(p.Texts, l.Time[0].Column)
	if p.keepsCells = len(p.Texts) > 0 || len(l.Time) > 0 && !isISO; isISO {
		p.slots[l.Time[0].Column].action = readISO
	}
	readTwice := false
	for _, c := range wanted {
		decimal := l.Numbers[c].Decimal
		readTwice = readTwice || l.Columns[c].Part != table.NoPart || slices.Contains(p.Texts, c)
		if p.slots[c].action, p.slots[c].mark = readNumber, decimal; decimal == 0 || decimal == l.Delimiter {
			p.slots[c].mark = '0'
		}
		p.slots[c].shapes, p.slots[c].marks = shapesFor(p.slots[c].mark)
	}
	for b := range p.careful {
		// Without a time to vouch for a row, a line that starts with a word may be a total or a header.
		doubtful := len(l.Time) == 0 && (notation.IsLetter(byte(b)) || b >= 0x80 || byte(b) == l.Delimiter && l.Delimiter != layout.Blanks)
		p.careful[b] = readTwice || len(wanted) == 0 || doubtful || slices.Contains([]byte("#!%\r\n\xef"), byte(b))
	}
	return p
}

// fastRows converts ordinary rows from text[i] on, and returns the start of the first line
// that is anything else. That line is left to AnyRow, which decides what it is.
func (p *fastParser) fastRows(text []byte, i int) int {
	p.time.pattern = matchless // AnyRow may have changed the zone
	row, c := p.Rows, 0
	for {
		if slot := &p.slots[c]; slot.action == readISO || slot.ending.length != 0 {
			i, row, c = p.shortCells(text, i, row, c)
		}
		next := p.fastCell(text, i, row, c)
		if next < 0 {
			break
		}
		i, row, c = next, row+p.slots[c].endsRow, p.slots[c].following.column
	}
	count := row - p.Rows
	p.KeepRows(count)
	p.Line += count
	if c == 0 {
		return i
	}
	return bytes.LastIndexByte(text[:i], '\n') + 1
}

// fastCell converts the cell at text[start], and learns its spelling. It returns the start of the next, or −1.
func (p *fastParser) fastCell(text []byte, start, row, c int) int {
	slot, delimiter := &p.slots[c], p.delimiter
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
		slot.values[row] = value
	case readISO:
		p.Times[row], length = p.month.read(cell, delimiter, p.Zone)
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
		if next < 0 || !p.storeKept(row) {
			return -1
		}
	} else if length > 0 && i == start && (next == end+1 || text[end] == '\r' && next > 0) {
		if slot.action == readISO {
			p.time.learn(cell, length, next-start, p.Times[row], p.month.days)
		} else {
			slot.ending = endingOf(length, text[end:next])
		}
	}
	return next
}

// needsCare judges a line by its first byte, and by the first after an indent and a quote, which totals and comments may have.
func (p *fastParser) needsCare(text []byte, start int) bool {
	first := skipPadding(text, start, layout.Blanks)
	if text[first] == '"' {
		first = skipPadding(text, first+1, layout.Blanks)
	}
	return p.careful[text[start]] || p.careful[text[first]]
}

func skipPadding(text []byte, i int, delimiter byte) int {
	for text[i] == ' ' || text[i] == '\t' && delimiter == layout.Blanks {
		i++
	}
	return i
}

// afterCell passes padding, or the empty cells and the carriage return that end a row.
// It returns the start of the next cell or line, or −1.
func afterCell(text []byte, i int, delimiter, end byte) int {
	if end == layout.Blanks && text[i] == '\t' {
		return i + 1
	}
	for ; text[i] != end; i++ {
		if text[i] != ' ' && (end != '\n' || text[i] != '\r' && text[i] != delimiter) {
			return -1
		}
	}
	return i + 1
}

// storeKept reads the texts, and a time that is not plain ISO, from the cells that fastRows kept.
func (p *fastParser) storeKept(row int) bool {
	withTime := len(p.timeCells) > 0 && p.slots[p.timeCells[0].Column].action != readISO
	for _, column := range p.timeCells {
		p.kept[column.Column] = notation.Trim(p.kept[column.Column])
	}
	for _, c := range p.Texts {
		p.kept[c] = notation.Trim(p.kept[c])
	}
	return p.StoreKeys(p.kept, row, withTime)
}

// missingEnd returns the end of a cell that is empty or a word for missing, or −1.
// Without times, such a row may be a blank one, which AnyRow must judge.
func (p *fastParser) missingEnd(text []byte, i int) int {
	cell, end := plainCell(text, i, p.delimiter)
	if end < 0 || len(p.timeCells) == 0 || len(cell) > 0 && !notation.IsMissing(cell, p.missing) {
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
		return text[start+1 : i], i + 1
	}
	for b := text[i]; b != delimiter && b != '\n' && b != '\r' && (b != '\t' || delimiter != layout.Blanks); b = text[i] {
		i++
	}
	if delimiter == layout.Blanks && i == start {
		return nil, -1
	}
	return text[start:i], i
}
