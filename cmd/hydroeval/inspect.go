package main

import (
	"runtime"

	"github.com/spf13/cobra"

	"hydroeval/internal/explain"
	"hydroeval/internal/io/output"
	"hydroeval/internal/option"
)

// inspectFlags are the flags of inspect.
type inspectFlags struct {
	app    *app
	input  inputFlags
	format output.Format
	config string
}

func newInspectCommand(a *app) *cobra.Command {
	flags := &inspectFlags{app: a, format: output.Table}
	cmd := &cobra.Command{
		Use:   "inspect FILE...",
		Short: "Show how a file is understood",
		Long: "Show how hydroeval understands a file: its format, encoding, separator and header, " +
			"the role and the unit of each column or variable, and the stations, the period, the step and the gaps.",
		Example: `hydroeval inspect flow.csv
hydroeval inspect flow.csv --na 0 -f json`,
		RunE: flags.run,
	}
	flags.input.addRoleFlags(flagGroup{cmd, columnHeading})
	flags.input.reading.addFlags(flagGroup{cmd, columnHeading}, columnFlags())
	flags.input.reading.addFlags(flagGroup{cmd, readingHeading}, formatFlags())
	addChoice(flagGroup{cmd, outputHeading}, "-f, --format FORMAT", &flags.format, "how to write the description",
		output.Table, output.JSON).
		commandOnly()
	addConfigFlag(flagGroup{cmd, otherHeading}, &flags.config)
	return cmd
}

func (f *inspectFlags) run(cmd *cobra.Command, args []string) error {
	if _, _, err := f.app.configure(cmd, f.config); err != nil {
		return err
	}
	files, err := f.input.files(f.app, args)
	if err != nil {
		return err
	}
	if files == nil {
		return cmd.Help()
	}
	reading := f.input.reading.of(option.Both)
	reading.Stdin = f.app.in
	reading.Workers = runtime.GOMAXPROCS(0)
	columns := f.input.columns
	columns.KeepCodes = reading.KeepCodes
	return f.deliver(explain.Inspect(cmd.Context(), files, reading.Options, columns, asFlag))
}

func (f *inspectFlags) deliver(inspection explain.Inspection) error {
	text, err := inspection.Render(output.Style{Format: f.format, Width: terminalWidth(f.app.out)})
	if err == nil {
		err = f.app.print(text)
	}
	for _, failure := range inspection.Errors {
		f.app.sayError(messageOf(failure.Problem))
	}
	if err == nil && len(inspection.Errors) > 0 {
		return silentExit(exitFailure)
	}
	return err
}
