package batch

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"hydroeval/internal/numeric"
	"hydroeval/internal/phrase"
	"hydroeval/internal/roles"
	"hydroeval/internal/series"
	"hydroeval/internal/table"
)

var errNoStation = errors.New("no observations")

// Task is one simulated column and its observations, at one station.
type Task struct {
	File, ObsFile, ID string
	Sim, Obs          string // the columns' names
	Workers           int    // how many goroutines the evaluation may use

	sim, obs series.Series
	sameRows bool
	recipe   series.Recipe
	warnings []string
	whyEmpty error
}

// setSeries takes the columns from their tables. alone says that no other task reads these rows.
func (t *Task) setSeries(sim, obs *roles.Selected, simStation, obsStation table.Station, match roles.Match, alone bool) {
	t.sim, t.obs = sim.Series(simStation, match.Sim), obs.Series(obsStation, match.Obs)
	if sim.Baseline != nil {
		t.sim.Base = sim.Series(simStation, sim.Baseline).Values
	}
	if sim.Unsettled {
		t.sim.Time, t.obs.Time = nil, nil
	}
	owned := alone && match.Sim != match.Obs && sim.Baseline != match.Sim && sim.Baseline != match.Obs
	t.sim.Owned, t.obs.Owned = owned, owned
}

// Pair joins and cleans the two series. It is called once. Having no pairs is not an error here,
// since another task of the file may have some.
func (t *Task) Pair() (pair series.Pair, err error) {
	switch {
	case t.whyEmpty != nil:
	case t.sameRows:
		pair, err = t.recipe.PairRows(t.sim, t.obs)
	default:
		pair, err = t.recipe.Join(t.sim, t.obs)
	}
	pair.Warnings, err = t.conclude(pair.Len(), pair.Dropped, pair.Warnings, err)
	return pair, err
}

// Apart cleans the two series without joining them. It is called once, in place of Pair.
func (t *Task) Apart() (apart series.Apart, err error) {
	if t.whyEmpty == nil {
		apart, err = t.recipe.Separate(t.sim, t.obs, t.sameRows)
	}
	apart.Warnings, err = t.conclude(len(apart.Obs.Values), apart.Dropped, apart.Warnings, err)
	return apart, err
}

func (t *Task) conclude(used, dropped int, warnings []string, err error) ([]string, error) {
	switch {
	case errors.Is(err, series.ErrNoCommonTime):
		t.whyEmpty = err
	case err != nil:
		return nil, err
	case used == 0 && t.whyEmpty == nil:
		t.whyEmpty = t.explainNoPairs(dropped, warnings)
	}
	warnings = slices.Concat(t.warnings, warnings)
	if t.whyEmpty != nil {
		warnings = append(warnings, t.whyEmpty.Error())
	}
	return warnings, nil
}

func (t *Task) explainNoPairs(dropped int, warnings []string) error {
	empty := func(s series.Series) bool { return numeric.Count(s.Values, math.IsNaN) == len(s.Values) }
	reason := "no row has both; check the columns and the marks for missing values"
	switch r := t.recipe; {
	case dropped == 0 && (r.From != nil || r.To != nil):
		reason = fmt.Sprintf("the file covers %s; check --from and --to", t.obs.Period())
	case empty(t.sim):
		reason = "the first is empty; name another with --sim"
	case empty(t.obs):
		reason = "the second is empty; name another with --obs"
	case r.Transform != nil && len(warnings) > 0:
		reason = warnings[len(warnings)-1]
	case r.RemoveNeg || r.RemoveZero:
		reason = "none is left; check --remove-neg and --remove-zero"
	}
	return fmt.Errorf("no pairs of %s and %s: %s", phrase.Quote(t.Sim), phrase.Quote(t.Obs), reason)
}

// OnLogs reports whether the values are transformed to logarithms.
func (t *Task) OnLogs() bool { return t.recipe.Transform != nil && t.recipe.Transform.Logarithmic }
