package ingest

import (
	"bytes"
	"errors"
	"sync"

	"hydroeval/internal/phrase"
)

// File is an open input whose layout is known.
type File struct {
	Name string // for messages
	*Layout

	options Options
	source  *source
	blocks  blockReader
	head    *[]byte
}

var blockBuffers = sync.Pool{New: func() any { return new([]byte) }}

// Open finds the layout of a file, or of standard input for "-". The caller closes the File.
func Open(path string, options Options) (*File, error) {
	if options.MaxValues == 0 {
		options.MaxValues = DefaultMaxValues
	}
	name := phrase.File(path)
	source, err := openSource(path, options)
	if err != nil {
		return nil, explain(name, err)
	}
	if source.container == "xlsx" {
		options = options.forWorkbook()
	}
	f := &File{Name: name, options: options, source: source, blocks: blockReader{source: source, size: blockBytes}}
	f.head = blockBuffers.Get().(*[]byte)
	if err := f.detect(); err != nil {
		f.Close()
		return nil, err
	}
	f.Container, f.Sheet = source.container, source.sheet
	if source.encoding != "" {
		f.Encoding = source.encoding
	}
	for _, warning := range source.warnings {
		f.Warnings = append(f.Warnings, located(name, 0, "%s", warning))
	}
	return f, nil
}

// detect reads more and more of the start until it shows a table.
func (f *File) detect() (err error) {
	*f.head = (*f.head)[:0]
	for wanted := 1; ; wanted = 4 * len(*f.head) {
		for len(*f.head) < min(wanted, maxRowless) && !f.blocks.done {
			longer, err := f.blocks.next(*f.head)
			if err != nil {
				return f.readError(bytes.Count(*f.head, lineFeed)+1, err)
			}
			*f.head = longer
		}
		f.Layout, err = detect(f.Name, *f.head, f.blocks.done || len(*f.head) >= maxRowless, f.options)
		if !errors.Is(err, errNeedMore) {
			return err
		}
	}
}

func (f *File) readError(line int, err error) error {
	if errors.Is(err, errLongLine) {
		return errorAt(f.Name, line, "%v", err)
	}
	return explain(f.Name, err)
}

// Close releases the file. Its Layout and Table stay valid.
func (f *File) Close() {
	f.source.close()
	blockBuffers.Put(f.head)
	f.head = nil
}
