package polar

import (
	"context"
	"math"

	"hydroeval/internal/batch"
	"hydroeval/internal/command"
	"hydroeval/internal/command/de"
	"hydroeval/internal/diag"
	"hydroeval/internal/io/ingest"
	"hydroeval/internal/io/output"
	"hydroeval/internal/option"
	"hydroeval/internal/plot"
)

// OfDE places each run by its Diagnostic Efficiency.
type OfDE struct{ DE *de.Command }

// Document implements command.Command.
func (c OfDE) Document() output.Document { return c.DE.Document() }

// Run implements command.Command.
func (c OfDE) Run(ctx context.Context, plan batch.Plan) (*command.Outcome[Result], error) {
	outcome, err := c.DE.Run(ctx, plan)
	return convert(outcome, resultOfDE), err
}

func resultOfDE(diagnosed de.Result) Result {
	result := Result{Result: diagnosed.Result}
	if diagnosed.DE != nil {
		result.Point = plot.PolarRun{Result: *diagnosed.DE}
	}
	return result
}

func (c OfDE) fromRecord(record ingest.Record, row output.Result) (Result, error) {
	terms, err := readDETerms(record)
	if err != nil {
		return Result{}, err
	}
	if !givesAPlace(terms) {
		return resultOfDE(de.Undefined(row, errNoTerms)), nil
	}
	return resultOfDE(c.DE.Describe(row, diag.Result{Terms: terms})), nil
}

// readDETerms reads the terms that a record has, and derives the others from them.
func readDETerms(record ingest.Record) (diag.Terms, error) {
	// available has 0 for a term that has a column, and NaN for one that has not. It tells a table that lacks
	// columns, which is an error, from a row with empty cells, whose DE was undefined.
	var terms, available diag.Terms
	for _, term := range diag.TermList {
		column := columnOf(record, term.Name)
		value, err := record.Number(column)
		if err != nil {
			return diag.Terms{}, err
		}
		*term.Of(&terms) = value
		if !record.Has(column) {
			*term.Of(&available) = math.NaN()
		}
	}
	writeAgain := func(sentence string) error {
		return badTerms(record, "%s", sentence).Fix("give the terms as de {} writes them", option.Format.To("csv"))
	}
	if !givesAPlace(available.Completed()) {
		return diag.Terms{}, writeAgain("the columns do not give a place in the plot, " +
			"which needs r with de and phi, or r with brel_mean, b_area and b_dir")
	}
	if terms.DE < 0 || math.Abs(terms.R) > 1 {
		return diag.Terms{}, writeAgain("de is below 0, where 0 is perfect, or r is beyond ±1")
	}
	return terms.Completed(), nil
}

// givesAPlace reports whether the radius, the angle and the colour of a point are known.
func givesAPlace(terms diag.Terms) bool { return !math.IsNaN(terms.DE + terms.Phi + terms.R) }
