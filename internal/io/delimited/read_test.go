package delimited

import (
	"context"
	"errors"
	"fmt"
	"io"
	"runtime"
	"runtime/metrics"
	"strings"
	"testing"
	"testing/iotest"

	"hydroeval/internal/io/layout"
	"hydroeval/internal/io/rows"
	"hydroeval/internal/io/source"
	"hydroeval/internal/problem"
)

// A numbered row has so many bytes, and takes two lines.
const numberedRowBytes = 256

// rowsInBlocks returns how many numbered rows fill so many blocks.
func rowsInBlocks(blocks int) int { return blocks * source.BlockBytes / numberedRowBytes }

// numberedRows writes a table in which obs is the number of the row, and three stations take turns.
func numberedRows(count int) string {
	var text strings.Builder
	text.WriteString("station,obs,note\n")
	note := strings.Repeat("x", numberedRowBytes-len("s0,1234567.5,\"\nx\"\n"))
	for row := range count {
		fmt.Fprintf(&text, "s%d,%07d.5,\"%s\nx\"\n", row%3, row, note)
	}
	return text.String()
}

var byStation = rows.Rules{Hints: layout.Hints{ID: "station"}}

func TestRowsKeepTheirOrderAndTheirLines(t *testing.T) {
	count := rowsInBlocks(3 * serialBlocks)
	text := numberedRows(count)
	for _, workers := range []int{1, 8} {
		t.Run(fmt.Sprint(workers, " workers"), func(t *testing.T) {
			read := mustRead(t, mustOpen(t, strings.NewReader(text), byStation, workers))
			if read.Rows != count || len(read.Stations) != 3 {
				t.Fatalf("%d rows at %d stations", read.Rows, len(read.Stations))
			}
			for s, station := range read.Stations {
				for i, value := range read.Column(1).Values[station.First:station.End] {
					row := 3*i + s
					line := read.LineOf(station.First + i)
					if value != float64(row)+0.5 || line != 2+2*row {
						t.Fatalf("row %d has the value %v and the line %d", row, value, line)
					}
				}
			}
		})
	}
}

func goroutinesCreated() uint64 {
	sample := []metrics.Sample{{Name: "/sched/goroutines-created:goroutines"}}
	metrics.Read(sample)
	return sample[0].Value.Uint64()
}

func TestOnlyALargeFileStartsGoroutines(t *testing.T) {
	const many = 32
	runtime.GC() // the first collection starts a goroutine for each core
	for _, test := range []struct {
		name            string
		blocks, workers int
		want            bool
	}{
		{"a small file", serialBlocks - 1, many, false},
		{"a large file", 2 * serialBlocks, many, true},
	} {
		t.Run(test.name, func(t *testing.T) {
			file := mustOpen(t, strings.NewReader(numberedRows(rowsInBlocks(test.blocks))), byStation, test.workers)
			before := goroutinesCreated()
			mustRead(t, file)
			// The runtime may start a few goroutines of its own, but not as many as the workers.
			created := goroutinesCreated() - before
			if (created >= many) != test.want {
				t.Errorf("%d goroutines were started", created)
			}
		})
	}
}

func TestTheFirstErrorInTheFileIsReturned(t *testing.T) {
	count := rowsInBlocks(2 * serialBlocks)
	text := numberedRows(count)
	errDisk := errors.New("the disk has failed")
	for _, test := range []struct {
		name    string
		maxRows int
		want    problem.Code
	}{
		// A worker meets the disk's error at once, while another is still parsing the block before.
		{"the limit is passed just before the disk fails", count - rowsInBlocks(1)/2, problem.TooLarge},
		{"only the disk fails", 2 * count, problem.UnreadableFile},
	} {
		t.Run(test.name, func(t *testing.T) {
			rules := byStation
			rules.MaxValues = 2 * test.maxRows // a value and a station
			failing := io.MultiReader(strings.NewReader(text), iotest.ErrReader(errDisk))
			file := mustOpen(t, failing, rules, 8)
			if _, err := file.Read(t.Context(), allValues(file)); !problem.Has(err, test.want) {
				t.Errorf("got %v, want %s", err, test.want)
			}
		})
	}
}

// canceller cancels a context when it is read. It has no bytes of its own.
type canceller context.CancelFunc

func (cancel canceller) Read([]byte) (int, error) {
	cancel()
	return 0, io.EOF
}

func TestReadingStopsWhenTheContextEnds(t *testing.T) {
	text := numberedRows(rowsInBlocks(3 * serialBlocks))
	for _, workers := range []int{1, 4} {
		t.Run(fmt.Sprint(workers, " workers"), func(t *testing.T) {
			ctx, cancel := context.WithCancel(t.Context())
			defer cancel()
			rest := strings.NewReader(text[len(text)/2:])
			input := io.MultiReader(strings.NewReader(text[:len(text)/2]), canceller(cancel), rest)
			file := mustOpen(t, input, byStation, workers)
			_, err := file.Read(ctx, allValues(file))
			if !errors.Is(err, context.Canceled) || rest.Len() == 0 {
				t.Errorf("error %v, with %d bytes unread", err, rest.Len())
			}
		})
	}
}
