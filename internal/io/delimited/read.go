package delimited

import (
	"bytes"
	"context"
	"sync"

	"hydroeval/internal/io/rows"
	"hydroeval/internal/io/source"
	"hydroeval/internal/table"
)

const parallelFrom = 8 // blocks; a smaller file is read before a second goroutine would pay off

// reading hands out the blocks of a file to parsers, and adds their rows to the table in order.
type reading struct {
	file   *File
	wanted []int
	store  *rows.Store

	input    sync.Mutex // guards the file and these three
	first    []byte     // the rest of the head
	nextLine int
	taken    int

	turn  sync.Cond // guards the store and these two
	added int
	err   error
}

type block struct {
	rows.Extent
	text  []byte
	index int
}

// Read implements table.Reader.
func (f *File) Read(_ context.Context, request table.Request) (*table.Table, error) {
	r := &reading{file: f, wanted: request.Values, store: rows.NewStore(f.layout, request, f.rules, f.text.CountLines)}
	r.first, r.nextLine = (*f.head)[f.layout.DataOffset:], f.layout.DataLine
	r.turn.L = new(sync.Mutex)
	f.blocks.Size = min(max(source.BlockBytes, 64*f.layout.RowBytes), 8<<20) // wide files need some rows per block
	var helpers sync.WaitGroup
	r.work(func(index int) {
		if index == parallelFrom {
			for range f.workers - 1 {
				helpers.Go(func() { r.work(func(int) {}) })
			}
		}
	})
	helpers.Wait()
	if r.err != nil {
		return nil, r.err
	}
	read, err := r.store.Table()
	if err != nil {
		return nil, err
	}
	read.Facts = append(f.facts(read), read.Facts...)
	return read, nil
}

func (r *reading) work(onBlock func(index int)) {
	buffer := blockBuffers.Get()
	defer blockBuffers.Put(buffer)
	r.turn.L.Lock()
	parser := newFastParser(r.store.NewParser(), r.file.layout, r.wanted, r.file.rules.NA)
	r.turn.L.Unlock()
	for {
		b, err := r.take(buffer)
		if err == nil && len(b.text) > 0 {
			onBlock(b.index)
			parser.parse(b.text, b.Line, b.Lines)
		}
		if !r.add(b, parser.Parser, err) {
			return
		}
	}
}

func (r *reading) take(buffer *[]byte) (b block, err error) {
	r.input.Lock()
	defer r.input.Unlock()
	b = block{text: r.first, index: r.taken, Extent: rows.Extent{Line: r.nextLine}}
	if r.taken++; b.index > 0 {
		if b.text, err = r.file.next((*buffer)[:0]); err != nil {
			return b, r.file.readError(b.Line, err)
		}
		*buffer = b.text
	}
	b.Bytes = len(b.text)
	b.Lines, b.Progress = bytes.Count(b.text, []byte{'\n'}), r.file.text.Progress()
	if r.file.blocks.Done {
		b.Progress = 1
	}
	r.nextLine += b.Lines
	return b, nil
}

// add waits for the block's turn, stores its rows, and reports whether to go on.
func (r *reading) add(b block, parser *rows.Parser, err error) bool {
	r.turn.L.Lock()
	defer r.turn.L.Unlock()
	for r.added != b.index {
		r.turn.Wait()
	}
	if r.err == nil {
		r.err = err
	}
	if r.err == nil && len(b.text) > 0 {
		r.err = r.store.Add(parser, b.Extent)
	}
	r.added++
	r.turn.Broadcast()
	return r.err == nil && len(b.text) > 0
}
