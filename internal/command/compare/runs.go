package compare

import (
	"path/filepath"
	"slices"
	"strings"

	"hydroeval/internal/batch"
	"hydroeval/internal/option"
	"hydroeval/internal/phrase"
	"hydroeval/internal/problem"
)

// namedRuns is the runs as the user knows them.
type namedRuns struct {
	names     []string
	reference int // an index into names
}

func (r namedRuns) referenceName() string { return r.names[r.reference] }

// nameRuns applies the user's names, and finds the reference.
func (c *Command) nameRuns(found []batch.LinedUpRun) (namedRuns, error) {
	if len(found) < 2 {
		return namedRuns{}, problem.New(problem.TooFewRuns, "holds one run, but a comparison needs two runs or more").
			In(phrase.File(found[0].Path)).
			Fix("give a file or a folder for each run").
			Fix("name the column of each run with {}", option.SimColumn)
	}
	var runs namedRuns
	for _, run := range found {
		runs.names = append(runs.names, run.Name)
	}
	if c.Names != nil && len(c.Names) != len(found) {
		return runs, problem.New(problem.BadRunNames, "there are %d runs (%s), but %s",
			len(found), phrase.List(runs.names), phrase.Count(len(c.Names), "name")).
			Fix("give one name for each run with {}", option.RunNames)
	}
	if c.Names != nil {
		runs.names = c.Names
	}
	for i, name := range runs.names {
		if slices.Contains(runs.names[:i], name) {
			return runs, problem.New(problem.BadRunNames, "two runs have the name %s", phrase.Quote(name)).
				Fix("give each a name of its own with {}", option.RunNames)
		}
	}
	var err error
	runs.reference, err = findReference(c.Reference, runs.names, found)
	return runs, err
}

// findReference knows a run by its name. Failing that, it takes the name in another letter case, the name that the
// run has from its input, or its path.
func findReference(wanted string, names []string, found []batch.LinedUpRun) (int, error) {
	if wanted == "" {
		return 0, nil
	}
	if index := slices.Index(names, wanted); index >= 0 {
		return index, nil
	}
	var fitting []int
	for i, run := range found {
		hasPath := filepath.Clean(run.Path) == filepath.Clean(wanted)
		if hasPath || run.Name == wanted || strings.EqualFold(names[i], wanted) {
			fitting = append(fitting, i)
		}
	}
	if len(fitting) != 1 {
		return 0, problem.New(problem.BadRunNames, "there is no run %s among %s",
			phrase.Quote(wanted), phrase.List(names)).
			Fix("name one of them with {}", option.Reference)
	}
	return fitting[0], nil
}
