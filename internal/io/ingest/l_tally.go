package ingest

// tally counts the occurrences of something, and keeps the first.
type tally struct {
	count, line int
	example     string
}

func (t *tally) add(line int, example []byte) {
	if t.count == 0 {
		t.line, t.example = line, decodeText(example)
	}
	t.count++
}

func (t *tally) merge(other tally) {
	if other.count > 0 && (t.count == 0 || other.line < t.line) {
		t.line, t.example = other.line, other.example
	}
	t.count += other.count
}
