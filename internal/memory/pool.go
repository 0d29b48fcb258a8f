// Package memory reuses large columns, and refuses those that the process has no room for.
package memory

import "sync"

// Pool reuses columns from file to file, since fresh memory costs more than parsing into it.
type Pool[T int64 | float64] struct{ spare sync.Pool }

// The pools of values and of times.
var (
	Values Pool[float64]
	Times  Pool[int64]
)

// Grow returns the column with room for so many items.
func (p *Pool[T]) Grow(column []T, capacity int) []T {
	if cap(column) >= capacity {
		return column
	}
	if reused, ok := p.spare.Get().(*[]T); ok && cap(*reused) >= capacity {
		return append((*reused)[:0], column...)
	}
	fresh := make([]T, capacity)
	preferHugePages(fresh)
	return append(fresh[:0], column...)
}

// Put takes back a column that nothing refers to any more.
func (p *Pool[T]) Put(column []T) {
	if column != nil {
		p.spare.Put(&column)
	}
}

// Bytes returns a large buffer.
func Bytes(size int) []byte {
	buffer := make([]byte, size)
	preferHugePages(buffer)
	return buffer
}
