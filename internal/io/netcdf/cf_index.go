package netcdf

import (
	"path"
	"strings"
)

// variableIndex finds variables by their name, their shape, and what their attributes say of each other.
type variableIndex struct {
	byPath  map[string]*variable
	lists   map[*dimension][]*variable // the variables with one item for each place along a dimension
	scalars []*variable                // the variables with one number or one text in all
	// ragged has the names of the dimensions along which the rows of several stations share one array.
	// See CF 9.3, "Representations of collections of features in data variables".
	ragged map[string]bool
}

func indexVariables(variables []*variable) variableIndex {
	index := variableIndex{
		byPath: map[string]*variable{},
		lists:  map[*dimension][]*variable{},
		ragged: map[string]bool{},
	}
	for _, v := range variables {
		index.byPath[v.path()] = v
		if v.isScalar() {
			index.scalars = append(index.scalars, v)
		}
		if v.isList() {
			index.lists[v.dims[0]] = append(index.lists[v.dims[0]], v)
		}
		// In an indexed ragged array, this variable gives the station of each row.
		if v.isList() && v.has("instance_dimension") {
			index.ragged[v.dims[0].name] = true
		}
		// In a contiguous ragged array, this variable gives the number of rows of each station.
		if name := v.text("sample_dimension"); name != "" {
			index.ragged[name] = true
		}
	}
	return index
}

// lookUp finds a variable that another one names: in its group, or in a group above. It returns nil if there is none.
func (x *variableIndex) lookUp(from *variable, name string) *variable {
	if name == "" {
		return nil
	}
	for group := from.group; group != ""; group = parentGroup(group) {
		if v := x.byPath[group+name]; v != nil {
			return v
		}
	}
	return x.byPath[name]
}

// parentGroup returns "a/" for "a/b/", and "" for "a/".
func parentGroup(group string) string {
	parent, _ := path.Split(strings.TrimSuffix(group, "/"))
	return parent
}

// isCalled reports whether a user means a variable by a name or a path, in any letter case.
func isCalled(v *variable, name string) bool {
	return strings.EqualFold(v.name, name) || strings.EqualFold(v.path(), strings.TrimPrefix(name, "/"))
}
