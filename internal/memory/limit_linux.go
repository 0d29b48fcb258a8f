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

var cgroupLimit = sync.OnceValues(memlimit.FromCgroup)

// tightestLimit looks at the address space (ulimit -v) and the control group, as cluster schedulers and containers set them.
func tightestLimit() limit {
	var mapped, resident int64
	if status, err := os.ReadFile("/proc/self/statm"); err == nil {
		_, _ = fmt.Sscan(string(status), &mapped, &resident) // unknown use counts as none
	}
	page, tightest := int64(os.Getpagesize()), unlimited
	free, released := idleHeap()
	var space syscall.Rlimit
	if err := syscall.Getrlimit(syscall.RLIMIT_AS, &space); err == nil && space.Cur < math.MaxInt64 {
		const margin = 192 << 20 // the heap grows by 64 MiB, and its holes do not fit every size
		tightest = limit{int64(space.Cur), int64(space.Cur) - mapped*page + (free+released)/2 - margin, "ulimit -v"}
	}
	if size, err := cgroupLimit(); err == nil && size < math.MaxInt64/2 {
		if room := int64(size) - int64(size)/16 - resident*page + free; room < tightest.room {
			tightest = limit{int64(size), room, "as with sbatch --mem"}
		}
	}
	return tightest
}

// preferHugePages spares a large column most of its page faults, which otherwise take a third of the time of reading it.
func preferHugePages[T any](column []T) {
	if size := len(column) * int(unsafe.Sizeof(*new(T))); size >= 8<<20 { // so large an allocation starts on a page
		_ = syscall.Madvise(unsafe.Slice((*byte)(unsafe.Pointer(&column[0])), size), syscall.MADV_HUGEPAGE) // only a hint
	}
}
