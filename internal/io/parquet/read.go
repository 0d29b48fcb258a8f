package parquet

import (
	"cmp"
	"context"
	"math"
	"slices"
	"strconv"
	"strings"
	"time"

	pq "github.com/parquet-go/parquet-go"

	"hydroeval/internal/io/notation"
	"hydroeval/internal/io/rows"
	"hydroeval/internal/memory"
	"hydroeval/internal/parallel"
	"hydroeval/internal/phrase"
	"hydroeval/internal/problem"
	"hydroeval/internal/series"
	"hydroeval/internal/table"
)

const noTime = math.MinInt64

// Read implements table.Reader.
func (f *File) Read(ctx context.Context, request table.Request) (*table.Table, error) {
	columns := len(request.Values) + len(request.Texts) + 2
	if most := cmp.Or(f.rules.MaxValues, rows.DefaultMaxValues); f.rows*(len(request.Values)+1) > most {
		return nil, problem.ErrorAt(f.header.Name, 0, "is past the limit of %d values; raise it with --max-values, or split the file", most)
	}
	if err := memory.Check(memory.ForColumns(columns, f.rows)); err != nil {
		return nil, problem.From(err).In(f.header.Name)
	}
	readAll := f.readTyped
	if f.layout != nil {
		readAll = f.readByLayout
	}
	read, err := readAll(ctx, request)
	if err != nil {
		return nil, err
	}
	read.Facts = []table.Fact{
		{Key: "container", Value: "parquet"}, {Key: "format", Value: "Parquet", Name: "Format", Text: "Parquet"},
		{Key: "rows", Value: read.Rows, Name: "Rows", Text: strconv.Itoa(read.Rows)},
	}
	return read, nil
}

func (f *File) readTyped(ctx context.Context, request table.Request) (*table.Table, error) {
	draft := &table.Draft{Times: memory.Times.Take(f.rows), Texts: map[int]*table.Labels{}}
	draft.Rows = f.rows
	clock := f.columns[f.time]
	steps := []func() error{func() error { return decode(f, clock, draft.Times, noTime, clock.seconds) }}
	for _, c := range request.Values {
		column := &table.Column{ColumnInfo: f.header.Columns[c], Values: memory.Values.Take(f.rows)}
		draft.Columns, steps = append(draft.Columns, column), append(steps, func() error { return f.readNumbers(column) })
	}
	for _, c := range append(slices.Clip(request.Texts), f.header.ID) {
		if c >= 0 && draft.Texts[c] == nil {
			draft.Texts[c] = &table.Labels{}
			labels := draft.Texts[c]
			steps = append(steps, func() error { return f.readLabels(c, labels, f.rows) })
		}
	}
	if err := parallel.For(ctx, len(steps), f.workers, func(i int) error { return steps[i]() }); err != nil {
		return nil, err
	}
	draft.IDs = draft.Texts[f.header.ID]
	warnings := slices.Clone(f.warnings)
	first, end := series.Date(1, 1, 1), series.Date(10000, 1, 1)
	for row, t := range draft.Times {
		if t < first || t >= end {
			draft.Omit = append(draft.Omit, row)
		}
	}
	if len(draft.Omit) == f.rows {
		return nil, problem.ErrorAt(f.header.Name, 0, "%s holds no time; name another column with --time", f.header.Columns[f.time].Label())
	} else if draft.Omit != nil {
		warnings = append(warnings, problem.At(f.header.Name, 0, "%s left out, without a time", phrase.Count(len(draft.Omit), "row")))
	}
	if clock.isUTC {
		draft.Offsets = offsetsIn(clock.zone, draft.Times)
	}
	read := draft.Table(&f.header)
	read.Warnings = warnings
	return read, nil
}

// offsetsIn returns the offset of each time in a zone, which is an IANA name or an offset. Any other counts as UTC.
func offsetsIn(zone string, times []int64) (offsets table.Runs) {
	var st notation.Stamp
	location, err := time.LoadLocation(zone)
	if !strings.Contains(zone, "/") || err != nil {
		st.SetZone([]byte(zone))
		offsets.Set(0, st.Zone.Offset)
		return offsets
	}
	for row, t := range times {
		_, offset := time.Unix(max(t, series.Date(1, 1, 1)), 0).In(location).Zone()
		offsets.Set(row, int64(offset))
	}
	return offsets
}

func (f *File) readNumbers(into *table.Column) error {
	c, texts := f.columns[into.Index], 0
	convert := c.number
	if c.kind != table.Number {
		convert = func(v pq.Value) float64 {
			number := c.number(v)
			if math.IsNaN(number) && !notation.IsMissing([]byte(c.text(v)), f.rules.NA) {
				texts++
			}
			return number
		}
	}
	if err := decode(f, c, into.Values, math.NaN(), convert); err != nil {
		return err
	}
	if into.IsText = texts > 0; into.IsText {
		into.Err = problem.ErrorAt(f.header.Name, 0, "%s holds text; choose a column of numbers, or declare the text with --na", into.Label())
	}
	table.BlankMarks(into.Values, notation.NumbersAmong(f.rules.NA, false))
	return nil
}

// readLabels reads so many rows of a column as text. Null is the empty one.
func (f *File) readLabels(c int, into *table.Labels, count int) error {
	const null = -1
	var seen table.Labels // a dictionary may be in any order, and hold what no row has
	into.Rows = make([]int32, count)
	var last pq.Value
	lastNumber := int32(null)
	err := decode(f, f.columns[c], into.Rows, null, func(v pq.Value) int32 {
		if lastNumber == null || !pq.Equal(v, last) {
			last, lastNumber = v.Clone(), seen.Number(f.columns[c].text(v))
		}
		return lastNumber
	})
	if err != nil {
		return err
	}
	names := append([]string{""}, seen.Names...)
	numbers := slices.Repeat([]int32{null}, len(names))
	for row, number := range into.Rows {
		if numbers[number+1] == null {
			numbers[number+1] = into.Number(names[number+1])
		}
		into.Rows[row] = numbers[number+1]
	}
	return nil
}
