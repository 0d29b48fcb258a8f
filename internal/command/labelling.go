package command

import (
	"cmp"
	"math"

	"hydroeval/internal/io/output"
	"hydroeval/internal/plot"
)

const defaultFigureDigits = 3

// Labelling says how the values and the scores are written in a figure.
type Labelling struct {
	Label     string // the user's text for the axis, in place of what the files say
	Transform string // the name of the transform, or ""
	Digits    int    // significant digits of the scores; 0 is the default
}

// SignificantDigits returns Digits, or the default.
func (l Labelling) SignificantDigits() int { return cmp.Or(l.Digits, defaultFigureDigits) }

// Quantity returns what the axis of a result's values says.
func (l Labelling) Quantity(result output.Result) plot.Quantity {
	if l.Label != "" {
		return plot.ParseQuantity(l.Label)
	}
	quantity := plot.Quantity{Name: result.Quantity, Unit: plot.WithSuperscripts(result.Unit)}
	switch {
	case l.Transform != "" && result.Unit != "":
		quantity.Unit = l.Transform + " of " + quantity.Unit
	case l.Transform != "":
		quantity.Unit = l.Transform
	}
	return quantity
}

// Scores returns the values of a result as a figure shows them, with their intervals.
func (l Labelling) Scores(document *output.Document, result output.Result) []plot.Score {
	digits := l.SignificantDigits()
	scores := make([]plot.Score, len(document.Metrics))
	for m, metric := range document.Metrics {
		value := result.Values[m]
		scores[m] = plot.Score{Name: metric.Printed(), Value: metric.Show(value.Number, digits)}
		if document.Confidence > 0 && !math.IsNaN(value.Low) {
			scores[m].Interval = "[" + metric.Show(value.Low, digits) + ", " + metric.Show(value.High, digits) + "]"
		}
	}
	return scores
}
