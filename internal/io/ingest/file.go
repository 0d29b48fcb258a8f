package ingest

import (
	"bytes"
	"cmp"
	"errors"
	"slices"
	"strings"
	"sync"
)

// File is an open text whose layout is known.
type File struct {
	layout  *Layout
	rules   Rules
	workers int
	text    *Stream
	blocks  blockReader
	head    *[]byte
}

var blockBuffers = sync.Pool{New: func() any { return new([]byte) }}

// openText finds the layout of a text. A large one is then read by so many workers.
func openText(text *Stream, rules Rules, workers int) (*File, error) {
	f := &File{rules: rules, workers: workers, text: text, blocks: blockReader{source: text, size: blockBytes}}
	f.head = blockBuffers.Get().(*[]byte)
	if err := f.detect(); err != nil {
		blockBuffers.Put(f.head)
		return nil, err
	}
	return f, nil
}

// Header implements table.Reader.
func (f *File) Header() *Header { return &f.layout.Header }

// facts tells how the text is stored and written.
func (f *File) facts(read *Table) []Fact {
	encoding := cmp.Or(f.text.Encoding, "UTF-8")
	if f.text.Encoding == "" && !f.layout.isUTF8 {
		encoding = "Windows-1252"
	}
	separator := cmp.Or(markNames[f.layout.Delimiter], string(f.layout.Delimiter))
	var decimals []string
	for _, column := range read.filter((*Column).hasValues) {
		if column.Notation != "" && !slices.Contains(decimals, column.Notation) {
			decimals = append(decimals, column.Notation)
		}
	}
	facts := []Fact{
		{Key: "container", Value: f.text.Container, Name: "Packed as", Text: f.text.Container},
		{Key: "encoding", Value: encoding, Name: "Encoding", Text: encoding},
		{Key: "delimiter", Value: separator, Name: "Separator", Text: separator},
		{Name: "Decimals", Text: strings.Join(decimals, " and ")},
	}
	if f.text.Container == "" {
		return facts[1:]
	}
	return facts
}

// detect reads more and more of the start until it shows a table.
func (f *File) detect() (err error) {
	*f.head = (*f.head)[:0]
	for wanted := 1; ; wanted = 4 * len(*f.head) {
		for len(*f.head) < min(wanted, maxRowless) && !f.blocks.done {
			longer, err := f.blocks.next(*f.head)
			if err != nil {
				return f.readError(bytes.Count(*f.head, []byte{'\n'})+1, err)
			}
			*f.head = longer
		}
		f.layout, err = detect(f.text.Name, *f.head, f.blocks.done || len(*f.head) >= maxRowless, f.rules.Hints)
		if !errors.Is(err, errNeedMore) {
			return err
		}
	}
}

func (f *File) readError(line int, err error) error {
	if errors.Is(err, errLongLine) {
		return errorAt(f.text.Name, line, "%v", err)
	}
	return explain(f.text.Name, err)
}

// Close releases the file. Its Table stays valid.
func (f *File) Close() {
	f.text.close()
	blockBuffers.Put(f.head)
	f.head = nil
}
