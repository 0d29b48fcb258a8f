// Package series turns columns into the pairs that are scored: it knows the
// calendar, and joins, resamples, cleans, transforms and splits.
//
// Values are float64 with NaN for missing. Times are seconds since 1970 on the
// clock of the series' Zone, so that calendar arithmetic needs no zone.
package series

import "slices"

// Series is one column at its times, in time order.
type Series struct {
	Source string    // names the file in messages
	Time   []int64   // nil without a time column
	Values []float64 // never changed, unless Owned
	Base   []float64 // a baseline run on the same rows as a simulation, or nil
	Zone   Zone
	Line   func(row int) int // the line of the file that a row came from
	Owned  bool              // nothing else reads these slices, so they may be changed in place
}

// Pair holds simulated and observed values side by side, in time order.
type Pair struct {
	Time     []int64 // nil without a time column
	Sim, Obs []float64
	Base     []float64 // a baseline run, or nil
	Zone     Zone

	Dropped   int     // rows in the period that gave no pair
	DroppedAt []int64 // their times, in any order
	Epsilon   *float64
	Warnings  []string

	owned bool
}

// Len returns the number of pairs.
func (p *Pair) Len() int { return len(p.Obs) }

// columns returns the value columns that are present.
func (p *Pair) columns() []*[]float64 {
	if p.Base != nil {
		return []*[]float64{&p.Sim, &p.Obs, &p.Base}
	}
	return []*[]float64{&p.Sim, &p.Obs}
}

// own copies the columns unless they may be changed in place already.
func (p *Pair) own() {
	if p.owned {
		return
	}
	p.owned = true
	p.Time = slices.Clone(p.Time)
	for _, column := range p.columns() {
		*column = slices.Clone(*column)
	}
}

// Keep drops the rows that fail the test and returns how many those were.
// Nothing is copied if all pass.
func (p *Pair) Keep(test func(row int) bool) int {
	n, first := p.Len(), 0
	for first < n && test(first) {
		first++
	}
	if first == n {
		return 0
	}
	p.own()
	columns, kept := p.columns(), first
	for row := first; row < n; row++ {
		if !test(row) {
			if p.Time != nil {
				p.DroppedAt = append(p.DroppedAt, p.Time[row])
			}
			continue
		}
		for _, column := range columns {
			(*column)[kept] = (*column)[row]
		}
		if p.Time != nil {
			p.Time[kept] = p.Time[row]
		}
		kept++
	}
	p.Time = window(p.Time, 0, kept)
	for _, column := range columns {
		*column = (*column)[:kept]
	}
	p.Dropped += n - kept
	return n - kept
}

// Slice returns the rows from start up to end, without a copy.
func (s Series) Slice(start, end int) Series {
	s.Time, s.Values, s.Base = window(s.Time, start, end), s.Values[start:end], window(s.Base, start, end)
	if line := s.Line; line != nil {
		s.Line = func(row int) int { return line(start + row) }
	}
	return s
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
