package pairing

import (
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
	"gonum.org/v1/gonum/floats"

	"hydroeval/internal/memory"
	"hydroeval/internal/problem"
	"hydroeval/internal/series"
)

// outcome is what Pair or Unjoined gave. An Unjoined has the times of sim besides those of obs.
type outcome struct {
	Pair     series.Pair
	SimTimes []int64
	Failure  problem.Code
}

// method is Pair or Unjoined.
type method func(Recipe, *series.Case, *memory.Guard) outcome

func pairOutcome(recipe Recipe, c *series.Case, guard *memory.Guard) outcome {
	pair, err := recipe.Pair(c, 0, guard)
	if err != nil {
		return outcome{Failure: problem.From(err).Code}
	}
	return outcome{Pair: pair}
}

func unjoinedOutcome(recipe Recipe, c *series.Case, guard *memory.Guard) outcome {
	if c.Obs.Time == nil {
		return outcome{Failure: problem.NoTimeColumn}
	}
	both, err := recipe.Unjoined(c, 0, guard)
	if err != nil {
		return outcome{Failure: problem.From(err).Code}
	}
	pair := series.Pair{Time: both.Obs.Time, Zone: both.Obs.Zone, Sim: both.Sim.Values, Obs: both.Obs.Values}
	pair.Dropped = both.Dropped
	pair.Record = both.Record
	return outcome{Pair: pair, SimTimes: both.Sim.Time}
}

// Comparing whole columns is much faster than cmp's walk through their items.
var sameColumns = cmp.Options{cmp.Comparer(floats.Same), cmp.Comparer(slices.Equal[[]int64])}

// closeColumns allows for rounding.
var closeColumns = cmp.Options{
	cmp.Comparer(slices.Equal[[]int64]), cmpopts.EquateApprox(1e-9, 1e-9), cmpopts.EquateNaNs(),
}

// equalityFor demands the same bits, unless a recipe takes a mean with gonum. The order in which gonum adds depends
// on the address of a column, so the last bit of that mean may differ between a column and its copy.
func equalityFor(recipe Recipe) cmp.Options {
	if recipe.Demean || recipe.Epsilon != nil {
		return closeColumns
	}
	return sameColumns
}

func guardOfAll(c *series.Case) *memory.Guard {
	guard := &memory.Guard{}
	times, numbers := columnsOf(c)
	memory.Protect(guard, times...)
	memory.Protect(guard, numbers...)
	return guard
}

func TestTheGuardChangesNoResultAndProtectsTheInput(t *testing.T) {
	const seeds = 600
	for name, run := range map[string]method{"Pair": pairOutcome, "Unjoined": unjoinedOutcome} {
		t.Run(name, func(t *testing.T) {
			withValues := 0
			for seed := range uint64(seeds) {
				result := checkGuards(t, seed, run)
				if result.Pair.Len() > 0 {
					withValues++
				}
			}
			if withValues < seeds/2 {
				t.Errorf("only %d of %d recipes leave any values, so the test shows little", withValues, seeds)
			}
		})
	}
}

// checkGuards runs one random recipe under each kind of guard, and returns the outcome.
func checkGuards(t *testing.T, seed uint64, run method) outcome {
	t.Helper()
	copyOfInput := func() *series.Case { return newDice(seed).drawCase() }
	d := newDice(seed)
	input := d.drawCase()
	recipe := d.drawRecipe(input)

	// This outcome comes from a copy, so that a later run cannot change it.
	want := run(recipe, copyOfInput(), nil)
	check := func(how string, got outcome) {
		if diff := cmp.Diff(want, got, equalityFor(recipe)); diff != "" {
			t.Errorf("seed %d: the outcome differs %s:\n%s", seed, how, diff)
		}
	}
	check("the second time with a nil guard", run(recipe, input, nil))

	guard := guardOfAll(input)
	check("with a guard of all inputs", run(recipe, input, guard))
	check("with an empty guard", run(recipe, copyOfInput(), &memory.Guard{}))
	check("the second time with a guard of all inputs", run(recipe, input, guard))

	times, numbers := columnsOf(input)
	wantTimes, wantNumbers := columnsOf(copyOfInput())
	if !cmp.Equal(times, wantTimes, sameColumns) || !cmp.Equal(numbers, wantNumbers, sameColumns) {
		t.Errorf("seed %d: a protected column was changed", seed)
	}
	return want
}

func TestUnprotectedColumnsAreNotCopied(t *testing.T) {
	c := oneTable(days(1, nan, 4), days(4, 5, 9))
	recipe := Recipe{Sim: SideOptions{Scale: new(4.0)}, Cleaning: Cleaning{Transform: squareRoot}}
	pair := must(recipe.Pair(c, 0, &memory.Guard{}))
	checkColumn(t, "sim", pair.Sim, values(2, 4))
	if &pair.Sim[0] != &c.Runs[0].Values[0] || &pair.Obs[0] != &c.Obs.Values[0] {
		t.Error("the pair is a copy")
	}
}
