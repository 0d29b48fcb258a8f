package main

import (
	"errors"
	"math"
	"os"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"hydroeval/internal/evaluate"
	"hydroeval/internal/metrics"
	"hydroeval/internal/skill"
)

var usualBootstrap = skill.Bootstrap{Confidence: 0.9, Seed: 1}

func newStatsCommand(a *app) *cobra.Command {
	shared := &evaluation{app: a}
	stats := &evaluate.Stats{Bootstrap: usualBootstrap}
	var names []string
	cmd := &cobra.Command{
		Use:   "stats [FILE...]",
		Short: "Score a simulation with goodness-of-fit metrics",
		Long: "Score a simulation with goodness-of-fit metrics. A positive bias means overestimation.\n\n" +
			"FILE may be - or a glob; without one, piped input is read. 'hydroeval metrics' lists the metrics.",
		Example: `hydroeval stats flow.csv
hydroeval stats flow.csv -m nse,kge,dmod:j=1.5 --plot fit.png
hydroeval stats sim.csv --obs-file obs.csv --resample day
hydroeval stats flow.csv --bootstrap 1000 --baseline climatology
hydroeval stats 'runs/*.csv' --summary --require 'nse > 0.5'`,
		RunE: func(cmd *cobra.Command, args []string) (err error) {
			if stats.Bootstrap.Resamples == 0 {
				if err := needs(cmd, "--bootstrap", "block", "confidence", "seed"); err != nil {
					return err
				}
			} else if shared.calendar.By == "year" && stats.Bootstrap.Block == 0 {
				return usagef("--by year leaves --bootstrap one year to draw from; choose shorter blocks, such as --block 30d")
			}
			if stats.Requests, err = parseMetrics(names, args); err != nil {
				return err
			}
			stats.Calendar, stats.Bootstrap.Workers = shared.calendar, shared.jobs
			return shared.run(cmd, args, stats)
		},
	}
	g := flagGroup{cmd, "Metric"}
	addMetricsFlag(g, &names)
	g.add("--bootstrap N", "", "add intervals from N resamples of whole years", into(&stats.Bootstrap.Resamples, resamples))
	g.offer(g.add("--block LENGTH", "year", "what is resampled: year, or a duration such as 30d", into(&stats.Bootstrap.Block, blockLength)), "year")
	g.add("--confidence P", "0.9", "the share of resamples within an interval", into(&stats.Bootstrap.Confidence, probability))
	g.add("--seed N", "1", "picks the resamples", into(&stats.Bootstrap.Seed, seed))
	g.offer(g.add("--baseline NAME", "", "compare with mean, climatology, persistence, or another column", into(&stats.Baseline, baseline)), skill.Baselines...)
	shared.figure.addPlotFlag(cmd, "the series, or the spread of many results,")
	shared.addSharedFlags(cmd, features{gates: true, groups: true, tables: true})
	return cmd
}

func addMetricsFlag(g flagGroup, names *[]string) {
	g.add("-m, --metrics LIST", "", "names, aliases and sets, with parameters after colons (default: the set \"default\")", each(names, true, someText))
	cobra.CheckErr(g.cmd.RegisterFlagCompletionFunc("metrics", completeMetrics))
}

func parseMetrics(names, files []string) ([]metrics.Request, error) {
	if i := slices.IndexFunc(files, isMetricAndNoFile); i >= 0 {
		return nil, usagef("%s is a metric, not a file; separate the names after -m with commas, as in -m nse,kge", files[i])
	}
	if names == nil {
		names = []string{"default"}
	}
	requests, err := metrics.Parse(names)
	if err != nil {
		return nil, usageError{err}
	}
	return requests, nil
}

func isMetricAndNoFile(arg string) bool {
	if strings.ContainsAny(arg, "./") {
		return false
	}
	_, notMetric := metrics.Parse([]string{arg})
	_, noFile := os.Stat(arg)
	return notMetric == nil && noFile != nil
}

func resamples(text string) (int, error) {
	count, err := wholeFrom(2, skill.MaxResamples)(text)
	if err != nil {
		return 0, errors.New("use a whole number from 2 up to the limit of 100,000 resamples")
	}
	return count, nil
}

func blockLength(text string) (int64, error) {
	if strings.EqualFold(text, "year") {
		return 0, nil
	}
	seconds, err := positiveDuration(text)
	if err != nil {
		return 0, errors.New("use year, or a number with s, min, h or d such as 30d")
	}
	return seconds, nil
}

func seed(text string) (uint64, error) {
	number, err := wholeFrom(0, math.MaxInt)(text)
	return uint64(number), err
}

func baseline(text string) (string, error) {
	if lower := strings.ToLower(text); slices.Contains(skill.Baselines, lower) {
		return lower, nil
	}
	return someText(text)
}
