package layout

import "hydroeval/internal/io/source"

// Tally counts how often something occurs in a file, and keeps its first occurrence for a message.
type Tally struct {
	Count   int
	Line    int    // of the first occurrence
	Example string // the text of the first occurrence
}

// Add counts one occurrence. Occurrences must be added in the order of their lines.
func (t *Tally) Add(line int, example []byte) {
	if t.Count == 0 {
		t.Line = line
		t.Example = source.DecodeText(example)
	}
	t.Count++
}

// Merge adds the occurrences in another part of the file, which may be an earlier or a later one.
func (t *Tally) Merge(other Tally) {
	if other.Count == 0 {
		return
	}
	if t.Count == 0 || other.Line < t.Line {
		t.Line = other.Line
		t.Example = other.Example
	}
	t.Count += other.Count
}
