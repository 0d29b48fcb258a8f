package ingest

import (
	"bytes"
	"math"
	"slices"
	"sync"

	"golang.org/x/text/width"

	"hydroeval/internal/series"
)

// Rules say how the rows of a table are read. The zero value guesses everything.
type Rules struct {
	Hints
	DateOrder DateOrder
	NoAutoNA  bool
	MaxValues int // 0 is DefaultMaxValues
}

// rowParser converts the cells of rows to values. It allocates nothing per row.
type rowParser struct {
	layout *Layout
	rules  Rules
	wanted []int       // the value columns
	zone   series.Zone // of the last row
	clock  timeReader
	cells  [][]byte
	ids    idCache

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

var chunks = sync.Pool{New: func() any { return new(chunk) }}

// newRowParser returns a parser for one goroutine.
func (s *store) newRowParser() *rowParser {
	p := &rowParser{
		layout: s.layout, rules: s.rules, wanted: s.wanted, chunk: chunks.Get().(*chunk),
		clock:   timeReader{columns: s.layout.Time, format: s.layout.format},
		columns: make([]columnTally, len(s.wanted)),
	}
	s.parsers = append(s.parsers, p)
	return p
}

// Begin starts a block of at most so many rows, whose first line has the given number.
func (p *rowParser) Begin(line, most int) {
	c := p.chunk
	*c = chunk{stride: most, values: c.values, times: c.times, idRows: c.idRows, lines: c.lines[:0], offsets: c.offsets[:0], swaps: c.swaps[:0]}
	c.values = resized(c.values, most*len(p.wanted))
	c.times, c.idRows = resized(c.times, most), resized(c.idRows, most)
	p.line, p.zone = line, series.Zone{Offset: -1} // no row has this zone, so the first is noted
}

// Values returns the block's part of one of the wanted columns.
func (p *rowParser) Values(i int) []float64 { return p.values[i*p.stride:][:p.stride] }

// StoreKeys reads the time and the id of a row that is to be kept, and reports whether it has them.
func (p *rowParser) StoreKeys(cells [][]byte, row int, withTime bool) bool {
	if withTime {
		st, ok := p.clock.read(cells)
		if !ok || !p.storeTime(st, row, p.line+row-p.rows, cells[p.layout.Time[0].Column]) {
			return false
		}
	}
	if p.layout.ID >= 0 {
		p.idRows[row] = p.ids.index(cells[p.layout.ID])
	}
	return true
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
	width := len(p.layout.Columns)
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
		p.Values(i)[p.rows] = p.value(cells[c], p.layout.Numbers[c].Decimal, &p.columns[i])
	}
	if p.layout.ID >= 0 {
		p.idRows[p.rows] = p.ids.index(cells[p.layout.ID])
	}
	p.keepRows(1)
}

func (p *rowParser) value(cell []byte, decimal byte, seen *columnTally) float64 {
	if isMissing(cell, p.rules.NA) {
		return math.NaN()
	}
	value, how, ok := parseNumber(cell, otherMark(decimal))
	if !ok && len(cell) > 0 && cell[0] == 0xef { // full-width digits
		value, how, ok = parseNumber(width.Narrow.Bytes(cell), otherMark(decimal))
	}
	if given := p.rules.Decimal; ok && given != 0 {
		ok = how.decimal != otherMark(given) && how.group != given || p.rules.workbook && how.group == 0
	}
	if !ok {
		seen.text.add(p.line, cell)
		return math.NaN()
	}
	seen.note(how, p.line, cell)
	return value
}

// storeTime stores a time. Where day and month could be swapped it stores both readings, for the whole column to settle.
func (p *rowParser) storeTime(st stamp, row, line int, cell []byte) bool {
	if order := p.rules.DateOrder; st.unordered {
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
