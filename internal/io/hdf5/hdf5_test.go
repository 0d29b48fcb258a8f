package hdf5

import (
	"bytes"
	"io"
	"strings"
	"testing"
)

func fileOf(data []byte) *File {
	f := &File{r: io.NewSectionReader(bytes.NewReader(data), 0, int64(len(data))), offsetSize: 8, lengthSize: 8}
	f.budget.Store(maxStructureBytes)
	return f
}

func TestStructuresThatPointAtThemselvesEnd(t *testing.T) {
	zeros := strings.Repeat("\x00", 64)
	tree := fileOf([]byte("TREE\x00\x01\x01\x00" + zeros)) // one child, at address 0
	if err := tree.walkTreeV1(0, 8, nil); err == nil || !strings.Contains(err.Error(), "damaged") {
		t.Errorf("a B-tree gives %v", err)
	}
	header := fileOf([]byte("\x01\x00\x01\x00\x01\x00\x00\x00\x18\x00\x00\x00\x00\x00\x00\x00" + // 24 bytes of messages follow at 16
		"\x10\x00\x10\x00\x00\x00\x00\x00" + "\x10\x00\x00\x00\x00\x00\x00\x00" + "\x18\x00\x00\x00\x00\x00\x00\x00")) // which continue there
	if _, err := header.Object(0); err == nil || !strings.Contains(err.Error(), "damaged") {
		t.Errorf("an object header gives %v", err)
	}
	heap := fractalHeap{file: fileOf([]byte("FHIB" + zeros)), isRootIndirect: true, tableWidth: 1, minBlockSize: 2, maxDirectSize: 1, offsetSize: 1, lengthSize: 1}
	if c := heap.object([]byte{0, 0, 1}); c.err == nil {
		t.Error("a fractal heap gives no error")
	}
}

// The words 0x0102 and 0x0300 sum to 0x0402, and the two sums to 0x0504.
func TestFletcherSums(t *testing.T) {
	if values, err := verifyFletcher([]byte{1, 2, 3, 0x02, 0x04, 0x04, 0x05}); err != nil || len(values) != 3 {
		t.Errorf("got %v, %v", values, err)
	}
	if _, err := verifyFletcher([]byte{2, 1, 3, 0x02, 0x04, 0x04, 0x05}); err == nil {
		t.Error("swapped bytes pass")
	}
}
