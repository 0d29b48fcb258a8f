package main

import (
	"github.com/spf13/cobra"

	"hydroeval/internal/command/compare"
	"hydroeval/internal/command/stats"
	"hydroeval/internal/metrics"
)

func newCompareCommand(a *app) *cobra.Command {
	shared := &evaluation{app: a}
	shared.input.takesFolders = true
	options := &compare.Command{Bootstrap: stats.DefaultBootstrap(), Namer: asFlag}
	var metricNames []string
	cmd := &cobra.Command{
		Use:   "compare [FILE... | FOLDER...]",
		Short: "Say whether a new run is better than an old one",
		Long: "Say whether a new run is better than an old one. A run is a column, a file or a folder, and the first " +
			"is the reference. All runs are scored at the same stations and on the same times. " +
			"A positive gain means that a run is better than the reference.\n\n" + fileHelp,
		Example: `hydroeval compare runs.csv --sim old,new
hydroeval compare old.csv new.csv --obs-file gauges.csv --plot runs.png
hydroeval compare old/ new/ --obs-file 'obs/{name}.csv' -m nse,apfb
hydroeval compare old.csv new.csv --obs-file gauges.csv \
  --require 'nse_gain > -0.2' --station-table stations.csv --map gain.png`,
		RunE: func(cmd *cobra.Command, args []string) (err error) {
			options.Stats.Calendar = shared.pairing.calendar
			if err := checkBlocksOfYears(options.Stats.By, options.Bootstrap); err != nil {
				return err
			}
			options.Stats.Requests, err = parseComparedMetrics(metricNames, args)
			if err != nil {
				return err
			}
			return evaluate(shared, cmd, args, options, figureOf(shared, compare.Figure), mapOf[compare.Result](shared))
		},
	}
	g := flagGroup{cmd, "Comparison"}
	g.addRepeatable("-m, --metrics LIST", appendListTo(&metricNames, someText),
		`the metrics or sets of metrics; the verdict leads with the first `+
			`(default: the set "default", with nse first)`).
		completeWith(completeMetrics)
	g.add("--reference RUN", into(&options.Reference, someText),
		"the run that the others are compared with (default: the first)")
	g.addRepeatable("--names LIST", appendListTo(&options.Names, someText),
		"a name for each run, in their order (default: the names of the columns, files or folders)")
	g.add("--bootstrap N", into(&options.Bootstrap.Resamples, resamples),
		"give the gains of each station intervals, from N resamples (default: 1000 if there is only one station)")
	addResamplingFlags(g, &options.Bootstrap)
	shared.figure.addPlotFlags(cmd, "the runs beside the reference")
	shared.figure.addMapFlag(cmd, "the gain in the first metric")
	shared.addSharedFlags(cmd, features{groups: true, tables: true, gates: true})
	cmd.Flags().Lookup("summary").Usage = "write only the comparison over all stations, also in CSV"
	return cmd
}

// parseComparedMetrics is parseMetrics with the default of a comparison.
func parseComparedMetrics(names, files []string) ([]metrics.Request, error) {
	if names == nil {
		names = compare.DefaultMetrics
	}
	return parseMetrics(names, files)
}
