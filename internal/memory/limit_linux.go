package memory

import (
	"fmt"
	"math"
	"os"
	"sync"
	"syscall"
	"unsafe"

	"github.com/KimMachineGun/automemlimit/memlimit"
)

var cgroupBytes = sync.OnceValues(memlimit.FromCgroup)

// tightestLimit returns the limit that leaves the least room.
func tightestLimit() limit {
	mapped, resident := processBytes()
	addressSpace := addressSpaceLimit(mapped)
	controlGroup := controlGroupLimit(resident)
	if controlGroup.room < addressSpace.room {
		return controlGroup
	}
	return addressSpace
}

// processBytes returns the address space that the process has mapped, and the part of it that is in memory.
func processBytes() (mapped, resident int64) {
	if pages, err := os.ReadFile("/proc/self/statm"); err == nil {
		_, _ = fmt.Sscan(string(pages), &mapped, &resident) // unknown use counts as none
	}
	pageBytes := int64(os.Getpagesize())
	return mapped * pageBytes, resident * pageBytes
}

// addressSpaceLimit returns the limit that ulimit -v sets.
func addressSpaceLimit(mapped int64) limit {
	var space syscall.Rlimit
	if err := syscall.Getrlimit(syscall.RLIMIT_AS, &space); err != nil || space.Cur >= math.MaxInt64 {
		return unlimited
	}
	// The heap grows by 64 MiB at a time, and its holes do not fit every size. So only half of them count.
	const margin = 192 << 20
	free, released := idleHeap()
	size := int64(space.Cur)
	return limit{size: size, room: size - mapped + (free+released)/2 - margin, setBy: "ulimit -v"}
}

// controlGroupLimit returns the limit that cluster schedulers and containers set.
func controlGroupLimit(resident int64) limit {
	bytes, err := cgroupBytes()
	if err != nil || bytes >= math.MaxInt64/2 {
		return unlimited
	}
	size := int64(bytes)
	margin := size / 16
	free, _ := idleHeap()
	return limit{size: size, room: size - margin - resident + free, setBy: "as with sbatch --mem"}
}

// preferHugePages spares a large column most of its page faults, which otherwise take a third of the time
// of reading it.
func preferHugePages[T any](column []T) {
	const largeBytes = 8 << 20 // so large an allocation starts on a page, as Madvise needs
	size := len(column) * int(unsafe.Sizeof(*new(T)))
	if size < largeBytes {
		return
	}
	bytes := unsafe.Slice((*byte)(unsafe.Pointer(&column[0])), size)
	_ = syscall.Madvise(bytes, syscall.MADV_HUGEPAGE) // only a hint
}
