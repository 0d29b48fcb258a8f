package main

import (
	"io"
	"slices"

	"github.com/spf13/cobra"

	"hydroeval/internal/batch"
	"hydroeval/internal/command"
	"hydroeval/internal/io/output"
	"hydroeval/internal/option"
	"hydroeval/internal/pairing"
	"hydroeval/internal/plot"
)

// product is a file that a command makes of its whole outcome, such as a figure or a page.
type product[R command.Result] struct {
	path string // "" if the file is not asked for
	// prepare returns the function that writes the file. It may add warnings to the outcome.
	prepare func(*command.Outcome[R]) (write func(io.Writer) error, err error)
}

// drawer makes a figure of an outcome.
type drawer[R command.Result] func(*command.Outcome[R], command.Labelling) (plot.Figure, error)

// figureOf returns a command's figure as a product, with the path and the size that the flags give.
func figureOf[R command.Result](e *evaluation, draw drawer[R]) product[R] {
	return drawnTo(e, e.figure.path, draw)
}

// mapOf returns the map of a command's stations as a product.
func mapOf[R command.Result](e *evaluation) product[R] {
	return drawnTo(e, e.figure.mapPath, command.MapFigure[R])
}

func drawnTo[R command.Result](e *evaluation, path string, draw drawer[R]) product[R] {
	prepare := func(outcome *command.Outcome[R]) (func(io.Writer) error, error) {
		figure, err := draw(outcome, e.labelling())
		if err != nil {
			return nil, err
		}
		options := e.figure.Options
		options.Format, _ = figureFormat(path) // figureFlags.finish has checked it
		picture, err := plot.Render(figure, options)
		return output.Bytes(picture), err
	}
	return product[R]{path: path, prepare: prepare}
}

// fileOf returns a product that is made while it is written.
func fileOf[R command.Result](path string, write func(io.Writer, *command.Outcome[R]) error) product[R] {
	prepare := func(outcome *command.Outcome[R]) (func(io.Writer) error, error) {
		return func(out io.Writer) error { return write(out, outcome) }, nil
	}
	return product[R]{path: path, prepare: prepare}
}

// task is one call of an evaluating command, with all that it has to deliver.
type task[R command.Result] struct {
	*evaluation
	products  []product[R] // those that are asked for
	summarise func(*output.Document)
	gates     []*command.Gate
	// askedMetrics counts the metrics that the user asked for. Those after them serve only the gates.
	askedMetrics int
}

// newTask checks the flags against what a command computes, before any file is read.
func newTask[R command.Result](e *evaluation, c command.Describer, products ...product[R]) (*task[R], error) {
	document := c.Document()
	if err := e.checkRoomForDetail(document.Detail); err != nil {
		return nil, err
	}
	t := &task[R]{evaluation: e, summarise: command.Summarise, askedMetrics: len(document.Metrics)}
	t.products = slices.DeleteFunc(products, func(p product[R]) bool { return p.path == "" })
	if own, hasOwn := c.(command.Summariser); hasOwn {
		t.summarise = own.Summarise
	}
	for _, text := range e.require {
		gate, err := command.NewGate(text, c)
		if err != nil {
			return nil, badValue("--require", text, err)
		}
		t.gates = append(t.gates, gate)
	}
	return t, nil
}

// evaluate runs a command on the files of the command line, and delivers its outcome.
func evaluate[R command.Result](
	e *evaluation, cmd *cobra.Command, args []string, c command.Command[R], products ...product[R],
) error {
	t, err := newTask(e, c, products...)
	if err != nil {
		return err
	}
	files, err := e.input.files(e.app, args)
	if err != nil {
		return err
	}
	if files == nil {
		return cmd.Help()
	}
	plan, err := e.plan(files)
	if err != nil {
		return err
	}
	if err := t.checkTargets(plan.Inputs); err != nil {
		return err
	}
	progress := e.app.startProgress(len(files), e.quiet)
	plan.OnFile = progress.advance
	outcome, err := c.Run(cmd.Context(), plan)
	progress.finish()
	if err != nil {
		return err
	}
	newFixFitter(cmd.Flags(), &e.input.reading, &plan).fit(&outcome.Document)
	return t.deliver(outcome)
}

func (e *evaluation) plan(files []string) (batch.Plan, error) {
	plan, err := e.input.plan(e.app, files, e.pairing.recipe)
	plan.Jobs = e.jobs
	plan.KeepsSeries = e.figure.path != "" && len(files) <= command.MaxInDetail
	e.expectMidnightAs24(&plan)
	return plan, err
}

// expectMidnightAs24 turns off the warning about 24:00 for each file whose times the user has placed.
func (e *evaluation) expectMidnightAs24(plan *batch.Plan) {
	isSimPlaced := e.placesTimesOf(option.Sim)
	isObsPlaced := e.placesTimesOf(option.Obs)
	simFileHoldsObs := len(plan.ObsFiles) == 0
	plan.Sim.ExpectsMidnightAs24 = isSimPlaced && (isObsPlaced || !simFileHoldsObs)
	plan.Obs.ExpectsMidnightAs24 = isObsPlaced
}

// placesTimesOf reports whether the user has said where the times of a side belong, by a stamp or by a shift.
func (e *evaluation) placesTimesOf(side option.Side) bool {
	stamp := e.input.reading.of(side).stamp
	hasOtherStamp := stamp != "" && stamp != pairing.AtStart
	return hasOtherStamp || e.pairing.recipe.Shifts()
}

// checkRoomForDetail refuses the formats that have no place for further rows, such as those of --events.
func (e *evaluation) checkRoomForDetail(detail *output.Detail) error {
	if detail == nil || e.tables == nil {
		return nil
	}
	switch format := e.tables.style.Format; {
	case format == output.Values:
		return usagef("--format value cannot show the %s; use csv or json", detail.Key)
	case format == output.CSV && e.summary:
		return usagef("CSV can hold the %s or the summary, but not both; leave one out, or use json", detail.Key)
	}
	return nil
}

// checkTargets takes the inputs as a function, because listing them is slow and seldom needed.
func (t *task[R]) checkTargets(dataFiles func() []string) error {
	var targets []string
	for _, made := range t.products {
		targets = append(targets, made.path)
	}
	if t.tables != nil {
		targets = append(targets, t.tables.path)
	}
	return checkTargets(targets, func() []string {
		return append(dataFiles(), t.config, t.input.filesFrom, t.input.stationTable)
	})
}

func (e *evaluation) labelling() command.Labelling {
	labelling := command.Labelling{Label: e.figure.label}
	if transform := e.pairing.recipe.Transform; transform != nil {
		labelling.Transform = transform.Name
	}
	if e.tables != nil {
		labelling.Digits = e.tables.style.Digits
	}
	return labelling
}
