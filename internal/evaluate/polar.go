package evaluate

import (
	"cmp"
	"fmt"

	"hydroeval/internal/metrics"
	"hydroeval/internal/phrase"
	"hydroeval/internal/plot"
	"hydroeval/internal/problem"
)

// KGETerms returns the command whose outcome a polar plot of the KGE shows: its first four metrics are the KGE, r, beta, and alpha or gamma.
func KGETerms(variant plot.KGE, calendar Calendar) *Stats {
	variability := "alpha"
	if variant == plot.KGE2012 {
		variability = "gamma"
	}
	return &Stats{Calendar: calendar, Requests: metrics.Named(fmt.Sprint("kge_", variant), "pearson_r", "beta", variability)}
}

// Polar adds the runs to a polar plot: from an outcome of DE, or of KGETerms if the figure is of a KGE.
func (o *Outcome) Polar(figure plot.Polar) (plot.Figure, error) {
	name := cmp.Or(phrase.If(figure.KGE != 0, "KGE"), "DE")
	for i, label := range o.Labels() {
		switch values := o.Results[i].Values; {
		case values[0].Cause != "":
			o.Results[i].Warnings = append(o.Results[i].Warnings,
				problem.New(problem.Other, "%s is not drawn, as its %s is undefined: %s", phrase.Quote(label), name, values[0].Cause))
		case figure.KGE != 0:
			figure.Runs = append(figure.Runs, plot.RunOfKGE(label, values[0].Number, values[1].Number, values[2].Number, values[3].Number))
		default:
			figure.Runs = append(figure.Runs, plot.PolarRun{Name: label, Result: *o.evaluations[i].de})
		}
	}
	switch undefined := len(o.Results) - len(figure.Runs); {
	case len(figure.Runs) == 0:
		first := o.Results[0]
		return nil, fmt.Errorf("%s: nothing to draw, as %s is undefined: %s", phrase.File(first.File), name, first.Values[0].Cause)
	case undefined > 0:
		figure.Notes = []string{fmt.Sprintf("Not drawn, as %s is undefined: %s.", name, phrase.Count(undefined, "run"))}
	}
	return figure, nil
}
