package output

import (
	"slices"
	"strconv"
	"strings"
)

// key is a named text that each result has, such as its file or its station.
type key struct {
	name    string
	of      func(Result) string
	isCount bool // tables align it to the right
}

// The keys that identify a result.
var (
	fileKey     = key{name: "file", of: func(r Result) string { return r.File }}
	simKey      = key{name: "sim", of: func(r Result) string { return r.Sim }}
	obsKey      = key{name: "obs", of: func(r Result) string { return r.Obs }}
	idKey       = key{name: "id", of: func(r Result) string { return r.ID }}
	runKey      = key{name: "run", of: func(r Result) string { return r.Run }}
	quantileKey = key{name: "quantile", of: func(r Result) string { return fullPrecision(r.Quantile) }}
	groupKey    = key{name: "group", of: func(r Result) string { return r.Group }}
)

// The keys that describe a result further.
var (
	nameKey      = key{name: "name", of: func(r Result) string { return r.Name }}
	obsFileKey   = key{name: "obs file", of: func(r Result) string { return r.ObsFile }}
	nKey         = key{name: "n", of: func(r Result) string { return strconv.Itoa(r.N) }, isCount: true}
	droppedKey   = key{name: "dropped", of: func(r Result) string { return strconv.Itoa(r.Dropped) }, isCount: true}
	startKey     = key{name: "start", of: func(r Result) string { return r.Start }}
	endKey       = key{name: "end", of: func(r Result) string { return r.End }}
	unitKey      = key{name: "unit", of: func(r Result) string { return r.Unit }}
	diagnosisKey = key{name: "diagnosis", of: func(r Result) string { return strings.Join(r.Diagnosis, ", ") }}
)

func epsilonKey(digits int) key {
	of := func(r Result) string {
		if r.Epsilon == nil {
			return ""
		}
		return Rounded(*r.Epsilon, digits)
	}
	return key{name: "epsilon", of: of}
}

// keys returns the keys that identify a result in this document, in the order of the CSV columns.
func (d *Document) keys() []key {
	return d.appendOptionalKeys([]key{fileKey, simKey, obsKey})
}

// appendOptionalKeys appends the identifying keys that only some documents have.
func (d *Document) appendOptionalKeys(keys []key) []key {
	if d.HasID {
		keys = append(keys, idKey)
	}
	if d.Comparison != nil {
		keys = append(keys, runKey)
	}
	if d.HasQuantile {
		keys = append(keys, quantileKey)
	}
	if d.HasGroup {
		keys = append(keys, groupKey)
	}
	return keys
}

// labelKeys returns the keys that tell the results apart for people, with some more that describe their columns.
// In a comparison, the name of the run stands for its file and its column.
func (d *Document) labelKeys(more ...key) []key {
	if d.Comparison != nil {
		return d.appendOptionalKeys(nil)
	}
	return d.appendOptionalKeys(append([]key{d.shortFileKey(), simKey}, more...))
}

// varies reports whether the results differ in a key.
func (d *Document) varies(k key) bool {
	return slices.ContainsFunc(d.Results, func(r Result) bool { return k.of(r) != k.of(d.Results[0]) })
}

// varying returns those keys in which the results differ.
func (d *Document) varying(keys []key) []key {
	var varying []key
	for _, k := range keys {
		if d.varies(k) {
			varying = append(varying, k)
		}
	}
	return varying
}
