package output

import (
	"cmp"
	"path/filepath"
	"strings"
)

// Labels returns a short name for each result, made of the keys in which the results differ.
// If they differ in none, the label is the simulated column.
func (d *Document) Labels() []string {
	labels := make([]string, len(d.Results))
	if len(d.Results) == 0 {
		return labels
	}
	// The observed column is left out, because it follows from the other keys.
	keys := d.varying(d.labelKeys())
	parts := make([]string, len(keys))
	for i, result := range d.Results {
		for j, k := range keys {
			parts[j] = k.of(result)
		}
		label := strings.TrimSpace(strings.Join(parts, " "))
		labels[i] = cmp.Or(label, result.Sim)
	}
	return labels
}

// Describe names a result in full for a message, as in "flow.csv, sim model_a, id 17".
func (d *Document) Describe(r Result) string {
	parts := []string{r.File}
	for _, k := range d.appendOptionalKeys([]key{simKey}) {
		if text := k.of(r); text != "" {
			parts = append(parts, k.name+" "+text)
		}
	}
	return strings.Join(parts, ", ")
}

// sharedFolder returns the deepest folder that has all files in or below it, with its last separator.
// There must be a result.
func (d *Document) sharedFolder() string {
	folder, _ := filepath.Split(d.Results[0].File)
	for _, result := range d.Results {
		for !strings.HasPrefix(result.File, folder) {
			withoutSeparator := folder[:len(folder)-1]
			folder, _ = filepath.Split(withoutSeparator)
		}
	}
	return folder
}

// shortFileKey is fileKey without the shared folder.
func (d *Document) shortFileKey() key {
	folder := d.sharedFolder()
	return key{name: fileKey.name, of: func(r Result) string { return r.File[len(folder):] }}
}
