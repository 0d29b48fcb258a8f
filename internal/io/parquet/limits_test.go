package parquet

import (
	"bufio"
	"bytes"
	"errors"
	"io"
	"runtime"
	"slices"
	"strings"
	"testing"

	pq "github.com/parquet-go/parquet-go"

	"hydroeval/internal/io/rows"
	"hydroeval/internal/problem"
)

// A field starts with a byte that has the step from the last id in its high half, and the type in its low half.
func TestSkipStruct(t *testing.T) {
	tests := []struct {
		name    string
		data    string
		isSound bool
	}{
		{"empty", "\x00", true},
		{"a boolean has no value", "\x11\x00", true},
		{"a double", "\x17" + "12345678" + "\x00", true},
		{"a field with its id in full", "\x05\x40\x02\x00", true},
		{"a list of two bytes", "\x19\x23ab\x00", true},
		{"no end", "\x15\x02", false},
		{"a string that is longer than the data", "\x18\x7fab\x00", false},
		{"a list that is longer than the data", "\x19\xf3\x7fab\x00", false},
		{"a map", "\x1b\x00\x00", false},
		{"the deepest structs", strings.Repeat("\x1c", maxDepth) + strings.Repeat("\x00", maxDepth+1), true},
		{"deeper structs", strings.Repeat("\x1c", maxDepth+1) + strings.Repeat("\x00", maxDepth+2), false},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			err := skipStruct(bufio.NewReader(strings.NewReader(test.data)))
			checkEqual(t, err == nil, test.isSound)
		})
	}
}

func TestAPageCannotHaveMoreValuesThanItsGroupHasRows(t *testing.T) {
	data := written(t, dailyRows)
	stored := io.NewSectionReader(bytes.NewReader(data), 0, int64(len(data)))
	file, err := pq.OpenFile(stored, stored.Size())
	mustSucceed(t, err)
	chunk := &file.Metadata().RowGroups[0].Columns[0].MetaData
	rowCount := int64(len(dailyRows))
	mustSucceed(t, checkPages(stored, chunk, rowCount))
	if err := checkPages(stored, chunk, rowCount-1); !errors.Is(err, errLengths) {
		t.Errorf("got %v", err)
	}
}

func TestDamageIsNeitherAPanicNorAHugeAllocation(t *testing.T) {
	const hugeVarint = "\xfc\xff\xff\xff\x07"
	data := written(t, dailyRows)
	for at := len(magic); at < len(data)-len(magic); at++ {
		damaged := slices.Clone(data)
		copy(damaged[at:], hugeVarint)
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		_, err := readBytes(t, damaged, rows.Rules{MaxValues: 1000}, "station", "flow")
		runtime.ReadMemStats(&after)
		if allocated := after.TotalAlloc - before.TotalAlloc; allocated > 64<<20 {
			t.Errorf("damage at byte %d takes %d bytes", at, allocated)
		}
		if err != nil && problem.From(err).File != fileName {
			t.Errorf("damage at byte %d gives an error without the file: %v", at, err)
		}
	}
}
