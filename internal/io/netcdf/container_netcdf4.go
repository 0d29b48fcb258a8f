package netcdf

import (
	"bytes"
	"fmt"
	"io"
	"slices"
	"strings"

	"hydroeval/internal/io/hdf5"
)

// netcdf4 gathers the variables and dimensions of an HDF5 file.
type netcdf4 struct {
	file    *hdf5.File
	seen    map[hdf5.Address]bool
	entries []entry
	scales  map[hdf5.Address]*dimension
	byID    map[float64]*dimension
	unnamed map[string]*dimension // by group and length
}

// entry is a dataset whose dimensions are not known yet.
type entry struct {
	*variable
	at         hdf5.Address
	shape      []int
	scales     []hdf5.Address // of each dimension; 0 for one without
	isVariable bool           // and not a dimension alone
}

func openNetCDF4(stored *io.SectionReader) (*dataset, error) {
	file, err := hdf5.Open(stored, stored.Size())
	if err != nil {
		return nil, err
	}
	n := &netcdf4{file: file, seen: map[hdf5.Address]bool{}, scales: map[hdf5.Address]*dimension{}, byID: map[float64]*dimension{}, unnamed: map[string]*dimension{}}
	if err := n.visit("", hdf5.Link{Object: file.Root}, 0); err != nil {
		return nil, err
	}
	found := &dataset{formatName: "NetCDF-4", fileBytes: stored.Size()}
	for _, e := range n.entries {
		if !e.isVariable {
			continue
		}
		for i, length := range e.shape {
			d := n.dimensionOf(e, i)
			d.length = max(d.length, length) // an unlimited one is as long as its longest variable
			e.dims = append(e.dims, d)
		}
		found.variables = append(found.variables, e.variable)
	}
	return found, nil
}

// visit adds a dataset, or all that is in a group. An object that was met before is passed over, which ends any loop of groups.
func (n *netcdf4) visit(group string, link hdf5.Link, depth int) error {
	switch {
	case n.seen[link.Object]:
		return nil
	case len(n.seen) > maxVariables:
		return errTooManyVariables
	case depth > maxGroupDepth+1:
		return hdf5.LimitError("its groups are past the limit of 16 levels")
	}
	n.seen[link.Object] = true
	object, err := n.file.Object(link.Object)
	if err != nil {
		return err
	}
	if object.Dataset != nil {
		return n.add(group, link, object)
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

func (n *netcdf4) add(group string, link hdf5.Link, object *hdf5.Object) error {
	data := object.Dataset
	v := &variable{
		group: group, name: strings.TrimPrefix(link.Name, "_nc4_non_coord_"), element: data.Type, attributes: map[string]attribute{},
		err: data.Err, fromHeap: n.file.FromHeap,
	}
	e := entry{variable: v, at: link.Object, shape: data.Shape}
	for _, a := range object.Attributes {
		if err := n.addAttribute(&e, a); err != nil {
			return err
		}
	}
	if v.text("CLASS") == "DIMENSION_SCALE" && len(e.shape) > 0 {
		n.scales[e.at] = &dimension{name: link.Name, length: e.shape[0]}
		for _, id := range v.numbers("_Netcdf4Dimid") {
			n.byID[id] = n.scales[e.at]
		}
	}
	isDimensionAlone := strings.HasPrefix(v.text("NAME"), "This is a netCDF dimension but not a netCDF variable")
	e.isVariable = !isDimensionAlone && data.Type.Class != hdf5.Other && data.Type.Class != hdf5.HeapList
	switch {
	case v.err != nil:
	case data.Chunk != nil:
		v.storage = chunkStorage(data)
	default:
		v.storage = stretchStorage(data.Stretch, data.Shape, data.Type.Size, 0)
	}
	n.entries = append(n.entries, e)
	return nil //nolint:nilerr // the variable keeps its error, which counts only if it is read
}

func (n *netcdf4) addAttribute(e *entry, a hdf5.Attribute) error {
	switch class := a.Type.Class; {
	case class == hdf5.HeapList && a.Name == "DIMENSION_LIST":
		for element := range slices.Chunk(a.Data, a.Type.Size) {
			list, err := n.file.FromHeap(element)
			if err != nil {
				return err
			}
			e.scales = append(e.scales, append(n.file.References(list[:min(len(list), 8)]), 0)[0])
		}
	case class == hdf5.HeapText && len(a.Data) > 0:
		const longestText = 4096
		text, err := n.file.FromHeap(a.Data[:a.Type.Size])
		e.attributes[a.Name] = attribute{text: trimmed(text[:min(len(text), longestText)])}
		return err
	case class == hdf5.Integer, class == hdf5.Float, class == hdf5.FixedText:
		e.attributes[a.Name] = newAttribute(a.Type, a.Data)
	}
	return nil
}

// dimensionOf finds a dataset's i-th dimension. In plain HDF5, which has none, those of one length in a group are the same.
func (n *netcdf4) dimensionOf(e entry, i int) *dimension {
	ids := e.numbers("_Netcdf4Coordinates")
	switch {
	case i < len(e.scales) && n.scales[e.scales[i]] != nil:
		return n.scales[e.scales[i]]
	case i == 0 && n.scales[e.at] != nil:
		return n.scales[e.at]
	case i < len(ids) && n.byID[ids[i]] != nil:
		return n.byID[ids[i]]
	}
	key := fmt.Sprint(e.group, e.shape[i])
	if n.unnamed[key] == nil {
		n.unnamed[key] = &dimension{name: fmt.Sprint("phony_dim_", len(n.unnamed))}
	}
	return n.unnamed[key]
}

const maxGroupDepth = 16

func isNetCDF4(head []byte) bool {
	signature := []byte(hdf5.Signature)
	return bytes.HasPrefix(head, signature) || bytes.HasPrefix(head[min(512, len(head)):], signature)
}
