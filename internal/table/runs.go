package table

import "sort"

// Runs holds a value per row that seldom changes, as the rows at which it does.
type Runs []run

type run struct {
	Row   int
	Value int64
}

// Set gives a value to the rows from this one on. Rows come in ascending order.
func (r *Runs) Set(row int, value int64) {
	if n := len(*r); n == 0 || (*r)[n-1].Value != value {
		*r = append(*r, run{row, value})
	}
}

// At returns the value of a row, which is 0 before the first run.
func (r Runs) At(row int) int64 {
	if i := sort.Search(len(r), func(i int) bool { return r[i].Row > row }); i > 0 {
		return r[i-1].Value
	}
	return 0
}
