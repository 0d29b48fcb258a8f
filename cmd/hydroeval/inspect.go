package main

import (
	"runtime"

	"github.com/spf13/cobra"

	"hydroeval/internal/explain"
	"hydroeval/internal/io/output"
)

func newInspectCommand(a *app) *cobra.Command {
	var input inputOptions
	var config string
	format := output.Table
	cmd := &cobra.Command{
		Use:   "inspect FILE...",
		Short: "Show how a file is understood",
		Long: "Show every decision that the reader makes about a file: its format, encoding, separator and header, " +
			"what each column or variable is taken for, its unit, and the stations, period, step and gaps.",
		Example: `hydroeval inspect flow.csv
hydroeval inspect flow.csv --na 0 -f json`,
		RunE: func(cmd *cobra.Command, args []string) error {
			if _, err := a.configure(cmd, config); err != nil {
				return err
			}
			files, err := input.files(a, args)
			if err != nil {
				return err
			}
			if files == nil {
				return cmd.Help()
			}
			reading := input.reading.of("")
			reading.Stdin, input.columns.KeepCodes = a.in, reading.KeepCodes
			reading.Workers = runtime.GOMAXPROCS(0)
			inspection := explain.Inspect(cmd.Context(), files, reading.Options, input.columns, asFlag)
			text, err := inspection.Render(output.Style{Format: format, Width: terminalWidth(a.out)})
			if err == nil {
				err = a.print(text)
			}
			for _, failure := range inspection.Errors {
				a.say("hydroeval: " + messageOf(failure.Problem))
			}
			if err == nil && len(inspection.Errors) > 0 {
				return reported(exitFailure)
			}
			return err
		},
	}
	input.addColumnFlags(cmd)
	input.reading.addFlags(cmd, readingHeading)
	g := flagGroup{cmd, "Output"}
	g.annotate(choice(g, "-f, --format FORMAT", "how to write it", &format, output.Table, output.JSON), ownKey, "")
	addConfigFlag(flagGroup{cmd, "Other"}, &config)
	return cmd
}
