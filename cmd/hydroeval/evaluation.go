package main

import (
	"runtime"

	"github.com/spf13/cobra"
)

// fileHelp ends the description of every evaluating command.
const fileHelp = "FILE may be a glob such as 'runs/*.csv', or - for standard input. " +
	"Without a FILE, piped input is read."

// evaluation holds the flags that the evaluating commands share.
type evaluation struct {
	app     *app
	input   inputFlags
	pairing pairingFlags
	tables  *tableFlags // nil if the command writes no table of results
	figure  figureFlags // its path is "" unless a figure is asked for

	warnings warningFlags

	jobs       int
	require    []string
	config     string
	summary    bool
	skipErrors bool
	quiet      bool
}

// features says which of the shared flags a command has a use for.
type features struct {
	groups bool // --by
	tables bool // --format, --output, --digits and --summary
	gates  bool // --require
}

// addSharedFlags declares the shared flags. Call it last, so that the help shows the command's own flags first.
func (e *evaluation) addSharedFlags(cmd *cobra.Command, has features) {
	e.input.addFlags(cmd)
	e.pairing.addUnitFlags(flagGroup{cmd, unitHeading})
	e.input.reading.addSidedFlags(flagGroup{cmd, clockHeading}, clockFlags())
	e.pairing.addPeriodFlags(flagGroup{cmd, clockHeading}, has.groups)
	e.pairing.addStepFlags(flagGroup{cmd, stepHeading})
	e.pairing.addValueFlags(flagGroup{cmd, valueHeading})
	if has.tables {
		e.tables = &tableFlags{}
		e.tables.addFlags(flagGroup{cmd, outputHeading})
	}
	flagGroup{cmd, outputHeading}.addSwitch("-q, --quiet", &e.quiet, "do not show warnings or progress")
	e.addBatchFlags(flagGroup{cmd, batchHeading}, has)
	cmd.PreRunE = e.prepare
}

func (e *evaluation) addBatchFlags(g flagGroup, has features) {
	e.jobs = runtime.GOMAXPROCS(0)
	g.add("-j, --jobs N", into(&e.jobs, wholeFrom(1)), "use N processor cores (default: all)")
	if has.tables {
		g.addSwitch("--summary", &e.summary, "add the distribution of each metric over all results")
	}
	if has.gates {
		g.addRepeatable("--require EXPR", appendTo(&e.require, someText),
			"exit with code 3 unless every result meets this condition, such as 'n > 365'; may be repeated")
	}
	g.addSwitch("--skip-errors", &e.skipErrors, "exit with code 0 if at least one input could be evaluated")
	e.warnings.addFlags(g)
	addConfigFlag(g, &e.config)
}

// prepare completes the flags from the configuration, and checks them against each other.
func (e *evaluation) prepare(cmd *cobra.Command, _ []string) error {
	given, configPath, err := e.app.configure(cmd, e.config)
	if err != nil {
		return err
	}
	e.config = configPath
	const maxJobsPerCore = 16 // more would only take memory
	e.jobs = min(e.jobs, maxJobsPerCore*runtime.NumCPU())
	e.warnings.finish(cmd)
	if err := e.pairing.finish(cmd, &e.input); err != nil {
		return err
	}
	if e.tables != nil {
		if err := e.tables.finish(e.app, given); err != nil {
			return err
		}
		if err := e.figure.checkStandardOutput(e.tables.path); err != nil {
			return err
		}
	}
	e.input.needsPositions = e.figure.mapPath != ""
	return e.figure.finish(cmd)
}
