package main

import (
	"errors"

	"github.com/spf13/cobra"

	"hydroeval/internal/evaluate"
	"hydroeval/internal/storms"
)

func newStormsCommand(a *app) *cobra.Command {
	shared := &evaluation{app: a}
	command := evaluate.UsualStorms()
	cmd := &cobra.Command{
		Use:   "storms [FILE...]",
		Short: "Measure the errors on storm peaks",
		Long: "Find the storms above a threshold in each series, match them, and measure the errors on their peaks. " +
			"The two series may have different time steps.\n\n" +
			"FILE may be - or a glob; without one, piped input is read.",
		Example: `hydroeval storms surge.csv
hydroeval storms surge.csv --quantile 0.95,0.99 --match window
hydroeval storms sim.csv --obs-file obs.csv --events --plot storms.png`,
		RunE: func(cmd *cobra.Command, args []string) error {
			switch quantile := cmd.Flags().Changed("quantile"); {
			case quantile && cmd.Flags().Changed("threshold"):
				return usagef("--quantile and --threshold both set the threshold; drop one")
			case quantile:
				command.Threshold = nil // the command line wins over the configuration
			case command.Quantiles == nil:
				command.Quantiles = []float64{evaluate.UsualQuantile}
			}
			return shared.run(cmd, args, command)
		},
	}
	g := flagGroup{cmd, "Method"}
	g.add("--quantile Q[,Q...]", "0.99", "the quantile of each series above which a storm lies; a result each", each(&command.Quantiles, true, probability))
	g.add("--threshold V", "", "one threshold for both series, in place of the quantile", optional(&command.Threshold, anyNumber))
	g.add("--cluster-duration T", "72", "the calm that parts two storms; a bare number is hours", into(&command.Cluster, hours))
	choice(g, "--match METHOD", "which peaks are compared", &command.Match, storms.MatchPeaks, storms.MatchWindow, storms.MatchBins)
	g.toggle("--events", "list every storm", &command.Events)
	shared.figure.addPlotFlag(cmd, "the storms and their peaks")
	shared.addSharedFlags(cmd, features{gates: true, tables: true})
	return cmd
}

func hours(text string) (int64, error) {
	if _, err := anyNumber(text); err == nil {
		text += "h"
	}
	seconds, err := positiveDuration(text)
	if err != nil {
		return 0, errors.New("use hours above zero, or a number with s, min, h or d")
	}
	return seconds, nil
}
