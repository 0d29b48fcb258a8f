package netcdf

import (
	"io"
	"math"

	"hydroeval/internal/io/hdf5"
)

// unknownRecords says that the number of records has to be found from the size of the file.
const unknownRecords = -1

// maxSlabBytes keeps the sum of all slabs from overflowing.
const maxSlabBytes = math.MaxInt / (2 * maxVariables)

// classicLayout finds where the values of a classic file lie.
//
// A variable of fixed size lies in one piece. The variables along the unlimited dimension are interleaved:
// a record holds one step of each of them, and the records follow each other up to the end of the file.
type classicLayout struct {
	file      *io.SectionReader
	variables []*classicVariable
	unlimited *dimension // or nil
	records   int        // or unknownRecords
}

// classicVariable is a variable with its place in the file.
type classicVariable struct {
	*variable
	start     int64
	isRecord  bool // it lies along the unlimited dimension
	slabBytes int  // its part of one record, or else all of it
}

// placeVariables sets the storage of each variable, and the length of the unlimited dimension.
// It refuses a file that ends before any variable does. The C library would read zeros there.
func (l *classicLayout) placeVariables() error {
	if err := l.measureSlabs(); err != nil {
		return err
	}
	recordsStart, recordBytes := l.measureRecord()
	if l.records == unknownRecords {
		l.records = (int(l.file.Size()) - recordsStart) / max(1, recordBytes)
	}
	if l.unlimited != nil {
		l.unlimited.length = l.records
	}
	for _, v := range l.variables {
		if err := l.place(v, recordBytes); err != nil {
			return err
		}
	}
	return nil
}

func (l *classicLayout) measureSlabs() error {
	for _, v := range l.variables {
		lengths := v.lengths()
		v.isRecord = len(v.dims) > 0 && v.dims[0] == l.unlimited
		if v.isRecord {
			lengths = lengths[1:]
		}
		slabBytes, fits := hdf5.ArrayBytes(lengths, v.element.Size, maxSlabBytes)
		if !fits {
			return hdf5.ErrCutShort
		}
		v.slabBytes = slabBytes
	}
	return nil
}

// measureRecord returns where the first record starts, and the size of each.
// Slabs are padded to whole words, unless a record holds only one.
func (l *classicLayout) measureRecord() (start, size int) {
	start = int(l.file.Size())
	var slabs []int
	for _, v := range l.variables {
		if v.isRecord {
			start = min(start, int(v.start))
			slabs = append(slabs, v.slabBytes)
		}
	}
	if len(slabs) == 1 {
		return start, slabs[0]
	}
	for _, slabBytes := range slabs {
		size += paddedToWord(slabBytes)
	}
	return start, size
}

func (l *classicLayout) place(v *classicVariable, recordBytes int) error {
	fileBytes := int(l.file.Size())
	extent := v.slabBytes // from the first byte of the variable to its last
	recordStride := 0
	if v.isRecord {
		beforeLastRecord, fits := hdf5.Product([]int{max(0, l.records-1), recordBytes}, fileBytes)
		if !fits {
			return hdf5.ErrCutShort
		}
		extent += beforeLastRecord
		if l.records == 0 {
			extent = 0
		}
		recordStride = recordBytes
	}
	if extent > 0 && v.start > int64(fileBytes-extent) {
		return hdf5.ErrCutShort
	}
	values := io.NewSectionReader(l.file, v.start, int64(extent))
	v.storage = contiguousStorage(values, v.lengths(), v.element.Size, recordStride)
	return nil
}
