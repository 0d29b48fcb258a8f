package table

import "sort"

// Runs holds a value for each row, where the value seldom changes. It stores only the rows at which it does.
// The name is that of run-length encoding, and has nothing to do with the runs of a model.
type Runs []valueChange

type valueChange struct {
	Row   int // the first row that has the value
	Value int64
}

// Set gives a value to the rows from this one on. Rows have to come in ascending order.
func (r *Runs) Set(row int, value int64) {
	if n := len(*r); n == 0 || (*r)[n-1].Value != value {
		*r = append(*r, valueChange{Row: row, Value: value})
	}
}

// At returns the value of a row, which is 0 above the first row that was set.
func (r Runs) At(row int) int64 {
	next := sort.Search(len(r), func(i int) bool { return r[i].Row > row })
	if next == 0 {
		return 0
	}
	return r[next-1].Value
}
