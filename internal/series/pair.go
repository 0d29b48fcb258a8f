package series

import (
	"slices"

	"hydroeval/internal/memory"
	"hydroeval/internal/problem"
)

// Pair holds simulated and observed values side by side, in time order.
type Pair struct {
	Time     []int64 // nil without a time column
	Sim, Obs []float64
	Base     []float64 // a baseline run, or nil
	// Keys tell which rows of several runs belong together, while those are paired together. Otherwise it is nil.
	Keys []int
	Zone Zone
	// Step comes from the files, or from resampling. It is the same however few rows are left, and zero without times.
	Step Interval

	Dropped   int     // rows in the period that gave no pair
	DroppedAt []int64 // their times, in any order
	Covers    *Extent // the rows that both series have, missing values included; nil if that is unknown
	Record
}

// Extent is the first and the last of some times.
type Extent struct{ First, Last int64 }

// Record tells how two series were made alike.
type Record struct {
	Unit     string            // of both; "" if it is unknown
	Epsilon  *float64          // what was added before a transform, or nil
	Demeaned bool              // each series had its mean subtracted, so a ratio of means says nothing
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

// Columns points to the columns of values that are present: sim, obs and perhaps the baseline.
func (p *Pair) Columns() []*[]float64 {
	if p.Base != nil {
		return []*[]float64{&p.Sim, &p.Obs, &p.Base}
	}
	return []*[]float64{&p.Sim, &p.Obs}
}

// Clone returns a pair with its own copy of the times and values.
func (p *Pair) Clone() *Pair {
	clone := *p
	clone.Time = slices.Clone(p.Time)
	clone.Keys = slices.Clone(p.Keys)
	clone.DroppedAt = slices.Clone(p.DroppedAt)
	for _, column := range clone.Columns() {
		*column = slices.Clone(*column)
	}
	return &clone
}

// MakeWritable copies the values that the guard protects, so that all may be changed in place.
func (p *Pair) MakeWritable(guard *memory.Guard) {
	for _, column := range p.Columns() {
		*column = memory.Writable(guard, *column)
	}
}

// Keep drops the rows that fail the test, counts them as dropped, and returns how many those were.
// It works in place, on copies of the columns that the guard protects. Nothing is copied if all rows pass.
//
// The test may read the row that it is given from the pair. It must not read earlier rows, which may have moved.
func (p *Pair) Keep(guard *memory.Guard, test func(row int) bool) int {
	count := p.Len()
	kept := 0
	for kept < count && test(kept) {
		kept++
	}
	if kept == count {
		return 0
	}

	p.MakeWritable(guard)
	p.Time = memory.Writable(guard, p.Time)
	for row := kept; row < count; row++ {
		if test(row) {
			p.copyRow(kept, row)
			kept++
		} else if p.Time != nil {
			p.DroppedAt = append(p.DroppedAt, p.Time[row])
		}
	}
	p.truncate(kept)
	p.Dropped += count - kept
	return count - kept
}

func (p *Pair) copyRow(to, from int) {
	p.Sim[to] = p.Sim[from]
	p.Obs[to] = p.Obs[from]
	if p.Base != nil {
		p.Base[to] = p.Base[from]
	}
	if p.Time != nil {
		p.Time[to] = p.Time[from]
	}
	if p.Keys != nil {
		p.Keys[to] = p.Keys[from]
	}
}

func (p *Pair) truncate(length int) {
	p.Time = window(p.Time, 0, length)
	p.Sim = p.Sim[:length]
	p.Obs = p.Obs[:length]
	p.Base = window(p.Base, 0, length)
	p.Keys = window(p.Keys, 0, length)
}
