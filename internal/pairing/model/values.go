package model

import (
	"math"
	"slices"
	"time"
)

// transforms holds the values of --transform that the model knows.
var transforms = map[string]func(float64) float64{
	"":          func(x float64) float64 { return x },
	"log":       math.Log,
	"log10":     math.Log10,
	"log1p":     math.Log1p,
	"sqrt":      math.Sqrt,
	"inverse":   func(x float64) float64 { return 1 / x },
	"sqrt(x+1)": func(x float64) float64 { return math.Sqrt(x + 1) },
}

// finish takes the steps 8 to 13.
func finish(joined Result, options Options) []Pair {
	pairs := keep(joined.Pairs, func(pair Pair) bool { return !pair.isLeftOut })
	for i, pair := range pairs {
		pairs[i].Sim = replaced(pair.Sim, options)
		pairs[i].Obs = replaced(pair.Obs, options)
		pairs[i].Baseline = replaced(pair.Baseline, options)
	}
	pairs = keep(pairs, Pair.isFinite)

	isKept := func(pair Pair) bool { return !isRemoved(pair, options) }
	usable := keep(pairs, isKept)
	selected := keep(selectPairs(pairs, options), isKept)

	epsilon := epsilonOf(selected, options)
	selected = transformed(selected, epsilon, options.Transform)
	if options.hasPersistence() {
		joined.Pairs = transformed(usable, epsilon, options.Transform)
		addPersistence(selected, joined)
	}
	if options.Demean {
		demean(selected, options)
	}
	return keep(selected, Pair.isFinite)
}

// selectPairs applies the rest of --where.
// A condition that names a column, or neither sim nor obs, is tested before the others, and so narrows their quantiles.
func selectPairs(pairs []Pair, options Options) []Pair {
	var first, second Condition
	for _, condition := range options.Where {
		rest := keep(condition, func(part Part) bool { return !part.needsRows(options) })
		if Condition(rest).names("flag") || !condition.names("sim", "obs") {
			first = append(first, rest...)
		} else {
			second = append(second, rest...)
		}
	}
	for _, condition := range []Condition{first, second} {
		condition = withQuantiles(condition, pairs)
		pairs = keep(pairs, func(pair Pair) bool { return condition.holds(pair.cells()) })
	}
	return pairs
}

func replaced(value float64, options Options) float64 {
	switch {
	case math.IsNaN(value) && options.ReplaceNaN != nil:
		return *options.ReplaceNaN
	case math.IsInf(value, 0) && options.ReplaceInf != nil:
		return *options.ReplaceInf
	}
	return value
}

func isRemoved(pair Pair, options Options) bool {
	hasNegative := pair.Sim < 0 || pair.Obs < 0 || pair.Baseline < 0
	hasZero := pair.Sim == 0 || pair.Obs == 0 || pair.Baseline == 0
	return (options.RemoveNeg && hasNegative) || (options.RemoveZero && hasZero)
}

func epsilonOf(pairs []Pair, options Options) float64 {
	_, obs := columns(pairs)
	switch options.EpsilonType {
	case "Pushpalatha2012":
		return mean(obs) / 100
	case "otherFactor":
		return options.EpsilonValue * mean(obs)
	case "otherValue":
		return options.EpsilonValue
	}
	return 0
}

func transformed(pairs []Pair, epsilon float64, name string) []Pair {
	pairs = slices.Clone(pairs)
	for i, pair := range pairs {
		pairs[i].Sim = transforms[name](pair.Sim + epsilon)
		pairs[i].Obs = transforms[name](pair.Obs + epsilon)
		pairs[i].Baseline = transforms[name](pair.Baseline + epsilon)
	}
	return keep(pairs, Pair.isFinite)
}

// addPersistence gives each pair the observation of one step earlier, among pairs that --where has not selected yet.
func addPersistence(selected []Pair, usable Result) {
	usableAt := usable.byTime()
	for i, pair := range selected {
		selected[i].Baseline = math.NaN()
		for _, t := range timesOneStepBefore(pair.Time, usable.Step) {
			if earlier, exists := usableAt[usable.key(t)]; exists {
				selected[i].Baseline = earlier.Obs
				break
			}
		}
	}
}

// timesOneStepBefore allows for steps such as 6h that follow the local clock, and so may be an hour longer or shorter.
func timesOneStepBefore(t time.Time, step Step) []time.Time {
	times := []time.Time{step.Add(t, -1)}
	if step.Length > time.Hour {
		times = append(times, instantsShowing(step.Add(wall(t), -1), t.Location())...)
	}
	return times
}

// demean subtracts the mean of each series. Persistence consists of observations, and so loses their mean.
func demean(pairs []Pair, options Options) {
	sim, obs := columns(pairs)
	baseline, _ := columns(Result{Pairs: pairs}.OfBaseline().Pairs)
	if options.hasPersistence() {
		baseline = obs
	}
	simMean, obsMean, baselineMean := mean(sim), mean(obs), mean(baseline)
	for i := range pairs {
		pairs[i].Sim -= simMean
		pairs[i].Obs -= obsMean
		pairs[i].Baseline -= baselineMean
	}
}

func (p Pair) isFinite() bool { return isFinite(p.Sim) && isFinite(p.Obs) && isFinite(p.Baseline) }

func isFinite(value float64) bool { return !math.IsNaN(value) && !math.IsInf(value, 0) }
