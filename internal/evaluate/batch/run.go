// Package batch expands the inputs into pairs of series and runs an evaluation
// over them on workers, keeping the order of the input.
package batch

import (
	"context"

	"hydroeval/internal/memory"
	"hydroeval/internal/parallel"
	"hydroeval/internal/phrase"
	"hydroeval/internal/roles"
)

// Outcome is what became of one simulation.
type Outcome[R any] struct {
	File    string
	Results []R
	Note    string // about the stations that were passed over, or ""
	Err     error
}

// Run evaluates every task of every file.
func Run[R any](ctx context.Context, plan Plan, evaluate func(*Task) ([]R, error)) []Outcome[R] {
	jobs, runs := max(1, plan.Jobs), plan.runs()
	perRun := max(1, jobs/max(1, len(runs)))
	l := newLoader(ctx, &plan, perRun)
	l.runCount = len(runs)
	defer l.close()
	outcomes := make([]Outcome[R], len(runs))
	_ = parallel.For(ctx, len(runs), jobs, func(i int) error {
		outcomes[i] = runFiles(l, runs[i], evaluate)
		if plan.OnFile != nil {
			plan.OnFile()
		}
		return nil
	})
	return outcomes
}

// finished is what became of one link.
type finished[R any] struct {
	results       []R
	err, whyEmpty error
	isPassedOver  bool
}

func runFiles[R any](l *loader, files []string, evaluate func(*Task) ([]R, error)) Outcome[R] {
	j := &job{loader: l, files: files}
	defer j.release()
	if err := j.load(); err != nil {
		return Outcome[R]{File: files[0], Err: err}
	}
	done := make([]finished[R], len(j.links.All))
	size := j.batchSize()
	for first := 0; first < len(done); first += size {
		links := j.links.All[first:min(first+size, len(done))]
		if first > 0 {
			memory.Collect() // so that the last batch's memory serves this one
		}
		held, err := j.hold(links)
		if err != nil {
			return Outcome[R]{File: files[0], Err: err}
		}
		_ = parallel.For(l.ctx, len(links), l.workers, func(i int) error {
			done[first+i] = runLink(j, held, links[i], evaluate)
			return nil
		})
	}
	return gather(j, done)
}

func runLink[R any](j *job, held holdings, link roles.Link, evaluate func(*Task) ([]R, error)) finished[R] {
	task, err := j.task(held, link)
	if err != nil {
		return finished[R]{err: err}
	}
	defer task.release()
	if task.isOptional && task.lacksObservations() {
		return finished[R]{isPassedOver: true, whyEmpty: task.located(task.explainNoPairs(1, nil))}
	}
	release, err := task.reserve(j.budget, j.BytesPerRow)
	if err != nil {
		return finished[R]{err: task.located(err)}
	}
	defer release()
	results, err := evaluate(task)
	return finished[R]{results: results, err: task.located(err), whyEmpty: task.located(task.whyEmpty)}
}

// gather fails a simulation on any error, and if none of its links has pairs.
func gather[R any](j *job, done []finished[R]) Outcome[R] {
	outcome := Outcome[R]{File: j.files[0]}
	hasPairs, passedOver := false, map[string]bool{}
	for i, link := range done {
		if link.err != nil {
			return Outcome[R]{File: outcome.File, Err: link.err}
		}
		if link.isPassedOver {
			passedOver[j.links.All[i].ID] = true
		}
		outcome.Results, hasPairs = append(outcome.Results, link.results...), hasPairs || link.whyEmpty == nil
	}
	if !hasPairs {
		return Outcome[R]{File: outcome.File, Err: done[0].whyEmpty}
	}
	if count := j.links.PassedOver + len(passedOver); count > 0 {
		outcome.Note = phrase.Count(count, "station") + " without observations passed over"
	}
	return outcome
}
