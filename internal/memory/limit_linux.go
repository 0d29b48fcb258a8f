package memory

import (
	"fmt"
	"math"
	"os"
	"syscall"
	"unsafe"
)

// Check refuses an allocation that would pass the process's limit (ulimit -v,
// as cluster schedulers set it). The Go runtime would crash instead.
func Check(wanted int) error {
	const small, margin = 16 << 20, 192 << 20
	if wanted < small {
		return nil
	}
	limit := syscall.Rlimit{Cur: math.MaxUint64}
	_ = syscall.Getrlimit(syscall.RLIMIT_AS, &limit) // an unknown limit counts as none
	var pages uint64
	if status, err := os.ReadFile("/proc/self/statm"); err == nil {
		_, _ = fmt.Sscan(string(status), &pages) // unknown use counts as none
	}
	if pages*uint64(os.Getpagesize())+uint64(wanted)+margin > limit.Cur {
		return fmt.Errorf("does not fit into this process's memory limit of %d MiB; raise it (ulimit -v), or split the file", limit.Cur>>20)
	}
	return nil
}

// preferHugePages spares a large column most of its page faults, which otherwise take a third of the time of reading it.
func preferHugePages[T any](column []T) {
	if size := len(column) * int(unsafe.Sizeof(*new(T))); size >= 8<<20 { // so large an allocation starts on a page
		_ = syscall.Madvise(unsafe.Slice((*byte)(unsafe.Pointer(&column[0])), size), syscall.MADV_HUGEPAGE) // only a hint
	}
}
