package main

import (
	"github.com/spf13/cobra"

	"hydroeval/internal/diag"
	"hydroeval/internal/evaluate"
)

// deOptions are the flags that de and polar share.
type deOptions struct {
	evaluate.DE
	correlation string
}

func (o *deOptions) addFlags(g flagGroup) {
	o.correlation, o.Limit = "pearson", diag.DefaultLimit
	g.toggle("--no-sort", "compare in time order, not along the flow-duration curves", &o.NoSort)
	choice(g, "--correlation KIND", "the measure of timing", &o.correlation, "pearson", "spearman")
	g.add("--limit L", "0.05", "the size from which a term is diagnosed", into(&o.Limit, numberWhere("a number from 0 up", func(v float64) bool { return v >= 0 })))
}

func (o *deOptions) command(shared *evaluation) *evaluate.DE {
	o.Spearman, o.Calendar = o.correlation == "spearman", shared.calendar
	return &o.DE
}

func newDECommand(a *app) *cobra.Command {
	shared, options := &evaluation{app: a}, &deOptions{}
	cmd := &cobra.Command{
		Use:   "de [FILE...]",
		Short: "Split the error into constant, dynamic and timing parts",
		Long: "Compute the Diagnostic Efficiency (Schwemmle, Demand and Weiler 2021). It splits the error into a constant, " +
			"a dynamic and a timing part, and says in words what to look at. 0 is perfect.\n\n" +
			"FILE may be - or a glob; without one, piped input is read.",
		Example: `hydroeval de flow.csv
hydroeval de flow.csv --by season
hydroeval de 'runs/*.csv' -o terms.csv`,
		RunE: func(cmd *cobra.Command, args []string) error { return shared.run(cmd, args, options.command(shared)) },
	}
	g := flagGroup{cmd, "Method"}
	options.addFlags(g)
	g.toggle("--curve", "add the relative bias at every exceedance", &options.Curve)
	shared.addSharedFlags(cmd, features{gates: true, groups: true, tables: true})
	return cmd
}
