//go:build !linux

package memory

// Check has nothing to check: only Linux enforces a limit on the address space.
func Check(int) error { return nil }

func preferHugePages[T any]([]T) {}
