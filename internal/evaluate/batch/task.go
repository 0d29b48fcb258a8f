package batch

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"

	"hydroeval/internal/memory"
	"hydroeval/internal/pairing"
	"hydroeval/internal/phrase"
	"hydroeval/internal/problem"
	"hydroeval/internal/roles"
	"hydroeval/internal/series"
)

var errNoStation = errors.New("no observations")

// Task is one simulated column and its observations, at one station.
type Task struct {
	File, ObsFile string
	roles.Gauge
	Sim, Obs string // the columns' names
	Quantity string // what obs is, if its file says so apart from the name
	Among    int    // about how many tasks the plan has
	Workers  int    // how many goroutines the evaluation may use

	sim, obs   series.Run
	guard      *memory.Guard
	sameRows   bool
	isOptional bool // the file lists the station whether or not it has observations
	recipe     pairing.Recipe
	warnings   []problem.Problem
	notes      []string
	whyEmpty   error

	reusable [][]float64 // values that were decoded for this task alone
	opened   opened      // the station's own file of observations
	keepData bool
}

// task takes the two series of a link from their files.
func (j *job) task(held holdings, link roles.Link) (*Task, error) {
	t := &Task{
		File: j.files[0], ObsFile: j.ObsPath(j.files[0]), Gauge: link.Gauge, Sim: link.Sim.Column.Title(),
		Among: j.runCount * len(j.links.All), Workers: max(1, j.workers/len(j.links.All)), recipe: j.Recipe, warnings: j.warnings, keepData: j.KeepData,
	}
	t.recipe.Area = cmp.Or(link.Area, t.recipe.Area)
	obs, obsHeld := j.obs, held
	if obs == nil {
		var err error
		if obs, obsHeld, err = t.readOwnFile(j, &link); err != nil {
			t.release()
			return nil, err
		}
	}
	t.Obs, t.Quantity = link.Obs.Column.Title(), link.Obs.Column.LongName
	if link.Obs.Station < 0 {
		t.whyEmpty = fmt.Errorf("%w: %s has no id %s; check that both files spell ids alike", errNoStation, obs.Name, phrase.Quote(link.ID))
		return t, nil
	}
	var simWarnings, obsWarnings []problem.Problem
	var simErr, obsErr error
	t.sim, simWarnings, simErr = held.input(t, j.sim, link.Sim, true)
	t.obs, obsWarnings, obsErr = obsHeld.input(t, obs, link.Obs, false)
	t.warnings = problem.AppendNew(nil, slices.Concat(t.warnings, simWarnings, obsWarnings)...)
	t.notes = distinct(slices.Concat(j.sim.Notes, obs.Notes, link.Sim.Column.Notes, link.Obs.Column.Notes))
	t.sameRows, t.isOptional = link.Sim.Column.Frame == link.Obs.Column.Frame, link.Obs.Column.HasBuiltInIDs && len(j.links.All) > 1
	t.guard = &memory.Guard{}
	if !j.isSoleReader(link) {
		t.Share()
	}
	return t, cmp.Or(simErr, obsErr)
}

// isSoleReader reports whether nothing else reads the rows of a link, which may then be changed in place.
func (j *job) isSoleReader(link roles.Link) bool {
	sim, obs := link.Sim.Column, link.Obs.Column
	isOnlyMatch := len(j.links.All) == len(sim.Stations) && j.Stations.IsZero()
	isDistinct := sim != obs && j.sim.Baseline != sim && j.sim.Baseline != obs && len(j.sim.Filters()) == 0
	return j.sim == j.obs && !sim.IsDeferred() && isOnlyMatch && isDistinct
}

// readOwnFile reads the observations of a station that has a file of its own, and completes the link.
func (t *Task) readOwnFile(j *job, link *roles.Link) (*roles.Selected, holdings, error) {
	paths := j.obsFiles[link.Obs.Station].paths
	t.ObsFile = paths[0]
	obs, err := j.readRecord(&t.opened, paths, roles.ObsSide, []string{link.ID})
	if err != nil {
		return nil, nil, err
	}
	if err := checkFit(j.sim, obs); err != nil {
		return nil, nil, err
	}
	if link.Obs, err = obs.PlaceOf(link.Gauge, link.Sim.Column); err != nil {
		return nil, nil, err
	}
	if _, err := j.checkPooled(obs, []roles.Link{*link}); err != nil {
		return nil, nil, err
	}
	t.warnings = slices.Concat(t.warnings, obs.Warnings)
	held, err := hold(j.ctx, uses(nil, obs, []roles.Link{*link}), 1)
	return obs, held, err
}

func distinct(texts []string) []string {
	var kept []string
	for _, text := range texts {
		if !slices.Contains(kept, text) {
			kept = append(kept, text)
		}
	}
	return kept
}

func (t *Task) newValues(length int) []float64 {
	values := memory.Values.Take(length)
	t.reusable = append(t.reusable, values)
	return values
}

func (t *Task) asCase() *series.Case {
	t.sim.SharesRows = t.sameRows
	return &series.Case{Obs: t.obs.Series, Runs: []series.Run{t.sim}}
}

// reserve claims the memory for pairing and evaluating long series.
func (t *Task) reserve(budget *memory.Budget, work memory.PerRow) (release func(), err error) {
	const long = 100_000
	rows := max(len(t.sim.Values), len(t.obs.Values))
	if rows < long {
		return func() {}, nil
	}
	return budget.Reserve((work + t.recipe.Footprint(t.asCase(), 0, t.guard)).Times(rows))
}

// release hands the task's own memory on, unless the evaluation keeps the series.
func (t *Task) release() {
	t.opened.release(!t.keepData)
	for _, values := range t.reusable {
		if !t.keepData {
			memory.Values.Put(values)
		}
	}
}

// Share keeps the series as they were read, so that both Pair and Unjoined can be called.
func (t *Task) Share() {
	memory.Protect(t.guard, t.sim.Time, t.obs.Time)
	memory.Protect(t.guard, t.sim.Values, t.obs.Values)
	if t.sim.Baseline != nil {
		memory.Protect(t.guard, t.sim.Baseline.Values)
	}
}

// Pair joins and cleans the two series. Having no pairs is not an error here, since another task of the file may have some.
// It is called once, unless Share came first.
func (t *Task) Pair() (pair series.Pair, err error) {
	if t.whyEmpty == nil {
		pair, err = t.recipe.Pair(t.asCase(), 0, t.guard)
	}
	err = t.conclude(pair.Len(), pair.Dropped, &pair.Record, err)
	return pair, err
}

// Unjoined cleans the two series without joining them. It is called in place of Pair, unless Share came first.
func (t *Task) Unjoined() (apart series.Unjoined, err error) {
	if t.whyEmpty == nil {
		apart, err = t.recipe.Unjoined(t.asCase(), 0, t.guard)
	}
	err = t.conclude(len(apart.Obs.Values), apart.Dropped, &apart.Record, err)
	return apart, err
}

func (t *Task) conclude(used, dropped int, record *series.Record, err error) error {
	switch {
	case problem.Has(err, problem.NoCommonTime):
		t.whyEmpty = err
	case err != nil:
		return err
	case used == 0 && t.whyEmpty == nil:
		t.whyEmpty = t.explainNoPairs(dropped, record.Warnings)
	}
	record.Notes, record.Warnings = slices.Concat(t.notes, record.Notes), slices.Concat(t.warnings, record.Warnings)
	if t.whyEmpty != nil {
		record.Warnings = append(record.Warnings, problem.From(t.whyEmpty))
	}
	return nil
}

func isEmpty(s series.Series) bool {
	return !slices.ContainsFunc(s.Values, func(v float64) bool { return !math.IsNaN(v) })
}

func (t *Task) lacksObservations() bool { return isEmpty(t.obs.Series) }

func (t *Task) explainNoPairs(dropped int, warnings []problem.Problem) error {
	reason := "no row has both; check the columns and the marks for missing values"
	switch r := t.recipe; {
	case isEmpty(t.sim.Series):
		reason = "the first is empty; name another with --sim"
	case isEmpty(t.obs.Series):
		reason = "the second is empty; name another with --obs"
	case r.Where != nil || r.Sim.Where != nil || r.Obs.Where != nil:
		reason = "none is left; check the conditions, in which text is matched by its letter case"
	case dropped == 0 && (r.From != nil || r.To != nil):
		reason = fmt.Sprintf("the file covers %s; check --from and --to", t.obs.Extent())
	case r.Coverage != nil:
		reason = "none is left; lower --resample-coverage"
	case r.Transform != nil && len(warnings) > 0:
		reason = warnings[len(warnings)-1].Text
	case r.RemoveNeg || r.RemoveZero:
		reason = "none is left; check --remove-neg and --remove-zero"
	}
	return fmt.Errorf("no pairs of %s and %s: %s", phrase.Quote(t.Sim), phrase.Quote(t.Obs), reason)
}

// located names the file and the station in an error, which may be nil.
func (t *Task) located(err error) error {
	switch {
	case err == nil:
		return nil
	case t.ID != "" && !errors.Is(err, errNoStation):
		return problem.From(err).In(phrase.File(t.File)).AtStation(t.ID)
	}
	return problem.From(err).In(phrase.File(t.File))
}

// OnLogs reports whether the values are transformed to logarithms.
func (t *Task) OnLogs() bool { return t.recipe.Transform != nil && t.recipe.Transform.Logarithmic }

// Shift returns the seconds that are added to the times of sim.
func (t *Task) Shift() int64 { return t.recipe.Shift }
