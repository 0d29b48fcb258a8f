package main

import (
	"slices"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"hydroeval/internal/command"
	"hydroeval/internal/command/polar"
	"hydroeval/internal/option"
	"hydroeval/internal/plot"
)

// polarFlags are the flags of polar.
type polarFlags struct {
	shared   *evaluation
	de       deFlags
	metric   string
	extended bool
	taylor   bool
	terms    string // the path of stored terms, or ""
}

// kgeVariants gives the KGE for each value of --metric other than de.
var kgeVariants = map[string]plot.KGE{"kge_2009": plot.KGE2009, "kge_2012": plot.KGE2012}

func newPolarCommand(a *app) *cobra.Command {
	shared := &evaluation{app: a}
	shared.figure.path = "polar.png"
	flags := &polarFlags{shared: shared, metric: "de"}
	cmd := &cobra.Command{
		Use:   "polar [FILE...]",
		Short: "Draw the diagnostic polar plot",
		Long: "Draw the diagnostic polar plot. The distance from the centre is the Diagnostic Efficiency. " +
			"The direction shows whether the error is constant or dynamic, and the colour shows the timing.\n\n" +
			fileHelp,
		Example: `hydroeval polar flow.csv
hydroeval polar flow.csv --by year --extended -o years.pdf
hydroeval polar 'runs/*.csv' --width 8cm -o runs.svg
hydroeval polar flow.csv --metric kge_2009
hydroeval polar flow.csv --taylor
hydroeval polar --terms terms.csv`,
		RunE: flags.run,
	}
	g := flagGroup{cmd, figureHeading}
	g.add("-o, --output FILE", into(&shared.figure.path, someText),
		"a .png, .svg or .pdf file; - writes a PNG to standard output").
		showDefault(shared.figure.path).
		commandOnly()
	g.addSwitch("--extended", &flags.extended,
		"add a panel with the bias along the flow-duration curve, or with the spread of several runs")
	addChoice(g, "--metric NAME", &flags.metric, "the score that gives the distance from the centre",
		"de", "kge_2009", "kge_2012")
	g.addSwitch("--taylor", &flags.taylor,
		"draw the Taylor diagram instead: correlation, standard deviation and centred RMS difference")
	g.add("--terms FILE", into(&flags.terms, someText),
		"draw results that de or stats have written before, as CSV or JSON")
	shared.figure.addLayoutFlags(g)
	flags.de.addFlags(flagGroup{cmd, methodHeading})
	shared.addSharedFlags(cmd, features{groups: true, gates: true})
	return cmd
}

func (f *polarFlags) run(cmd *cobra.Command, args []string) error {
	c, err := f.command(cmd)
	if err != nil {
		return err
	}
	if f.shared.figure.path == standardStream && isTerminal(f.shared.app.out) {
		return usagef("-o - would write a PNG to the terminal; redirect it, or name a file")
	}
	// Files on the command line win over terms in the configuration.
	readsTerms := f.terms != "" && (len(args) == 0 || cmd.Flags().Changed("terms"))
	if readsTerms {
		return f.drawStoredTerms(cmd, args, c)
	}
	return evaluate(f.shared, cmd, args, c, figureOf(f.shared, f.draw))
}

func (f *polarFlags) command(cmd *cobra.Command) (polar.Command, error) {
	if f.taylor {
		return polar.NewOfTaylor(f.shared.pairing.calendar), refuseWithTaylor(cmd)
	}
	variant, isKGE := kgeVariants[f.metric]
	if !isKGE {
		return polar.OfDE{DE: f.de.command(f.shared)}, nil
	}
	if err := refuseWithout(cmd, "--metric de", "no-sort", "correlation"); err != nil {
		return nil, err
	}
	return polar.NewOfKGE(variant, f.shared.pairing.calendar), nil
}

// diagnosticFlags are for the diagnostic polar plot alone.
var diagnosticFlags = []string{"metric", "extended", "limit", "no-sort", "correlation"}

func refuseWithTaylor(cmd *cobra.Command) error {
	if i := slices.IndexFunc(diagnosticFlags, cmd.Flags().Changed); i >= 0 {
		return usagef("--%s has no effect on the Taylor diagram; leave it out, or leave out --taylor",
			diagnosticFlags[i])
	}
	return nil
}

func (f *polarFlags) draw(outcome *command.Outcome[polar.Result], labelling command.Labelling) (plot.Figure, error) {
	if f.taylor {
		return polar.TaylorFigure(outcome, labelling)
	}
	figure := plot.Polar{Limit: f.de.options.Limit, Extended: f.extended, KGE: kgeVariants[f.metric]}
	return polar.Figure(outcome, figure)
}

func (f *polarFlags) drawStoredTerms(cmd *cobra.Command, args []string, c polar.Command) error {
	if len(args) > 0 {
		return usagef("--terms takes the place of FILE; leave out one of them")
	}
	if err := refuseFlagsForSeries(cmd); err != nil {
		return err
	}
	t, err := newTask(f.shared, c, figureOf(f.shared, f.draw))
	if err != nil {
		return err
	}
	if err := t.checkTargets(func() []string { return []string{f.terms} }); err != nil {
		return err
	}
	options := f.shared.input.reading.of(option.Both).Options
	options.Stdin = f.shared.app.in
	outcome, err := polar.FromTerms(c, f.terms, options)
	if err != nil {
		return err
	}
	return t.deliver(outcome)
}

// refuseFlagsForSeries refuses the flags that would change how terms are computed.
func refuseFlagsForSeries(cmd *cobra.Command) (err error) {
	allowed := slices.Concat(layoutFlagNames, []string{
		"output", "extended", "taylor", "terms", "metric", "limit", "encoding", "sheet",
		"require", "strict", "allow", "quiet", "config",
	})
	cmd.Flags().Visit(func(flag *pflag.Flag) {
		if !slices.Contains(allowed, flag.Name) {
			err = usagef("--%s has no effect on --terms, which are computed already; give it to de instead", flag.Name)
		}
	})
	return err
}
