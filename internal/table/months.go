package table

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"hydroeval/internal/series"
)

// DayGroup is 31 columns that hold the days of a month, as Brazil's ANA and Canada's HYDAT write them.
type DayGroup struct {
	Name    string // without the number
	Columns [31]int
}

// unrolled reads a table with a month on each row as one with a day on each.
type unrolled struct {
	Reader
	header Header // has a further column for each group
	width  int    // of the file
}

// Unroll returns the reader as it is, unless its rows are months with a column for each day.
func Unroll(file Reader) Reader {
	header := *file.Header()
	if header.DayGroups == nil {
		return file
	}
	width := len(header.Columns)
	header.Columns = slices.Clone(header.Columns)
	for c := range header.Columns {
		header.Columns[c].Auxiliary = true
	}
	for _, group := range header.DayGroups {
		info := file.Header().Columns[group.Columns[0]]
		info.Index, info.Name, info.Words = len(header.Columns), group.Name, WordsOf(group.Name)
		header.Columns = append(header.Columns, info)
	}
	return &unrolled{file, header, width}
}

func (u *unrolled) Header() *Header { return &u.header }

// sources returns the columns of the file that some columns are made of.
func (u *unrolled) sources(columns []int) []int {
	var sources []int
	for _, c := range columns {
		for day := range 31 {
			sources = append(sources, u.source(c, day))
		}
	}
	slices.Sort(sources)
	return slices.Compact(sources)
}

func (u *unrolled) source(c, day int) int {
	if c < u.width {
		return c
	}
	return u.header.DayGroups[c-u.width].Columns[day]
}

// Read keeps the months if only monthly columns are asked for.
func (u *unrolled) Read(ctx context.Context, request Request) (*Table, error) {
	months, err := u.Reader.Read(ctx, Request{Values: u.sources(request.Values), Texts: u.sources(request.Texts)})
	if err != nil || !slices.ContainsFunc(request.Values, func(c int) bool { return c >= u.width }) {
		return months, err
	}
	draft, cells := u.days(months)
	for _, c := range request.Values {
		column := &Column{ColumnInfo: u.header.Columns[c], Values: make([]float64, len(cells))}
		for i, at := range cells {
			column.Values[i] = months.Column(u.source(c, at.day)).Values[at.row]
		}
		for _, source := range u.sources([]int{c}) {
			column.Warnings, column.Err = append(column.Warnings, months.Column(source).Warnings...), cmp.Or(column.Err, months.Column(source).Err)
		}
		draft.Columns = append(draft.Columns, column)
	}
	for _, c := range request.Texts {
		labels := &Labels{}
		for _, at := range cells {
			source := months.Text(u.source(c, at.day))
			labels.Rows = append(labels.Rows, labels.Number(source.Names[source.Rows[at.row]]))
		}
		draft.Texts[c] = labels
	}
	days := draft.Table(&u.header)
	days.Warnings = months.Warnings
	days.Facts = slices.Concat(months.Facts, []Fact{{Key: "days", Value: days.Rows, Name: "Days", Text: fmt.Sprint(days.Rows, ", from a month on each row")}})
	return days, nil
}

// dayCell is where a day stands among the months.
type dayCell struct{ row, day int }

// days returns a draft with a row for each day of each month.
func (u *unrolled) days(months *Table) (*Draft, []dayCell) {
	draft, ids := &Draft{Frame: *months.Frame, Texts: map[int]*Labels{}}, &Labels{}
	var cells []dayCell
	for _, station := range months.Stations {
		id := ids.Number(station.ID)
		for row := station.First; row < station.End; row++ {
			start := series.Monthly.Floor(months.times[row])
			for day := range (series.Monthly.Next(start) - start) / series.Day {
				cells = append(cells, dayCell{row, int(day)})
				draft.Times, ids.Rows = append(draft.Times, start+day*series.Day), append(ids.Rows, id)
			}
		}
	}
	if draft.Rows = len(cells); months.HasIDs {
		draft.IDs = ids
	}
	draft.Line = func(row int) int { return months.line(cells[row].row) }
	return draft, cells
}
