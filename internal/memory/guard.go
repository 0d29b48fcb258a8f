package memory

import (
	"slices"
	"unsafe"
)

// Guard knows the columns that must not be changed, because other work reads them too.
//
// A step that changes a column first passes it through Writable. It gets a copy of a guarded column, and
// any other column as it is. So a column is copied at most once, and not at all if nothing else reads it.
// That halves the memory for a long series with gaps.
//
// A nil Guard guards every column. A Guard serves one goroutine.
type Guard struct{ guarded []region }

// region is a range of addresses. Comparing addresses also recognises a part of a guarded column.
type region struct {
	start, end uintptr
	keepAlive  unsafe.Pointer // so that the addresses are not given to another column
}

func regionOf[T any](column []T) region {
	first := unsafe.Pointer(unsafe.SliceData(column))
	size := uintptr(len(column)) * unsafe.Sizeof(*new(T))
	return region{start: uintptr(first), end: uintptr(first) + size, keepAlive: first}
}

func (r region) overlaps(other region) bool { return r.start < other.end && other.start < r.end }

// Protect adds columns to those that a guard keeps from being changed.
func Protect[T any](guard *Guard, columns ...[]T) {
	if guard == nil {
		return
	}
	for _, column := range columns {
		if len(column) > 0 {
			guard.guarded = append(guard.guarded, regionOf(column))
		}
	}
}

// IsProtected reports whether any part of a column is guarded.
func IsProtected[T any](guard *Guard, column []T) bool {
	return guard == nil || slices.ContainsFunc(guard.guarded, regionOf(column).overlaps)
}

// Writable returns a column that may be changed in place: the column itself, or a copy if it is guarded.
func Writable[T any](guard *Guard, column []T) []T {
	if IsProtected(guard, column) {
		return slices.Clone(column)
	}
	return column
}
