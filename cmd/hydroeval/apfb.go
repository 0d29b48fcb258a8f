package main

import (
	"github.com/spf13/cobra"

	"hydroeval/internal/command/apfb"
)

func newAPFBCommand(a *app) *cobra.Command {
	shared := &evaluation{app: a}
	options := &apfb.Command{}
	cmd := &cobra.Command{
		Use:   "apfb [FILE...]",
		Short: "Measure the bias of the annual peak flows",
		Long: "Compute the annual peak flow bias (Mizukami et al. 2019). It is the relative difference between " +
			"the mean of the simulated annual maxima and the mean of the observed ones. 0 is perfect.\n\n" + fileHelp,
		Example: `hydroeval apfb flow.csv --start-month 10
hydroeval apfb flow.csv --min-coverage 0.8 --per-year --plot peaks.png`,
		RunE: func(cmd *cobra.Command, args []string) error {
			options.StartMonth = shared.pairing.calendar.StartMonth
			return evaluate(shared, cmd, args, options, figureOf(shared, apfb.Figure))
		},
	}
	g := flagGroup{cmd, methodHeading}
	g.addSwitch("--per-year", &options.PerYear, "also list the peaks of every year")
	g.add("--min-coverage SHARE", into(&options.MinCoverage, share),
		"leave out years that have less than this share of their values, such as 0.8").
		showDefault("0")
	shared.figure.addPlotFlags(cmd, "the peaks of each year")
	shared.addSharedFlags(cmd, features{tables: true, gates: true})
	return cmd
}
