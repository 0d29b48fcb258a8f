package main

import (
	"io"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"hydroeval/internal/command"
	"hydroeval/internal/command/report"
	"hydroeval/internal/command/stats"
	"hydroeval/internal/htmlreport"
	"hydroeval/internal/io/output"
)

// reportFlags are the flags of report.
type reportFlags struct {
	shared      *evaluation
	path        string
	title       string
	metricNames []string
}

func newReportCommand(a *app) *cobra.Command {
	flags := &reportFlags{shared: &evaluation{app: a}, path: "report.html"}
	cmd := &cobra.Command{
		Use:   "report [FILE...]",
		Short: "Write a page that says how good a run is, and where it fails",
		Long: "Write one HTML page with a verdict in words, the scores, a hydrograph that you can zoom, " +
			"and the figures. For many results, the page has a summary, a map and a table to choose from. " +
			"Several runs are compared with each other. " +
			"It needs no network and no other file.\n\n" + fileHelp,
		Example: `hydroeval report flow.csv
hydroeval report sim.csv --obs-file obs.csv --label Runoff -o gauge.html
hydroeval report 'runs/*.csv' -m nse,kge_2009,pbias`,
		RunE: flags.run,
	}
	g := flagGroup{cmd, "Page"}
	g.add("-o, --output FILE", into(&flags.path, someText), "an .html file; - is standard output").
		showDefault(flags.path).
		commandOnly()
	addMetricsFlag(g, &flags.metricNames)
	g.add("--title TEXT", into(&flags.title, anyText), "a title for the page")
	flags.shared.figure.addLabelFlag(g)
	flags.shared.addSharedFlags(cmd, features{})
	return cmd
}

func (f *reportFlags) run(cmd *cobra.Command, args []string) error {
	if err := checkPagePath(f.path); err != nil {
		return err
	}
	requests, err := parseMetrics(f.metricNames, args)
	if err != nil {
		return err
	}
	leading, err := parseComparedMetrics(f.metricNames, args)
	if err != nil {
		return err
	}
	labelling := f.shared.labelling()
	options := &report.Command{
		Stats: stats.Command{
			Calendar:        f.shared.pairing.calendar,
			Requests:        requests,
			Bootstrap:       stats.DefaultBootstrap(),
			OmitsMisleading: f.metricNames == nil, // a metric that the user has named is shown, with a warning
		},
		Leading:   leading,
		Labelling: labelling,
		About: htmlreport.About{
			Title:       f.title,
			CommandLine: commandLine(f.shared.app.args),
			Version:     buildVersion(),
			Config:      f.shared.config,
			Transform:   labelling.Transform,
			Namer:       asFlag,
		},
	}
	options.Stats.Bootstrap.Workers = f.shared.jobs
	write := func(out io.Writer, outcome *command.Outcome[report.Result]) error {
		return options.Write(cmd.Context(), out, outcome)
	}
	return evaluate(f.shared, cmd, args, options, fileOf(f.path, write))
}

// checkPagePath refuses the extensions of other formats.
func checkPagePath(path string) error {
	isHTML := strings.EqualFold(filepath.Ext(path), ".html")
	if !isHTML && (output.FormatOf(path) != "" || hasForeignExtension(path)) {
		return usagef("-o %s: the report is an HTML page; name it .html, and print it from a browser for a PDF", path)
	}
	return nil
}

// commandLine quotes the arguments as a shell needs them.
func commandLine(args []string) string {
	words := []string{"hydroeval"}
	for _, arg := range args {
		words = append(words, shellWord(arg))
	}
	return strings.Join(words, " ")
}
