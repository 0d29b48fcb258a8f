package main

import (
	"slices"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"hydroeval/internal/evaluate"
	"hydroeval/internal/plot"
)

func newPolarCommand(a *app) *cobra.Command {
	shared, options := &evaluation{app: a}, &deOptions{}
	var extended bool
	var terms string
	shared.draw = func(outcome *evaluate.Outcome) (plot.Figure, error) { return outcome.Polar(options.Limit, extended) }
	cmd := &cobra.Command{
		Use:   "polar [FILE...]",
		Short: "Draw the diagnostic polar plot",
		Long: "Draw the diagnostic polar plot. The distance from the centre is the Diagnostic Efficiency, the direction tells " +
			"a constant from a dynamic error, and the colour shows the timing.\n\n" +
			"FILE may be - or a glob; without one, piped input is read.",
		Example: `hydroeval polar flow.csv
hydroeval polar flow.csv --by year --extended -o years.pdf
hydroeval polar 'runs/*.csv' --width 8cm -o runs.svg
hydroeval polar --terms terms.csv`,
		RunE: func(cmd *cobra.Command, args []string) error {
			switch {
			case shared.figure.path == "-" && isTerminal(a.out):
				return usagef("-o - would write a PNG to the terminal; redirect it, or name a file")
			case terms == "" || len(args) > 0 && !cmd.Flags().Changed("terms"):
				return shared.run(cmd, args, options.command(shared))
			}
			return shared.runOnTerms(cmd, args, &options.DE, terms)
		},
	}
	g := flagGroup{cmd, "Figure"}
	shared.figure.path = "polar.png"
	g.annotate(g.add("-o, --output FILE", shared.figure.path, "a .png, .svg or .pdf file; - is PNG on standard output", into(&shared.figure.path, someText)), ownKey, "")
	g.toggle("--extended", "add the bias along the flow-duration curve, or the spread of several runs", &extended)
	g.add("--terms FILE", "", "draw terms that were computed before, as de writes them in CSV or JSON", into(&terms, someText))
	shared.figure.addFlags(cmd)
	options.addFlags(flagGroup{cmd, "Method"})
	shared.addSharedFlags(cmd, features{gates: true, groups: true})
	return cmd
}

func (e *evaluation) runOnTerms(cmd *cobra.Command, args []string, de *evaluate.DE, path string) (err error) {
	if len(args) > 0 {
		return usagef("--terms takes the place of FILE; drop one of them")
	}
	useful := append([]string{"output", "extended", "terms", "limit", "encoding", "sheet", "require", "strict", "quiet", "config"}, figureFlags...)
	cmd.Flags().Visit(func(flag *pflag.Flag) {
		if !slices.Contains(useful, flag.Name) {
			err = usagef("--%s has no effect on --terms, which are computed already; give it to de instead", flag.Name)
		}
	})
	if err != nil {
		return err
	}
	gates, err := e.gates(de)
	if err != nil {
		return err
	}
	if err := e.checkTargets(func() []string { return []string{path} }); err != nil {
		return err
	}
	options := e.reading.of("").Options
	options.Stdin = e.app.in
	outcome, err := de.FromTerms(path, options)
	if err != nil {
		return err
	}
	return e.deliver(outcome, gates, len(outcome.Metrics))
}
