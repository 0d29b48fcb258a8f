package series

import (
	"math"
	"testing"

	"hydroeval/internal/memory"
)

func TestKeep(t *testing.T) {
	for _, c := range []struct {
		name         string
		guard        *memory.Guard
		worksInPlace bool
	}{
		{"a nil guard protects all", nil, false},
		{"an empty guard protects nothing", &memory.Guard{}, true},
	} {
		t.Run(c.name, func(t *testing.T) {
			times := []int64{10, 20, 30}
			sim := []float64{1, 2, 3}
			p := Pair{Time: times, Sim: sim, Obs: []float64{4, 5, 6}, Base: []float64{7, 8, 9}, Dropped: 5}
			dropped := p.Keep(c.guard, func(row int) bool { return p.Sim[row] != 2 })

			checkEqual(t, "the result", dropped, 1)
			checkEqual(t, "the count of dropped rows", p.Dropped, 6)
			checkColumn(t, "the dropped times", p.DroppedAt, 20)
			checkColumn(t, "the times", p.Time, 10, 30)
			checkColumn(t, "sim", p.Sim, 1, 3)
			checkColumn(t, "obs", p.Obs, 4, 6)
			checkColumn(t, "the baseline", p.Base, 7, 9)
			checkEqual(t, "a change of the given values", sim[1] != 2, c.worksInPlace)
			checkEqual(t, "a change of the given times", times[1] != 20, c.worksInPlace)
		})
	}
}

func TestKeepCopiesNothingIfAllRowsPass(t *testing.T) {
	sim := []float64{1, 2}
	p := Pair{Sim: sim, Obs: []float64{3, 4}}
	checkEqual(t, "the result", p.Keep(nil, func(int) bool { return true }), 0)
	checkEqual(t, "the address of sim", &p.Sim[0], &sim[0])
}

func twoWinters() Pair {
	return Pair{
		Time:      timesOf("2000-12-31", "2001-02-01", "2001-03-01", "2001-12-01"),
		Sim:       []float64{1, 2, 3, 5},
		Obs:       []float64{10, 20, 30, 50},
		Dropped:   1,
		DroppedAt: timesOf("2001-03-02"),
	}
}

func TestSplit(t *testing.T) {
	type group struct {
		label   string
		sim     []float64
		dropped int
	}
	for by, want := range map[Grouping][]group{
		"":       {{"", []float64{1, 2, 3, 5}, 1}},
		ByYear:   {{"2000/01", []float64{1, 2, 3}, 1}, {"2001/02", []float64{5}, 0}},
		BySeason: {{"DJF", []float64{1, 2, 5}, 0}, {"MAM", []float64{3}, 1}},
		ByMonth:  {{"02", []float64{2}, 0}, {"03", []float64{3}, 1}, {"12", []float64{1, 5}, 0}},
	} {
		t.Run("by "+string(by), func(t *testing.T) {
			const october = 10
			p := twoWinters()
			groups := p.Split(by, october)
			if len(groups) != len(want) {
				t.Fatalf("got %d groups, want %d", len(groups), len(want))
			}
			for i, got := range groups {
				checkEqual(t, "the label", got.Label, want[i].label)
				checkColumn(t, "sim", got.Sim, want[i].sim...)
				checkEqual(t, "the count of dropped rows", got.Dropped, want[i].dropped)
			}
		})
	}
}

func TestGroupsFollowTheWallClock(t *testing.T) {
	// In summer time, 23:30 at the offset of the series is 00:30 on the next day.
	p := Pair{Time: timesOf("2021-06-30T23:30"), Sim: []float64{1}, Obs: []float64{1}, Zone: berlin}
	checkEqual(t, "the month", p.Split(ByMonth, 1)[0].Label, "07")
}

func TestMonthlyMeans(t *testing.T) {
	p := twoWinters()
	sim, obs := p.MonthlyMeans()
	checkColumn(t, "December", []float64{sim[11], obs[11]}, 3, 30)
	checkEqual(t, "a NaN in January", math.IsNaN(sim[0]), true)
}
