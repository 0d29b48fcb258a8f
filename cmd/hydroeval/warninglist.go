package main

import "hydroeval/internal/problem"

// This file lists the codes that a warning can have. --allow accepts them, and 'hydroeval help warnings' shows them.

// warningSubject is a heading of the help, with its warnings.
type warningSubject struct {
	heading  string
	warnings []explainedWarning
}

// explainedWarning says in a sentence or two what a warning means, and what usually fixes it.
type explainedWarning struct {
	code        problem.Code
	explanation string
}

var warningSubjects = []warningSubject{
	{"Rows and sheets", rowWarnings},
	{"Values", valueWarnings},
	{"Times in a file", timeWarnings},
	{"Columns and stations", columnWarnings},
	{"Time zones", zoneWarnings},
	{"Time steps", stepWarnings},
	{"Units", unitWarnings},
	{"Results without pairs", emptyResultWarnings},
	{"Scores", scoreWarnings},
	{"Warnings of inspect that are errors in other commands", inspectWarnings},
}

var rowWarnings = []explainedWarning{
	{problem.BrokenRows, "Rows with too few or too many cells are left out. " +
		"Correct the rows, or name the separator with --delimiter."},
	{problem.RowsEndBeforeColumn, "Some rows end before a column that is needed, so they have no value in it. " +
		"Complete the rows."},
	{problem.NotesBetweenRows, "Lines without data stand between the rows, and are left out. " +
		"Remove them, or start them with #."},
	{problem.ExtraHeaderNames, "The header has more names than the rows have cells, so a name may stand above " +
		"the wrong column. Remove the names that have no column."},
	{problem.NumbersAboveTable, "Rows of numbers stand above the table, and are left out. " +
		"Correct them if they are data, or else skip them with --skip."},
	{problem.DataInSkippedLines, "--skip also skips rows of data. " +
		"Lower it, or set it for one file alone with --sim-skip or --obs-skip."},
	{problem.SeveralSheets, "Several sheets of a workbook hold a table, and the first is read. " +
		"Name the right one with --sheet."},
}

var valueWarnings = []explainedWarning{
	{problem.TextAmongNumbers, "Cells of text in a column of numbers are taken as missing. " +
		"If the text is a mark for a missing value, name it with --na."},
	{problem.MissingValueCodes, "Values such as -999 are taken as missing. " +
		"Confirm this with --na, or keep them with --no-auto-na."},
	{problem.PossibleMissingValueCodes, "Values such as -99 are kept, because the column has other negative values. " +
		"Mark them as missing with --na, or confirm that they are real with --no-auto-na."},
	{problem.UncalculatedFormulas, "A workbook has formulas without a stored value, which are taken as missing. " +
		"Open it, recalculate it and save it."},
	{problem.NotFiniteAfterTransform, "Pairs are dropped because the transform is undefined for them, " +
		"as the logarithm is for zero. Add a small value first with --epsilon-type."},
}

var timeWarnings = []explainedWarning{
	{problem.RowsWithoutTime, "Rows whose time cannot be read are left out. " +
		"Correct the times, or name their format with --time-format."},
	{problem.SeveralTimeColumns, "Several columns hold times, and the first is used. Name the right one with --time."},
	{problem.MidnightAs24, "The rows have the time 24:00, so each value counts for the next day. " +
		"If it belongs to the day that ends then, give --stamp end."},
	{problem.PossibleDayNumbers, "A column is taken as a counter, but looks like the day numbers of a spreadsheet. " +
		"Read it as dates with --time-format excel."},
	{problem.TimesIgnored, "The times cannot be read, but the scores do not need them. " +
		"Name their format with --time-format, or their order with --date-order."},
	{problem.DatesNotInCalendar, "The calendar of a model has dates such as 30 February, and those steps are " +
		"left out. Allow the warning if you accept that."},
	{problem.StepsWithoutTime, "Steps of a NetCDF file have no time, and are left out. " +
		"Check that the model ran to its end."},
	{problem.DateOrderOfRecord, "One file of a record has even steps only if day and month are swapped, " +
		"but it is read in the order of the other files. Check its dates, and confirm the order with --date-order."},
	{problem.BoundsInSomeFiles, "Only some files of a record have time bounds. Their times were moved to the start " +
		"of each step, and those of the other files were not. Give bounds to all files, or to none."},
}

var columnWarnings = []explainedWarning{
	{problem.UnpairedSimColumns, "A simulated column has no observed column, and is not scored. " +
		"Name the columns with --sim and --obs."},
	{problem.UnpairedObsColumns, "An observed column has no simulated column, and is not used. " +
		"Name the columns with --sim and --obs."},
	{problem.SwappedFiles, "The names of the columns suggest that FILE holds the observations. " +
		"Swap the two files, or confirm the columns with --sim and --obs."},
	{problem.PooledStations, "A column names several stations, but all rows are scored as one series. " +
		"Score each station with --id."},
	{problem.UnknownStation, "A station that you chose is not in the file. Correct --station."},
	{problem.ChosenStationsSkipped, "A station that you chose lacks the simulation or the observations, and is " +
		"skipped. Remove it from --station or from the table of stations."},
}

var zoneWarnings = []explainedWarning{
	{problem.AssumedUTC, "Only one series has a time zone, so the other is taken as UTC. " +
		"Name its zone with --sim-zone or --obs-zone."},
	{problem.UnknownZoneName, "The times name a zone that is not known, and are read without it. " +
		"Name the zone with --zone."},
	{problem.AmbiguousZoneName, "A name such as CST stands for several zones, and one of them is taken. " +
		"Name the zone with --sim-zone or --obs-zone."},
	{problem.DaysOnSimClock, "The observed days have no zone, so they begin at midnight on the clock of sim. " +
		"Name their zone with --obs-zone."},
	{problem.LateUTCDates, "Daily rows are late in the day in UTC, and may be local midnights of the next date. " +
		"Name their zone with --sim-zone or --obs-zone."},
	{problem.NonexistentTimes, "Rows are left out, because the clocks skip their times when summer time starts. " +
		"If the file keeps standard time all year, give --zone an offset such as +01:00."},
	{problem.AmbiguousHour, "The hour that comes twice when summer time ends is in the file only once, and is " +
		"taken as the earlier one. If the file keeps standard time all year, give --zone an offset such as +01:00."},
}

var stepWarnings = []explainedWarning{
	{problem.RepeatedTimes, "Some times occur more than once, and each row counts as a pair. " +
		"Remove the repeats, or name the zone with --zone if the clocks went back then."},
	{problem.ConflictingValues, "Some times occur more than once with different values, and are left out. " +
		"Remove the wrong rows, or name the zone with --zone if the clocks went back then."},
	{problem.DifferentSteps, "The two series have different steps, so only the times that they share are compared. " +
		"Compare means with --resample, or use --interpolate."},
	{problem.SmoothedPeaks, "One series holds means over longer steps than the other, so its peaks are lower. " +
		"Give both the same step with --resample."},
	{problem.ThinIntervals, "Some intervals of --resample lack over a fifth of their values, as a part year does, " +
		"or a sum lacks any value. Leave them out with --resample-coverage."},
	{problem.VariableStep, "The readings are not evenly spaced, so a plain mean gives more weight to where they " +
		"are dense. Take the mean over time with --aggregate weighted."},
	{problem.HeldValues, "--interpolate takes monthly or yearly rows of sim as means, and gives one value to the " +
		"whole month or year. Give --sim-stamp instant if they are readings, or --sim-stamp start if they are means."},
	{problem.MeansAtInstants, "--interpolate compares daily, monthly or yearly means of obs with single moments " +
		"of sim. Use --resample instead, or give --obs-stamp instant if the rows are readings."},
	{problem.ConditionOnOneSeries, "--where names a part of the time that one series does not have, such as the " +
		"hour of a daily mean. Only the other series is filtered. If you want that, use --sim-where or --obs-where."},
	{problem.PartialShift, "Days, months and years can move only by whole steps, and --shift is not a whole " +
		"number of them. Give whole steps, such as --shift -1d or --shift 1mo."},
	{problem.OtherStartMonth, "The yearly rows of a file begin in another month than the years of --resample. " +
		"Name their month with --start-month."},
	{problem.DifferentYears, "Both series are yearly, but their years begin in different months. If they are " +
		"the same years under other names, move sim by months with --shift."},
}

var unitWarnings = []explainedWarning{
	{problem.IncompatibleUnits, "The units of sim and obs cannot be converted, so the values are compared as they " +
		"are. Check the columns, or correct a unit with --sim-unit or --obs-unit."},
	{problem.IncompatibleBaselineUnit, "The unit of the baseline cannot be converted, so its values are used as " +
		"they are. Check --baseline, and the unit in the name of its column."},
	{problem.SuspectUnits, "One series follows the other well but is many times as large, so their units may " +
		"differ. Give --sim-unit and --obs-unit."},
	{problem.SeveralUnits, "A column of units names several, and the values are not converted. " +
		"Keep the rows of one unit with --sim-where or --obs-where."},
	{problem.SummedRates, "Rates such as m3/s are summed over different steps, so the sums cannot be compared. " +
		"Use --aggregate mean."},
	{problem.LikelySums, "Two series in mm have different steps, and their sums agree better than their means, " +
		"as those of rain do. Use --resample with --aggregate sum."},
	{problem.DepthsAtVariableStep, "Plain mm is converted as mm per step, but the rows do not all have that step. " +
		"Keep the rows of one step with --obs-where or --sim-where, or name the unit of a rate."},
	{problem.MixedUnitsInSummary, "The results are in different units, so the summary of a metric such as rmse " +
		"means nothing. Convert all results with --unit."},
	{problem.DifferentDatums, "The two levels are measured from different datums, such as NAP and TAW. " +
		"Add the difference with --obs-offset, or compare only the variations with --demean."},
	{problem.GuessedBaselineUnit, "Sim and obs have different units, and the baseline states none. " +
		"Write the unit into the name of its column, or give --sim-unit if it is that of sim."},
}

var emptyResultWarnings = []explainedWarning{
	{problem.EmptySimulation, "A gauge has observations, but the simulation has no values there. The result has " +
		"n 0, and fails every --require. Check the run of the model."},
	{problem.NoPairs, "No row has both a simulated and an observed value, so the result has n 0. " +
		"Check the columns, the conditions and the period."},
	{problem.NoCommonTime, "The two series share no time, so the result has n 0. " +
		"Check the dates; if the steps are only offset, use --interpolate or --resample."},
	{problem.NoObservations, "The file of observations lacks a simulated station, so the result has n 0. " +
		"Check that both files write the ids in the same way, or choose stations with --station."},
}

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
}

var inspectWarnings = []explainedWarning{
	{problem.TextColumn, "A column holds mostly text. If the text is a mark for a missing value, name it with --na."},
	{problem.MixedDecimalMarks, "A column has both decimal points and decimal commas. " +
		"Correct it, or name the right mark with --decimal."},
	{problem.AmbiguousDecimalMark, "A number such as 1,234 may have decimals or thousands. " +
		"Name the decimal mark with --decimal."},
	{problem.AmbiguousDateOrder, "The dates make sense with the day first and with the month first. " +
		"Name the order with --date-order."},
	{problem.AmbiguousCentury, "Years of two digits fill a whole century, so the first year is unknown. " +
		"Write them with four digits."},
	{problem.UnreadableTimeColumn, "The cells of the time column cannot be read. " +
		"Name their format with --time-format."},
	{problem.InvalidTimeVariable, "The times of a NetCDF variable cannot be read. " +
		"Correct the units or the calendar of its time variable."},
	{problem.SeveralPlaces, "A NetCDF variable has more dimensions than time and station. " +
		"Pick one place with --select."},
	{problem.NoSuchPlace, "A NetCDF variable has no place with the selected coordinates. Correct --select."},
	{problem.NoRows, "A NetCDF variable has no times or no stations. Check the program that wrote the file."},
	{problem.UnsupportedFile, "A NetCDF variable is stored in a way that hydroeval cannot read. " +
		"Rewrite the file with nccopy."},
	{problem.DamagedFile, "The values of a variable are cut short or damaged. Get the file again."},
	{problem.TooLarge, "A variable is past one of the limits. Raise --max-values, or split the file."},
	{problem.OutOfMemory, "A variable does not fit into memory. Raise the memory limit, or split the file."},
}
