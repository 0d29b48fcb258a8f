package main

import "hydroeval/internal/problem"

var runWarnings = []explainedWarning{
	{problem.StationsLeftOut, "compare leaves out the stations at which not all runs can be scored, and names them. " +
		"Check those stations, or allow the warning."},
	{problem.ObservationsDiffer, "The runs of a comparison are scored against observed values that differ. " +
		"Give one --obs-file for all runs, and give the runs the same step."},
	{problem.RunsMixedInSummary, "--summary takes all results together, although they are of several runs. " +
		"Use compare, which gives the median of each run."},
}
