package layout

import "hydroeval/internal/io/source"

// Tally counts the occurrences of something, and keeps the first.
type Tally struct {
	Count, Line int
	Example     string
}

func (t *Tally) Add(line int, example []byte) {
	if t.Count == 0 {
		t.Line, t.Example = line, source.DecodeText(example)
	}
	t.Count++
}

func (t *Tally) Merge(other Tally) {
	if other.Count > 0 && (t.Count == 0 || other.Line < t.Line) {
		t.Line, t.Example = other.Line, other.Example
	}
	t.Count += other.Count
}
