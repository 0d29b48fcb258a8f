package main

import (
	"io"
	"math"
	"runtime"

	"github.com/spf13/cobra"

	"hydroeval/internal/evaluate"
	"hydroeval/internal/io/output"
	"hydroeval/internal/phrase"
	"hydroeval/internal/plot"
)

// evaluation holds the flags that the evaluating commands share, and the steps that they share.
type evaluation struct {
	app *app
	inputOptions
	recipeOptions
	output *outputOptions // nil if the figure is the only output
	figure figureOptions

	jobs                               int
	require                            []string
	config                             string
	summary, skipErrors, strict, quiet bool

	// draw replaces the usual figure of an outcome.
	draw func(*evaluate.Outcome) (plot.Figure, error)
	// document is the only output of a command that writes neither a table nor a figure.
	document *document
}

// document is a file that is made of a whole outcome.
type document struct {
	path      string // "" or "-" is standard output
	keepsData bool
	write     func(*evaluate.Outcome, io.Writer) error
}

// features says which of the shared flags a command has a use for.
type features struct{ groups, tables, gates bool }

// addSharedFlags declares the shared flags, after the command's own.
func (e *evaluation) addSharedFlags(cmd *cobra.Command, has features) {
	e.addFlags(cmd)
	e.addUnitFlags(cmd)
	e.reading.addFlags(cmd, clockHeading, "sim", "obs")
	e.addPeriodFlags(cmd, has.groups)
	e.addStepFlags(cmd)
	e.addValueFlags(cmd)
	if has.tables {
		e.output = &outputOptions{}
		e.output.addFlags(cmd)
	}
	flagGroup{cmd, "Output"}.toggle("-q, --quiet", "show no warnings and no progress", &e.quiet)

	g := flagGroup{cmd, "Batch"}
	e.jobs = runtime.GOMAXPROCS(0)
	g.add("-j, --jobs N", "", "work on N things at a time (default: all cores)", into(&e.jobs, wholeFrom(1, math.MaxInt)))
	if has.tables {
		g.toggle("--summary", "add the distribution of each metric over all results", &e.summary)
	}
	if has.gates {
		g.add("--require EXPR", "", "exit with 3 unless this holds for every result, such as 'n > 365'; repeat it for more", each(&e.require, false, someText))
	}
	g.toggle("--skip-errors", "exit with 0 if any input could be evaluated", &e.skipErrors)
	g.toggle("--strict", "exit with 1 on any warning", &e.strict)
	addConfigFlag(g, &e.config)
	cmd.PreRunE = e.prepare
}

func addConfigFlag(g flagGroup, target *string) {
	g.add("--config FILE", "", "take defaults for the flags from this YAML file (default: ./"+defaultConfig+", if it exists)", into(target, someText))
}

// prepare completes the flags from the configuration, and checks them against each other.
func (e *evaluation) prepare(cmd *cobra.Command, _ []string) (err error) {
	if e.config, err = e.app.configure(cmd, e.config); err != nil {
		return err
	}
	e.jobs = min(e.jobs, 16*runtime.NumCPU())
	if err := e.finishRecipe(cmd, e.reading.of("obs").DateOrder); err != nil {
		return err
	}
	if e.obsFile != "" {
		if err := e.checkWhere(); err != nil {
			return err
		}
	}
	if e.output != nil {
		if err := e.output.finish(e.app, cmd); err != nil {
			return err
		}
		if e.figure.path == "-" && e.output.path == "" {
			return usagef("--plot - needs standard output for itself; send the results to a file with -o")
		}
	}
	return e.figure.finish(cmd)
}

// run evaluates the inputs and delivers the outcome.
func (e *evaluation) run(cmd *cobra.Command, args []string, command evaluate.Command) error {
	shown := command.Document()
	if err := e.checkDetail(shown.Detail); err != nil {
		return err
	}
	gates, err := e.gates(command)
	if err != nil {
		return err
	}
	files, err := e.files(e.app, args)
	if err != nil {
		return err
	}
	if files == nil {
		return cmd.Help()
	}
	plan, err := e.plan(e.app, files, e.recipe)
	if err != nil {
		return err
	}
	plan.Jobs = e.jobs
	plan.KeepData = e.figure.path != "" && len(files) <= evaluate.MostInDetail || e.document != nil && e.document.keepsData
	if err := e.checkTargets(plan.Inputs); err != nil {
		return err
	}

	finish := func() {}
	if !e.quiet && isTerminal(e.app.err) {
		plan.OnFile, finish = e.app.showProgress(len(files))
	}
	outcome := evaluate.Run(command, plan)
	finish()
	return e.deliver(outcome, gates, len(shown.Metrics))
}

// checkDetail refuses formats that have no room for rows such as --events.
func (e *evaluation) checkDetail(detail *output.Detail) error {
	switch {
	case detail == nil:
	case e.output.style.Format == output.Values:
		return usagef("--format value has no room for the %s; use csv or json", detail.Key)
	case e.output.style.Format == output.CSV && e.summary:
		return usagef("CSV holds either the %s or the summary; drop one, or use json", detail.Key)
	}
	return nil
}

func (e *evaluation) gates(command evaluate.Command) ([]*evaluate.Gate, error) {
	var gates []*evaluate.Gate
	for _, text := range e.require {
		gate, err := evaluate.NewGate(text, command)
		if err != nil {
			return nil, usagef("--require %s: %v", phrase.Quote(text), err)
		}
		gates = append(gates, gate)
	}
	return gates, nil
}

func (e *evaluation) checkTargets(inputs func() []string) error {
	targets := []string{e.figure.path}
	if e.output != nil {
		targets = append(targets, e.output.path)
	}
	if e.document != nil {
		targets = append(targets, e.document.path)
	}
	return checkTargets(targets, func() []string { return append(inputs(), e.config, e.filesFrom, e.stationTable) })
}
