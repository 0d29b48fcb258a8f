// Package netcdf reads NetCDF files, classic and NetCDF-4, by the CF conventions.
// A variable along time is a column, which is read a batch of stations at a time.
package netcdf

import (
	"bytes"
	"errors"
	"io"
	"path"
	"slices"
	"strings"

	"hydroeval/internal/io/hdf5"
	"hydroeval/internal/io/rows"
	"hydroeval/internal/io/source"
	"hydroeval/internal/phrase"
	"hydroeval/internal/problem"
	"hydroeval/internal/table"
)

// Options are the reading flags that mean something in NetCDF.
type Options struct {
	rows.Rules
	Select        []string // such as realization=32
	MayLackSelect bool     // it may be meant for another file
}

// File is an open NetCDF file.
type File struct {
	*dataset
	input   *source.Input
	options Options
	wishes  []wish
	header  table.Header
	columns []column // as in the header

	lists   map[*dimension][]*variable // with one item for each place along a dimension
	scalars []*variable                // with one item in all
	byPath  map[string]*variable
	ragged  map[string]bool // the dimensions that hold the rows of several stations one after the other
}

// column is a variable along time.
type column struct {
	*variable
	time    *variable
	timeDim *dimension // nil in a file of one step, whose variables may lack it
}

// Is reports whether a file starts as NetCDF does.
func Is(head []byte) bool {
	const userBlock = 512
	isClassic := len(head) > 3 && string(head[:3]) == "CDF" && (head[3] == 1 || head[3] == 2 || head[3] == 5)
	return isClassic || bytes.HasPrefix(head, []byte(hdf5.Signature)) || bytes.HasPrefix(head[min(userBlock, len(head)):], []byte(hdf5.Signature))
}

// Open reads which variables a file has.
func Open(input *source.Input, options Options) (*File, error) {
	stored, err := input.Stored()
	if err != nil {
		return nil, err
	}
	f := &File{input: input, options: options, wishes: wishesOf(options.Select), header: table.Header{Name: input.Name, ID: -1}}
	if f.dataset, err = openDataset(stored, input.Head); err != nil {
		return nil, f.explain(nil, err)
	}
	f.indexVariables()
	if err := f.findColumns(); err != nil {
		return nil, err
	}
	return f, f.checkFlags()
}

func openDataset(stored *io.SectionReader, head []byte) (*dataset, error) {
	if bytes.HasPrefix(head, []byte("CDF")) {
		return openClassic(stored)
	}
	return openNetCDF4(stored)
}

// explain words an error, which may be nil, about a variable or the whole file.
func (f *File) explain(v *variable, err error) error {
	subject := ""
	if v != nil {
		subject = phrase.Quote(v.path()) + " "
	}
	_, isUnsupported := errors.AsType[hdf5.Unsupported](err)
	switch {
	case err == nil:
		return nil
	case isUnsupported:
		return problem.ErrorAt(f.header.Name, 0, "%s%v, which is not read; rewrite the file with nccopy -k nc4 -F none, or nccopy -k cdf5", subject, err)
	case strings.Contains(err.Error(), " limit "):
		return problem.ErrorAt(f.header.Name, 0, "%scannot be read: %v", subject, err)
	}
	return problem.ErrorAt(f.header.Name, 0, "%scannot be read: %v; get the file again", subject, err)
}

// Header implements table.Reader.
func (f *File) Header() *table.Header { return &f.header }

// Close implements table.Reader. Columns are read from the file until then.
func (f *File) Close() { f.input.Close() }

func (f *File) indexVariables() {
	f.lists, f.byPath, f.ragged = map[*dimension][]*variable{}, map[string]*variable{}, map[string]bool{}
	for _, v := range f.variables {
		f.byPath[v.path()] = v
		if len(v.dims) == 0 || len(v.dims) == 1 && v.isChars() {
			f.scalars = append(f.scalars, v)
		}
		if len(v.dims) > 0 && v.isListOver(v.dims[0]) {
			f.lists[v.dims[0]] = append(f.lists[v.dims[0]], v)
			f.ragged[v.dims[0].name] = f.ragged[v.dims[0].name] || v.has("instance_dimension")
		}
		if rows := v.text("sample_dimension"); rows != "" {
			f.ragged[rows] = true
		}
	}
}

// lookUp finds a variable that another one names: in its group, or in one above.
func (f *File) lookUp(from *variable, name string) *variable {
	for group := from.group; name != ""; group, _ = path.Split(group[:len(group)-1]) {
		if v := f.byPath[group+name]; v != nil || group == "" {
			return v
		}
	}
	return nil
}

// checkFlags refuses the flags that name nothing here, unless they may be meant for another file.
func (f *File) checkFlags() error {
	name, options, unfit := f.header.Name, f.options, &f.header.Ignored
	if options.ID != "" && !slices.ContainsFunc(f.variables, func(v *variable) bool { return isCalled(v, options.ID) && f.namesPlaces(v) }) &&
		!slices.ContainsFunc(f.allDims(), func(d *dimension) bool { return strings.EqualFold(d.name, options.ID) }) {
		unfit.ID = problem.ErrorAt(name, 0, "no variable %s names the stations; correct --id, or drop it", phrase.Quote(options.ID))
	}
	isTime := func(c column) bool { return isCalled(c.time, options.Time[0]) }
	if options.TimeFormat != "" || len(options.Time) > 1 || len(options.Time) == 1 && !slices.ContainsFunc(f.columns, isTime) {
		unfit.Time = problem.ErrorAt(name, 0, "has its times in %s, with units that say how to read them; drop --time and --time-format", phrase.Quote(f.columns[0].time.path()))
	}
	for _, w := range f.wishes {
		if _, d := f.coordinateFor(w, f.allDims()); d == nil {
			unfit.Select = problem.ErrorAt(name, 0, "no dimension %s among %s; correct --select", phrase.Quote(w.name), describeDims(f.allDims()))
		}
	}
	switch {
	case unfit.ID != nil && !options.MayLackID:
		return unfit.ID
	case unfit.Time != nil && !options.OneOfTwo:
		return unfit.Time
	case !options.MayLackSelect:
		return unfit.Select
	}
	return nil
}

func (f *File) namesPlaces(v *variable) bool {
	return slices.Contains(f.scalars, v) || v.isListOver(v.dims[0]) && !slices.ContainsFunc(f.columns, func(c column) bool { return c.timeDim == v.dims[0] })
}
