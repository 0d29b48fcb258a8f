//go:build !linux

package ingest

// checkMemory has nothing to check: only Linux enforces a limit on the address space.
func checkMemory(int) error { return nil }

func preferHugePages[T int64 | float64]([]T) {}
