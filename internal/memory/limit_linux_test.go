package memory

import (
	"fmt"
	"math"
	"os"
	"runtime/debug"
	"strings"
	"syscall"
	"testing"
	"time"
)

const mebibyte = 1 << 20

func TestWorkWaitsForRoomOrIsRefused(t *testing.T) {
	var pages uint64
	var usual syscall.Rlimit
	status, _ := os.ReadFile("/proc/self/statm")
	if _, err := fmt.Sscan(string(status), &pages); err != nil || syscall.Getrlimit(syscall.RLIMIT_AS, &usual) != nil {
		t.Skip("the use of memory is unknown here")
	}
	lowered := syscall.Rlimit{Cur: pages*uint64(os.Getpagesize()) + 600*mebibyte, Max: usual.Max}
	if err := syscall.Setrlimit(syscall.RLIMIT_AS, &lowered); err != nil {
		t.Skip(err)
	}
	t.Cleanup(func() {
		_ = syscall.Setrlimit(syscall.RLIMIT_AS, &usual) // raising it up to the old value cannot fail
		debug.SetMemoryLimit(math.MaxInt64)
	})
	budget := NewBudget(Check)
	if _, err := budget.Reserve(700 * mebibyte); err == nil || !strings.Contains(err.Error(), "ulimit -v") {
		t.Fatalf("too much gives %v", err)
	}
	release, err := budget.Reserve(220 * mebibyte)
	if err != nil {
		t.Fatal(err)
	}
	second := make(chan error)
	go func() {
		release, err := budget.Reserve(220 * mebibyte)
		if err == nil {
			release()
		}
		second <- err
	}()
	select {
	case err := <-second:
		t.Fatalf("the second claim did not wait: %v", err)
	case <-time.After(50 * time.Millisecond):
	}
	release()
	if err := <-second; err != nil {
		t.Error(err)
	}
}

func TestAControlGroupLimitsToo(t *testing.T) {
	usual := cgroupBytes
	t.Cleanup(func() { cgroupBytes = usual })
	cgroupBytes = func() (uint64, error) { return 256 * mebibyte, nil }
	if err := Check(300 * mebibyte); err == nil || !strings.Contains(err.Error(), "256 MiB") {
		t.Errorf("got %v", err)
	}
}
