package main

import (
	"github.com/spf13/cobra"

	"hydroeval/internal/evaluate"
)

func newPairsCommand(a *app) *cobra.Command {
	shared := &evaluation{app: a, document: &document{keepsData: true, write: (*evaluate.Outcome).WritePairs}}
	cmd := &cobra.Command{
		Use:   "pairs [FILE...]",
		Short: "Write the values that would be scored",
		Long: "Write the values that stats would score, after every conversion, cut and join, as CSV with the columns series, time, obs and sim. " +
			"'stats --id series' gives the same scores on them.\n\n" +
			"FILE may be - or a glob; without one, piped input is read.",
		Example: `hydroeval pairs sim.csv --obs-file obs.csv --resample day
hydroeval pairs 'runs/*.csv' -o pairs.csv`,
		RunE: func(cmd *cobra.Command, args []string) error { return shared.run(cmd, args, evaluate.Pairs{}) },
	}
	g := flagGroup{cmd, "Output"}
	g.annotate(g.add("-o, --output FILE", "", "write to this file", into(&shared.document.path, someText)), ownKey, "")
	shared.addSharedFlags(cmd, features{})
	return cmd
}
