package memory

import (
	"fmt"
	"math"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
	"sync"
)

// small is the size below which a look at the limits would cost more than it saves.
const small = 16 << 20

// limit is a bound on the process's memory. The Go runtime would crash at it, or be killed.
type limit struct {
	size, room int64
	setBy      string
}

var unlimited = limit{room: math.MaxInt64}

// claims holds what running work has reserved, and may not have allocated yet.
var claims = struct {
	sync.Cond
	bytes int64
}{Cond: sync.Cond{L: new(sync.Mutex)}}

func readMetric(name string) int64 {
	sample := []metrics.Sample{{Name: name}}
	metrics.Read(sample)
	return int64(sample[0].Value.Uint64())
}

// idleHeap returns the bytes that the heap can use again: those that it holds, and those that it gave back but keeps mapped.
func idleHeap() (free, released int64) {
	return readMetric("/memory/classes/heap/free:bytes"), readMetric("/memory/classes/heap/released:bytes")
}

// Room returns how many more bytes the process may take.
func Room() int64 { return tightestLimit().room }

// Check refuses an allocation that would pass a limit. Under one, it has garbage collected in time.
func Check(wanted int) error {
	if wanted < small {
		return nil
	}
	l := tightestLimit()
	if l == unlimited {
		return nil
	}
	if l.room < 2*int64(wanted) {
		runtime.GC() // twice, as pools let go only at the second
		runtime.GC()
		l = tightestLimit()
	}
	if l.room < int64(wanted) {
		return fmt.Errorf("does not fit into this process's memory limit of %d MiB; raise it (%s), or split the file", l.size>>20, l.setBy)
	}
	free, released := idleHeap()
	inUse := readMetric("/memory/classes/total:bytes") - free - released
	debug.SetMemoryLimit(inUse + l.room - int64(wanted)/2) // one large allocation may pass this before it is noticed
	return nil
}

// Reserve claims room for work that allocates as it goes. Where other work holds the room, it waits for its turn.
func Reserve(wanted int) (release func(), err error) {
	if wanted < small {
		return func() {}, nil
	}
	claims.L.Lock()
	defer claims.L.Unlock()
	for err = Check(wanted + int(claims.bytes)); err != nil; err = Check(wanted + int(claims.bytes)) {
		if claims.bytes == 0 {
			return nil, err
		}
		claims.Wait()
	}
	claims.bytes += int64(wanted)
	return func() {
		claims.L.Lock()
		defer claims.L.Unlock()
		claims.bytes -= int64(wanted)
		claims.Broadcast()
	}, nil
}
