package pairing

import (
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"

	"hydroeval/internal/problem"
	"hydroeval/internal/series"
)

// scored is what the metrics see of an outcome. One table keeps its times as they are written, so these may differ.
type scored struct {
	Sim, Obs, Base []float64
	Step           series.Interval
	Dropped        int
}

func scoredOf(o outcome) scored {
	p := o.Pair
	if p.Len() == 0 {
		return scored{}
	}
	return scored{Sim: p.Sim, Obs: p.Obs, Base: p.Base, Step: p.Step, Dropped: p.Dropped}
}

// A table says which values belong together. So it differs from two files where a time is repeated, and in the
// times of day that a condition sees.
func differsByDesign(c *series.Case, recipe Recipe) bool {
	if hasRepeats(c.Obs.Time) {
		return true
	}
	isOnCalendar := !c.Obs.Step.Calendar.IsZero()
	namesTime := func(name string) bool { return name == "hour" || name == "day" }
	for _, condition := range recipe.Where {
		if isOnCalendar && slices.ContainsFunc(condition.Names(), namesTime) {
			return true
		}
	}
	return false
}

func TestOneTableGivesWhatTwoFilesGive(t *testing.T) {
	const seeds = 1000
	for name, run := range map[string]method{"Pair": pairOutcome, "Unjoined": unjoinedOutcome} {
		t.Run(name, func(t *testing.T) {
			withValues := 0
			for seed := range uint64(seeds) {
				if compareLayouts(t, seed, run) {
					withValues++
				}
			}
			if withValues < seeds/10 {
				t.Errorf("only %d of %d seeds leave any values, so the test shows little", withValues, seeds)
			}
		})
	}
}

// compareLayouts runs one random recipe on a table and on two files, and reports whether it compared any values.
func compareLayouts(t *testing.T, seed uint64, run method) bool {
	t.Helper()
	d := newDice(seed)
	c := d.drawCase()
	recipe := d.drawRecipe(c)
	if !c.Runs[0].InOneTable || differsByDesign(c, recipe) {
		return false
	}
	inOneTable := scoredOf(run(recipe, c, nil))
	c.Runs[0].InOneTable = false
	inTwoFiles := run(recipe, c, nil)
	if slices.Contains(problem.Codes(inTwoFiles.Pair.Warnings), problem.ConflictingValues) {
		return false // two rows have one date, which is a repeated time too
	}
	if recipe.Obs.Where != nil { // the rows that it takes from the file of sim do not count as dropped
		inTwoFiles.Pair.Dropped = inOneTable.Dropped
	}
	if diff := cmp.Diff(scoredOf(inTwoFiles), inOneTable, closeColumns); diff != "" {
		t.Errorf("seed %d (-two files +one table):\n%s", seed, diff)
	}
	return inOneTable.Obs != nil
}
