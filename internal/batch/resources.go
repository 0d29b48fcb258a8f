package batch

import (
	"hydroeval/internal/io/ingest"
	"hydroeval/internal/memory"
	"hydroeval/internal/roles"
	"hydroeval/internal/table"
)

// resources is the open files and the columns that some work uses. They are released together when it ends.
type resources struct {
	files   []table.Reader
	tables  []*table.Table
	decoded [][]float64 // the values of single stations
}

// read opens a file, and holds it and the columns that a function reads from it.
func (r *resources) read(
	path string, options ingest.Options, readColumns func(table.Reader) (*roles.Selected, error),
) (*roles.Selected, error) {
	file, err := ingest.Open(path, options)
	if err != nil {
		return nil, err
	}
	r.files = append(r.files, file)
	read, err := readColumns(file)
	if err != nil {
		return nil, err
	}
	r.tables = append(r.tables, read.Table)
	return read, nil
}

// newValues returns a column for the values of one station.
func (r *resources) newValues(length int) []float64 {
	values := memory.Values.Take(length)
	r.decoded = append(r.decoded, values)
	return values
}

// close closes the files, and leaves the columns to whoever still refers to them.
func (r *resources) close() {
	for _, file := range r.files {
		file.Close()
	}
	*r = resources{}
}

// recycle also gives the columns back to the pools. Nothing may refer to them afterwards.
func (r *resources) recycle() {
	for _, values := range r.decoded {
		memory.Values.Put(values)
	}
	for _, read := range r.tables {
		columns, times := read.Buffers()
		for _, values := range columns {
			memory.Values.Put(values)
		}
		memory.Times.Put(times)
	}
	r.close()
}

// release ends the use of some resources, as the plan allows.
func (p *Plan) release(r *resources) {
	if p.KeepsSeries {
		r.close()
	} else {
		r.recycle()
	}
}
