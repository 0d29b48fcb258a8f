package netcdf

import (
	"cmp"
	"context"
	"encoding/binary"
	"errors"
	"sync"

	"hydroeval/internal/io/hdf5"
	"hydroeval/internal/io/notation"
	"hydroeval/internal/io/rows"
	"hydroeval/internal/phrase"
	"hydroeval/internal/problem"
	"hydroeval/internal/series"
	"hydroeval/internal/table"
)

// fetcher reads the values of one column.
type fetcher struct {
	*File
	slicing

	lock    sync.Mutex
	fetched map[int]bool // the stations so far, which count towards --max-values
	names   table.Labels // the texts so far, if the variable holds such
}

// fetch implements table.Fetch. It keeps the values as they are stored, which is mostly half their size as float64.
func (f *fetcher) fetch(ctx context.Context, stations []int, workers int) (func(i int, into []float64), error) {
	if err := f.count(stations); err != nil {
		return nil, err
	}
	item := f.itemBytes()
	total, fits := hdf5.Product([]int{len(stations), f.axis.length, item}, 8*maxWholeBytes)
	if !fits || f.letters != nil && f.letters.length > item {
		return nil, f.explain(f.variable, errors.New("a batch of stations is past the limit of 2 GiB"))
	}
	each := f.axis.length * item
	axes := make([]axis, len(f.dims))
	for i, d := range f.dims {
		switch d {
		case f.timeDim:
			axes[i] = axis{stride: item}
		case f.stations:
			axes[i] = axis{stations, each}
		case f.letters:
			axes[i] = axis{stride: 1}
		default:
			axes[i] = axis{picks: []int{f.places[d]}}
		}
	}
	raw, err := f.gather(ctx, f.variable, axes, total, workers)
	var decode func(raw []byte, into []float64)
	if f.isNumeric() {
		decode = unpackingOf(f.variable).apply
	} else if err == nil {
		raw, err = f.numberTexts(raw, len(stations)*f.axis.length)
		each, decode = 4*f.axis.length, func(raw []byte, into []float64) { toFloats(hdf5.Type{Class: hdf5.Integer, Size: 4}, raw, into) }
	}
	if err != nil {
		return nil, f.explain(f.variable, err)
	}
	marks := notation.NumbersAmong(f.options.NA, false)
	return func(i int, into []float64) {
		if own := raw[i*each : (i+1)*each]; f.axis.steps == nil {
			decode(own, into)
		} else {
			all := make([]float64, f.axis.length)
			decode(own, all)
			copy(into, series.Gather(all, f.axis.steps))
		}
		if f.isNumeric() {
			table.BlankMarks(into, marks)
		}
	}, nil
}

func (f *fetcher) count(stations []int) error {
	f.lock.Lock()
	defer f.lock.Unlock()
	for _, station := range stations {
		f.fetched[station] = true
	}
	if most := cmp.Or(f.options.MaxValues, rows.DefaultMaxValues); len(f.fetched)*f.axis.length > most {
		return problem.ErrorAt(f.header.Name, 0, "%s is past the limit of %d values; raise it with --max-values, or choose stations with --station", phrase.Quote(f.path()), most)
	}
	return nil
}

// numberTexts replaces each of so many texts by its number among those of the variable, as four bytes.
func (f *fetcher) numberTexts(raw []byte, count int) (codes []byte, err error) {
	f.lock.Lock()
	defer f.lock.Unlock()
	for i, item := 0, f.itemBytes(); i < count && err == nil; i++ {
		var text string
		text, err = f.spell(raw[i*item : (i+1)*item])
		codes = binary.LittleEndian.AppendUint32(codes, uint32(f.names.Number(text)))
	}
	return codes, err
}

func (f *fetcher) spellCode(code float64) string {
	f.lock.Lock()
	defer f.lock.Unlock()
	return f.names.Names[int(code)]
}
