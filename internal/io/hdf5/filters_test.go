package hdf5

import (
	"bytes"
	"compress/zlib"
	"math"
	"testing"
)

func deflated(t *testing.T, data []byte) []byte {
	t.Helper()
	var out bytes.Buffer
	w := zlib.NewWriter(&out)
	if _, err := w.Write(data); err != nil {
		t.Fatal(err)
	}
	if err := w.Close(); err != nil {
		t.Fatal(err)
	}
	return out.Bytes()
}

func TestUndoFilters(t *testing.T) {
	values := []byte{1, 2, 3}
	fletcher := filter{id: fletcherFilter}
	deflate := filter{id: deflateFilter}
	tests := []struct {
		name    string
		filter  filter
		skipped uint32
		stored  []byte
		want    []byte // nil if the chunk is damaged
	}{
		// The words 0x0102 and 0x0300 sum to 0x0402, and the two running sums to 0x0504.
		{name: "a checksum", filter: fletcher, stored: []byte{1, 2, 3, 0x02, 0x04, 0x04, 0x05}, want: values},
		{name: "a wrong sum", filter: fletcher, stored: []byte{1, 2, 3, 0x03, 0x04, 0x04, 0x05}},
		{name: "a wrong sum of sums", filter: fletcher, stored: []byte{1, 2, 3, 0x02, 0x04, 0x05, 0x05}},
		{name: "no checksum", filter: fletcher, stored: values},
		{name: "deflate", filter: deflate, stored: deflated(t, values), want: values},
		{name: "too few bytes", filter: deflate, stored: deflated(t, values[:2])},
		{name: "far too many bytes", filter: deflate, stored: deflated(t, make([]byte, 100))},
		{name: "a stream that is cut short", filter: deflate, stored: deflated(t, values)[:5]},
		{name: "not deflated", filter: deflate, stored: values},
		{name: "a filter that the writer skipped", filter: deflate, skipped: 1, stored: values, want: values},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			d := &Dataset{filters: []filter{test.filter}, chunkBytes: len(values)}
			got, err := d.undoFilters(test.stored, test.skipped, &Scratch{})
			isDamaged := test.want == nil
			if (err != nil) != isDamaged || !bytes.Equal(got, test.want) {
				t.Errorf("got %v, %v; want %v", got, err, test.want)
			}
		})
	}
}

func TestUnshuffleLeavesAnIncompleteElement(t *testing.T) {
	if got := unshuffle(make([]byte, 7), []byte("ABCabc!"), 2); string(got) != "AaBbCc!" {
		t.Errorf("got %q", got)
	}
}

func TestProduct(t *testing.T) {
	tests := []struct {
		name        string
		lengths     []int
		limit, want int
		fits        bool
	}{
		{name: "at the limit", lengths: []int{2, 3, 4}, limit: 24, want: 24, fits: true},
		{name: "past the limit", lengths: []int{2, 3, 4}, limit: 23},
		{name: "an overflow", lengths: []int{math.MaxInt, 2}, limit: math.MaxInt},
		{name: "a zero after huge lengths", lengths: []int{math.MaxInt, math.MaxInt, 0}, limit: 1, fits: true},
		{name: "a scalar", limit: 1, want: 1, fits: true},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			if got, fits := Product(test.lengths, test.limit); got != test.want || fits != test.fits {
				t.Errorf("got %d, %t; want %d, %t", got, fits, test.want, test.fits)
			}
		})
	}
}
