package layout

import "hydroeval/internal/io/source"

// Tally counts the occurrences of something, and keeps the first.
type Tally struct {
	Count, Line int
	Example     string
}

// Add counts one occurrence.
func (t *Tally) Add(line int, example []byte) {
	if t.Count == 0 {
		t.Line, t.Example = line, source.DecodeText(example)
	}
	t.Count++
}

// Merge adds the occurrences in another part of the file.
func (t *Tally) Merge(other Tally) {
	if other.Count > 0 && (t.Count == 0 || other.Line < t.Line) {
		t.Line, t.Example = other.Line, other.Example
	}
	t.Count += other.Count
}
