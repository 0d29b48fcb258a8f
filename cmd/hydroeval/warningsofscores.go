package main

import "hydroeval/internal/problem"

var scoreWarnings = []explainedWarning{
	{problem.MeanNearZero, "The observed mean is near zero, as for surge, so the metrics that divide by it can " +
		"mislead. Use others, such as -m me,kge_2021."},
	{problem.KGEOnLogs, "A KGE of logarithms depends on the unit of the data. " +
		"Use --transform sqrt or --transform inverse."},
	{problem.YearsWithoutKGE, "skge leaves out the years in which the KGE is undefined, such as a year without " +
		"flow. Allow the warning if you accept that."},
	{problem.ShortClimatology, "Most days of the calendar occur in one year only, so the climatology repeats the " +
		"observations. Use a longer record, or --baseline mean."},
	{problem.TooFewBlocks, "The record has too few blocks for --bootstrap, so there are no intervals. " +
		"Choose shorter blocks with --block."},
	{problem.NarrowIntervals, "The intervals come from few blocks, and are probably too narrow. " +
		"Choose shorter blocks with --block."},
	{problem.UndefinedInResamples, "A metric is undefined in some resamples, and its interval leaves those out. " +
		"Allow the warning if you accept that."},
	{problem.ZeroFlowsInDE, "The Diagnostic Efficiency leaves out the points where only the observed flow is zero. " +
		"Allow the warning for a stream that runs dry."},
	{problem.NegativeFlowsInDE, "Some observations are negative, but the Diagnostic Efficiency is made for positive " +
		"flows. If they are errors, drop them with --remove-neg."},
	{problem.LargestStormsMissed, "Some of the three largest observed storms have no simulated peak, so the errors " +
		"leave them out. Compare them all with --match window."},
	{problem.IncompleteYears, "Some years have so few values that their real peak may be missing. " +
		"Leave them out with --min-coverage."},
	{problem.NotDrawn, "The polar plot leaves out a run whose score is undefined. The message gives the cause."},
	{problem.NoPositions, "The map leaves out the stations whose position is unknown. " +
		"Give their lat and lon in --station-table."},
}
