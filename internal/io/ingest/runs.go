package ingest

import "sort"

// runs holds a value per row that seldom changes, as the rows at which it does.
type runs []run

type run struct {
	row   int
	value int64
}

func (r *runs) set(row int, value int64) {
	if n := len(*r); n == 0 || (*r)[n-1].value != value {
		*r = append(*r, run{row, value})
	}
}

func (r runs) at(row int) int64 {
	if i := sort.Search(len(r), func(i int) bool { return r[i].row > row }); i > 0 {
		return r[i-1].value
	}
	return 0
}
