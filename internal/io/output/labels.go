package output

import (
	"path/filepath"
	"slices"
	"strings"
)

// key is one of the texts that tell results apart.
type key struct {
	name string
	of   func(Result) string
}

var quantileKey = key{"quantile", func(r Result) string { return fullPrecision(r.Quantile) }}

// keys returns the keys that the flags call for, in the order of the CSV columns.
func (d *Document) keys() []key {
	keys := []key{
		{"file", func(r Result) string { return r.File }},
		{"sim", func(r Result) string { return r.Sim }},
		{"obs", func(r Result) string { return r.Obs }},
	}
	if d.HasID {
		keys = append(keys, key{"id", func(r Result) string { return r.ID }})
	}
	if d.HasQuantile {
		keys = append(keys, quantileKey)
	}
	if d.HasGroup {
		keys = append(keys, key{"group", func(r Result) string { return r.Group }})
	}
	return keys
}

func (d *Document) varies(k key) bool {
	return slices.ContainsFunc(d.Results, func(r Result) bool { return k.of(r) != k.of(d.Results[0]) })
}

// Labels names each result by what sets it apart from the others; a single one, by its sim column.
func (d *Document) Labels() []string {
	var telling []key
	for _, k := range d.keys() {
		if k.name == "file" {
			k = d.shortFileKey()
		}
		if k.name != "obs" && d.varies(k) {
			telling = append(telling, k)
		}
	}
	labels := make([]string, len(d.Results))
	for i, result := range d.Results {
		var parts []string
		for _, k := range telling {
			parts = append(parts, k.of(result))
		}
		if labels[i] = strings.TrimSpace(strings.Join(parts, " ")); labels[i] == "" {
			labels[i] = result.Sim
		}
	}
	return labels
}

// folder returns the folder that all files are in or under, with its last separator.
func (d *Document) folder() string {
	folder, _ := filepath.Split(d.Results[0].File)
	for _, result := range d.Results {
		for !strings.HasPrefix(result.File, folder) {
			folder, _ = filepath.Split(folder[:len(folder)-1])
		}
	}
	return folder
}

func (d *Document) shortFileKey() key {
	if len(d.Results) == 0 {
		return d.keys()[0]
	}
	folder := d.folder()
	return key{"file", func(r Result) string { return r.File[len(folder):] }}
}

// Describe names a result in full, for messages.
func (d *Document) Describe(r Result) string {
	parts := []string{r.File}
	for _, k := range d.keys()[1:] {
		if k.name != "obs" && k.of(r) != "" {
			parts = append(parts, k.name+" "+k.of(r))
		}
	}
	return strings.Join(parts, ", ")
}
