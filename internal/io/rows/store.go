package rows

import (
	"cmp"
	"math"
	"slices"

	"hydroeval/internal/io/layout"
	"hydroeval/internal/memory"
	"hydroeval/internal/problem"
	"hydroeval/internal/table"
)

// Limits on an input.
const (
	DefaultMaxValues = 500_000_000
	MaxRowless       = 64 << 20 // bytes without a row
)

// Extent says which part of a file a block is.
type Extent struct {
	Line, Lines int // the first, and how many
	Bytes       int
	Progress    float64 // the share of the file up to its end, or 0 if unknown
}

// Store gathers the rows of a file, column by column.
type Store struct {
	layout     *layout.Layout
	rules      Rules
	parsers    []*Parser
	countLines func(most int) (int, error)
	wanted     []int // the value columns
	texts      []int // the columns of text, with the id
	rows       int
	capacity   int
	rowless    int // bytes since the last block with a row
	counted    int // the file's lines, if they had to be counted

	values [][]float64
	times  []int64
	labels []table.Labels // one for each of texts

	lines, offsets  table.Runs
	swaps           []swap
	shortRows       []int // the first few that lack cells
	inner, trailing strays
}

// NewStore gathers the columns asked for. countLines reads a file anew, and is called only while its Progress is below 1.
func NewStore(l *layout.Layout, request table.Request, rules Rules, countLines func(most int) (int, error)) *Store {
	rules.MaxValues = cmp.Or(rules.MaxValues, DefaultMaxValues)
	s := &Store{layout: l, rules: rules, countLines: countLines, wanted: request.Values, texts: request.Texts}
	if l.ID >= 0 && !slices.Contains(s.texts, l.ID) {
		s.texts = append(slices.Clip(s.texts), l.ID)
	}
	s.values, s.labels = make([][]float64, len(s.wanted)), make([]table.Labels, len(s.texts))
	return s
}

// Add appends the rows of the block that a parser holds.
func (s *Store) Add(p *Parser, b Extent) error {
	if s.rowless += b.Bytes; p.Rows > 0 {
		s.rowless = 0
	} else if s.rowless > MaxRowless {
		return problem.ErrorAt(s.layout.Name, b.Line, "is past the limit of 64 MiB of text without a row; cut off what follows the table")
	}
	if err := s.reserve(s.rows+p.Rows, b); err != nil {
		return err
	}
	for i := range s.values {
		s.values[i] = append(s.values[i], p.values[i*p.stride:][:p.Rows]...)
	}
	if len(s.layout.Time) > 0 {
		s.times = append(s.times, p.Times[:p.Rows]...)
	}
	for i := range s.labels {
		p.caches[i].appendTo(&s.labels[i], p.textRows[i*p.stride:][:p.Rows])
	}
	for _, row := range p.shortRows[:min(len(p.shortRows), max(0, manyShortRows-len(s.shortRows)))] {
		s.shortRows = append(s.shortRows, s.rows+row)
	}
	for _, r := range p.lines {
		s.lines.Set(s.rows+r.Row, r.Value-int64(s.rows))
	}
	for _, r := range p.offsets {
		s.offsets.Set(s.rows+r.Row, r.Value)
	}
	for _, other := range p.swaps {
		s.swaps = append(s.swaps, swap{s.rows + other.row, other.time})
	}
	if p.Rows > 0 {
		s.inner.merge(s.trailing)
		s.inner.merge(p.inner)
		s.trailing = strays{}
	}
	s.trailing.merge(p.trailing)
	s.rows += p.Rows
	return nil
}

// reserve makes room for so many rows, sizing the columns from the file's length. A file that
// looks as if it might pass the limit is counted first, so that it is refused before it is held.
func (s *Store) reserve(rows int, b Extent) error {
	perRow := len(s.wanted) + min(1, len(s.layout.Time)) + min(1, s.layout.ID+1)
	most := min(s.rules.MaxValues/max(1, perRow), math.MaxInt32)
	lines := b.Line + b.Lines - s.layout.DataLine
	if b.Progress > 0 && b.Progress < 1 && s.counted == 0 && float64(lines)/b.Progress > float64(most)/2 {
		counted, err := s.countLines(most + s.layout.DataLine + layout.MaxPreamble)
		if err != nil {
			return err
		}
		s.counted = counted - s.layout.DataLine
	}
	// Lines count as well as rows: endless blank ones must end too.
	if rows > most || max(lines, s.counted) > most+layout.MaxPreamble {
		return problem.ErrorAt(s.layout.Name, 0, "is past the limit of %d values; raise it with --max-values, or split the file", s.rules.MaxValues)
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
	if err := memory.Check(memory.ForColumns(perRow, s.capacity)); err != nil {
		return problem.From(err).In(s.layout.Name)
	}
	for i := range s.values {
		s.values[i] = memory.Values.Grow(s.values[i], s.capacity)
	}
	if len(s.layout.Time) > 0 {
		s.times = memory.Times.Grow(s.times, s.capacity)
	}
	for i := range s.labels {
		s.labels[i].Rows = slices.Grow(s.labels[i].Rows, s.capacity-len(s.labels[i].Rows))
	}
	return nil
}
