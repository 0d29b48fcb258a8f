package hdf5

import (
	"bytes"
	"errors"
	"io"
	"slices"
	"strings"
	"testing"
)

// fileOf returns a file without a superblock, so that a test can put one structure at the address 0.
func fileOf(parts ...string) *File {
	data := strings.Join(parts, "")
	f := &File{r: io.NewSectionReader(strings.NewReader(data), 0, int64(len(data))), offsetSize: 8, lengthSize: 8}
	f.budget.Store(maxStructureBytes)
	return f
}

func zeros(count int) string { return strings.Repeat("\x00", count) }

// isDamage reports whether an error is neither of the two kinds that a sound file can give.
func isDamage(err error) bool {
	_, isUnsupported := errors.AsType[Unsupported](err)
	_, isLimit := errors.AsType[LimitError](err)
	return err != nil && !isUnsupported && !isLimit
}

func TestOpenRefuses(t *testing.T) {
	const versionAt, offsetSizeAt = 8, 9 // in a superblock of version 2 or 3
	sound := fixture(t, "newest.h5")
	changed := func(at int, value byte) []byte {
		data := slices.Clone(sound)
		data[at] = value
		return data
	}
	isCutShort := func(err error) bool { return errors.Is(err, ErrCutShort) }
	isNewerVersion := func(err error) bool { return errors.Is(err, Unsupported("version 4 of the superblock")) }
	tests := []struct {
		name    string
		data    []byte
		isRight func(error) bool
	}{
		{"no signature", changed(0, 'x'), isDamage},
		{"a later version", changed(versionAt, 4), isNewerVersion},
		{"addresses of 3 bytes", changed(offsetSizeAt, 3), isDamage},
		{"the last byte is missing", sound[:len(sound)-1], isCutShort},
		{"only the signature", sound[:len(Signature)], isCutShort},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			if _, err := Open(bytes.NewReader(test.data), int64(len(test.data))); !test.isRight(err) {
				t.Errorf("got %v", err)
			}
		})
	}
}

func TestATreeThatIsItsOwnChildEnds(t *testing.T) {
	f := fileOf("TREE", "\x00\x01\x01\x00", zeros(64)) // level 1, one child, at the address 0
	if err := f.walkTreeV1(0, 8, nil); !isDamage(err) {
		t.Errorf("got %v", err)
	}
}

func TestAHeaderThatContinuesInItselfEnds(t *testing.T) {
	f := fileOf(
		"\x01\x00\x01\x00\x01\x00\x00\x00\x18", zeros(7), // 24 bytes of messages follow at the address 16
		"\x10\x00\x10\x00", zeros(4), // a continuation message
		"\x10", zeros(7), "\x18", zeros(7), // which points to those same 24 bytes
	)
	if _, err := f.Object(0); !isDamage(err) {
		t.Errorf("got %v", err)
	}
}

func TestAHeapBlockThatIsItsOwnChildEnds(t *testing.T) {
	heap := fractalHeap{
		file:           fileOf("FHIB", zeros(64)),
		isRootIndirect: true,
		tableWidth:     1,
		minBlockSize:   2,
		maxDirectSize:  1,
		offsetSize:     1,
		lengthSize:     1,
	}
	if c := heap.object([]byte{0, 0, 1}); !isDamage(c.err) {
		t.Errorf("got %v", c.err)
	}
}

func TestReadChecksTheLengthFirst(t *testing.T) {
	f := fileOf(zeros(100))
	if _, isLimit := errors.AsType[LimitError](f.read(0, maxStructureBytes+1).err); !isLimit {
		t.Error("a structure past the limit is not refused as such")
	}
	if c := f.read(0, 101); !errors.Is(c.err, ErrCutShort) || c.data != nil {
		t.Errorf("a structure that is longer than the file gives %d bytes and %v", len(c.data), c.err)
	}
	if c := f.read(99, 2); !errors.Is(c.err, ErrCutShort) {
		t.Errorf("a structure that passes the end gives %v", c.err)
	}
	f.budget.Store(0)
	if c := f.read(0, 1); !isDamage(c.err) {
		t.Errorf("a read past the budget gives %v", c.err)
	}
}

// Every structure starts with a signature, by which the reader knows that an address was right.
func TestAWrongSignatureIsDamage(t *testing.T) {
	signatures := map[string][]string{
		"oldest.h5":  {"TREE", "HEAP", "SNOD"},
		"storage.nc": {"OHDR", "OCHK"},
		"rare.h5":    {"FRHP", "FHIB", "BTHD", "BTIN", "BTLF"},
	}
	for name, list := range signatures {
		for _, signature := range list {
			t.Run(signature, func(t *testing.T) {
				data := bytes.ReplaceAll(fixture(t, name), []byte(signature), []byte("????"))
				f, err := Open(bytes.NewReader(data), int64(len(data)))
				if err != nil {
					t.Fatal(err)
				}
				if err := visitAll(f, f.Root); !isDamage(err) {
					t.Errorf("got %v", err)
				}
			})
		}
	}
}

func visitAll(f *File, at Address) error {
	object, err := f.Object(at)
	if err != nil {
		return err
	}
	for _, link := range object.Links {
		if err := visitAll(f, link.Object); err != nil {
			return err
		}
	}
	return nil
}
