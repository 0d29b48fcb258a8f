package ingest

import (
	"math"
	"slices"
	"sync"
)

// store gathers the rows of a file, column by column.
type store struct {
	file     *File
	wanted   []int
	rows     int
	capacity int
	rowless  int // bytes since the last block with a row
	counted  int // the file's lines, if they had to be counted

	values  [][]float64
	times   []int64
	idRows  []int32
	ids     []string
	idIndex map[string]int32

	lines, offsets  runs
	swaps           []swap
	inner, trailing strays
}

// Columns are reused from file to file, since fresh memory costs more than parsing into it.
var valueBuffers, timeBuffers sync.Pool

func newStore(file *File, wanted []int) *store {
	return &store{file: file, wanted: wanted, values: make([][]float64, len(wanted)), idIndex: map[string]int32{}}
}

func (s *store) add(p *rowParser, b block) error {
	if s.rowless += len(b.text); p.rows > 0 {
		s.rowless = 0
	} else if s.rowless > maxRowless {
		return errorAt(s.file.Name, b.line, "is past the limit of 64 MiB of text without a row; cut off what follows the table")
	}
	if err := s.reserve(s.rows+p.rows, b); err != nil {
		return err
	}
	for i := range s.values {
		s.values[i] = append(s.values[i], p.values[i*p.stride:][:p.rows]...)
	}
	if len(s.file.Time) > 0 {
		s.times = append(s.times, p.times[:p.rows]...)
	}
	if s.file.ID >= 0 {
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
func (s *store) reserve(rows int, b block) error {
	options := s.file.options
	perRow := len(s.wanted) + min(1, len(s.file.Time)) + min(1, s.file.ID+1)
	most := min(options.MaxValues/max(1, perRow), math.MaxInt32)
	lines := b.line + b.size - s.file.DataLine
	if b.progress > 0 && b.progress < 1 && s.counted == 0 && float64(lines)/b.progress > float64(most)/2 {
		counted, err := s.file.source.countLines(most+s.file.DataLine+maxPreamble, options)
		if err != nil {
			return explain(s.file.Name, err)
		}
		s.counted = counted - s.file.DataLine
	}
	// Lines count as well as rows: endless blank ones must end too.
	if rows > most || max(lines, s.counted) > most+maxPreamble {
		return errorAt(s.file.Name, 0, "is past the limit of %d values; raise it with --max-values, or split the file", options.MaxValues)
	}
	if rows <= s.capacity {
		return nil
	}
	switch s.capacity = 2 * rows; {
	case b.progress == 1:
		s.capacity = rows
	case s.counted > 0:
		s.capacity = max(rows, s.counted)
	case b.progress > 0:
		s.capacity = max(rows+rows/4, int(1.25*float64(rows)/b.progress)) // pages that stay untouched cost nothing
	}
	s.capacity = min(s.capacity, most)
	if err := checkMemory(8 * perRow * s.capacity); err != nil {
		return explain(s.file.Name, err)
	}
	for i := range s.values {
		s.values[i] = grown(&valueBuffers, s.values[i], s.capacity)
	}
	if len(s.file.Time) > 0 {
		s.times = grown(&timeBuffers, s.times, s.capacity)
	}
	if s.file.ID >= 0 {
		s.idRows = slices.Grow(s.idRows, s.capacity-len(s.idRows))
	}
	return nil
}

func grown[T int64 | float64](pool *sync.Pool, column []T, capacity int) []T {
	if cap(column) >= capacity {
		return column
	}
	if reused, ok := pool.Get().(*[]T); ok && cap(*reused) >= capacity {
		return append((*reused)[:0], column...)
	}
	fresh := make([]T, capacity)
	preferHugePages(fresh)
	return append(fresh[:0], column...)
}
