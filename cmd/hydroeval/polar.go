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
	var figure plot.Polar
	var terms string
	metric := "de"
	shared.draw = func(outcome *evaluate.Outcome) (plot.Figure, error) { return outcome.Polar(figure) }
	cmd := &cobra.Command{
		Use:   "polar [FILE...]",
		Short: "Draw the diagnostic polar plot",
		Long: "Draw the diagnostic polar plot. The distance from the centre is the Diagnostic Efficiency, the direction tells " +
			"a constant from a dynamic error, and the colour shows the timing.\n\n" +
			"FILE may be - or a glob; without one, piped input is read.",
		Example: `hydroeval polar flow.csv
hydroeval polar flow.csv --by year --extended -o years.pdf
hydroeval polar 'runs/*.csv' --width 8cm -o runs.svg
hydroeval polar flow.csv --metric kge_2009
hydroeval polar --terms terms.csv`,
		RunE: func(cmd *cobra.Command, args []string) error {
			figure.Limit, figure.KGE = options.Limit, map[string]plot.KGE{"kge_2009": plot.KGE2009, "kge_2012": plot.KGE2012}[metric]
			command, err := polarCommand(cmd, options.command(shared), figure.KGE)
			switch {
			case err != nil:
				return err
			case shared.figure.path == "-" && isTerminal(a.out):
				return usagef("-o - would write a PNG to the terminal; redirect it, or name a file")
			case terms == "" || len(args) > 0 && !cmd.Flags().Changed("terms"):
				return shared.run(cmd, args, command)
			}
			return shared.runOnTerms(cmd, args, command, terms)
		},
	}
	g := flagGroup{cmd, "Figure"}
	shared.figure.path = "polar.png"
	g.annotate(g.add("-o, --output FILE", shared.figure.path, "a .png, .svg or .pdf file; - is PNG on standard output", into(&shared.figure.path, someText)), ownKey, "")
	g.toggle("--extended", "add the bias along the flow-duration curve, or the spread of several runs", &figure.Extended)
	choice(g, "--metric NAME", "what the distance from the centre is", &metric, "de", "kge_2009", "kge_2012")
	g.add("--terms FILE", "", "draw terms that were computed before, as de or stats write them in CSV or JSON", into(&terms, someText))
	shared.figure.addFlags(cmd)
	options.addFlags(flagGroup{cmd, "Method"})
	shared.addSharedFlags(cmd, features{gates: true, groups: true})
	return cmd
}

func polarCommand(cmd *cobra.Command, de *evaluate.DE, kge plot.KGE) (evaluate.Stored, error) {
	if kge == 0 {
		return de, nil
	}
	if err := needs(cmd, "--metric de", "no-sort", "correlation"); err != nil {
		return nil, err
	}
	return evaluate.KGETerms(kge, de.Calendar), nil
}

func (e *evaluation) runOnTerms(cmd *cobra.Command, args []string, command evaluate.Stored, path string) (err error) {
	if len(args) > 0 {
		return usagef("--terms takes the place of FILE; drop one of them")
	}
	useful := append([]string{"output", "extended", "terms", "metric", "limit", "encoding", "sheet", "require", "strict", "quiet", "config"}, figureFlags...)
	cmd.Flags().Visit(func(flag *pflag.Flag) {
		if !slices.Contains(useful, flag.Name) {
			err = usagef("--%s has no effect on --terms, which are computed already; give it to de instead", flag.Name)
		}
	})
	if err != nil {
		return err
	}
	gates, err := e.gates(command)
	if err != nil {
		return err
	}
	if err := e.checkTargets(func() []string { return []string{path} }); err != nil {
		return err
	}
	options := e.reading.of("").Options
	options.Stdin = e.app.in
	outcome, err := evaluate.FromTerms(command, path, options)
	if err != nil {
		return err
	}
	return e.deliver(outcome, gates, len(outcome.Metrics))
}
