package skill

import (
	"testing"

	"hydroeval/internal/series"
)

// pairWith returns twelve years in a unit of some size, with a run and a baseline that follow from each observation.
func pairWith(unit float64, sim, baseline func(obs float64) float64) *series.Pair {
	p := independentYears(seeded(7), 12, 12)
	p.Base = make([]float64, len(p.Obs))
	for row := range p.Obs {
		p.Obs[row] *= unit
		p.Sim[row] = sim(p.Obs[row])
		p.Base[row] = baseline(p.Obs[row])
	}
	return p
}

func TestRoundingIsNoWin(t *testing.T) {
	const feetPerMetre = 3.28084
	exact := func(obs float64) float64 { return obs }
	converted := func(obs float64) float64 { return float64(obs*feetPerMetre) * (1 / feetPerMetre) }
	times := func(factor float64) func(float64) float64 {
		return func(obs float64) float64 { return factor * obs }
	}
	tests := []struct {
		name          string
		sim, baseline func(obs float64) float64
		want          float64
	}{
		{"both are perfect", exact, converted, 0},
		{"both are perfect, the other way round", converted, exact, 0},
		{"one is too high, and the other as much too low", times(1.1), times(0.9), 0},
		{"the same, the other way round", times(0.9), times(1.1), 0},
		{"a small lead", times(1.1), times(1.100001), 1},
		{"a perfect run against a nearly perfect baseline", exact, times(1.001), 1},
	}
	names := []string{"rmse", "mse", "me", "mae", "pbias", "nse"}
	for _, test := range tests {
		for _, unit := range []float64{1e-15, 1, 1e9} {
			intervals, _ := run(t, byYears(50), pairWith(unit, test.sim, test.baseline), names...)
			for i, interval := range intervals {
				if interval.Better != test.want {
					t.Errorf("%s, in a unit of %g: %s is better in %v", test.name, unit, names[i], interval.Better)
				}
			}
		}
	}
}

func TestEqualAnglesAreNoWin(t *testing.T) {
	// An angle does not change with the scale of a run, so both are 0.
	pair := pairWith(1, func(obs float64) float64 { return obs }, func(obs float64) float64 { return 1.7 * obs })
	intervals, _ := run(t, byYears(50), pair, "sa", "sc")
	if intervals[0].Better != 0 || intervals[1].Better != 0 {
		t.Errorf("got %+v", intervals)
	}
}
