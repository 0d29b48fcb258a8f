// Package delimited reads a text table, fast: in blocks, on workers, and converting only the columns asked for.
package delimited

import (
	"bytes"
	"cmp"
	"errors"
	"slices"
	"strings"

	"hydroeval/internal/io/layout"
	"hydroeval/internal/io/rows"
	"hydroeval/internal/io/source"
	"hydroeval/internal/memory"
	"hydroeval/internal/problem"
	"hydroeval/internal/table"
)

// File is an open text whose layout is known.
type File struct {
	layout  *layout.Layout
	rules   rows.Rules
	workers int
	text    *source.Stream
	blocks  source.Blocks
	head    *[]byte
	sites   siteBlocks
}

var blockBuffers memory.Scratch[[]byte]

// Open finds the layout of a text. A large one is then read by so many workers.
func Open(text *source.Stream, rules rows.Rules, workers int) (*File, error) {
	f := &File{rules: rules, workers: workers, text: text, blocks: source.Blocks{Source: text, Size: source.BlockBytes}}
	f.head = blockBuffers.Get()
	if err := f.detect(); err != nil {
		blockBuffers.Put(f.head)
		return nil, err
	}
	return f, nil
}

// Header implements table.Reader.
func (f *File) Header() *table.Header { return &f.layout.Header }

// facts tells how the text is stored and written.
func (f *File) facts(read *table.Table) []table.Fact {
	encoding := cmp.Or(f.text.Encoding, "UTF-8")
	if f.text.Encoding == "" && !f.layout.IsUTF8 {
		encoding = "Windows-1252"
	}
	separator := cmp.Or(layout.MarkNames[f.layout.Delimiter], string(f.layout.Delimiter))
	var decimals []string
	for _, column := range read.Filter((*table.Column).HasValues) {
		if column.Notation != "" && !slices.Contains(decimals, column.Notation) {
			decimals = append(decimals, column.Notation)
		}
	}
	facts := []table.Fact{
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
		for len(*f.head) < min(wanted, rows.MaxBytesWithoutRow) && !f.blocks.Done {
			longer, err := f.next(*f.head)
			if err != nil {
				return f.readError(bytes.Count(*f.head, []byte{'\n'})+1, err)
			}
			*f.head = longer
		}
		f.layout, err = layout.Detect(f.text.Name, *f.head, f.blocks.Done || len(*f.head) >= rows.MaxBytesWithoutRow, f.rules.Hints)
		if !errors.Is(err, layout.ErrNeedMore) {
			return err
		}
	}
}

func (f *File) readError(line int, err error) error {
	if errors.Is(err, source.ErrLongLine) {
		return problem.ErrorAt(f.text.Name, line, "%v", err)
	}
	return source.Explain(f.text.Name, err)
}

// Close releases the file. Its Table stays valid.
func (f *File) Close() {
	f.text.Close()
	blockBuffers.Put(f.head)
	f.head = nil
}

// next appends the next block of the text to buffer.
func (f *File) next(buffer []byte) ([]byte, error) {
	start := len(buffer)
	buffer, err := f.blocks.Next(buffer)
	if err != nil {
		return nil, err
	}
	return f.sites.join(buffer, start), nil
}
