package memory

import (
	"errors"
	"runtime/debug"
	"slices"
	"testing"
)

const mebibyte = 1 << 20

func TestWritableCopiesOnlyWhatIsGuarded(t *testing.T) {
	table := []float64{1, 2, 3, 4, 5, 6}
	guard := &Guard{}
	Protect(guard, table[2:4], nil)
	tests := map[string]struct {
		guard    *Guard
		column   []float64
		isCopied bool
	}{
		"the guarded rows":       {guard, table[2:4], true},
		"a part of them":         {guard, table[3:4:4], true},
		"rows that overlap them": {guard, table[0:3], true},
		"the rows before":        {guard, table[0:2], false},
		"the rows after":         {guard, table[4:6], false},
		"another column":         {guard, []float64{3, 4}, false},
		"a nil guard":            {nil, []float64{3, 4}, true},
	}
	for name, test := range tests {
		got := Writable(test.guard, test.column)
		isCopied := &got[0] != &test.column[0]
		if isCopied != test.isCopied || !slices.Equal(got, test.column) {
			t.Errorf("%s: got %v, copied: %t", name, got, isCopied)
		}
	}
}

func TestAnAbsentColumnStaysAbsent(t *testing.T) {
	Protect(nil, []int64{1})
	if got := Writable[int64](nil, nil); got != nil {
		t.Errorf("got %v", got)
	}
}

func TestPoolKeepsTheValuesWhenAColumnGrows(t *testing.T) {
	var pool Pool[int64]
	pool.Put(nil)
	pool.Put([]int64{9, 9, 9, 9, 9, 9, 9, 9})
	for _, capacity := range []int{1, 5, 100} {
		got := pool.Grow([]int64{1, 2}, capacity)
		if !slices.Equal(got, []int64{1, 2}) || cap(got) < capacity {
			t.Errorf("room for %d gives %v with room for %d", capacity, got, cap(got))
		}
	}
	if got := len(pool.Take(7)); got != 7 {
		t.Errorf("Take gives %d rows", got)
	}
}

func TestScratchNeverLendsOneBufferTwice(t *testing.T) {
	var scratch Scratch[[]byte]
	scratch.Put(new(Bytes(9 * mebibyte)))
	if first, second := scratch.Get(), scratch.Get(); first == second || len(*second) != 0 {
		t.Error("the second borrower has the buffer of the first")
	}
}

func TestBatchSize(t *testing.T) {
	tests := map[string]struct{ stations, bytesEach, want int }{
		"columns that are in memory":    {1000, 0, 1000},
		"under 160 MiB in all":          {100, mebibyte, 100},
		"two batches of one size":       {200, mebibyte, 100},
		"a station larger than a batch": {3, 500 * mebibyte, 1},
	}
	for name, test := range tests {
		if got := BatchSize(test.stations, test.bytesEach); got != test.want {
			t.Errorf("%s: got %d, want %d", name, got, test.want)
		}
	}
}

func TestEstimatesCoverAtLeastTheData(t *testing.T) {
	tests := map[string]struct{ estimate, data int }{
		"columns":      {ForColumns(3, 1000), 3 * 8000},
		"copies":       {Copies(2.5).Bytes(1000), 20_000},
		"a pair":       {CopyOfPair.Bytes(1000), 3 * 8000},
		"float32 axis": {ForCoordinates(4000, 1000), 4000 + 8000},
		"gathering":    {ForGathering(1000, 100, 4), 1000 + 4*2*100},
		"chunk runs":   {ForChunkRuns(1000), 3 * 8000},
		"a workbook":   {ForWorkbook(1000), 1000},
		"station ids":  {ForStations(1000), 1000 * len("USGS-01013500")},
		"results":      {ForResults(1000), 1000 * 11 * 8}, // the default metrics
	}
	for name, test := range tests {
		if test.estimate < test.data {
			t.Errorf("%s: %d bytes cannot hold %d", name, test.estimate, test.data)
		}
	}
}

func TestBudgetLetsWorkWaitForRoom(t *testing.T) {
	errFull := errors.New("full")
	refusals := make(chan struct{}, 10)
	budget := NewBudget(func(bytes int) error {
		if bytes > 100*mebibyte {
			refusals <- struct{}{}
			return errFull
		}
		return nil
	})
	if _, err := budget.Reserve(101 * mebibyte); !errors.Is(err, errFull) {
		t.Fatalf("too much gives %v", err)
	}
	<-refusals
	releaseFirst, err := budget.Reserve(60 * mebibyte)
	if err != nil {
		t.Fatal(err)
	}
	second := make(chan error)
	go func() {
		_, err := budget.Reserve(60 * mebibyte)
		second <- err
	}()
	select {
	case err := <-second:
		t.Fatalf("the second did not wait: %v", err)
	case <-refusals:
	}
	releaseFirst()
	if err := <-second; err != nil {
		t.Errorf("the second fails after the first is done: %v", err)
	}
}

func TestSmallWorkIsNeverChecked(t *testing.T) {
	budget := NewBudget(func(int) error { return errors.New("checked") })
	release, err := budget.Reserve(mebibyte)
	if err != nil {
		t.Fatal(err)
	}
	release()
}

func TestOnlyTheFirstCollectionIsDelayed(t *testing.T) {
	t.Setenv("GOGC", "")
	defer debug.SetGCPercent(debug.SetGCPercent(100))
	DelayFirstCollection()
	if got := readMetric("/gc/gogc:percent"); got != 200 {
		t.Fatalf("before the first collection, the target is %d%%", got)
	}
	for attempt := 0; readMetric("/gc/gogc:percent") != 100; attempt++ {
		if attempt == 10_000 {
			t.Fatal("the target is not restored")
		}
		Collect() // the cleanup runs some time after a collection
	}
}
