package main

import (
	"errors"
	"os"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"hydroeval/internal/command/stats"
	"hydroeval/internal/metrics"
	"hydroeval/internal/series"
	"hydroeval/internal/skill"
)

func newStatsCommand(a *app) *cobra.Command {
	shared := &evaluation{app: a}
	options := &stats.Command{Bootstrap: stats.DefaultBootstrap()}
	var metricNames []string
	cmd := &cobra.Command{
		Use:   "stats [FILE...]",
		Short: "Score a simulation with goodness-of-fit metrics",
		Long: "Score a simulation with goodness-of-fit metrics. " +
			"A positive bias means that the simulation is too high. " +
			"'hydroeval metrics' lists the metrics.\n\n" + fileHelp,
		Example: `hydroeval stats flow.csv
hydroeval stats flow.csv -m nse,kge,dmod:j=1.5 --plot fit.png
hydroeval stats sim.csv --obs-file obs.csv --resample day
hydroeval stats flow.csv --bootstrap 1000 --baseline climatology
hydroeval stats 'runs/*.csv' --summary --require 'nse > 0.5'`,
		RunE: func(cmd *cobra.Command, args []string) (err error) {
			options.Calendar = shared.pairing.calendar
			if err := checkBootstrap(cmd, options); err != nil {
				return err
			}
			if options.Pools && shared.figure.mapPath != "" {
				return usagef("--pool makes one result of all stations, which --map cannot show; leave one of them out")
			}
			options.Requests, err = parseMetrics(metricNames, args)
			if err != nil {
				return err
			}
			return evaluate(shared, cmd, args, options, figureOf(shared, stats.Figure), mapOf[stats.Result](shared))
		},
	}
	g := flagGroup{cmd, "Metric"}
	addMetricsFlag(g, &metricNames)
	addBootstrapFlags(g, &options.Bootstrap)
	g.add("--baseline NAME", into(&options.Baseline, baseline),
		"compare the run with a baseline: mean, climatology, persistence, or another column").
		offer(skill.Baselines...)
	g.addSwitch("--pool", &options.Pools, "score the pairs of all stations together, as one result for each run")
	shared.figure.addPlotFlags(cmd, "the series, or the distribution of many results,")
	shared.figure.addMapFlag(cmd, "the first metric")
	shared.addSharedFlags(cmd, features{groups: true, tables: true, gates: true})
	return cmd
}

func addMetricsFlag(g flagGroup, names *[]string) {
	g.addRepeatable("-m, --metrics LIST", appendListTo(names, someText),
		`the metrics or sets of metrics, such as nse,kge,dmod:j=1.5 (default: the set "default")`).
		completeWith(completeMetrics)
}

// parseMetrics also looks at the files, where a metric ends up if the user writes "-m nse kge".
func parseMetrics(names, files []string) ([]metrics.Request, error) {
	if i := slices.IndexFunc(files, isMetricAndNoFile); i >= 0 {
		return nil, usagef("%s is a metric, not a file; "+
			"separate the names after -m with commas, as in -m nse,kge", files[i])
	}
	if names == nil {
		names = []string{"default"}
	}
	requests, err := metrics.Parse(names)
	if err != nil {
		return nil, asUsageError(err)
	}
	return requests, nil
}

func isMetricAndNoFile(arg string) bool {
	if looksLikePath(arg) {
		return false
	}
	if _, err := metrics.Parse([]string{arg}); err != nil {
		return false
	}
	_, err := os.Stat(arg)
	return err != nil
}

// wholeYears is the length of a block that stands for the years of the calendar.
const wholeYears = 0

func addBootstrapFlags(g flagGroup, bootstrap *skill.Bootstrap) {
	g.add("--bootstrap N", into(&bootstrap.Resamples, resamples),
		"add confidence intervals, from N resamples of whole years")
	addResamplingFlags(g, bootstrap)
}

// addResamplingFlags declares the flags that say how the resamples are drawn.
func addResamplingFlags(g flagGroup, bootstrap *skill.Bootstrap) {
	g.add("--block LENGTH", into(&bootstrap.Block, blockLength),
		"the blocks that are resampled: year, or a duration such as 30d").
		showDefault("year").
		offer("year")
	g.add("--confidence P", into(&bootstrap.Confidence, probability), "the confidence level of the intervals").
		showDefault("0.9")
	g.add("--seed N", into(&bootstrap.Seed, seed), "the seed of the random resamples").showDefault("1")
}

func checkBootstrap(cmd *cobra.Command, options *stats.Command) error {
	if options.Bootstrap.Resamples == 0 {
		return refuseWithout(cmd, "--bootstrap", "block", "confidence", "seed")
	}
	if options.Pools {
		return usagef("--bootstrap draws the years of one station, so it does not go with --pool; " +
			"leave one of them out")
	}
	return checkBlocksOfYears(options.By, options.Bootstrap)
}

func checkBlocksOfYears(by series.Grouping, bootstrap skill.Bootstrap) error {
	if by == series.ByYear && bootstrap.Resamples > 0 && bootstrap.Block == wholeYears {
		return usagef("with --by year, --bootstrap has only one year to draw from; " +
			"choose shorter blocks, such as --block 30d")
	}
	return nil
}

func resamples(text string) (int, error) {
	count, err := wholeBetween(2, skill.MaxResamples)(text)
	if err != nil {
		return 0, errors.New("use a whole number from 2 up to the limit of 100,000 resamples")
	}
	return count, nil
}

func blockLength(text string) (int64, error) {
	if strings.EqualFold(text, "year") {
		return wholeYears, nil
	}
	seconds, err := positiveDuration(text)
	if err != nil {
		return 0, errors.New("use year, or a number with s, min, h or d such as 30d")
	}
	return seconds, nil
}

func seed(text string) (uint64, error) {
	number, err := wholeFrom(0)(text)
	return uint64(number), err
}

// baseline takes one of the named baselines in any letter case, or else the name of a column.
func baseline(text string) (string, error) {
	if lower := strings.ToLower(text); slices.Contains(skill.Baselines, lower) {
		return lower, nil
	}
	return someText(text)
}
