package main

import (
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"hydroeval/internal/evaluate"
	"hydroeval/internal/io/output"
)

func newReportCommand(a *app) *cobra.Command {
	command := &evaluate.Report{Stats: evaluate.Stats{Bootstrap: usualBootstrap}}
	shared := &evaluation{app: a, document: &document{path: "report.html", keepsData: true, write: command.WritePage}}
	var names []string
	cmd := &cobra.Command{
		Use:   "report [FILE...]",
		Short: "Write a page that says how good a run is, and where not",
		Long: "Write one HTML page with a verdict in words, the scores, a hydrograph that zooms, and the figures. " +
			"Of many results it has a summary, and a table to choose from. The page needs no network and no other file.\n\n" +
			"FILE may be - or a glob; without one, piped input is read.",
		Example: `hydroeval report flow.csv
hydroeval report sim.csv --obs-file obs.csv --label Runoff -o gauge.html
hydroeval report 'runs/*.csv' -m nse,kge_2009,pbias`,
		RunE: func(cmd *cobra.Command, args []string) (err error) {
			if err := checkPagePath(shared.document.path); err != nil {
				return err
			}
			if command.Requests, err = parseMetrics(names, args); err != nil {
				return err
			}
			command.OmitsMisleading = names == nil
			command.Calendar, command.Labelling, command.Bootstrap.Workers = shared.calendar, shared.labelling(), shared.jobs
			command.CommandLine, command.Version, command.Config = commandLine(a.args), buildVersion(), shared.config
			return shared.run(cmd, args, command)
		},
	}
	g := flagGroup{cmd, "Page"}
	g.annotate(g.add("-o, --output FILE", shared.document.path, "an .html file; - is standard output", into(&shared.document.path, someText)), ownKey, "")
	addMetricsFlag(g, &names)
	g.add("--title TEXT", "", "a title for the page", into(&command.Title, anyText))
	shared.figure.addLabelFlag(g)
	shared.addSharedFlags(cmd, features{})
	return cmd
}

// checkPagePath refuses the extensions of other formats.
func checkPagePath(path string) error {
	extension := strings.ToLower(filepath.Ext(path))
	if extension != ".html" && (output.FormatOf(path) != "" || slices.Contains(otherFormats, extension)) {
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
