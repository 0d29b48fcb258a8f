package problem

// The problems of finding the inputs, and of putting their series together as cases.
const (
	// EmptyFileList is a list of files that names none.
	EmptyFileList Code = "empty-file-list"
	// BadStationTable is a table of stations that lacks an id, repeats one, or has an area that cannot be read.
	BadStationTable Code = "bad-station-table"
	// TimesIgnored warns that the times of a file could not be read, where the scores do not depend on them.
	TimesIgnored Code = "times-ignored"
	// OtherDimensions is a baseline, or a column in a condition, that has other times or stations than the series.
	OtherDimensions Code = "other-dimensions"
	// NumbersComparedWithText is a condition that compares a column of numbers with text in quotes.
	NumbersComparedWithText Code = "numbers-compared-with-text"
	// NoObservations is a simulated station that the file of observations does not have.
	NoObservations Code = "no-observations"
	// EmptySimulation is a run without any value, at a station that has observations.
	EmptySimulation Code = "empty-simulation"
	// NoPairs is a run that has no row left with both a simulated and an observed value.
	NoPairs Code = "no-pairs"
)

// The problems of lining up several runs for a comparison.
const (
	// TooFewRuns is a comparison of fewer than two runs.
	TooFewRuns Code = "too-few-runs"
	// UnclearRuns is an input in which it is not clear which series belong to which run.
	UnclearRuns Code = "unclear-runs"
	// EmptyFolder is a folder that stands for a run, but has no files.
	EmptyFolder Code = "empty-folder"
	// RunLacksStation is a station that another run of the comparison has.
	RunLacksStation Code = "run-lacks-station"
	// NoSharedTime is a station at which each run has pairs, but never all at the same time.
	NoSharedTime Code = "no-shared-time"
	// MostTimesLeftOut warns of a station at which the runs have fewer than half of their times in common.
	MostTimesLeftOut Code = "most-times-left-out"
	// DifferentCoverage warns of intervals in which the runs are averaged over different times.
	DifferentCoverage Code = "different-coverage"
	// DifferentRunSteps warns of runs whose averages come from values at different steps.
	DifferentRunSteps Code = "different-run-steps"
	// DifferentRunUnits warns of runs that state different units, and are not converted.
	DifferentRunUnits Code = "different-run-units"
	// ObservationsDiffer is a station at which the runs would be scored against different observed values.
	ObservationsDiffer Code = "observations-differ"
)
