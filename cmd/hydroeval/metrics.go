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
		Long:  "List the metrics of stats by family. With names, aliases or sets, give each one's formula, range, ideal, parameters, use and origin.",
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
				return usageError{err}
			}
			text, err := explain.Metrics(requests, output.Style{Format: format, Width: terminalWidth(a.out)})
			if err != nil {
				return err
			}
			return a.print(text)
		},
	}
	choice(flagGroup{cmd, "Output"}, "-f, --format FORMAT", "how to write them", &format, output.Table, output.JSON, output.Markdown)
	return cmd
}

// completeMetrics offers the names that can follow the last comma.
func completeMetrics(_ *cobra.Command, _ []string, typed string) ([]cobra.Completion, cobra.ShellCompDirective) {
	before := typed[:strings.LastIndexByte(typed, ',')+1]
	var completions []cobra.Completion
	offer := func(name, title string) {
		if strings.HasPrefix(name, strings.ToLower(typed[len(before):])) {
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
