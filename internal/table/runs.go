package table

import "sort"

// Runs holds a value per row that seldom changes, as the rows at which it does.
type Runs []run

type run struct {
	Row   int
	Value int64
}

func (r *Runs) Set(row int, value int64) {
	if n := len(*r); n == 0 || (*r)[n-1].Value != value {
		*r = append(*r, run{row, value})
	}
}

func (r Runs) At(row int) int64 {
	if i := sort.Search(len(r), func(i int) bool { return r[i].Row > row }); i > 0 {
		return r[i-1].Value
	}
	return 0
}
