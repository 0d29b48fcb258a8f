package pairing

import (
	"testing"

	"github.com/google/go-cmp/cmp"

	"hydroeval/internal/series"
)

func TestPersistenceIsOneStepEarlier(t *testing.T) {
	atHours := func(hours ...int64) sample {
		s := list()
		for row, hour := range hours {
			s.Time = append(s.Time, hour*series.Hour)
			s.Values = append(s.Values, float64(row+1))
		}
		return s
	}
	tests := []struct {
		name  string
		input sample
		want  []float64
	}{
		{"without times", list(1, 2, 3), values(nan, 1, 2)},
		{"a missing row without times", list(1, nan, 3, 4), values(nan, nan, 3)},
		{"one time has no step", atHours(0), values(nan)},
		{"hours with a gap", atHours(0, 1, 2, 4, 5), values(nan, 1, 2, nan, 4)},
		{"a time between two steps", atHours(0, 2, 4, 5, 6, 8, 10), values(nan, 1, 2, nan, 3, 5, 6)},
		{"days with a gap", atHours(0, 24, 48, 96, 120), values(nan, 1, 2, nan, 4)},
		{"a value on every second day", days(1, nan, 3, nan, 5), values(nan, nan, nan)},
		{"a day of 23 hours", atHours(12, 36, 59, 83, 107), values(nan, 1, 2, 3, 4)},
		{"21 hours are not a day", atHours(0, 24, 45, 69, 93), values(nan, 1, nan, 3, 4)},
		{"months", at("2003-01-31", "2003-02-28", "2003-03-31", "2004-01-31", "2004-02-29"), values(nan, 1, 2, nan, 4)},
		{"six hours on the local clock", at("2021-03-27T18:00+01:00", "2021-03-28T00:00+01:00",
			"2021-03-28T06:00+02:00", "2021-03-28T12:00+02:00"), values(nan, 1, 2, 3)},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			pair := must(Recipe{Persistence: true}.Pair(bothOf(test.input), 0, nil))
			checkColumn(t, "persistence", pair.Base, test.want)
			if (pair.Time == nil) != (test.input.Time == nil) {
				t.Errorf("the times are %v", pair.Time)
			}
		})
	}
}

func TestPersistenceComesBeforeTheConditions(t *testing.T) {
	runExamples(t, []example{
		{
			name:     "on a value",
			input:    bothOf(days(1, 9, 2, 8)),
			recipe:   Recipe{Persistence: true, Where: where("obs > 5")},
			sim:      values(9, 8),
			obs:      values(9, 8),
			baseline: values(1, 2),
			dropped:  2,
		},
		{
			name:     "on the day of daily means",
			input:    bothOf(quarterDays()),
			recipe:   Recipe{Persistence: true, Resample: series.Daily, Where: where("day == 2")},
			sim:      values(6.5),
			obs:      values(6.5),
			baseline: values(2.5),
			dropped:  1,
		},
		{
			name:  "it gets the transform and the mean of the scored observations",
			input: bothOf(days(1, 16, 4, 36)),
			recipe: Recipe{
				Persistence: true,
				Where:       where("obs > 5"),
				Cleaning:    Cleaning{Transform: squareRoot, Demean: true},
			},
			sim:      values(-1, 1),
			obs:      values(-1, 1),
			baseline: values(1-5, 2-5),
			dropped:  2,
		},
		{
			name:     "a value that is removed is no forecast",
			input:    bothOf(days(0, 9, 8)),
			recipe:   Recipe{Persistence: true, Cleaning: Cleaning{RemoveZero: true}},
			sim:      values(9, 8),
			obs:      values(9, 8),
			baseline: values(nan, 9),
			dropped:  1,
		},
		{
			name:     "without times, the rows of another lead time are no gaps",
			input:    bothOf(list(1, 2, 3, 4).withNumbers("lead", 6, 12, 6, 12)),
			recipe:   Recipe{Persistence: true, Sim: SideOptions{Where: where("lead == 12")}},
			sim:      values(2, 4),
			obs:      values(2, 4),
			baseline: values(nan, 2),
		},
	})
}

func TestAConditionThatAlwaysHoldsLeavesPersistenceAsItIs(t *testing.T) {
	compared := 0
	for seed := range uint64(200) {
		d := newDice(seed)
		c := d.drawCase()
		recipe := d.drawRecipe(c)
		recipe.Persistence = true
		recipe.Where = nil
		want := scoredOf(pairOutcome(recipe, c, nil))
		recipe.Where = where("obs == obs")
		if diff := cmp.Diff(want, scoredOf(pairOutcome(recipe, c, nil)), closeColumns); diff != "" {
			t.Errorf("seed %d:\n%s", seed, diff)
		}
		compared += len(want.Base)
	}
	if compared == 0 {
		t.Error("no seed leaves any values")
	}
}
