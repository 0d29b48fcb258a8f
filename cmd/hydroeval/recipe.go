package main

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"hydroeval/internal/evaluate"
	"hydroeval/internal/formula"
	"hydroeval/internal/io/notation"
	"hydroeval/internal/pairing"
	"hydroeval/internal/phrase"
	"hydroeval/internal/series"
	"hydroeval/internal/units"
)

// The epsilon types, named as in hydroGOF.
const (
	epsilonNone   = "none"
	epsilonMean   = "Pushpalatha2012"
	epsilonFactor = "otherFactor"
	epsilonValue  = "otherValue"
)

// recipeOptions are the flags that choose the period and prepare the values.
type recipeOptions struct {
	recipe   pairing.Recipe
	calendar evaluate.Calendar

	from, to     string
	epsilonType  string
	epsilonValue *float64
}

func (o *recipeOptions) addUnitFlags(cmd *cobra.Command) {
	g, r := flagGroup{cmd, unitHeading}, &o.recipe
	g.offer(g.add("--unit UNIT", "", "convert both series to this unit, such as m3/s or mm/day (default: that of obs)", into(&r.Unit, units.Parse)), units.Usual...)
	g.add("--area AREA", "", "the catchment's area, between a depth per time and a flow: 250km2, 100mi2, 30ha", into(&r.Area, units.ParseArea))
	factor := numberWhere("a number other than 0", func(v float64) bool { return v != 0 })
	for i, side := range []*pairing.Side{&r.Sim, &r.Obs} {
		name := []string{"sim", "obs"}[i]
		g.offer(g.add("--"+name+"-unit UNIT", "", "the unit of "+name+", whatever its file says", into(&side.Unit, units.Parse)), units.Usual...)
		g.add("--"+name+"-offset V", "", "add V to "+name+", in its own unit", into(&side.Offset, anyNumber))
		g.add("--"+name+"-scale F", "", "multiply "+name+" by F, and convert nothing unasked", optional(&side.Scale, factor))
	}
}

func (o *recipeOptions) addPeriodFlags(cmd *cobra.Command, groups bool) {
	g := flagGroup{cmd, clockHeading}
	o.calendar.StartMonth = 1
	g.add("--shift DURATION", "", "add this to the times of sim, such as 1d or -6h", into(&o.recipe.Shift, duration))
	g.add("--from TIME", "", "the first year, month, day or time to use", into(&o.from, someText))
	g.add("--to TIME", "", "the last to use; a year, month or day counts whole", into(&o.to, someText))
	g.add("--start-month MONTH", "1", "the month, 1 to 12, in which a year begins", into(&o.calendar.StartMonth, wholeFrom(1, 12)))
	if groups {
		choice(g, "--by GROUP", "give a result for each", &o.calendar.By, series.ByYear, series.BySeason, series.ByMonth)
	}
}

func (o *recipeOptions) addStepFlags(cmd *cobra.Command) {
	g, r := flagGroup{cmd, stepHeading}, &o.recipe
	r.Aggregate = pairing.Mean
	g.offer(g.add("--resample STEP", "", "compare each day, month, year, or a duration such as 1h", into(&r.Resample, interval)), "1h", "day", "month", "year")
	choice(g, "--aggregate HOW", "what --resample takes of an interval (weighted is the mean over time)", &r.Aggregate,
		pairing.Mean, pairing.Weighted, pairing.Sum, pairing.Min, pairing.Max)
	g.add("--resample-coverage SHARE", "", "leave out intervals with a smaller share of their values", optional(&r.Coverage, share))
	g.toggle("--interpolate", "take sim at the times of obs", &r.Interpolate)
	g.add("--max-gap DURATION", "", "the longest gap that --interpolate (default: 1.5 steps of sim) or the weighted mean bridges", into(&r.MaxGap, positiveDuration))
}

// checkSteps refuses the flags that wait for another in vain.
func (o *recipeOptions) checkSteps(cmd *cobra.Command) (err error) {
	r := &o.recipe
	if r.Resample.IsZero() {
		r.Aggregate, r.Coverage = pairing.Mean, nil // a configuration may have set them for other runs
		err = needs(cmd, "--resample", "aggregate", "resample-coverage")
	}
	if !r.Interpolate && r.Aggregate != pairing.Weighted {
		err = cmp.Or(err, needs(cmd, "--interpolate or --aggregate weighted", "max-gap"))
	}
	return err
}

// checkWhere refuses a name that --where cannot know: two files have no columns in common.
func (o *recipeOptions) checkWhere() error {
	for _, condition := range o.recipe.Where {
		for _, name := range condition.Names() {
			if !slices.Contains(pairing.PairNames, name) {
				return usagef("--where %s: with two files it knows only %s; did you mean %s? --sim-where and --obs-where test a file's columns",
					phrase.Quote(condition.Text), phrase.List(pairing.PairNames), phrase.Nearest(name, pairing.PairNames))
			}
		}
	}
	return nil
}

func (o *recipeOptions) addValueFlags(cmd *cobra.Command) {
	g, r := flagGroup{cmd, valueHeading}, &o.recipe
	o.epsilonType = epsilonNone
	g.add("--sim-where EXPR", "", "keep the rows of sim's file where this holds, such as 'lead == 12'", each(&r.Sim.Where, false, formula.Filter))
	g.add("--obs-where EXPR", "", `keep the rows of obs's file where this holds, such as 'flag != "E"'`, each(&r.Obs.Where, false, formula.Filter))
	g.add("--where EXPR", "", "keep the pairs where this holds, such as 'obs > quantile(obs, 0.9)' or 'month in [5, 6]'", each(&r.Where, false, formula.Filter))
	g.add("--replace-nan V", "", "put V for missing values, and keep their pairs", optional(&r.ReplaceNaN, anyNumber))
	g.add("--replace-inf V", "", "put V for infinite values, and keep their pairs", optional(&r.ReplaceInf, anyNumber))
	g.toggle("--remove-neg", "drop pairs with a negative value", &r.RemoveNeg)
	g.toggle("--remove-zero", "drop pairs with a zero", &r.RemoveZero)
	g.offer(g.add("--transform T", "", strings.Join(pairing.TransformNames, ", ")+", or an expression in x such as 'sqrt(x+1)'",
		into(&r.Transform, pairing.ParseTransform)), pairing.TransformNames...)
	choice(g, "--epsilon-type TYPE", "what to add before the transform (nothing, mean obs/100, V times mean obs, or V)",
		&o.epsilonType, epsilonNone, epsilonMean, epsilonFactor, epsilonValue)
	g.add("--epsilon-value V", "", "the V of otherFactor and otherValue", optional(&o.epsilonValue, anyNumber))
	g.toggle("--demean", "take off each series' mean over what is compared", &r.Demean)
}

func interval(text string) (series.Interval, error) {
	named := map[string]series.Interval{"hour": {Seconds: series.Hour}, "day": series.Daily, "month": series.Monthly, "year": series.Yearly(1)}
	if found, ok := named[strings.ToLower(text)]; ok {
		return found, nil
	}
	seconds, err := positiveDuration(text)
	if err != nil {
		return series.Interval{}, errors.New("use day, month, year, or a number with s, min, h or d such as 6h")
	}
	return series.Interval{Seconds: seconds}, nil
}

// finishRecipe settles what depends on several flags.
func (o *recipeOptions) finishRecipe(cmd *cobra.Command, order notation.DateOrder) error {
	r := &o.recipe
	if r.Resample.Months == 12 {
		r.Resample.StartMonth = o.calendar.StartMonth
	}
	if by := o.calendar.By; by != "" && r.Resample.Months == 12 {
		return usagef("--by %s cannot split the means of --resample year; drop one of them", by)
	}
	if o.from != "" {
		start, _, err := notation.ParsePeriod(o.from, order)
		if r.From = &start; err != nil {
			return usagef("--from %s: %v", phrase.Quote(o.from), err)
		}
	}
	if o.to != "" {
		_, end, err := notation.ParsePeriod(o.to, order)
		if r.To = &end; err != nil {
			return usagef("--to %s: %v", phrase.Quote(o.to), err)
		}
	}
	if r.From != nil && r.To != nil && r.From.Time-r.From.Zone.Offset >= r.To.Time-r.To.Zone.Offset {
		return usagef("--from %s is after --to %s; swap them", o.from, o.to)
	}
	return cmp.Or(o.checkSteps(cmd), o.finishEpsilon(cmd))
}

func (o *recipeOptions) finishEpsilon(cmd *cobra.Command) error {
	needsValue := o.epsilonType == epsilonFactor || o.epsilonType == epsilonValue
	switch {
	case !needsValue && cmd.Flags().Changed("epsilon-value"):
		return usagef("--epsilon-value needs --epsilon-type %s or %s", epsilonFactor, epsilonValue)
	case o.epsilonType == epsilonNone:
	case o.recipe.Transform == nil:
		return needs(cmd, "--transform", "epsilon-type")
	case !needsValue:
		o.recipe.Epsilon = &pairing.Epsilon{Factor: 0.01}
	case o.epsilonValue == nil:
		return usagef("--epsilon-type %s needs --epsilon-value", o.epsilonType)
	case o.epsilonType == epsilonFactor:
		o.recipe.Epsilon = &pairing.Epsilon{Factor: *o.epsilonValue}
	default:
		o.recipe.Epsilon = &pairing.Epsilon{Value: *o.epsilonValue}
	}
	return nil
}

// needs refuses flags on the command line that have no effect without another.
// In a configuration they may wait for the runs that do have it.
func needs(cmd *cobra.Command, other string, flags ...string) error {
	for _, name := range flags {
		if cmd.Flags().Changed(name) {
			return usagef("--%s has no effect without %s; add that, or drop this", name, other)
		}
	}
	return nil
}
