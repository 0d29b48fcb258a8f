package delimited

import (
	"context"
	"errors"
	"fmt"
	"io"
	"runtime"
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

// goroutineWatcher notes the largest number of goroutines that it sees while it is read.
type goroutineWatcher struct {
	io.Reader
	peak int
}

func (w *goroutineWatcher) Read(buffer []byte) (int, error) {
	w.peak = max(w.peak, runtime.NumGoroutine())
	return w.Reader.Read(buffer)
}

func TestOnlyALargeFileStartsGoroutines(t *testing.T) {
	for _, test := range []struct {
		name            string
		blocks, workers int
		want            bool
	}{
		{"a small file", serialBlocks - 1, 32, false},
		{"one worker", 2 * serialBlocks, 1, false},
		{"a large file", 2 * serialBlocks, 32, true},
	} {
		t.Run(test.name, func(t *testing.T) {
			watcher := &goroutineWatcher{Reader: strings.NewReader(numberedRows(rowsInBlocks(test.blocks)))}
			before := runtime.NumGoroutine()
			mustRead(t, mustOpen(t, watcher, byStation, test.workers))
			if started := watcher.peak > before; started != test.want {
				t.Errorf("%d goroutines before, and %d while reading", before, watcher.peak)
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
