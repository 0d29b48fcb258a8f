package batch

import (
	"cmp"
	"context"
	"slices"

	"hydroeval/internal/memory"
	"hydroeval/internal/parallel"
	"hydroeval/internal/phrase"
	"hydroeval/internal/problem"
)

// groupOutcome is what became of one group of links, which is mostly one Case.
type groupOutcome[R any] struct {
	results   []R
	isSkipped bool
	hasValues bool  // some run had something to score
	whyEmpty  error // the reason of the first run that had not
}

// evaluateSimulation reads one simulation and evaluates its cases.
func evaluateSimulation[R any](
	ctx context.Context, s *simulation, group grouping, evaluate func(*Case) ([]R, error),
) (outcome FileOutcome[R]) {
	outcome.File = s.files[0]
	defer problem.CatchPanic(&outcome.Err, phrase.File(s.files[0]))
	defer s.plan.release(&s.resources)
	failure := func(err error) FileOutcome[R] { return FileOutcome[R]{File: s.files[0], Err: err} }
	if err := s.open(ctx); err != nil {
		return failure(err)
	}
	groups := group(numberLinks(s.links.All))
	byGroup, err := evaluateGroups(ctx, s, groups, evaluate)
	if err != nil {
		return failure(err)
	}

	hasValues := false
	var whyEmpty error
	skippedIDs := map[string]bool{}
	for i, found := range byGroup {
		outcome.Results = append(outcome.Results, found.results...)
		hasValues = hasValues || found.hasValues
		whyEmpty = cmp.Or(whyEmpty, found.whyEmpty)
		if found.isSkipped {
			skippedIDs[groups[i][0].ID] = true
		}
	}
	if !hasValues && whyEmpty != nil {
		return failure(whyEmpty)
	}
	if skipped := s.links.Skipped + len(skippedIDs); skipped > 0 {
		outcome.Note = "skipped " + phrase.Count(skipped, "station") + " without observations"
	}
	return outcome
}

// evaluateGroups loads the stations a batch at a time, since all those of a NetCDF file may not fit into memory.
func evaluateGroups[R any](
	ctx context.Context, s *simulation, groups [][]link, evaluate func(*Case) ([]R, error),
) ([]groupOutcome[R], error) {
	outcomes := make([]groupOutcome[R], len(groups))
	batchSize := memory.BatchSize(len(groups), s.columnsOf(groups[:1]).stationBytes())
	workersPerCase := max(1, s.workers/len(groups))
	done := 0
	for inBatch := range slices.Chunk(groups, batchSize) {
		if done > 0 {
			memory.Collect() // so that this batch takes the place of the last
		}
		loaded, err := s.columnsOf(inBatch).load(ctx, s.workers)
		if err != nil {
			return nil, err
		}
		if done == 0 {
			s.unitVotes = s.collectUnitVotes(ctx, loaded, inBatch)
		}
		err = parallel.For(ctx, len(inBatch), s.workers, func(i int) (err error) {
			builder := s.newCaseBuilder(loaded, workersPerCase)
			outcomes[done+i], err = evaluateGroup(ctx, builder, inBatch[i], evaluate)
			return err
		})
		if err != nil {
			return nil, err
		}
		done += len(inBatch)
	}
	return outcomes, nil
}

// columnsOf lists the columns that some groups of links need from the files that are open.
func (s *simulation) columnsOf(groups [][]link) *columnList {
	columns := &columnList{}
	s.addColumnsOf(groups, columns)
	return columns
}

func (s *simulation) addColumnsOf(groups [][]link, columns *columnList) {
	for _, group := range groups {
		for i, l := range group {
			columns.add(s.sim, l.Sim)
			isFirstOfCase := i == 0 // the others have the same observations
			if isFirstOfCase && s.obs != nil && !l.LacksObservations() {
				columns.add(s.obs, l.Obs)
			}
		}
	}
}

func (s *simulation) newCaseBuilder(loaded loadedColumns, workersPerCase int) *caseBuilder {
	return &caseBuilder{
		simulation:     s,
		simSource:      source{file: s.sim, loaded: loaded},
		obsSource:      source{file: s.obs, loaded: loaded},
		obsPath:        s.plan.obsName(s.files[0]),
		fileWarnings:   s.warnings,
		workersPerCase: workersPerCase,
	}
}

func evaluateGroup[R any](
	ctx context.Context, builder *caseBuilder, group []link, evaluate func(*Case) ([]R, error),
) (outcome groupOutcome[R], err error) {
	defer builder.plan.release(&builder.own)
	cases, err := builder.cases(ctx, group)
	if err != nil {
		return outcome, err
	}
	outcome.isSkipped = len(cases) == 0
	for _, c := range cases {
		first := c.Runs[0]
		if c.isSkipped() {
			outcome.isSkipped = true
			first.whyEmpty = first.explainNoPairs(0, nil)
		} else {
			results, err := evaluate(c)
			if err != nil {
				return outcome, first.locate(err)
			}
			outcome.results = append(outcome.results, results...)
		}
		outcome.noteValues(c)
	}
	return outcome, nil
}

// noteValues remembers whether the runs of a case had anything to score.
func (o *groupOutcome[R]) noteValues(c *Case) {
	for _, run := range c.Runs {
		switch {
		case run.hasValues:
			o.hasValues = true
		case run.whyEmpty != nil && o.whyEmpty == nil:
			o.whyEmpty = run.locate(run.whyEmpty)
		}
	}
}
