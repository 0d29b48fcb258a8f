package main

import (
	"github.com/spf13/cobra"

	"hydroeval/internal/evaluate"
)

func newAPFBCommand(a *app) *cobra.Command {
	shared, command := &evaluation{app: a}, &evaluate.APFB{}
	cmd := &cobra.Command{
		Use:   "apfb [FILE...]",
		Short: "Measure the bias of the annual peak flows",
		Long: "Compute the annual peak flow bias (Mizukami et al. 2019): how far the mean of the simulated annual maxima " +
			"lies from that of the observed ones, as a fraction. 0 is perfect.\n\n" +
			"FILE may be - or a glob; without one, piped input is read.",
		Example: `hydroeval apfb flow.csv --start-month 10
hydroeval apfb flow.csv --min-coverage 0.8 --per-year --plot peaks.png`,
		RunE: func(cmd *cobra.Command, args []string) error {
			command.StartMonth = shared.calendar.StartMonth
			return shared.run(cmd, args, command)
		},
	}
	g := flagGroup{cmd, "Method"}
	g.toggle("--per-year", "list the peaks of every year", &command.PerYear)
	g.add("--min-coverage SHARE", "0", "leave out years with a smaller share of their steps", into(&command.MinCoverage, share))
	shared.figure.addPlotFlag(cmd, "the peaks by year")
	shared.addSharedFlags(cmd, features{gates: true, tables: true})
	return cmd
}
