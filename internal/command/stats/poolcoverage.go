package stats

import (
	"maps"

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
func warnOfUnequalPools(results []output.Result) {
	runs := command.RunsOf(results)
	if !runs.AreSeveral() {
		return
	}
	coverageOf := map[string]runCoverage{}
	for _, run := range runs.Distinct() {
		coverageOf[run] = runCoverage{}
	}
	for i, result := range results {
		if result.N > 0 {
			coverageOf[runs.Names[i]][stationGroup{result.ID, result.Group}] += result.N
		}
	}
	firstRun := runs.Names[0]
	for i, run := range runs.Names {
		if maps.Equal(coverageOf[run], coverageOf[firstRun]) {
			continue
		}
		results[i].Warnings = append(results[i].Warnings, problem.New(problem.UnequalPools,
			"%s and %s are not pooled over the same stations and times (%d and %s)",
			firstRun, run, coverageOf[firstRun].pairs(), phrase.Count(coverageOf[run].pairs(), "pair")).
			In(phrase.File(results[i].File)).
			Fix("use the command compare, which scores all runs on the same pairs"))
		return
	}
}
