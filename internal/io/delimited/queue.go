package delimited

import (
	"bytes"
	"sync"

	"hydroeval/internal/io/rows"
)

// block is a piece of the file that holds whole records.
type block struct {
	rows.Extent
	text []byte
	err  error // why there is no text

	previousAdded <-chan struct{} // closed when it is this block's turn
	added         chan struct{}   // to be closed when its rows are in the store
}

// blockQueue hands out the blocks of a file in order. It is safe for several goroutines.
type blockQueue struct {
	lock       sync.Mutex // guards the other fields, and the file's text
	file       *File
	rowsOfHead []byte // the first block: the rows that Open has read already
	nextLine   int
	lastAdded  chan struct{} // of the block that was handed out last
	hasFailed  bool
}

func newBlockQueue(f *File) *blockQueue {
	nothingToWaitFor := make(chan struct{})
	close(nothingToWaitFor)
	return &blockQueue{
		file:       f,
		rowsOfHead: (*f.head)[f.layout.DataOffset:],
		nextLine:   f.layout.DataLine,
		lastAdded:  nothingToWaitFor,
	}
}

// take returns the next block, or false if there is none. The block's text may lie in the buffer.
func (q *blockQueue) take(buffer *[]byte) (block, bool) {
	q.lock.Lock()
	defer q.lock.Unlock()
	if q.hasFailed {
		return block{}, false
	}
	text, err := q.nextText(buffer)
	if err == nil && len(text) == 0 {
		return block{}, false
	}
	next := block{
		Extent: rows.Extent{
			Line:     q.nextLine,
			Lines:    countLines(text),
			Bytes:    len(text),
			Progress: q.file.progress(),
		},
		text:          text,
		err:           err,
		previousAdded: q.lastAdded,
		added:         make(chan struct{}),
	}
	q.nextLine += next.Lines
	q.lastAdded = next.added
	q.hasFailed = err != nil
	return next, true
}

func (q *blockQueue) nextText(buffer *[]byte) ([]byte, error) {
	if text := q.rowsOfHead; text != nil {
		q.rowsOfHead = nil
		return text, nil
	}
	text, err := q.file.appendBlock((*buffer)[:0])
	if err != nil {
		return nil, q.file.readError(q.nextLine, err)
	}
	*buffer = text
	return text, nil
}

func countLines(text []byte) int { return bytes.Count(text, []byte{'\n'}) }
