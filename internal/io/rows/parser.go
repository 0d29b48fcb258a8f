// Package rows gathers the cells of rows into a Table, following a Layout. It alone decides that a line is no row.
package rows

import (
	"bytes"
	"math"
	"slices"

	"golang.org/x/text/width"

	"hydroeval/internal/io/layout"
	"hydroeval/internal/io/notation"
	"hydroeval/internal/io/source"
	"hydroeval/internal/memory"
	"hydroeval/internal/series"
	"hydroeval/internal/table"
)

// Rules say how the rows of a table are read. The zero value guesses everything.
type Rules struct {
	layout.Hints
	DateOrder notation.DateOrder
	MaxValues int // 0 is DefaultMaxValues
}

// Parser converts the cells of rows to values. It allocates nothing per row.
type Parser struct {
	layout  *layout.Layout
	rules   Rules
	wanted  []int       // the value columns
	Zone    series.Zone // of the last row
	clock   layout.TimeReader
	cells   [][]byte
	Texts   []int // the columns of text, with the id
	caches  []textCache
	numbers []float64 // of the current row, if its cells are typed

	*chunk
	Line int

	// These count over all the blocks of this parser.
	columns                 []columnTally
	misshapen, badTime      layout.Tally
	short                   layout.Tally
	zoneName                notation.ZoneName // of the last row
	zoneNames               []string
	usesSpareNames          bool
	dayFirst, monthFirst    layout.Tally
	zonedRows, zonelessRows layout.Tally
}

// chunk holds the rows of one block until they join the table.
type chunk struct {
	Rows      int
	stride    int       // the most rows that the block can hold
	values    []float64 // column by column, each of that length
	Times     []int64   // in UTC, if they have a zone
	textRows  []int32   // like values, but indices into the parser's caches
	shortRows []int
	lines     table.Runs // line − row
	offsets   table.Runs // of the zones
	swaps     []swap

	// Lines that are no rows matter only if rows follow: otherwise they are a footer.
	inner, trailing strays
}

// swap is the month-first reading of a row that was stored day-first.
type swap struct {
	row  int
	time int64
}

type columnTally struct {
	text layout.Tally
	cut  layout.Tally // the rows that end before the column
	layout.Marks
}

var chunks memory.Scratch[chunk]

// NewParser returns a parser for one goroutine.
func (s *Store) NewParser() *Parser {
	p := &Parser{
		layout: s.layout, rules: s.rules, wanted: s.wanted, chunk: chunks.Get(),
		clock: layout.TimeReader{Columns: s.layout.Time, Format: s.layout.Format, Typed: s.rules.Typed},
		Texts: s.texts, caches: make([]textCache, len(s.texts)),
		columns: make([]columnTally, len(s.wanted)),
	}
	s.parsers = append(s.parsers, p)
	return p
}

// Begin starts a block of at most so many rows, whose first line has the given number.
func (p *Parser) Begin(line, most int) {
	c := p.chunk
	*c = chunk{stride: most, values: c.values, Times: c.Times, textRows: c.textRows, lines: c.lines[:0], offsets: c.offsets[:0], swaps: c.swaps[:0]}
	c.values = resized(c.values, most*len(p.wanted))
	c.Times, c.textRows = resized(c.Times, most), resized(c.textRows, most*len(p.Texts))
	p.Line, p.Zone = line, series.Zone{Offset: -1} // no row has this zone, so the first is noted
}

// Values returns the block's part of one of the wanted columns.
func (p *Parser) Values(i int) []float64 { return p.values[i*p.stride:][:p.stride] }

// StoreKeys reads the time and the texts of a row that is to be kept, and reports whether it has them.
func (p *Parser) StoreKeys(cells [][]byte, row int, withTime bool) bool {
	if withTime {
		st, ok := p.clock.Read(cells)
		if !ok || !p.storeTime(st, row, p.Line+row-p.Rows, cells[p.layout.Time[0].Column]) {
			return false
		}
	}
	for i, c := range p.Texts {
		p.textRows[i*p.stride+row] = p.caches[i].index(cells[c])
	}
	return true
}

func resized[T any](buffer []T, length int) []T { return slices.Grow(buffer[:0], length)[:length] }

// KeepRows completes rows on successive lines, whose values have been stored.
func (p *Parser) KeepRows(count int) {
	if count == 0 {
		return
	}
	c := p.chunk
	c.lines.Set(c.Rows, int64(p.Line-c.Rows))
	c.Rows += count
	if c.trailing.notes.Count > 0 {
		c.inner.merge(c.trailing)
		c.trailing = strays{}
	}
}

// AnyRow reads one record of text, whatever it holds.
func (p *Parser) AnyRow(record []byte) {
	record = bytes.TrimPrefix(record, source.ByteOrderMark)
	text := bytes.TrimSpace(record)
	if len(text) == 0 && len(p.layout.Columns) == 1 {
		p.trailing.notes.Add(p.Line, text) // it may stand for a missing value
	}
	if len(text) > 0 && !layout.IsComment(text) {
		p.cells = layout.SplitCells(p.cells[:0], record, p.layout.Delimiter)
		p.readCells(text)
	}
}

func (p *Parser) readCells(text []byte) {
	count, width := len(p.cells), len(p.layout.Columns)
	if layout.Filled(p.cells) == 0 && width > 1 {
		return
	}
	if !p.fitWidth() {
		p.leaveOut(text, &p.misshapen, text, p.startsLikeRow(p.cells))
		return
	}
	if !p.admit(text, count < width) {
		return
	}
	for i, c := range p.wanted {
		if c < len(p.numbers) && !math.IsNaN(p.numbers[c]) {
			p.Values(i)[p.Rows] = p.numbers[c]
		} else {
			p.Values(i)[p.Rows] = p.value(p.cells[c], p.layout.Numbers[c].Decimal, &p.columns[i])
		}
	}
	if count < width {
		p.noteShortRow(text, count)
	}
	p.KeepRows(1)
}

// admit stores the time and the texts of a row, or else counts the line as what it is.
func (p *Parser) admit(text []byte, isShort bool) bool {
	cells, hasTime := p.cells, len(p.layout.Time) > 0
	switch {
	case !hasTime && p.isNoData(text, isShort):
		p.leaveOut(text, nil, nil, false)
	case !p.StoreKeys(cells, p.Rows, hasTime):
		isRow := !p.isSummary(cells) && !p.isHeader(cells) && (p.hasNumber(cells) || p.startsLikeRow(cells))
		if isShort {
			p.leaveOut(text, &p.misshapen, text, isRow && p.startsLikeRow(cells))
		} else {
			p.leaveOut(text, &p.badTime, cells[p.layout.Time[0].Column], isRow)
		}
	default:
		return true
	}
	return false
}

func (p *Parser) value(cell []byte, decimal byte, seen *columnTally) float64 {
	if notation.IsMissing(cell, p.rules.NA) {
		return math.NaN()
	}
	value, how, ok := notation.ParseNumber(cell, layout.OtherMark(decimal))
	if !ok && len(cell) > 0 && cell[0] == 0xef { // full-width digits
		value, how, ok = notation.ParseNumber(width.Narrow.Bytes(cell), layout.OtherMark(decimal))
	}
	if given := p.rules.Decimal; ok && given != 0 {
		ok = how.Decimal != layout.OtherMark(given) && how.Group != given
	}
	if !ok {
		seen.text.Add(p.Line, cell)
		return math.NaN()
	}
	seen.Note(how, p.Line, cell)
	return value
}

// storeTime stores a time. Where day and month could be swapped it stores both readings, for the whole column to settle.
func (p *Parser) storeTime(st notation.Stamp, row, line int, cell []byte) bool {
	if order := p.rules.DateOrder; st.Unordered {
		switch other := st.Swapped(); {
		case order == notation.MonthFirst:
			st = other
		case order == notation.DayFirst, st.Day == st.Month:
		case !other.Valid():
			p.dayFirst.Add(line, cell)
		case !st.Valid():
			p.monthFirst.Add(line, cell)
			st = other
		default:
			p.swaps = append(p.swaps, swap{row, other.Local() - st.Zone.Offset})
		}
		if !st.Valid() {
			return false
		}
	}
	if st.ZoneName != p.zoneName {
		p.noteZoneName(st.ZoneName)
	}
	if p.Times[row] = st.Local() - st.Zone.Offset; st.Zone != p.Zone {
		if p.Zone = st.Zone; st.Zone.Known {
			p.offsets.Set(row, st.Zone.Offset)
			p.zonedRows.Add(line, nil)
		} else {
			p.zonelessRows.Add(line, nil)
		}
	}
	return true
}
