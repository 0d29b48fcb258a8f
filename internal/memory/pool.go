// Package memory reuses large columns, and refuses those that the process has no room for.
package memory

import (
	"os"
	"runtime"
	"runtime/debug"
	"sync"
)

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

// DelayFirstCollection lets the heap grow to 8 MiB before it is first collected. Scoring a small file then
// needs no collection at all, which would be a tenth of its time.
func DelayFirstCollection() {
	if os.Getenv("GOGC") != "" {
		return
	}
	usual := debug.SetGCPercent(200)
	runtime.AddCleanup(new([32]byte), func(int) { debug.SetGCPercent(usual) }, 0)
}
