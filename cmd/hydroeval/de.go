package main

import (
	"github.com/spf13/cobra"

	"hydroeval/internal/command/de"
	"hydroeval/internal/diag"
)

// methodHeading is the heading of the flags that change how a command computes.
const methodHeading = "Method"

// deFlags are the flags that de and polar share.
type deFlags struct {
	options     de.Command
	correlation string
}

func (f *deFlags) addFlags(g flagGroup) {
	f.correlation = "pearson"
	f.options.Limit = diag.DefaultLimit
	g.addSwitch("--no-sort", &f.options.NoSort, "compare the values in time order, not along the flow-duration curves")
	addChoice(g, "--correlation KIND", &f.correlation, "the correlation that measures the timing",
		"pearson", "spearman")
	g.add("--limit L", into(&f.options.Limit, zeroOrMore), "diagnose only the errors that are larger than this").
		showDefault("0.05")
}

func (f *deFlags) command(shared *evaluation) *de.Command {
	f.options.Spearman = f.correlation == "spearman"
	f.options.Calendar = shared.pairing.calendar
	f.options.Namer = asFlag
	return &f.options
}

func newDECommand(a *app) *cobra.Command {
	shared := &evaluation{app: a}
	flags := &deFlags{}
	cmd := &cobra.Command{
		Use:   "de [FILE...]",
		Short: "Split the error into constant, dynamic and timing parts",
		Long: "Compute the Diagnostic Efficiency (Schwemmle, Demand and Weiler 2021). " +
			"It splits the error into a constant, a dynamic and a timing part, and says in words what to look at. " +
			"0 is perfect.\n\n" + fileHelp,
		Example: `hydroeval de flow.csv
hydroeval de flow.csv --by season
hydroeval de 'runs/*.csv' -o terms.csv`,
		RunE: func(cmd *cobra.Command, args []string) error {
			return evaluate(shared, cmd, args, flags.command(shared))
		},
	}
	g := flagGroup{cmd, methodHeading}
	flags.addFlags(g)
	g.addSwitch("--curve", &flags.options.Curve,
		"also list the relative bias at every point of the flow-duration curve")
	shared.addSharedFlags(cmd, features{groups: true, tables: true, gates: true})
	return cmd
}
