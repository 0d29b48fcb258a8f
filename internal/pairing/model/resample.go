package model

import (
	"math"
	"slices"
)

// resample follows "Averaging" and "Conditions and averages".
func resample(sim, obs series, options Options) (Result, error) {
	// A line may end at a reading outside the period, so a series whose lines are needed is not cut.
	if !options.Interpolate && !sim.isIntegrated(options) {
		sim = sim.cut(options.period)
	}
	if !obs.isIntegrated(options) {
		obs = obs.cut(options.period)
	}
	result := countIntervals(sim, obs, options)

	const clearlyMost = 0.6
	share := shareThatMeets(sim, obs, options)
	onColumns, onTime := options.whereOnRows()
	switch {
	case options.Interpolate || (sim.step == obs.step && share > clearlyMost):
		rows := join(sim, obs, options)
		onColumns = withQuantiles(onColumns, keep(rows, Pair.isFinite))
		for i, row := range rows {
			rows[i].isLeftOut = !onColumns.holds(row.cells())
		}
		result.Pairs = averageTogether(rows, obs, onTime, options)
	case sim.step == obs.step && (share > 0 || sim.flags.Where != nil || obs.flags.Where != nil):
		return Result{}, open("it is not said how the times that mostly do not meet are counted")
	case len(onColumns) > 0:
		return Result{}, refused("series that share no rows have no column to test")
	default:
		simMeans := averageApart(sim, onTime, options)
		result.Pairs = joinOnTimes(simMeans, averageApart(obs, onTime, options))
		result.doubtful = result.candidates - len(simMeans)
	}
	return result, nil
}

// countIntervals counts the intervals that could give a pair. Those at the ends of the period may be doubtful.
func countIntervals(sim, obs series, options Options) Result {
	count := func(s series) int { return len(s.averages(nil, options)) }
	result := countCandidates(sim, obs, options, count)
	if options.weights() {
		// An interval may reach into the period, and have all its readings outside it.
		within := countCandidates(sim, obs.cut(options.period), options, count)
		result.doubtful += result.candidates - within.candidates
	}
	if meetByDate(sim, obs, options) && !options.From.IsZero() {
		// A row may be stamped within the period, and stand for a day or a month that begins before it.
		result.doubtful++
	}
	return result
}

// shareThatMeets returns the share of the rows that meet, in the time that both series cover.
func shareThatMeets(sim, obs series, options Options) float64 {
	if sim.step != obs.step || options.Interpolate {
		return 0
	}
	shared := sim.extent().within(obs.extent())
	rows := min(len(sim.cut(shared).rows), len(obs.cut(shared).rows))
	return float64(len(join(sim, obs, options))) / float64(rows)
}

// whereOnRows returns the parts of --where that come before the averages.
func (o Options) whereOnRows() (onColumns, onTime Condition) {
	for _, part := range slices.Concat(o.Where...) {
		if part.names("flag") {
			onColumns = append(onColumns, part)
		} else if part.needsRows(o) {
			onTime = append(onTime, part)
		}
	}
	return onColumns, onTime
}

// averageApart averages a series on its own rows. A daily mean has no hour, so a part that names it is not tested.
func averageApart(s series, onTime Condition, options Options) []Row {
	if s.holdsPeriods() {
		onTime = keep(onTime, func(part Part) bool { return !part.names(changingWithin(s.step)...) })
	}
	var rows []Pair
	for _, row := range s.rows {
		rows = append(rows, Pair{Time: row.Time, Sim: row.Value, Baseline: row.Baseline, Obs: row.Value})
	}
	var averages []Row
	for _, pair := range averageTogether(rows, s, onTime, options) {
		average := Row{Time: pair.Time, Value: pair.Sim, Baseline: pair.Baseline, isLeftOut: pair.isLeftOut}
		averages = append(averages, average)
	}
	return averages
}

// averageTogether averages the columns over the rows that have all their values. The rows are at the times of a series.
// In an interval without such a row, --replace-nan leaves each column that has values the mean of its own.
func averageTogether(rows []Pair, times series, onTime Condition, options Options) []Pair {
	complete := slices.Clone(rows)
	for i, row := range rows {
		if !row.isFinite() {
			complete[i].Sim, complete[i].Baseline, complete[i].Obs = math.NaN(), math.NaN(), math.NaN()
		}
	}
	pairs := averageEachColumn(complete, times, onTime, options)
	if options.ReplaceNaN == nil {
		return pairs
	}
	for i, own := range averageEachColumn(rows, times, onTime, options) {
		if !pairs[i].isFinite() && !pairs[i].isLeftOut {
			pairs[i] = own
		}
	}
	return pairs
}

func averageEachColumn(rows []Pair, times series, onTime Condition, options Options) []Pair {
	averagesOf := func(valueOf func(Pair) float64) []Row {
		column := series{step: times.step, holdsMeans: times.holdsMeans}
		for _, row := range rows {
			column.rows = append(column.rows, Row{Time: row.Time, Value: valueOf(row), isLeftOut: row.isLeftOut})
		}
		return column.averages(onTime, options)
	}
	sim := averagesOf(func(row Pair) float64 { return row.Sim })
	baseline := averagesOf(func(row Pair) float64 { return row.Baseline })
	obs := averagesOf(func(row Pair) float64 { return row.Obs })

	var pairs []Pair
	for i, row := range obs {
		pairs = append(pairs, Pair{
			Time: row.Time, Sim: sim[i].Value, Baseline: baseline[i].Value, Obs: row.Value,
			isLeftOut: sim[i].isLeftOut || baseline[i].isLeftOut || row.isLeftOut,
		})
	}
	return pairs
}
