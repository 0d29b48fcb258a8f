package parquet

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"runtime"
	"slices"
	"strings"
	"testing"

	pq "github.com/parquet-go/parquet-go"

	"hydroeval/internal/io/rows"
	"hydroeval/internal/io/source"
	"hydroeval/internal/series"
	"hydroeval/internal/table"
)

func written[T any](t *testing.T, records []T, options ...pq.WriterOption) []byte {
	t.Helper()
	var out bytes.Buffer
	if err := pq.Write(&out, records, options...); err != nil {
		t.Fatal(err)
	}
	return out.Bytes()
}

// describe gives the first time of a file, and the values of its columns of numbers.
func describe(data []byte) string {
	input, err := source.Open("-", bytes.NewReader(data))
	if err != nil {
		return err.Error()
	}
	f, err := Open(input, rows.Rules{MaxValues: 1000}, 2)
	if err != nil {
		return err.Error()
	}
	wanted := f.Header().Where(f.Header().MayHoldValues)
	read, err := f.Read(context.Background(), table.Request{Values: wanted})
	if err != nil || read.NoTime != nil {
		return cmp.Or(err, errors.New("no times")).Error()
	}
	station := read.Stations[0]
	text := series.Clock{Zone: station.Zone}.Format(read.Times(station)[0])
	for _, c := range wanted {
		text += fmt.Sprint(" ", read.Column(c).Values)
	}
	return text
}

type typed struct {
	Issued   int64    `parquet:"reference_time,timestamp(millisecond)"`
	Time     int64    `parquet:"time,timestamp(nanosecond)"`
	Unsigned uint32   `parquet:"a"`
	Decimal  int64    `parquet:"b,decimal(2:10)"`
	Wide     [9]byte  `parquet:"c,decimal(1:20)"`
	Optional *float32 `parquet:"d,optional,dict"`
	List     []int32  `parquet:"e,list"`
}

var typedRecords = []typed{
	{Time: 86400e9 - 1e6, Unsigned: 4e9, Decimal: -125, Wide: [9]byte{255, 255, 255, 255, 255, 255, 255, 255, 241}},
	{Time: -1e6, Unsigned: 1, Decimal: 7, Wide: [9]byte{8: 15}, Optional: new(float32(0.5))},
}

func TestTypesAreApplied(t *testing.T) {
	const values = " [1 4e+09] [0.07 -1.25] [1.5 -1.5] [0.5 NaN]"
	if got := describe(written(t, typedRecords)); got != "1970-01-01T00:00:00Z"+values {
		t.Error(got)
	}
	zone := pq.KeyValueMetadata("pandas", `{"columns": [{"field_name": "time", "metadata": {"timezone": "Asia/Tokyo"}}]}`)
	if got := describe(written(t, typedRecords, zone, pq.MaxRowsPerRowGroup(1))); got != "1970-01-01T09:00:00+09:00"+values {
		t.Error(got)
	}
}

func TestTimesWithoutATypeAreFoundAsInText(t *testing.T) {
	type parts struct {
		Year, Month, Day int32
		Obs              float64
	}
	type text struct {
		Date string
		Obs  float64
	}
	for _, data := range [][]byte{written(t, []parts{{2001, 2, 13, 1.5}, {2001, 2, 14, 2}}), written(t, []text{{"13/02/2001", 1.5}, {"14/02/2001", 2}})} {
		if got := describe(data); got != "2001-02-13T00:00:00 [1.5 2]" {
			t.Error(got)
		}
	}
}

func TestDamageIsNeitherAPanicNorAHugeAllocation(t *testing.T) {
	data := written(t, typedRecords)
	if got := describe(data[:len(data)-9]); !strings.Contains(got, "cut short") {
		t.Error(got)
	}
	for at := 4; at < len(data)-4; at++ {
		damaged := slices.Clone(data)
		copy(damaged[at:], "\xfc\xff\xff\xff\x07")
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		describe(damaged)
		if runtime.ReadMemStats(&after); after.TotalAlloc-before.TotalAlloc > 64<<20 {
			t.Errorf("damage at byte %d takes %d bytes", at, after.TotalAlloc-before.TotalAlloc)
		}
	}
}
