package netcdf

import (
	"bytes"
	"fmt"
	"io"
	"slices"
	"strings"

	"hydroeval/internal/io/hdf5"
)

// NetCDF-4 is HDF5 with some rules on top; see the NetCDF User's Guide, "The NetCDF-4 Format". A variable is
// a dataset of HDF5. A dimension is a dataset too, called a scale, and attributes tie the two together.
const (
	// scaleListAttribute refers to the scale of each dimension of a variable.
	scaleListAttribute = "DIMENSION_LIST"
	// dimensionIDAttribute is the number of a scale.
	dimensionIDAttribute = "_Netcdf4Dimid"
	// dimensionIDsAttribute lists those numbers for a variable that is a scale itself, and so has no list of scales.
	dimensionIDsAttribute = "_Netcdf4Coordinates"
	// scaleClass is the CLASS attribute of a scale.
	scaleClass = "DIMENSION_SCALE"
	// onlyDimensionNote starts the NAME attribute of a scale that has no values.
	onlyDimensionNote = "This is a netCDF dimension but not a netCDF variable"
	// nonCoordinatePrefix keeps the name of a variable from clashing with that of a dimension.
	nonCoordinatePrefix = "_nc4_non_coord_"
)

const (
	maxGroupDepth         = 16
	maxAttributeTextBytes = 4096
)

// isNetCDF4 looks for the signature of HDF5 at the start, and after a user block of the smallest size.
func isNetCDF4(head []byte) bool {
	signature := []byte(hdf5.Signature)
	afterUserBlock := head[min(hdf5.MinUserBlock, len(head)):]
	return bytes.HasPrefix(head, signature) || bytes.HasPrefix(afterUserBlock, signature)
}

// netcdf4 collects the variables and dimensions of an HDF5 file.
type netcdf4 struct {
	file      *hdf5.File
	seen      map[hdf5.Address]bool
	variables []*hdf5Variable

	dimsByScale map[hdf5.Address]*dimension
	dimsByID    map[float64]*dimension
	unnamedDims map[unnamedDimKey]*dimension
}

type unnamedDimKey struct {
	group  string
	length int
}

// hdf5Variable is a variable whose dimensions are not known yet, because its scales may come later in the file.
type hdf5Variable struct {
	*variable
	address hdf5.Address
	shape   []int
	scales  []hdf5.Address // of each dimension; 0 for one without
}

func openNetCDF4(stored *io.SectionReader) (*dataset, error) {
	file, err := hdf5.Open(stored, stored.Size())
	if err != nil {
		return nil, err
	}
	n := &netcdf4{
		file:        file,
		seen:        map[hdf5.Address]bool{},
		dimsByScale: map[hdf5.Address]*dimension{},
		dimsByID:    map[float64]*dimension{},
		unnamedDims: map[unnamedDimKey]*dimension{},
	}
	if err := n.visit("", hdf5.Link{Object: file.Root}, 0); err != nil {
		return nil, err
	}
	found := &dataset{formatName: "NetCDF-4", fileBytes: stored.Size()}
	for _, v := range n.variables {
		for i, length := range v.shape {
			d := n.dimensionOf(v, i)
			d.length = max(d.length, length) // an unlimited dimension is as long as its longest variable
			v.dims = append(v.dims, d)
		}
		found.variables = append(found.variables, v.variable)
	}
	return found, nil
}

// visit adds a dataset, or all that is in a group. It skips an object that it has met before, so that a loop
// of groups ends.
func (n *netcdf4) visit(group string, link hdf5.Link, depth int) error {
	switch {
	case n.seen[link.Object]:
		return nil
	case len(n.seen) > maxVariables:
		return errTooManyVariables
	case depth > maxGroupDepth+1: // the variables lie one level below their group
		return hdf5.LimitError("its groups are past the limit of 16 levels")
	}
	n.seen[link.Object] = true
	object, err := n.file.Object(link.Object)
	if err != nil {
		return err
	}
	if object.Dataset != nil {
		return n.addDataset(group, link, object)
	}
	if depth > 0 {
		group += link.Name + "/"
	}
	for _, member := range object.Links {
		if err := n.visit(group, member, depth+1); err != nil {
			return err
		}
	}
	return nil
}

// addDataset adds a variable, a dimension, or both.
func (n *netcdf4) addDataset(group string, link hdf5.Link, object *hdf5.Object) error {
	data := object.Dataset
	v := &hdf5Variable{address: link.Object, shape: data.Shape}
	v.variable = &variable{
		group:      group,
		name:       strings.TrimPrefix(link.Name, nonCoordinatePrefix),
		element:    data.Type,
		attributes: map[string]attribute{},
		storage:    storageOf(data),
		err:        data.Err, // counts only if the variable is read
		fromHeap:   n.file.FromHeap,
	}
	for _, a := range object.Attributes {
		if err := n.addAttribute(v, a); err != nil {
			return err
		}
	}
	if v.text("CLASS") == scaleClass && len(v.shape) > 0 {
		d := &dimension{name: link.Name, length: v.shape[0]}
		n.dimsByScale[v.address] = d
		for _, id := range v.numbers(dimensionIDAttribute) {
			n.dimsByID[id] = d
		}
	}
	isOnlyDimension := strings.HasPrefix(v.text("NAME"), onlyDimensionNote)
	holdsNumbersOrText := data.Type.Class != hdf5.Other && data.Type.Class != hdf5.HeapList
	if holdsNumbersOrText && !isOnlyDimension {
		n.variables = append(n.variables, v)
	}
	return nil
}

func storageOf(data *hdf5.Dataset) storage {
	switch {
	case data.Err != nil:
		return storage{}
	case data.Chunk != nil:
		return chunkedStorage(data)
	}
	return contiguousStorage(data.Contiguous, data.Shape, data.Type.Size, 0)
}

// addAttribute skips the attributes that hold neither numbers nor text. Of several strings it keeps the first.
func (n *netcdf4) addAttribute(v *hdf5Variable, a hdf5.Attribute) error {
	switch class := a.Type.Class; {
	case class == hdf5.HeapList && a.Name == scaleListAttribute:
		return n.addScales(v, a)
	case class == hdf5.HeapText && len(a.Data) > 0:
		text, err := n.file.FromHeap(a.Data[:a.Type.Size])
		if err != nil {
			return err
		}
		v.attributes[a.Name] = attribute{text: trimmed(text[:min(len(text), maxAttributeTextBytes)])}
	case class == hdf5.Integer, class == hdf5.Float, class == hdf5.FixedText:
		v.attributes[a.Name] = newAttribute(a.Type, a.Data)
	}
	return nil
}

// addScales reads a list of scales for each dimension. HDF5 allows several, but NetCDF writes one.
func (n *netcdf4) addScales(v *hdf5Variable, a hdf5.Attribute) error {
	for element := range slices.Chunk(a.Data, a.Type.Size) {
		references, err := n.file.FromHeap(element)
		if err != nil {
			return err
		}
		v.scales = append(v.scales, n.file.FirstReference(references))
	}
	return nil
}

// dimensionOf finds the i-th dimension of a variable.
func (n *netcdf4) dimensionOf(v *hdf5Variable, i int) *dimension {
	ids := v.numbers(dimensionIDsAttribute)
	switch {
	case i < len(v.scales) && n.dimsByScale[v.scales[i]] != nil:
		return n.dimsByScale[v.scales[i]]
	case i == 0 && n.dimsByScale[v.address] != nil: // it is its own scale
		return n.dimsByScale[v.address]
	case i < len(ids) && n.dimsByID[ids[i]] != nil:
		return n.dimsByID[ids[i]]
	}
	// Plain HDF5 has no scales. The dimensions of one length in a group are then the same, and get the name that
	// the C library gives them.
	key := unnamedDimKey{group: v.group, length: v.shape[i]}
	if n.unnamedDims[key] == nil {
		n.unnamedDims[key] = &dimension{name: fmt.Sprintf("phony_dim_%d", len(n.unnamedDims))}
	}
	return n.unnamedDims[key]
}
