package stats

import (
	"hydroeval/internal/command"
	"hydroeval/internal/io/output"
	"hydroeval/internal/option"
	"hydroeval/internal/phrase"
	"hydroeval/internal/problem"
)

// Summarise implements command.Summariser. It warns if the summary mixes runs: the median over two models at
// many stations describes neither of them. The runs at a single station are often an ensemble, which has a median.
func (*Command) Summarise(document *output.Document) {
	command.Summarise(document)
	runs := command.RunsOf(document.Results)
	if !runs.AreSeveral() || runs.Gauges < 2 {
		return
	}
	names := runs.Distinct()
	hasSeveralFiles := document.Results[0].File != document.Results[len(document.Results)-1].File
	first := &document.Results[0]
	first.Warnings = append(first.Warnings, problem.New(problem.RunsMixedInSummary,
		"the summary mixes %d runs (%s) at %d stations", len(names), phrase.List(names), runs.Gauges).
		In(phrase.File(first.File)).
		Fix("use the command compare, which gives the median of each run").
		FixIf(hasSeveralFiles, "if the files are periods of one run, join them with {}", option.Concat))
}
