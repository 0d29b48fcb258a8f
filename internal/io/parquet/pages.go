package parquet

import (
	"cmp"
	"errors"

	pq "github.com/parquet-go/parquet-go"
)

// decode fills a slice with the first rows of a column. Each entry of a dictionary is converted once.
func decode[T any](f *File, c column, into []T, null T, convert func(pq.Value) T) error {
	return f.guarded(func() error {
		for g, group := range f.file.RowGroups() {
			rows := min(int(group.NumRows()), len(into))
			if rows == 0 {
				continue
			}
			if err := checkPages(f.stored, &f.file.Metadata().RowGroups[g].Columns[c.leaf.Index()].MetaData, group.NumRows()); err != nil {
				return err
			}
			pages := group.ColumnChunks()[c.leaf.Index()].Pages()
			d := decoder[T]{null: null, convert: convert}
			if err := errors.Join(d.readPages(pages, into[:rows]), pages.Close()); err != nil {
				return err
			}
			into = into[rows:]
		}
		return nil
	})
}

// decoder converts the pages of one column in one row group.
type decoder[T any] struct {
	null       T
	convert    func(pq.Value) T
	dictionary []T
	present    []T // the values of a page that are not null
}

func (d *decoder[T]) readPages(pages pq.Pages, into []T) error {
	for len(into) > 0 {
		page, err := pages.ReadPage()
		if err != nil {
			return err
		}
		if err := d.readValues(page); err != nil {
			return err
		}
		rows, levels := min(int(page.NumValues()), len(into)), page.DefinitionLevels()
		if page.NumNulls() == 0 {
			copy(into, d.present[:rows])
		} else {
			next := 0
			for row, level := range levels[:rows] {
				if into[row] = d.null; level > 0 {
					into[row], next = d.present[next], next+1
				}
			}
		}
		into = into[rows:]
		pq.Release(page)
	}
	return nil
}

func (d *decoder[T]) readValues(page pq.Page) error {
	d.present = d.present[:0]
	data := page.Data()
	switch dictionary, kind := page.Dictionary(), page.Type().Kind(); {
	case dictionary != nil:
		for i := len(d.dictionary); i < dictionary.Len(); i++ {
			d.dictionary = append(d.dictionary, d.convert(dictionary.Index(int32(i))))
		}
		for _, index := range data.Int32() {
			d.present = append(d.present, d.dictionary[index])
		}
	case kind == pq.Double:
		d.present = appendAll(d.present, data.Double(), pq.DoubleValue, d.convert)
	case kind == pq.Float:
		d.present = appendAll(d.present, data.Float(), pq.FloatValue, d.convert)
	case kind == pq.Int64:
		d.present = appendAll(d.present, data.Int64(), pq.Int64Value, d.convert)
	default:
		values := make([]pq.Value, page.NumValues())
		if n, err := page.Values().ReadValues(values); n < len(values) {
			return cmp.Or(err, errLengths)
		}
		for _, v := range values {
			if !v.IsNull() {
				d.present = append(d.present, d.convert(v))
			}
		}
	}
	if int64(len(d.present)) < page.NumValues()-page.NumNulls() {
		return errLengths
	}
	return nil
}

func appendAll[S, T any](into []T, raw []S, wrap func(S) pq.Value, convert func(pq.Value) T) []T {
	for _, value := range raw {
		into = append(into, convert(wrap(value)))
	}
	return into
}
