package hdf5

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"os"
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"
)

// The files were written with the C libraries by testdata/netcdf/make.py, which also gives the expected values.
func fixture(t *testing.T, name string) []byte {
	t.Helper()
	data, err := os.ReadFile("../../../testdata/netcdf/" + name)
	if err != nil {
		t.Fatal(err)
	}
	return data
}

// openObject returns the object that the root group of a fixture has under a name.
func openObject(t *testing.T, fileName, name string) (*File, *Object) {
	t.Helper()
	data := fixture(t, fileName)
	f, err := Open(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		t.Fatal(err)
	}
	object, err := f.Object(f.Root)
	if err != nil {
		t.Fatal(err)
	}
	if name == "" {
		return f, object
	}
	i := slices.IndexFunc(object.Links, func(l Link) bool { return l.Name == name })
	if i < 0 {
		t.Fatalf("%s has no %s among %v", fileName, name, object.Links)
	}
	object, err = f.Object(object.Links[i].Object)
	if err != nil {
		t.Fatal(err)
	}
	return f, object
}

func attributeNamed(t *testing.T, object *Object, name string) Attribute {
	t.Helper()
	i := slices.IndexFunc(object.Attributes, func(a Attribute) bool { return a.Name == name })
	if i < 0 {
		t.Fatalf("there is no attribute %s", name)
	}
	return object.Attributes[i]
}

// encoded returns numbers as little-endian bytes.
func encoded(numbers any) []byte {
	data, err := binary.Append(nil, binary.LittleEndian, numbers)
	if err != nil {
		panic(err)
	}
	return data
}

// flows is the array of 6 steps and 3 stations that most datasets hold: 10 × step + station + 0.5.
func flows() []float64 {
	var values []float64
	for step := range 6 {
		for station := range 3 {
			values = append(values, float64(10*step+station)+0.5)
		}
	}
	return values
}

func TestLinks(t *testing.T) {
	var countdown []string
	for number := 99; number >= 0; number-- {
		countdown = append(countdown, fmt.Sprintf("link_%03d", number))
	}
	byName := []string{"chunked", "compact", "packed", "q", "time", "zstd"}
	tests := []struct {
		name, file, group string
		want              []string
	}{
		{name: "a symbol table, after a user block", file: "oldest.h5", want: byName},
		{name: "messages in the header", file: "newest.h5", want: byName},
		{name: "a tree of two levels, in order of creation", file: "rare.h5", group: "many_links", want: countdown},
		{name: "a soft link is skipped", file: "rare.h5", want: []string{
			"compound", "enumeration", "external", "many_chunks", "many_links", "named_type", "null",
			"shared_type", "shuffled", "strings", "unwritten",
		}},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			_, group := openObject(t, test.file, test.group)
			var got []string
			for _, link := range group.Links {
				got = append(got, link.Name)
			}
			if diff := cmp.Diff(test.want, got); diff != "" {
				t.Error(diff)
			}
		})
	}
}

func TestTypesAndShapes(t *testing.T) {
	tests := []struct {
		file, dataset string
		want          Type
		shape         []int
	}{
		{"oldest.h5", "time", Type{Class: Integer, Size: 8, Signed: true}, []int{6}},
		{"storage.nc", "big", Type{Class: Float, Size: 8, BigEndian: true}, []int{6, 3}},
		{"rare.h5", "shared_type", Type{Class: Integer, Size: 2, Signed: true, BigEndian: true}, []int{2}},
		{"rare.h5", "enumeration", Type{Class: Integer, Size: 1}, []int{2}},
		{"rare.h5", "compound", Type{Class: Other, Size: 8}, []int{1}},
		{"rare.h5", "null", Type{Class: Float, Size: 4}, []int{0}},
	}
	for _, test := range tests {
		t.Run(test.dataset, func(t *testing.T) {
			_, object := openObject(t, test.file, test.dataset)
			if got := object.Dataset; got.Type != test.want || !slices.Equal(got.Shape, test.shape) {
				t.Errorf("got %+v %v, want %+v %v", got.Type, got.Shape, test.want, test.shape)
			}
		})
	}
}

func TestAttributes(t *testing.T) {
	tests := []struct {
		name, file, dataset, attribute string
		want                           []byte
	}{
		{"text in the header", "storage.nc", "time", "units", []byte("days since 2001-01-01")},
		{"the first of many, in a heap", "storage.nc", "annotated", "note_0", encoded(int64(0))},
		{"a later block of the heap", "storage.nc", "annotated", "note_59", encoded(int64(59))},
		{"after a huge one", "storage.nc", "annotated", "scale_factor", encoded(2.0)},
		{"of a shared type", "rare.h5", "shared_type", "of_shared_type", []byte{0, 7}},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			_, object := openObject(t, test.file, test.dataset)
			if got := attributeNamed(t, object, test.attribute).Data; !bytes.Equal(got, test.want) {
				t.Errorf("got %q, want %q", got, test.want)
			}
		})
	}
}

func TestStringsComeFromTheGlobalHeap(t *testing.T) {
	f, object := openObject(t, "rare.h5", "strings")
	elements, err := io.ReadAll(object.Dataset.Contiguous)
	if err != nil || object.Dataset.Type.Class != HeapText {
		t.Fatalf("got %+v, %v", object.Dataset.Type, err)
	}
	var got []string
	for element := range slices.Chunk(elements, object.Dataset.Type.Size) {
		text, err := f.FromHeap(element)
		if err != nil {
			t.Fatal(err)
		}
		got = append(got, string(text))
	}
	if want := []string{"Au", "", "Inn"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestAReferenceLeadsToItsObject(t *testing.T) {
	f, object := openObject(t, "storage.nc", "big")
	scales := attributeNamed(t, object, "DIMENSION_LIST")
	list, err := f.FromHeap(scales.Data[:scales.Type.Size])
	if err != nil {
		t.Fatal(err)
	}
	time, err := f.Object(f.FirstReference(list))
	if err != nil {
		t.Fatal(err)
	}
	if units := attributeNamed(t, time, "units"); string(units.Data) != "days since 2001-01-01" {
		t.Errorf("the first dimension has the units %q", units.Data)
	}
}

func TestValuesWithoutChunks(t *testing.T) {
	for _, file := range []string{"oldest.h5", "newest.h5"} {
		for _, dataset := range []string{"q", "compact"} {
			t.Run(file+" "+dataset, func(t *testing.T) {
				_, object := openObject(t, file, dataset)
				got, err := io.ReadAll(object.Dataset.Contiguous)
				if err != nil || !bytes.Equal(got, encoded(flows())) {
					t.Errorf("got %v, %v", got, err)
				}
			})
		}
	}
}

func TestReadChunk(t *testing.T) {
	tests := []struct {
		name, file, dataset string
		origin              []int
		want                []byte
	}{
		{"no filter", "oldest.h5", "chunked", []int{2, 0}, encoded([]float64{20.5, 21.5, 30.5, 31.5})},
		{"zstd", "oldest.h5", "zstd", []int{0, 0}, encoded(flows())},
		{"shuffle of 8 bytes, deflate", "rare.h5", "shuffled", []int{0, 0}, encoded(flows())},
		{
			"shuffle of 4 bytes, deflate, checksum", "storage.nc", "checked", []int{0, 0},
			encoded([]float32{0.5, 1.5, 10.5, 11.5, 20.5, 21.5, 30.5, 31.5}),
		},
		{"an index of two levels", "rare.h5", "many_chunks", []int{99}, []byte{99}},
		{"never written", "rare.h5", "unwritten", []int{2}, nil},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			_, object := openObject(t, test.file, test.dataset)
			var scratch Scratch
			for range 2 { // the second time uses the buffers and decoders again
				got, err := object.Dataset.ReadChunk(test.origin, &scratch)
				if err != nil || !bytes.Equal(got, test.want) {
					t.Errorf("got %v, %v; want %v", got, err, test.want)
				}
			}
		})
	}
}

// When a dataset shrinks, its index keeps the chunks past the new end. They must not take the place of others.
func TestChunksPastTheEndAreSkipped(t *testing.T) {
	_, object := openObject(t, "oldest.h5", "chunked")
	object.Dataset.Shape[1] = 2 // was 3, in chunks of 2 × 2
	index, err := object.Dataset.index()
	if err != nil || len(index) != 3 {
		t.Errorf("got %d chunks and %v, want the 3 of the first two stations", len(index), err)
	}
}

func TestAnUnsupportedDatasetLeavesTheFileReadable(t *testing.T) {
	tests := []struct {
		file, dataset string
		want          Unsupported
	}{
		{"oldest.h5", "packed", "LZF compression"},
		{"newest.h5", "chunked", "a chunk index of HDF5 1.10 or later"},
		{"rare.h5", "external", "values in external files"},
	}
	for _, test := range tests {
		t.Run(test.dataset, func(t *testing.T) {
			_, object := openObject(t, test.file, test.dataset)
			if !errors.Is(object.Dataset.Err, test.want) {
				t.Errorf("got %v, want %v", object.Dataset.Err, test.want)
			}
		})
	}
}
