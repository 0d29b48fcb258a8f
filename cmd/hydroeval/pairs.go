package main

import (
	"github.com/spf13/cobra"

	"hydroeval/internal/command/pairs"
)

func newPairsCommand(a *app) *cobra.Command {
	shared := &evaluation{app: a}
	path := standardStream
	cmd := &cobra.Command{
		Use:   "pairs [FILE...]",
		Short: "Write the values that would be scored",
		Long: "Write the values that stats would score, after all conversions, filters and joins. " +
			"The output is CSV with the columns series, time, obs and sim. " +
			"'hydroeval stats --id series' gives the same scores on it.\n\n" + fileHelp,
		Example: `hydroeval pairs sim.csv --obs-file obs.csv --resample day
hydroeval pairs 'runs/*.csv' -o pairs.csv`,
		RunE: func(cmd *cobra.Command, args []string) error {
			return evaluate(shared, cmd, args, pairs.Command{}, fileOf(path, pairs.Write))
		},
	}
	flagGroup{cmd, outputHeading}.add("-o, --output FILE", into(&path, someText), "write to this file").commandOnly()
	shared.addSharedFlags(cmd, features{})
	return cmd
}
