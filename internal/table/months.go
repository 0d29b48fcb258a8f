package table

import (
	"context"
	"fmt"
	"slices"

	"hydroeval/internal/series"
)

const maxDaysInMonth = 31

// DayGroup is 31 columns that hold the days of a month, as Brazil's ANA and Canada's HYDAT write them.
type DayGroup struct {
	Name    string // without the number of the day
	Columns [maxDaysInMonth]int
}

// Unroll returns a reader that gives a row for each day, if the file has a row for each month and a column for
// each day. Any other reader is returned as it is.
//
// The new header has the columns of the file, and after them one daily column for each DayGroup.
func Unroll(file Reader) Reader {
	monthly := file.Header()
	if monthly.DayGroups == nil {
		return file
	}
	header := *monthly
	header.Columns = slices.Clone(monthly.Columns)
	for i := range header.Columns {
		header.Columns[i].Auxiliary = true
	}
	for _, group := range header.DayGroups {
		daily := monthly.Columns[group.Columns[0]]
		daily.Index = len(header.Columns)
		daily.Name = group.Name
		daily.Words = WordsOf(group.Name)
		header.Columns = append(header.Columns, daily)
	}
	return &dailyReader{Reader: file, header: header, fileColumns: len(monthly.Columns)}
}

// dailyReader is the Reader that Unroll returns.
type dailyReader struct {
	Reader
	header      Header
	fileColumns int // the number of columns in the file
}

// dayCell says where a day is in the table of months.
type dayCell struct {
	row int
	day int // counted from 0
}

func (r *dailyReader) Header() *Header { return &r.header }

// Read gives a row for each day. If no daily column is requested, it keeps the row for each month.
func (r *dailyReader) Read(ctx context.Context, request Request) (*Table, error) {
	months, err := r.Reader.Read(ctx, Request{Values: r.sources(request.Values), Texts: r.sources(request.Texts)})
	if err != nil || !slices.ContainsFunc(request.Values, r.isDaily) {
		return months, err
	}
	draft, cells := draftOfDays(months)
	for _, index := range request.Values {
		draft.Columns = append(draft.Columns, r.dailyValues(months, index, cells))
	}
	for _, index := range request.Texts {
		draft.Texts[index] = r.dailyTexts(months, index, cells)
	}
	days := draft.Table(&r.header)
	days.Warnings = months.Warnings
	text := fmt.Sprintf("%d, from a month on each row", days.Rows)
	days.Facts = slices.Concat(months.Facts, []Fact{{Key: "days", Value: days.Rows, Name: "Days", Text: text}})
	return days, nil
}

// isDaily reports whether a column stands for a DayGroup.
func (r *dailyReader) isDaily(index int) bool { return index >= r.fileColumns }

// source returns the column of the file that gives a column its value on a day.
// A monthly column has the same value on every day.
func (r *dailyReader) source(index, day int) int {
	if !r.isDaily(index) {
		return index
	}
	return r.header.DayGroups[index-r.fileColumns].Columns[day]
}

// sources returns the columns of the file that some columns are made of, in ascending order.
func (r *dailyReader) sources(indexes []int) []int {
	var sources []int
	for _, index := range indexes {
		for day := range maxDaysInMonth {
			sources = append(sources, r.source(index, day))
		}
	}
	slices.Sort(sources)
	return slices.Compact(sources)
}

func (r *dailyReader) dailyValues(months *Table, index int, cells []dayCell) *Column {
	column := &Column{ColumnInfo: r.header.Columns[index], Values: make([]float64, len(cells))}
	for i, cell := range cells {
		column.Values[i] = months.Column(r.source(index, cell.day)).Values[cell.row]
	}
	for _, sourceIndex := range r.sources([]int{index}) {
		source := months.Column(sourceIndex)
		column.Warnings = append(column.Warnings, source.Warnings...)
		column.keepFirstError(source.Err)
	}
	return column
}

func (r *dailyReader) dailyTexts(months *Table, index int, cells []dayCell) *Labels {
	labels := &Labels{}
	for _, cell := range cells {
		source := months.Text(r.source(index, cell.day))
		labels.add(source.at(cell.row))
	}
	return labels
}

// draftOfDays returns a draft without columns that has a row for each day of each month, and the cell of each row.
func draftOfDays(months *Table) (*Draft, []dayCell) {
	draft := &Draft{Frame: *months.Frame, Texts: map[int]*Labels{}}
	draft.Meaning = series.Unstated // the rows no longer stand for months
	ids := &Labels{}
	var cells []dayCell
	for _, station := range months.Stations {
		id := ids.Number(station.ID)
		for row := station.First; row < station.End; row++ {
			start := series.Monthly.Floor(months.times[row])
			daysInMonth := (series.Monthly.Next(start) - start) / series.Day
			for day := range daysInMonth {
				cells = append(cells, dayCell{row: row, day: int(day)})
				draft.Times = append(draft.Times, start+day*series.Day)
				ids.Rows = append(ids.Rows, id)
			}
		}
	}
	draft.Rows = len(cells)
	draft.Line = func(row int) int { return months.LineOf(cells[row].row) }
	if months.HasIDs {
		draft.IDs = ids
	}
	return draft, cells
}
