package evaluate

import (
	"io"

	"hydroeval/internal/evaluate/batch"
	"hydroeval/internal/io/output"
	"hydroeval/internal/series"
)

// Pairs scores nothing: it keeps the values that the other commands would score.
type Pairs struct{}

// Needs implements Command.
func (Pairs) Needs() batch.Needs { return batch.Needs{UsesTime: true} }

// Document implements Command.
func (Pairs) Document() output.Document { return output.Document{Command: "pairs"} }

func (Pairs) evaluate(task *batch.Task) ([]evaluation, error) {
	pair, err := task.Pair()
	return []evaluation{{Result: newResult(task, &pair), pair: &pair}}, err
}

// WritePairs writes an outcome of Pairs.
func (o *Outcome) WritePairs(out io.Writer) error {
	pairs := make([]*series.Pair, len(o.evaluations))
	for i, e := range o.evaluations {
		pairs[i] = e.pair
	}
	return o.Document.WritePairs(out, pairs)
}
