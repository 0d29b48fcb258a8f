package evaluate

import (
	"iter"

	"hydroeval/internal/diag"
	"hydroeval/internal/evaluate/batch"
	"hydroeval/internal/io/output"
	"hydroeval/internal/memory"
	"hydroeval/internal/series"
)

// DE computes the Diagnostic Efficiency and its diagnosis.
type DE struct {
	Calendar
	diag.Options
	Limit float64
	Curve bool // report the relative bias along the curve
}

// Needs implements Command.
func (d *DE) Needs() batch.Needs {
	needs := d.needs()
	needs.UsesTime = d.NoSort
	needs.BytesPerRow += memory.Diagnosis
	return needs
}

// Document implements Command.
func (d *DE) Document() output.Document {
	document := output.Document{Command: "de", HasGroup: d.By != ""}
	for _, term := range diag.TermList {
		document.Metrics = append(document.Metrics, output.Metric{Name: term.Name, Title: term.Title, Ideal: term.Ideal, Whole: term.Name == "b_dir"})
	}
	if d.Curve {
		document.Detail = &output.Detail{Key: "curve", Lead: 1, Columns: []output.Metric{{Name: "exceedance"}, {Name: "brel"}, {Name: "brel_res"}}}
	}
	return document
}

func (d *DE) evaluate(task *batch.Task) ([]evaluation, error) {
	pair, err := task.Pair()
	if err != nil {
		return nil, err
	}
	var found []evaluation
	for _, group := range pair.Split(d.By, d.StartMonth) {
		result := newResult(task, &group.Pair)
		result.Group = group.Label
		found = append(found, d.diagnose(result, &group.Pair, task))
	}
	return found, nil
}

func (d *DE) diagnose(result output.Result, pair *series.Pair, task *batch.Task) evaluation {
	de, cause := diag.Evaluate(pair.Sim, pair.Obs, d.Options)
	if cause == nil {
		d.describeTiming(&de, pair, task.Shift())
	}
	return d.shape(result, de, cause)
}

func (d *DE) shape(result output.Result, de diag.Result, cause error) evaluation {
	for _, term := range diag.TermList {
		result.Values = append(result.Values, valueOf(*term.Of(&de.Terms), cause))
	}
	if result.Diagnosis = []string{}; cause != nil {
		return evaluation{Result: result}
	}
	for _, code := range de.Diagnosis(d.Limit) {
		result.Diagnosis = append(result.Diagnosis, string(code))
	}
	result.Sentence, result.Warnings = de.Summary(d.Limit), append(result.Warnings, de.Warnings...)
	if d.Curve {
		result.Rows = curveRows(de)
	}
	return evaluation{Result: result, de: &de}
}

func curveRows(de diag.Result) iter.Seq[[]any] {
	return func(yield func([]any) bool) {
		row := make([]any, 3)
		for i, brel := range de.Brel {
			if row[0], row[1], row[2] = de.Exceedance(i), brel, de.Residual(i); !yield(row) {
				return
			}
		}
	}
}
