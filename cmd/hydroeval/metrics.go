package main

import (
	"strings"

	"github.com/spf13/cobra"

	"hydroeval/internal/explain"
	"hydroeval/internal/io/output"
	"hydroeval/internal/metrics"
)

func newMetricsCommand(a *app) *cobra.Command {
	format := output.Table
	cmd := &cobra.Command{
		Use:   "metrics [NAME...]",
		Short: "List the metrics, or explain some",
		Long: "List the metrics of stats by family. If you name metrics or sets of metrics, " +
			"show the formula, range, ideal value, parameters, use and origin of each.",
		Example: `hydroeval metrics
hydroeval metrics kge watt_m
hydroeval metrics hydroerr -f json`,
		ValidArgsFunction: completeMetrics,
		RunE: func(_ *cobra.Command, args []string) error {
			var names []string
			for _, list := range args {
				names = append(names, strings.Split(list, ",")...)
			}
			requests, err := metrics.Parse(names)
			if err != nil {
				return asUsageError(err)
			}
			text, err := explain.Metrics(requests, output.Style{Format: format, Width: terminalWidth(a.out)})
			if err != nil {
				return err
			}
			return a.print(text)
		},
	}
	addChoice(flagGroup{cmd, outputHeading}, "-f, --format FORMAT", &format, "how to write the list",
		output.Table, output.JSON, output.Markdown)
	return cmd
}

// completeMetrics offers the names that can follow the last comma.
func completeMetrics(_ *cobra.Command, _ []string, typed string) ([]cobra.Completion, cobra.ShellCompDirective) {
	before := typed[:strings.LastIndexByte(typed, ',')+1]
	lastName := strings.ToLower(typed[len(before):])
	var completions []cobra.Completion
	offer := func(name, title string) {
		if strings.HasPrefix(name, lastName) {
			completions = append(completions, cobra.CompletionWithDesc(before+name, title))
		}
	}
	for _, set := range metrics.Sets {
		offer(set.Name, set.Title)
	}
	for _, metric := range metrics.All() {
		for _, name := range append([]string{metric.Name}, metric.Aliases...) {
			offer(name, metric.Title)
		}
	}
	return completions, cobra.ShellCompDirectiveNoFileComp
}
