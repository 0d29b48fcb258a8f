package stats

import (
	"maps"
	"slices"

	"hydroeval/internal/command"
	"hydroeval/internal/io/output"
	"hydroeval/internal/phrase"
	"hydroeval/internal/problem"
)

// runCoverage counts the pairs that a run has in each group of each station.
type runCoverage map[stationGroup]int

type stationGroup struct{ id, group string }

func (c runCoverage) pairs() int {
	total := 0
	for _, count := range c {
		total += count
	}
	return total
}

// warnOfUnequalPools warns if the runs do not have their pairs at the same stations. A run that lacks the largest
// river has a much smaller pooled error, and the pooled rows would not show why.
func warnOfUnequalPools(results []output.Result, runs command.Runs) {
	if !runs.AreSeveral() {
		return
	}
	names := runs.Distinct()
	coverageOf := map[string]runCoverage{}
	for _, run := range names {
		coverageOf[run] = runCoverage{}
	}
	for i, result := range results {
		if result.N > 0 {
			coverageOf[runs.Names[i]][stationGroup{result.ID, result.Group}] += result.N
		}
	}
	firstRun := names[0]
	for _, run := range names[1:] {
		if maps.Equal(coverageOf[run], coverageOf[firstRun]) {
			continue
		}
		result := &results[slices.Index(runs.Names, run)]
		result.Warnings = append(result.Warnings, problem.New(problem.UnequalPools,
			"%s and %s are not pooled over the same stations and times (%d and %s)",
			firstRun, run, coverageOf[firstRun].pairs(), phrase.Count(coverageOf[run].pairs(), "pair")).
			In(phrase.File(result.File)).
			Fix("use the command compare, which scores all runs on the same pairs"))
		return
	}
}
