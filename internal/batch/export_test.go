package batch

import "testing"

// LimitMemory lets a test decide whether so many bytes fit.
func LimitMemory(t *testing.T, check func(bytes int) error) {
	original := checkMemory
	checkMemory = check
	t.Cleanup(func() { checkMemory = original })
}
