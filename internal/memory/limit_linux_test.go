package memory

import (
	"math"
	"runtime/debug"
	"strings"
	"syscall"
	"testing"

	"hydroeval/internal/problem"
)

// Check lowers the limit of the garbage collector, which would slow the other tests.
func restoreCollectorLimit(t *testing.T) { t.Cleanup(func() { debug.SetMemoryLimit(math.MaxInt64) }) }

func TestTheAddressSpaceLimitsMemory(t *testing.T) {
	restoreCollectorLimit(t)
	var original syscall.Rlimit
	if err := syscall.Getrlimit(syscall.RLIMIT_AS, &original); err != nil {
		t.Skip(err)
	}
	mapped, _ := processBytes()
	lowered := syscall.Rlimit{Cur: uint64(mapped) + 600*mebibyte, Max: original.Max}
	if err := syscall.Setrlimit(syscall.RLIMIT_AS, &lowered); err != nil {
		t.Skip(err)
	}
	t.Cleanup(func() { _ = syscall.Setrlimit(syscall.RLIMIT_AS, &original) })

	// 500 MiB would fit, but would leave the runtime no margin.
	err := Check(500 * mebibyte)
	if !problem.Has(err, problem.OutOfMemory) || !strings.Contains(err.Error(), "ulimit -v") {
		t.Errorf("too much gives %v", err)
	}
	if err := Check(200 * mebibyte); err != nil {
		t.Errorf("what fits gives %v", err)
	}
	if debug.SetMemoryLimit(-1) == math.MaxInt64 {
		t.Error("the garbage collector does not know of the limit")
	}
}

func TestAControlGroupLimitsMemory(t *testing.T) {
	restoreCollectorLimit(t)
	original := cgroupBytes
	t.Cleanup(func() { cgroupBytes = original })
	cgroupBytes = func() (uint64, error) { return 256 * mebibyte, nil }

	err := Check(250 * mebibyte)
	if !problem.Has(err, problem.OutOfMemory) || !strings.Contains(err.Error(), "256 MiB") {
		t.Errorf("got %v", err)
	}
	if got := BatchSize(150, mebibyte); got >= 150 {
		t.Errorf("a batch takes all %d MiB, although that is over half of the room", got)
	}
}
