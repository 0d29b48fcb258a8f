package main

import "hydroeval/internal/problem"

var runWarnings = []explainedWarning{
	{problem.StationsLeftOut, "compare leaves out the stations at which not all runs can be scored, and names them. " +
		"Check those stations, or allow the warning."},
	{problem.OnlyReferenceScored, "A metric is undefined for a run, as the KGE is if the run is constant, " +
		"but not for the reference. The station then does not count against that run. " +
		"Check the run, or allow the warning."},
	{problem.MostTimesLeftOut, "The runs of a comparison have fewer than half of their times in common, as if one " +
		"has stopped early. Check the runs, or name the common period with --from and --to."},
	{problem.DifferentCoverage, "Runs with different steps have different gaps, so their means are not over the same " +
		"times. Keep only whole intervals with --resample-coverage 1."},
	{problem.DifferentRunSteps, "The runs have different steps, so their means, sums or extremes are not of the same " +
		"values. Write both runs at one step, or allow the warning."},
	{problem.DifferentRunUnits, "The runs state different units, but are not converted, as the observations state " +
		"none. Give their unit with --obs-unit."},
	{problem.ObservationsDiffer, "The runs of a comparison are scored against observed values that differ. " +
		"Give one --obs-file for all runs, and give the runs the same step."},
	{problem.UnequalPools, "--pool takes other stations or times for one run than for another, so their scores " +
		"cannot be compared. Use compare, which scores all runs on the same pairs."},
	{problem.RunsMixedInSummary, "--summary takes all results together, although they are of several runs. " +
		"Use compare, which gives the median of each run."},
}
