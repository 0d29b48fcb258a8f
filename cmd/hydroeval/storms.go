package main

import (
	"errors"

	"github.com/spf13/cobra"

	"hydroeval/internal/command/storms"
	engine "hydroeval/internal/storms"
)

func newStormsCommand(a *app) *cobra.Command {
	shared := &evaluation{app: a}
	options := storms.New()
	cmd := &cobra.Command{
		Use:   "storms [FILE...]",
		Short: "Measure the errors on storm peaks",
		Long: "Find the storms above a threshold in each series, match them, and measure the errors on their peaks. " +
			"The two series may have different time steps.\n\n" + fileHelp,
		Example: `hydroeval storms surge.csv
hydroeval storms surge.csv --quantile 0.95,0.99 --match window
hydroeval storms sim.csv --obs-file obs.csv --events --plot storms.png`,
		RunE: func(cmd *cobra.Command, args []string) error {
			if cmd.Flags().Changed("quantile") && cmd.Flags().Changed("threshold") {
				return usagef("--quantile and --threshold both set the threshold; leave out one of them")
			}
			return evaluate(shared, cmd, args, options, figureOf(shared, options.Figure))
		},
	}
	g := flagGroup{cmd, methodHeading}
	g.addRepeatable("--quantile Q[,Q...]", appendListTo(&options.Quantiles, probability),
		"a storm is a peak above this quantile of its own series; each quantile gives a result").
		showDefault("0.99")
	g.add("--threshold V", intoOptional(&options.Threshold, anyNumber),
		"one threshold for both series, in place of the quantile")
	g.add("--cluster-duration T", into(&options.Cluster, hoursOrDuration),
		"the shortest time between two separate storms; a number without a unit is hours").
		showDefault("72")
	addChoice(g, "--match METHOD", &options.Match, "which peaks are compared",
		engine.MatchPeaks, engine.MatchWindow, engine.MatchBins)
	g.addSwitch("--events", &options.Events, "also list every storm")
	shared.figure.addPlotFlags(cmd, "the storms and their peaks")
	shared.addSharedFlags(cmd, features{tables: true, gates: true})
	return cmd
}

func hoursOrDuration(text string) (int64, error) {
	if _, err := anyNumber(text); err == nil {
		text += "h"
	}
	seconds, err := positiveDuration(text)
	if err != nil {
		return 0, errors.New("use hours above zero, or a number with s, min, h or d")
	}
	return seconds, nil
}
