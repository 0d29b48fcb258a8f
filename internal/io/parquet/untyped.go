package parquet

import (
	"context"
	"math"
	"slices"
	"strconv"
	"strings"

	"hydroeval/internal/io/layout"
	"hydroeval/internal/io/rows"
	"hydroeval/internal/table"
)

// A file without a column of dates or timestamps is read as a sheet is: its times may be text, or in several columns.

const sampledRows = 200

func (f *File) findLayout() error {
	count, names := min(f.rows, sampledRows), make([]string, len(f.columns))
	for c, info := range f.header.Columns {
		names[c] = info.Name
	}
	row, err := f.typedRows(f.header.Where(func(table.ColumnInfo) bool { return true }), count)
	if err != nil {
		return err
	}
	f.rules.Skip = 0
	f.layout, err = layout.DetectTyped(f.header.Name, names, count, row, f.rules.Hints)
	return err
}

func (f *File) readByLayout(_ context.Context, request table.Request) (*table.Table, error) {
	needed := slices.Concat(request.Values, request.Texts)
	needed = append(needed, f.layout.Where(func(c table.ColumnInfo) bool { return c.Part != table.NoPart || c.Index == f.layout.ID })...)
	row, err := f.typedRows(needed, f.rows)
	if err != nil {
		return nil, err
	}
	return rows.FromTyped(f.layout, request, f.rules, f.rows, row)
}

// typedRows reads so many rows of some columns, and returns what gives each row. Its other cells are missing, and its line is its number.
func (f *File) typedRows(columns []int, count int) (func(i int) *layout.TypedRow, error) {
	labels, numbers := map[int]*table.Labels{}, map[int][]float64{}
	for _, c := range columns {
		var err error
		if column := f.columns[c]; column.hasFractions() {
			numbers[c] = make([]float64, count)
			err = decode(f, column, numbers[c], math.NaN(), column.number)
		} else {
			labels[c] = &table.Labels{}
			err = f.readLabels(c, labels[c], count)
		}
		if err != nil {
			return nil, err
		}
	}
	return func(i int) *layout.TypedRow {
		width := len(f.columns)
		row := &layout.TypedRow{Line: i + 1, Cells: slices.Repeat([][]byte{[]byte("NA")}, width), Numbers: slices.Repeat([]float64{math.NaN()}, width)}
		for c, column := range numbers {
			row.Cells[c], row.Numbers[c] = strconv.AppendFloat(nil, column[i], 'f', -1, 64), column[i]
		}
		for c, column := range labels {
			if text := column.Names[column.Rows[i]]; text != "" || f.columns[c].kind == table.Text {
				row.Cells[c] = []byte(strings.ReplaceAll(text, `"`, `""`))
			}
		}
		return row
	}, nil
}
