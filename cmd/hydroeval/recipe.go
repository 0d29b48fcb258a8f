package main

import (
	"errors"
	"strings"

	"github.com/spf13/cobra"

	"hydroeval/internal/evaluate"
	"hydroeval/internal/io/spelling"
	"hydroeval/internal/phrase"
	"hydroeval/internal/series"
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
	recipe   series.Recipe
	calendar evaluate.Calendar

	from, to     string
	epsilonType  string
	epsilonValue *float64
}

func (o *recipeOptions) addPeriodFlags(cmd *cobra.Command, groups bool) {
	g := flagGroup{cmd, "Period"}
	o.calendar.StartMonth = 1
	g.add("--from TIME", "", "the first year, month, day or time to use", into(&o.from, someText))
	g.add("--to TIME", "", "the last to use; a year, month or day counts whole", into(&o.to, someText))
	g.add("--shift DURATION", "", "add this to the times of sim, such as 1d or -6h", into(&o.recipe.Shift, duration))
	g.offer(g.add("--resample STEP", "", "take means over each day, month, year, or a duration such as 1h", into(&o.recipe.Resample, interval)),
		"1h", "day", "month", "year")
	g.add("--start-month MONTH", "1", "the month, 1 to 12, in which a year begins", into(&o.calendar.StartMonth, wholeFrom(1, 12)))
	if groups {
		choice(g, "--by GROUP", "give a result for each", &o.calendar.By, series.ByYear, series.BySeason, series.ByMonth)
	}
}

func (o *recipeOptions) addValueFlags(cmd *cobra.Command) {
	g, r := flagGroup{cmd, "Value"}, &o.recipe
	r.SimScale, r.ObsScale, o.epsilonType = 1, 1, epsilonNone
	factor := numberWhere("a number other than 0", func(v float64) bool { return v != 0 })
	g.add("--sim-scale F", "", "multiply sim by F", into(&r.SimScale, factor))
	g.add("--obs-scale F", "", "multiply obs by F", into(&r.ObsScale, factor))
	g.add("--replace-nan V", "", "put V for missing values, and keep their pairs", optional(&r.ReplaceNaN, anyNumber))
	g.add("--replace-inf V", "", "put V for infinite values, and keep their pairs", optional(&r.ReplaceInf, anyNumber))
	g.toggle("--remove-neg", "drop pairs with a negative value", &r.RemoveNeg)
	g.toggle("--remove-zero", "drop pairs with a zero", &r.RemoveZero)
	g.offer(g.add("--transform T", "", strings.Join(series.TransformNames, ", ")+", or an expression in x such as 'sqrt(x+1)'",
		into(&r.Transform, series.ParseTransform)), series.TransformNames...)
	choice(g, "--epsilon-type TYPE", "what to add before the transform (nothing, mean obs/100, V times mean obs, or V)",
		&o.epsilonType, epsilonNone, epsilonMean, epsilonFactor, epsilonValue)
	g.add("--epsilon-value V", "", "the V of otherFactor and otherValue", optional(&o.epsilonValue, anyNumber))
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
func (o *recipeOptions) finishRecipe(cmd *cobra.Command, order spelling.DateOrder) error {
	r := &o.recipe
	if r.Resample.Months == 12 {
		r.Resample.StartMonth = o.calendar.StartMonth
	}
	if by := o.calendar.By; by != "" && r.Resample.Months == 12 {
		return usagef("--by %s cannot split the means of --resample year; drop one of them", by)
	}
	if o.from != "" {
		start, _, err := spelling.ParsePeriod(o.from, order)
		if r.From = &start; err != nil {
			return usagef("--from %s: %v", phrase.Quote(o.from), err)
		}
	}
	if o.to != "" {
		_, end, err := spelling.ParsePeriod(o.to, order)
		if r.To = &end; err != nil {
			return usagef("--to %s: %v", phrase.Quote(o.to), err)
		}
	}
	if r.From != nil && r.To != nil && r.From.Time-r.From.Zone.Offset >= r.To.Time-r.To.Zone.Offset {
		return usagef("--from %s is after --to %s; swap them", o.from, o.to)
	}
	return o.finishEpsilon(cmd)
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
		o.recipe.Epsilon = &series.Epsilon{Factor: 0.01}
	case o.epsilonValue == nil:
		return usagef("--epsilon-type %s needs --epsilon-value", o.epsilonType)
	case o.epsilonType == epsilonFactor:
		o.recipe.Epsilon = &series.Epsilon{Factor: *o.epsilonValue}
	default:
		o.recipe.Epsilon = &series.Epsilon{Value: *o.epsilonValue}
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
