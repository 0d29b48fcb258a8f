package ingest

import (
	"bytes"
	"sync"
)

const parallelFrom = 8 // blocks; a smaller file is read before a second goroutine would pay off

var chunks = sync.Pool{New: func() any { return new(chunk) }}

// reading hands out the blocks of a file to parsers, and adds their rows to the table in order.
type reading struct {
	file   *File
	wanted []int
	store  *store

	input    sync.Mutex // guards the file and these three
	first    []byte     // the rest of the head
	nextLine int
	taken    int

	turn    sync.Cond // guards the store and these three
	added   int
	err     error
	parsers []*rowParser
}

type block struct {
	text              []byte
	index, line, size int     // size is in lines
	progress          float64 // the share of the file up to its end, or 0 if unknown
}

// Read converts the time, the id and the given value columns. A File is read once.
func (f *File) Read(columns []int) (*Table, error) {
	r := &reading{file: f, wanted: columns, store: newStore(f, columns), first: (*f.head)[f.dataOffset:], nextLine: f.DataLine}
	r.turn.L = new(sync.Mutex)
	f.blocks.size = min(max(blockBytes, 64*f.rowBytes), 8<<20) // wide files need some rows per block
	var helpers sync.WaitGroup
	r.work(func(index int) {
		if index == parallelFrom {
			for range f.options.Workers - 1 {
				helpers.Go(func() { r.work(func(int) {}) })
			}
		}
	})
	helpers.Wait()
	if r.err != nil {
		return nil, r.err
	}
	return r.store.table(r.parsers)
}

func (r *reading) work(onBlock func(index int)) {
	parser := newRowParser(r.file.Layout, r.wanted, r.file.options)
	parser.chunk = chunks.Get().(*chunk)
	defer chunks.Put(parser.chunk)
	buffer := blockBuffers.Get().(*[]byte)
	defer blockBuffers.Put(buffer)
	r.turn.L.Lock()
	r.parsers = append(r.parsers, parser)
	r.turn.L.Unlock()
	for {
		b, err := r.take(buffer)
		if err == nil && len(b.text) > 0 {
			onBlock(b.index)
			parser.parse(b.text, b.line, b.size)
		}
		if !r.add(b, parser, err) {
			return
		}
	}
}

func (r *reading) take(buffer *[]byte) (b block, err error) {
	r.input.Lock()
	defer r.input.Unlock()
	b = block{text: r.first, index: r.taken, line: r.nextLine}
	if r.taken++; b.index > 0 {
		if b.text, err = r.file.blocks.next((*buffer)[:0]); err != nil {
			return b, r.file.readError(b.line, err)
		}
		*buffer = b.text
	}
	b.size, b.progress = bytes.Count(b.text, lineFeed), r.file.source.progress()
	if r.file.blocks.done {
		b.progress = 1
	}
	r.nextLine += b.size
	return b, nil
}

// add waits for the block's turn, stores its rows, and reports whether to go on.
func (r *reading) add(b block, parser *rowParser, err error) bool {
	r.turn.L.Lock()
	defer r.turn.L.Unlock()
	for r.added != b.index {
		r.turn.Wait()
	}
	if r.err == nil {
		r.err = err
	}
	if r.err == nil && len(b.text) > 0 {
		r.err = r.store.add(parser, b)
	}
	r.added++
	r.turn.Broadcast()
	return r.err == nil && len(b.text) > 0
}
