// Package ingest is the front door of the readers: it knows a format by its first bytes, and opens the file with the reader for it.
package ingest

import (
	"bytes"
	"io"

	"hydroeval/internal/io/delimited"
	"hydroeval/internal/io/netcdf"
	"hydroeval/internal/io/notation"
	"hydroeval/internal/io/parquet"
	"hydroeval/internal/io/rows"
	"hydroeval/internal/io/source"
	"hydroeval/internal/io/workbook"
	"hydroeval/internal/problem"
	"hydroeval/internal/table"
)

// Options override the readers' guesses. The zero value guesses everything.
type Options struct {
	rows.Rules
	Encoding string
	Sheet    string
	// Select picks a place along each further dimension, as in realization=32. MayLackSelect says that it may be meant for another file.
	Select        []string
	MayLackSelect bool
	Workers       int       // goroutines that read one large file
	Stdin         io.Reader // the file named "-"
}

// Open reads as much of a file as shows its columns; "-" is standard input. The caller closes the Reader.
func Open(path string, options Options) (table.Reader, error) {
	input, err := source.Open(path, options.Stdin)
	if err != nil {
		return nil, err
	}
	options.NA = notation.WithParts(options.NA)
	reader, err := options.open(input)
	if err != nil {
		input.Close()
		return nil, err
	}
	return table.Unroll(reader), nil
}

func (o Options) open(input *source.Input) (table.Reader, error) {
	if netcdf.Is(input.Head) {
		return netcdf.Open(input, netcdf.Options{Rules: o.Rules, Select: o.Select, MayLackSelect: o.MayLackSelect})
	}
	file, err := o.openTable(input)
	if err != nil || o.Select == nil {
		return file, err
	}
	unfit := problem.ErrorAt(input.Name, 0, "has no dimensions for --select; --sim-where and --obs-where pick the rows of a table")
	if file.Header().Ignored.Select = unfit; !o.MayLackSelect {
		return nil, unfit
	}
	return file, nil
}

func (o Options) openTable(input *source.Input) (table.Reader, error) {
	switch {
	case isZip(input):
		return workbook.Open(input, o.Sheet, o.Rules)
	case parquet.Is(input.Head):
		return parquet.Open(input, o.Rules, o.Workers)
	case bytes.HasPrefix(input.Head, []byte("version https://git-lfs.github.com/spec/")):
		return nil, problem.ErrorAt(input.Name, 0, "is a Git LFS pointer, not the data; fetch that with git lfs pull")
	}
	text, err := input.Text(o.Encoding)
	if err != nil {
		return nil, err
	}
	return delimited.Open(text, o.Rules, o.Workers)
}

// ReadText returns a small file whole, unpacked and decoded, with a line feed after each line.
func ReadText(path string, limit int, options Options) ([]byte, error) {
	input, err := source.Open(path, options.Stdin)
	if err != nil {
		return nil, err
	}
	defer input.Close()
	if isZip(input) {
		return workbook.Text(input, options.Sheet)
	}
	text, err := input.Text(options.Encoding)
	if err != nil {
		return nil, err
	}
	return text.Whole(limit)
}

func isZip(input *source.Input) bool { return bytes.HasPrefix(input.Head, []byte("PK\x03\x04")) }
