package ingest

import (
	"bytes"
	"math"
	"slices"

	"golang.org/x/text/width"

	"hydroeval/internal/series"
)

// rowParser converts blocks of text to values. It allocates nothing per row.
type rowParser struct {
	layout     *Layout
	options    Options
	slots      []slot      // one per column of the file
	wanted     []int       // the value columns
	careful    [256]bool   // first bytes of lines that are no business of fastRows
	kept       [][]byte    // the cells of the current row that fastRows did not convert
	keepsCells bool        // some of those are needed, for the time or the id
	zone       series.Zone // of the last row
	clock      timeReader
	time       timePattern
	month      monthCache
	cells      [][]byte
	ids        idCache

	*chunk
	line int

	// These count over all the blocks of this parser.
	columns                 []columnTally
	misshapen, badTime      tally
	dayFirst, monthFirst    tally
	zonedRows, zonelessRows tally
}

// chunk holds the rows of one block until they join the table.
type chunk struct {
	rows    int
	stride  int       // the most rows that the block can hold
	values  []float64 // column by column, each of that length
	times   []int64   // in UTC, if they have a zone
	idRows  []int32   // indices into the parser's ids
	lines   runs      // line − row
	offsets runs      // of the zones
	swaps   []swap

	// Lines that are no rows matter only if rows follow: otherwise they are a footer.
	inner, trailing strays
}

// swap is the month-first reading of a row that was stored day-first.
type swap struct {
	row  int
	time int64
}

type columnTally struct {
	text tally
	marks
}

func newRowParser(layout *Layout, wanted []int, options Options) *rowParser {
	p := &rowParser{
		layout: layout, options: options, wanted: wanted,
		clock:   timeReader{columns: layout.Time, format: layout.format},
		columns: make([]columnTally, len(wanted)),
	}
	p.planFastRows()
	return p
}

// parse converts a block whose first line has the given number and which has so many lines.
func (p *rowParser) parse(block []byte, line, lines int) {
	c := p.chunk
	*c = chunk{values: c.values, times: c.times, idRows: c.idRows, lines: c.lines[:0], offsets: c.offsets[:0], swaps: c.swaps[:0]}
	c.stride = min(lines, len(block)/len(p.slots)+1) // a row has a byte per cell at least
	c.values = resized(c.values, c.stride*len(p.wanted))
	c.times, c.idRows = resized(c.times, c.stride), resized(c.idRows, c.stride)
	for i, column := range p.wanted {
		p.slots[column].values = c.values[i*c.stride:][:c.stride]
	}
	p.line, p.zone = line, series.Zone{Offset: -1} // no row has this zone, so the first is noted
	for i := p.fastRows(block, 0); i < len(block); {
		length, lines := nextRecord(block[i:])
		p.anyRow(block[i : i+length])
		p.line += lines
		i = p.fastRows(block, i+length)
	}
}

func resized[T any](buffer []T, length int) []T { return slices.Grow(buffer[:0], length)[:length] }

// keepRows completes rows on successive lines, whose values have been stored.
func (p *rowParser) keepRows(count int) {
	if count == 0 {
		return
	}
	c := p.chunk
	c.lines.set(c.rows, int64(p.line-c.rows))
	c.rows += count
	if c.trailing.notes.count > 0 {
		c.inner.merge(c.trailing)
		c.trailing = strays{}
	}
}

// anyRow handles every record that fastRows does not.
func (p *rowParser) anyRow(record []byte) {
	record = bytes.TrimPrefix(record, byteOrderMark)
	text := bytes.TrimSpace(record)
	width := len(p.slots)
	if len(text) == 0 && width == 1 {
		p.trailing.notes.add(p.line, text) // it may stand for a missing value
	}
	if len(text) == 0 || isComment(text) {
		return
	}
	p.cells = splitCells(p.cells[:0], record, p.layout.Delimiter)
	cells := p.cells
	switch {
	case filled(cells) == 0 && width > 1:
		return
	case len(cells) < width || filled(cells) > width && (!p.layout.sideNotes || len(cells[width]) > 0):
		p.leaveOut(text, &p.misshapen, text, p.startsLikeRow(cells))
		return
	case len(p.layout.Time) > 0:
		st, ok := p.clock.read(cells)
		if !ok || !p.storeTime(st, p.rows, p.line, cells[p.layout.Time[0].Column]) {
			isRow := !p.isSummary(cells) && !p.isHeader(cells) && (p.hasNumber(cells) || p.startsLikeRow(cells))
			p.leaveOut(text, &p.badTime, cells[p.layout.Time[0].Column], isRow)
			return
		}
	case p.isSummary(cells), !p.hasNumber(cells) && (p.isHeader(cells) || p.layout.preamble[string(text)]):
		p.leaveOut(text, nil, nil, false)
		return
	}
	for i, c := range p.wanted {
		p.slots[c].store(p.rows, p.value(cells[c], p.layout.Columns[c].Decimal, &p.columns[i]))
	}
	if p.layout.ID >= 0 {
		p.idRows[p.rows] = p.ids.index(cells[p.layout.ID])
	}
	p.keepRows(1)
}

func (p *rowParser) value(cell []byte, decimal byte, tally *columnTally) float64 {
	if isMissing(cell, p.options.NA) {
		return math.NaN()
	}
	value, how, ok := parseNumber(cell, otherMark(decimal))
	if !ok && len(cell) > 0 && cell[0] == 0xef { // full-width digits
		value, how, ok = parseNumber(width.Narrow.Bytes(cell), otherMark(decimal))
	}
	if given := p.options.Decimal; ok && given != 0 {
		ok = how.decimal != otherMark(given) && how.group != given || p.options.workbook && how.group == 0
	}
	if !ok {
		tally.text.add(p.line, cell)
		return math.NaN()
	}
	tally.note(how, p.line, cell)
	return value
}

// storeTime stores a time. Where day and month could be swapped it stores both readings, for the whole column to settle.
func (p *rowParser) storeTime(st stamp, row, line int, cell []byte) bool {
	if order := p.options.DateOrder; st.unordered {
		switch other := st.swapped(); {
		case order == MonthFirst:
			st = other
		case order == DayFirst, st.day == st.month:
		case !other.valid():
			p.dayFirst.add(line, cell)
		case !st.valid():
			p.monthFirst.add(line, cell)
			st = other
		default:
			p.swaps = append(p.swaps, swap{row, other.local() - st.zone.Offset})
		}
		if !st.valid() {
			return false
		}
	}
	if p.times[row] = st.local() - st.zone.Offset; st.zone != p.zone {
		if p.zone = st.zone; st.zone.Known {
			p.offsets.set(row, st.zone.Offset)
			p.zonedRows.add(line, nil)
		} else {
			p.zonelessRows.add(line, nil)
		}
	}
	return true
}
