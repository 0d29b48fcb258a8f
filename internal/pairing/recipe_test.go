package pairing

import (
	"testing"

	"hydroeval/internal/memory"
	"hydroeval/internal/option"
	"hydroeval/internal/series"
)

func TestNeedsTime(t *testing.T) {
	for _, c := range []struct {
		name   string
		recipe Recipe
		want   option.Choice
	}{
		{"cleaning", Recipe{Cleaning: Cleaning{Demean: true}}, nil},
		{"both zones", Recipe{Sim: berlin, Obs: berlin}, option.Zone},
		{"the zone of sim", Recipe{Sim: berlin}, option.Zone.Of(option.Sim)},
		{"the zone of obs", Recipe{Obs: berlin}, option.Zone.Of(option.Obs)},
		{"a stamp", Recipe{Obs: SideOptions{Stamp: AtEnd}}, option.Stamp},
		{"a shift", Recipe{Shift: -series.Day}, option.Shift},
		{"a start", Recipe{From: bound("2001-01-01")}, option.From},
		{"an end", Recipe{To: bound("2001-01-01")}, option.To},
		{"interpolation", Recipe{Interpolate: true}, option.Interpolate},
		{"resampling", Recipe{Resample: series.Daily}, option.Resample},
	} {
		t.Run(c.name, func(t *testing.T) {
			if got := c.recipe.NeedsTime(); got != c.want {
				t.Errorf("got %v, want %v", got, c.want)
			}
		})
	}
}

func TestFootprint(t *testing.T) {
	complete := oneTable(hours(1, 2), hours(1, 2))
	withGap := oneTable(hours(1, 2), hours(1, nan))
	sixHours := series.Interval{Seconds: 6 * series.Hour}
	for _, c := range []struct {
		name   string
		input  *series.Case
		recipe Recipe
		guard  *memory.Guard
		want   memory.PerRow
	}{
		{name: "nothing to change", input: complete},
		{name: "a gap in protected columns", input: withGap, want: memory.CopyOfPair},
		{name: "a gap in writable columns", input: withGap, guard: &memory.Guard{}},
		{name: "a zone", input: complete, recipe: Recipe{Sim: berlin, Obs: berlin}, want: memory.CopyOfPair},
		{name: "a shift", input: complete, recipe: Recipe{Shift: series.Hour}, want: memory.JoinOnTimes},
		{name: "other times", input: twoFiles(days(1, 2), hours(1, 2)), want: memory.JoinOnTimes},
		{name: "days", input: complete, recipe: Recipe{Resample: series.Daily}, want: memory.LongIntervals},
		{name: "six hours", input: complete, recipe: Recipe{Resample: sixHours}, want: memory.ShortIntervals},
	} {
		t.Run(c.name, func(t *testing.T) {
			if got := c.recipe.Footprint(c.input, 0, c.guard); got != c.want {
				t.Errorf("got %d bytes per row, want %d", got, c.want)
			}
		})
	}
}
