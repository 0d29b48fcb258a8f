// Package series holds a column at its times, two such columns as a pair, and the calendar.
//
// Values are float64 with NaN for missing. Times are seconds since 1970 at the
// fixed offset of the series' Zone, so that most calendar arithmetic needs no zone.
package series

import (
	"fmt"
	"slices"

	"hydroeval/internal/memory"
	"hydroeval/internal/problem"
	"hydroeval/internal/units"
)

// Series is one column at one station, in time order.
type Series struct {
	Source   string     // names the file in messages
	Name     string     // of the column
	LongName string     // what the values are, if the file says so apart from the name
	Unit     units.Unit // as the file states it
	Time     []int64    // nil without a time column
	Values   []float64  // may be shared; see memory.Guard
	Base     []float64  // a baseline run on the same rows as a simulation, or nil
	Zone     Zone
	// Period is the day, month or year that each row stands for. It is zero for instants.
	Period Interval
	// Origin gives the place that a row had when the series was read. It is nil while the rows are where they were.
	Origin func(row int) int
	Line   func(origin int) int // the line of the file; 0 if it has none

	// DoubtfulZone is the name of the times' zone, if that is unknown or has several meanings.
	DoubtfulZone string
	Bounded      bool // the file gives each value's period, and the times are their starts

	// Numbers and Texts are further columns of the file, which conditions on the rows name.
	// They are indexed by a row's Origin.
	Numbers map[string][]float64
	Texts   map[string]func(origin int) string
}

// Pair holds simulated and observed values side by side, in time order.
type Pair struct {
	Time     []int64 // nil without a time column
	Sim, Obs []float64
	Base     []float64 // a baseline run, or nil
	Zone     Zone

	Dropped   int     // rows in the period that gave no pair
	DroppedAt []int64 // their times, in any order
	Covers    *Extent // the rows that both series have, missing values included; nil if that is unknown
	Record
}

// Extent is the first and the last of some times.
type Extent struct{ First, Last int64 }

// Record tells how two series were made alike.
type Record struct {
	Unit     string // of both; "" if it is unknown
	Epsilon  *float64
	Notes    []string          // what was done
	Warnings []problem.Problem // what is likely wrong
}

// Unjoined holds two clean series, cut to their common period, each at its own times.
type Unjoined struct {
	Sim, Obs Series
	Dropped  int // observed rows in the common period without a usable value
	Record
}

// Len returns the number of pairs.
func (p *Pair) Len() int { return len(p.Obs) }

// Columns returns the value columns that are present.
func (p *Pair) Columns() []*[]float64 {
	if p.Base != nil {
		return []*[]float64{&p.Sim, &p.Obs, &p.Base}
	}
	return []*[]float64{&p.Sim, &p.Obs}
}

// MakeWritable copies the values that the guard protects, so that all may be changed in place.
func (p *Pair) MakeWritable(guard *memory.Guard) {
	for _, column := range p.Columns() {
		*column = memory.Writable(guard, *column)
	}
}

// Keep drops the rows that fail the test and returns how many those were.
// It works in place, on copies of the columns that the guard protects. Nothing is copied if all rows pass.
func (p *Pair) Keep(guard *memory.Guard, test func(row int) bool) int {
	n, first := p.Len(), 0
	for first < n && test(first) {
		first++
	}
	if first == n {
		return 0
	}
	p.MakeWritable(guard)
	p.Time = memory.Writable(guard, p.Time)
	kept := first
	for row := first; row < n; row++ {
		if !test(row) {
			if p.Time != nil {
				p.DroppedAt = append(p.DroppedAt, p.Time[row])
			}
			continue
		}
		p.Sim[kept], p.Obs[kept] = p.Sim[row], p.Obs[row]
		if p.Base != nil {
			p.Base[kept] = p.Base[row]
		}
		if p.Time != nil {
			p.Time[kept] = p.Time[row]
		}
		kept++
	}
	p.Time, p.Sim, p.Obs, p.Base = window(p.Time, 0, kept), p.Sim[:kept], p.Obs[:kept], window(p.Base, 0, kept)
	p.Dropped += n - kept
	return n - kept
}

// OriginOf returns the place that a row had when the series was read.
func (s Series) OriginOf(row int) int {
	if s.Origin == nil {
		return row
	}
	return s.Origin(row)
}

// LineOf returns the line of the file that a row came from, or 0.
func (s Series) LineOf(row int) int {
	if s.Line == nil {
		return 0
	}
	return s.Line(s.OriginOf(row))
}

// Slice returns the rows from start up to end, without a copy.
func (s Series) Slice(start, end int) Series {
	part := s
	part.Time, part.Values, part.Base = window(s.Time, start, end), s.Values[start:end], window(s.Base, start, end)
	part.Origin = func(row int) int { return s.OriginOf(start + row) }
	return part
}

// Pick returns a copy of some rows.
func (s Series) Pick(rows []int) Series {
	part := s
	part.Time, part.Values, part.Base = Gather(s.Time, rows), Gather(s.Values, rows), Gather(s.Base, rows)
	part.Origin = func(row int) int { return s.OriginOf(rows[row]) }
	return part
}

// Between returns the rows from one time up to, but without, another.
func (s Series) Between(from, to int64) Series {
	start, _ := slices.BinarySearch(s.Time, from)
	end, _ := slices.BinarySearch(s.Time, to)
	return s.Slice(start, max(start, end))
}

// Extent describes the first and last time, for messages.
func (s Series) Extent() string {
	if len(s.Time) == 0 {
		return "nothing"
	}
	clock := ClockFor(s.Zone, s.Time)
	return fmt.Sprintf("%s to %s", clock.Format(s.Time[0]), clock.Format(s.Time[len(s.Time)-1]))
}

// window slices a column that may be absent.
func window[T any](column []T, start, end int) []T {
	if column == nil {
		return nil
	}
	return column[start:end]
}

// Gather picks rows from a column that may be absent.
func Gather[T any](column []T, rows []int) []T {
	if column == nil {
		return nil
	}
	out := make([]T, len(rows))
	for i, row := range rows {
		out[i] = column[row]
	}
	return out
}
