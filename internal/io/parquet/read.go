package parquet

import (
	"cmp"
	"context"
	"strconv"

	"hydroeval/internal/io/rows"
	"hydroeval/internal/memory"
	"hydroeval/internal/option"
	"hydroeval/internal/problem"
	"hydroeval/internal/table"
)

// Read implements table.Reader.
func (f *File) Read(ctx context.Context, request table.Request) (*table.Table, error) {
	if err := f.checkSize(request); err != nil {
		return nil, problem.From(err).In(f.header.Name)
	}
	var read *table.Table
	var err error
	if f.layout != nil {
		read, err = f.readByLayout(request)
	} else {
		read, err = f.readTyped(ctx, request)
	}
	if err != nil {
		return nil, err
	}
	read.Facts = []table.Fact{
		{Key: "container", Value: "parquet"},
		{Key: "format", Value: "Parquet", Name: "Format", Text: "Parquet"},
		{Key: "rows", Value: read.Rows, Name: "Rows", Text: strconv.Itoa(read.Rows)},
	}
	return read, nil
}

// checkSize refuses a request that is past the maximum number of values, or that does not fit into the memory.
func (f *File) checkSize(request table.Request) error {
	numberColumns := len(request.Values) + 1 // with the times
	maxValues := cmp.Or(f.rules.MaxValues, rows.DefaultMaxValues)
	if f.rowCount*numberColumns > maxValues {
		return problem.New(problem.TooLarge, "is past the limit of %d values", maxValues).
			Fix("raise it with {}", option.MaxValues).
			Fix("split the file")
	}
	textColumns := len(request.Texts) + 1 // with the stations
	return memory.Check(memory.ForColumns(numberColumns+textColumns, f.rowCount))
}
