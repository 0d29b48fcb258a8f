package netcdf

import (
	"cmp"
	"context"
	"encoding/binary"
	"sync"

	"hydroeval/internal/io/hdf5"
	"hydroeval/internal/io/notation"
	"hydroeval/internal/io/rows"
	"hydroeval/internal/option"
	"hydroeval/internal/phrase"
	"hydroeval/internal/problem"
	"hydroeval/internal/series"
	"hydroeval/internal/table"
)

// maxBatchBytes is the limit on the stored values of the stations that are fetched together.
const maxBatchBytes = 2 << 30

// codeType is how a batch stores the code that stands for a text.
var codeType = hdf5.Type{Class: hdf5.Integer, Size: 4}

// fetcher reads the values of one column. It may be used from several goroutines.
type fetcher struct {
	slicing
	file  *File
	times *timeAxis

	lock    sync.Mutex
	fetched map[int]bool // the stations so far, which count towards the maximum number of values
	labels  table.Labels // the distinct texts so far, if the variable holds text
}

// fetch implements table.Fetch. It keeps the values as they are stored, which is mostly half their size as float64.
func (f *fetcher) fetch(ctx context.Context, stations []int, workers int) (func(i int, into []float64), error) {
	if err := f.countValues(stations); err != nil {
		return nil, err
	}
	raw, err := f.readBatch(ctx, stations, workers)
	if err != nil {
		return nil, f.file.explain(f.variable, err)
	}
	if !f.isNumeric() {
		return f.decodeTexts(raw, len(stations))
	}
	unpack := unpackingOf(f.variable).apply
	marks := notation.NumbersAmong(f.file.options.NA, false)
	stationBytes := f.times.storedSteps * f.itemBytes()
	return func(i int, into []float64) {
		f.decodeInTimeOrder(unpack, raw[i*stationBytes:(i+1)*stationBytes], into)
		table.BlankMarks(into, marks)
	}, nil
}

// countValues refuses a batch that takes the column past the maximum number of values. A station counts only once.
func (f *fetcher) countValues(stations []int) error {
	f.lock.Lock()
	defer f.lock.Unlock()
	for _, station := range stations {
		f.fetched[station] = true
	}
	maxValues := cmp.Or(f.file.options.MaxValues, rows.DefaultMaxValues)
	if len(f.fetched)*f.times.storedSteps <= maxValues {
		return nil
	}
	return problem.New(problem.TooLarge, "%s is past the limit of %d values", phrase.Quote(f.path()), maxValues).
		In(f.file.header.Name).
		Fix("raise it with {}", option.MaxValues).
		Fix("choose stations with {}", option.Station)
}

// readBatch returns the stored items of some stations: all the steps of the first, then those of the second, and so on.
func (f *fetcher) readBatch(ctx context.Context, stations []int, workers int) ([]byte, error) {
	itemBytes := f.itemBytes()
	batchBytes, fits := hdf5.Product([]int{len(stations), f.times.storedSteps, itemBytes}, maxBatchBytes)
	isTextTooLong := f.letters != nil && f.letters.length > itemBytes
	if !fits || isTextTooLong {
		return nil, hdf5.LimitError("a batch of stations is past the limit of 2 GiB")
	}
	axes := make([]axis, len(f.dims))
	for i, d := range f.dims {
		switch d {
		case f.timeDim:
			axes[i] = axis{stride: itemBytes}
		case f.stations:
			axes[i] = axis{picks: stations, stride: f.times.storedSteps * itemBytes}
		case f.letters:
			axes[i] = axis{stride: 1}
		default: // the selected place, or the only one
			axes[i] = axis{picks: []int{f.places[d]}}
		}
	}
	return f.file.gather(ctx, f.variable, axes, batchBytes, workers)
}

// decodeInTimeOrder converts the items of one station. It skips the steps that have no time.
func (f *fetcher) decodeInTimeOrder(decode func(raw []byte, into []float64), raw []byte, into []float64) {
	if f.times.order == nil {
		decode(raw, into)
		return
	}
	inFileOrder := make([]float64, f.times.storedSteps)
	decode(raw, inFileOrder)
	copy(into, series.Gather(inFileOrder, f.times.order))
}

// decodeTexts is the rest of fetch for a variable of texts. Its values are codes, which textOfCode turns back.
func (f *fetcher) decodeTexts(raw []byte, stations int) (func(i int, into []float64), error) {
	codes, err := f.codesOfTexts(raw, stations*f.times.storedSteps)
	if err != nil {
		return nil, f.file.explain(f.variable, err)
	}
	decode := func(raw []byte, into []float64) { toFloats(codeType, raw, into) }
	stationBytes := f.times.storedSteps * codeType.Size
	return func(i int, into []float64) {
		f.decodeInTimeOrder(decode, codes[i*stationBytes:(i+1)*stationBytes], into)
	}, nil
}

// codesOfTexts replaces each text by its number among the distinct texts of the variable.
func (f *fetcher) codesOfTexts(raw []byte, count int) ([]byte, error) {
	f.lock.Lock()
	defer f.lock.Unlock()
	itemBytes := f.itemBytes()
	var codes []byte
	for i := range count {
		text, err := f.format(raw[i*itemBytes : (i+1)*itemBytes])
		if err != nil {
			return nil, err
		}
		codes = binary.LittleEndian.AppendUint32(codes, uint32(f.labels.Number(text)))
	}
	return codes, nil
}

func (f *fetcher) textOfCode(code float64) string {
	f.lock.Lock()
	defer f.lock.Unlock()
	return f.labels.Names[int(code)]
}
