package explain

import (
	"hydroeval/internal/io/output"
	"hydroeval/internal/option"
)

// MarshalJSON implements json.Marshaler. It writes each problem as a message with its fixes.
func (in Inspection) MarshalJSON() ([]byte, error) {
	files := make([]output.Object, len(in.Files))
	for i, file := range in.Files {
		files[i] = file.object(in.namer)
	}
	var object output.Object
	object.Add("command", "inspect")
	object.Add("files", files)
	object.Add("errors", output.ErrorObjects(in.Errors, in.namer))
	return object.MarshalJSON()
}

// object returns the facts as a JSON object. A struct would not do, because each reader has its own keys.
func (f fileFacts) object(namer option.Namer) output.Object {
	var object output.Object
	object.Add("file", f.File)
	for _, fact := range f.Reading {
		if fact.Key != "" {
			object.Add(fact.Key, fact.Value)
		}
	}
	object.Add("stations", f.Stations)
	if f.IDs != nil {
		object.Add("ids", f.IDs)
	}
	object.Add("time", f.Time)
	object.Add("columns", f.Columns)
	object.Add("pairs", f.Pairs)
	if f.NoPairs != nil {
		object.Add("no_pairs", f.NoPairs.Message(namer))
	}
	object.AddWarnings(f.Warnings, namer)
	return object
}
