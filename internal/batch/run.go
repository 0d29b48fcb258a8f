// Package batch expands the inputs into pairs of series and runs an evaluation
// over them on workers, keeping the order of the input.
package batch

import (
	"errors"
	"fmt"
	"strings"
	"sync"
	"sync/atomic"

	"hydroeval/internal/io/ingest"
	"hydroeval/internal/phrase"
	"hydroeval/internal/roles"
	"hydroeval/internal/series"
)

// Plan says what to read and how to pair it.
type Plan struct {
	Files   []string
	ObsFile string // may hold {name}
	Reading ingest.Options
	Columns roles.Selection
	Recipe  series.Recipe

	Needs
	KeepData bool // the evaluation keeps the series, so their memory cannot be reused
	Jobs     int
	OnFile   func() // called after each file, from any goroutine; may be nil
}

// Needs is what a command needs of its inputs.
type Needs struct {
	NeedsTime string // the command or flag that cannot do without times, or ""
	UsesTime  bool   // times matter if the file has any, so they must not be in doubt
	Baseline  string // a further column of the simulations' file, or ""
}

// Outcome is what became of one file.
type Outcome[R any] struct {
	File    string
	Results []R
	Err     error
}

// Run evaluates every task of every file.
func Run[R any](plan Plan, evaluate func(*Task) ([]R, error)) []Outcome[R] {
	jobs := max(1, plan.Jobs)
	perFile := max(1, jobs/max(1, len(plan.Files)))
	plan.Reading.Workers, plan.Reading.OneOfTwo = perFile, plan.ObsFile != ""
	plan.Columns.Baseline = plan.Baseline
	loader := loader{Plan: &plan}
	if plan.ObsFile != "" && !strings.Contains(plan.ObsFile, namePlaceholder) {
		loader.sharedObs = sync.OnceValues(func() (*roles.Selected, error) { return plan.read(plan.ObsFile, roles.ObsSide) })
	}
	outcomes := make([]Outcome[R], len(plan.Files))
	inParallel(len(plan.Files), jobs, func(i int) {
		outcomes[i].File = plan.Files[i]
		outcomes[i].Results, outcomes[i].Err = runFile(loader, plan.Files[i], perFile, evaluate)
		if plan.OnFile != nil {
			plan.OnFile()
		}
	})
	return outcomes
}

// inParallel keeps its workers for all items: a goroutine per item would grow a new stack each time.
func inParallel(count, workers int, work func(i int)) {
	var next atomic.Int64
	loop := func() {
		for i := next.Add(1) - 1; i < int64(count); i = next.Add(1) - 1 {
			work(int(i))
		}
	}
	var helpers sync.WaitGroup
	for range min(count, workers) - 1 {
		helpers.Go(loop)
	}
	loop()
	helpers.Wait()
}

func runFile[R any](l loader, file string, workers int, evaluate func(*Task) ([]R, error)) ([]R, error) {
	tasks, release, err := l.load(file)
	defer release()
	if err != nil {
		return nil, err
	}
	results, errs := make([][]R, len(tasks)), make([]error, len(tasks))
	inParallel(len(tasks), workers, func(i int) {
		tasks[i].Workers = max(1, workers/len(tasks))
		results[i], errs[i] = evaluate(tasks[i])
	})
	var all []R
	hasPairs := false
	for i, task := range tasks {
		if errs[i] != nil {
			return nil, task.located(errs[i])
		}
		all, hasPairs = append(all, results[i]...), hasPairs || task.whyEmpty == nil
	}
	if !hasPairs {
		return nil, tasks[0].located(tasks[0].whyEmpty)
	}
	return all, nil
}

func (t *Task) located(err error) error {
	if t.ID != "" && !errors.Is(err, errNoStation) {
		return fmt.Errorf("%s: id %s: %w", phrase.File(t.File), t.ID, err)
	}
	return fmt.Errorf("%s: %w", phrase.File(t.File), err)
}
