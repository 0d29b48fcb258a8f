package ingest

import (
	"cmp"
	"math"
	"slices"
)

// Limits on an input.
const (
	DefaultMaxValues = 500_000_000
	maxRowless       = 64 << 20 // bytes without a row
)

// Extent says which part of a file a block is.
type Extent struct {
	Line, Lines int // the first, and how many
	Bytes       int
	Progress    float64 // the share of the file up to its end, or 0 if unknown
}

// store gathers the rows of a file, column by column.
type store struct {
	layout     *Layout
	rules      Rules
	parsers    []*rowParser
	countLines func(most int) (int, error)
	wanted     []int
	rows       int
	capacity   int
	rowless    int // bytes since the last block with a row
	counted    int // the file's lines, if they had to be counted

	values  [][]float64
	times   []int64
	idRows  []int32
	ids     []string
	idIndex map[string]int32

	lines, offsets  runs
	swaps           []swap
	inner, trailing strays
}

// newStore gathers the given value columns. countLines reads a file anew, and is called only while its Progress is below 1.
func newStore(l *Layout, wanted []int, rules Rules, countLines func(most int) (int, error)) *store {
	rules.MaxValues = cmp.Or(rules.MaxValues, DefaultMaxValues)
	return &store{layout: l, rules: rules, countLines: countLines, wanted: wanted, values: make([][]float64, len(wanted)), idIndex: map[string]int32{}}
}

// add appends the rows of the block that a parser holds.
func (s *store) add(p *rowParser, b Extent) error {
	if s.rowless += b.Bytes; p.rows > 0 {
		s.rowless = 0
	} else if s.rowless > maxRowless {
		return errorAt(s.layout.Name, b.Line, "is past the limit of 64 MiB of text without a row; cut off what follows the table")
	}
	if err := s.reserve(s.rows+p.rows, b); err != nil {
		return err
	}
	for i := range s.values {
		s.values[i] = append(s.values[i], p.values[i*p.stride:][:p.rows]...)
	}
	if len(s.layout.Time) > 0 {
		s.times = append(s.times, p.times[:p.rows]...)
	}
	if s.layout.ID >= 0 {
		s.addIDs(p)
	}
	for _, r := range p.lines {
		s.lines.set(s.rows+r.row, r.value-int64(s.rows))
	}
	for _, r := range p.offsets {
		s.offsets.set(s.rows+r.row, r.value)
	}
	for _, other := range p.swaps {
		s.swaps = append(s.swaps, swap{s.rows + other.row, other.time})
	}
	if p.rows > 0 {
		s.inner.merge(s.trailing)
		s.inner.merge(p.inner)
		s.trailing = strays{}
	}
	s.trailing.merge(p.trailing)
	s.rows += p.rows
	return nil
}

// addIDs numbers stations in the order in which the file first shows them.
func (s *store) addIDs(p *rowParser) {
	for _, local := range p.idRows[:p.rows] {
		if p.ids.inTable[local] == 0 {
			id := cellText([]byte(p.ids.names[local]))
			if _, known := s.idIndex[id]; !known {
				s.idIndex[id], s.ids = int32(len(s.ids)), append(s.ids, id)
			}
			p.ids.inTable[local] = s.idIndex[id] + 1
		}
		s.idRows = append(s.idRows, p.ids.inTable[local]-1)
	}
}

// reserve makes room for so many rows, sizing the columns from the file's length. A file that
// looks as if it might pass the limit is counted first, so that it is refused before it is held.
func (s *store) reserve(rows int, b Extent) error {
	perRow := len(s.wanted) + min(1, len(s.layout.Time)) + min(1, s.layout.ID+1)
	most := min(s.rules.MaxValues/max(1, perRow), math.MaxInt32)
	lines := b.Line + b.Lines - s.layout.DataLine
	if b.Progress > 0 && b.Progress < 1 && s.counted == 0 && float64(lines)/b.Progress > float64(most)/2 {
		counted, err := s.countLines(most + s.layout.DataLine + maxPreamble)
		if err != nil {
			return err
		}
		s.counted = counted - s.layout.DataLine
	}
	// Lines count as well as rows: endless blank ones must end too.
	if rows > most || max(lines, s.counted) > most+maxPreamble {
		return errorAt(s.layout.Name, 0, "is past the limit of %d values; raise it with --max-values, or split the file", s.rules.MaxValues)
	}
	if rows <= s.capacity {
		return nil
	}
	switch s.capacity = 2 * rows; {
	case b.Progress == 1:
		s.capacity = rows
	case s.counted > 0:
		s.capacity = max(rows, s.counted)
	case b.Progress > 0:
		s.capacity = max(rows+rows/4, int(1.25*float64(rows)/b.Progress)) // pages that stay untouched cost nothing
	}
	s.capacity = min(s.capacity, most)
	if err := checkMemory(8 * perRow * s.capacity); err != nil {
		return errorAt(s.layout.Name, 0, "%v", err)
	}
	for i := range s.values {
		s.values[i] = valueBuffers.Grow(s.values[i], s.capacity)
	}
	if len(s.layout.Time) > 0 {
		s.times = timeBuffers.Grow(s.times, s.capacity)
	}
	if s.layout.ID >= 0 {
		s.idRows = slices.Grow(s.idRows, s.capacity-len(s.idRows))
	}
	return nil
}
