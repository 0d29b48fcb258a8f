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
	IDs     *Labels // nil without a station column
	Line    func(row int) int
	Columns []*Column
	Texts   map[int]*Labels
	Omit    []int // rows that proved to be none, ascending

	order []int32 // the row of the file that each row is to be; nil if they stay in order
}

// Table puts the rows in order of station and time, and each station's times on its own clock.
func (d *Draft) Table(header *Header) *Table {
	if d.Omit != nil {
		d.order = slices.DeleteFunc(countUpTo(d.Rows), func(row int32) bool {
			_, isOmitted := slices.BinarySearch(d.Omit, int(row))
			return isOmitted
		})
		d.Rows = len(d.order)
	}
	d.Stations = []Station{{End: d.Rows}}
	if d.HasIDs = d.IDs != nil; d.HasIDs {
		d.groupByID()
	}
	if d.Times != nil {
		d.sortByTime()
	}
	d.line = d.Line
	if d.order != nil {
		d.reorder()
	}
	if order, fileLine := d.order, d.Line; order != nil && fileLine != nil {
		d.line = func(row int) int { return fileLine(int(order[row])) }
	}
	if len(d.Offsets) > 0 {
		d.localise()
	}
	frame := d.Frame
	frame.times, frame.sharesTimes = d.Times, false
	t := &Table{Header: header, Frame: &frame, columns: make(map[int]*Column, len(d.Columns)), texts: d.Texts}
	for _, column := range d.Columns {
		column.Frame, t.columns[column.Index] = t.Frame, column
	}
	return t
}

func countUpTo(n int) []int32 {
	rows := make([]int32, n)
	for row := range rows {
		rows[row] = int32(row)
	}
	return rows
}

// fileRow returns the row of the file that a row is to be.
func (d *Draft) fileRow(row int) int {
	if d.order == nil {
		return row
	}
	return int(d.order[row])
}

// groupByID is a counting sort, linear in the rows however many stations there are.
func (d *Draft) groupByID() {
	ids := d.IDs.Rows
	d.Stations = make([]Station, len(d.IDs.Names))
	for row := range d.Rows {
		d.Stations[ids[d.fileRow(row)]].End++
	}
	next, total := make([]int, len(d.Stations)), 0
	for i := range d.Stations {
		station := &d.Stations[i]
		station.ID, station.First, next[i] = d.IDs.Names[i], total, total
		total += station.End
		station.End = total
	}
	d.Stations = slices.DeleteFunc(d.Stations, func(s Station) bool { return s.First == s.End })
	if slices.IsSorted(ids) {
		return
	}
	order := make([]int32, d.Rows)
	for row := range d.Rows {
		from := d.fileRow(row)
		order[next[ids[from]]] = int32(from)
		next[ids[from]]++
	}
	d.order = order
}

func (d *Draft) sortByTime() {
	byTime := func(a, b int32) int { return cmp.Or(cmp.Compare(d.Times[a], d.Times[b]), cmp.Compare(a, b)) }
	for _, station := range d.Stations {
		if d.order == nil {
			if slices.IsSorted(d.Times[station.First:station.End]) {
				continue
			}
			d.order = countUpTo(d.Rows)
		}
		slices.SortFunc(d.order[station.First:station.End], byTime)
	}
}

func (d *Draft) reorder() {
	spare := make([]float64, d.Rows)
	for _, column := range d.Columns {
		column.Values, spare = permuted(spare, column.Values, d.order), column.Values
	}
	for _, text := range d.Texts {
		text.Rows = permuted(make([]int32, d.Rows), text.Rows, d.order)
	}
	if d.Times != nil {
		d.Times = permuted(make([]int64, d.Rows), d.Times, d.order)
	}
}

func permuted[T any](into, column []T, order []int32) []T {
	for i, row := range order {
		into[i] = column[row]
	}
	return into[:len(order)]
}

// localise gives each station the offset of its earliest row, and the changes after that.
func (d *Draft) localise() {
	for i, station := range d.Stations {
		zone := series.Zone{Known: true, Offset: d.Offsets.At(d.fileRow(station.First))}
		if changes := d.changes(station, zone.Offset); changes != nil {
			zone.Changes = &changes
		}
		d.Stations[i].Zone = zone
		for row := station.First; row < station.End && zone.Offset != 0; row++ {
			d.Times[row] += zone.Offset
		}
	}
}

// changes places each new offset between the two rows that show it, and at most half a day before the second.
func (d *Draft) changes(station Station, offset int64) (changes []series.Change) {
	if len(d.Offsets) == 1 {
		return nil
	}
	for row := station.First + 1; row < station.End; row++ {
		if next := d.Offsets.At(d.fileRow(row)); next != offset {
			gap := d.Times[row] - d.Times[row-1]
			changes, offset = append(changes, series.Change{At: d.Times[row] - min(gap, series.Day)/2, Offset: next}), next
		}
	}
	return changes
}
