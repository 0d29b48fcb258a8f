package table

import (
	"cmp"
	"slices"

	"hydroeval/internal/series"
)

// Station is the rows that share an id.
type Station struct {
	ID         string
	Zone       series.Zone // that of its earliest row
	First, End int
}

// Draft is the rows of a file in the file's order.
type Draft struct {
	Frame
	Times   []int64 // in UTC if they have a zone; nil without any
	Offsets Runs    // from UTC, in seconds; empty without a zone
	IDs     []string
	IDRows  []int32 // into IDs; nil without a station column
	Line    func(row int) int
	Columns []*Column

	order []int32 // the row of the file that each row is to be; nil if they stay in order
}

// Table puts the rows in order of station and time, and each station's times on its own clock.
func (d *Draft) Table(header *Header) *Table {
	d.Stations = []Station{{End: d.Rows}}
	if d.IDRows != nil {
		d.groupByID()
	}
	if d.Times != nil {
		d.sortByTime()
	}
	d.line = d.Line
	if order, fileLine := d.order, d.Line; order != nil {
		d.reorder()
		d.line = func(row int) int { return fileLine(int(order[row])) }
	}
	if len(d.Offsets) > 0 {
		d.localise()
	}
	frame := d.Frame
	frame.times = d.Times
	t := &Table{Header: header, Frame: &frame, columns: make(map[int]*Column, len(d.Columns))}
	for _, column := range d.Columns {
		column.Frame, t.columns[column.Index] = t.Frame, column
	}
	return t
}

func (d *Draft) reorder() {
	spare := make([]float64, d.Rows)
	for _, column := range d.Columns {
		column.Values, spare = permuted(spare, column.Values, d.order), column.Values
	}
	if d.Times != nil {
		d.Times = permuted(make([]int64, d.Rows), d.Times, d.order)
	}
}

// groupByID is a counting sort, linear in the rows however many stations there are.
func (d *Draft) groupByID() {
	ids, idRows := d.IDs, d.IDRows
	d.Stations = make([]Station, len(ids))
	for _, id := range idRows {
		d.Stations[id].End++
	}
	next, total := make([]int, len(ids)), 0
	for i := range d.Stations {
		station := &d.Stations[i]
		station.ID, station.First, next[i] = ids[i], total, total
		total += station.End
		station.End = total
	}
	if slices.IsSorted(idRows) {
		return
	}
	d.order = make([]int32, d.Rows)
	for row, id := range idRows {
		d.order[next[id]] = int32(row)
		next[id]++
	}
}

func (d *Draft) sortByTime() {
	byTime := func(a, b int32) int { return cmp.Or(cmp.Compare(d.Times[a], d.Times[b]), cmp.Compare(a, b)) }
	for _, station := range d.Stations {
		if d.order == nil {
			if slices.IsSorted(d.Times[station.First:station.End]) {
				continue
			}
			d.order = make([]int32, d.Rows)
			for row := range d.order {
				d.order[row] = int32(row)
			}
		}
		slices.SortFunc(d.order[station.First:station.End], byTime)
	}
}

func permuted[T any](into, column []T, order []int32) []T {
	for i, row := range order {
		into[i] = column[row]
	}
	return into
}

func (d *Draft) localise() {
	for i, station := range d.Stations {
		earliest := station.First
		if d.order != nil {
			earliest = int(d.order[earliest])
		}
		offset := d.Offsets.At(earliest)
		d.Stations[i].Zone = series.Zone{Known: true, Offset: offset}
		for row := station.First; row < station.End && offset != 0; row++ {
			d.Times[row] += offset
		}
	}
}
