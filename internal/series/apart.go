package series

import "fmt"

// Apart holds two clean series, cut to their common period, each at its own times.
type Apart struct {
	Sim, Obs Series
	Dropped  int // observed rows in the common period without a usable value
	Epsilon  *float64
	Warnings []string
}

// Separate prepares two series without joining them. sameRows says that they are columns of one table.
func (r Recipe) Separate(sim, obs Series, sameRows bool) (Apart, error) {
	both, err := r.unjoined(sim, obs, sameRows)
	if err != nil {
		return Apart{}, err
	}
	// Cleaning a series is cleaning its pair with itself.
	simSide := Pair{Time: both.sim.Time, Sim: both.sim.Values, Obs: both.sim.Values}
	obsSide := Pair{Time: both.obs.Time, Sim: both.obs.Values, Obs: both.obs.Values}
	r.filter(&simSide)
	r.filter(&obsSide)
	apart := Apart{Epsilon: r.epsilonFor(obsSide.Obs)}
	r.transform(&simSide, apart.Epsilon, "sim value")
	r.transform(&obsSide, apart.Epsilon, "obs value")
	apart.Warnings = append(append(both.warnings, simSide.Warnings...), obsSide.Warnings...)
	if simSide.Len() == 0 || obsSide.Len() == 0 {
		apart.Dropped = len(both.obs.Values)
		return apart, nil
	}

	from := max(simSide.Time[0], obsSide.Time[0])
	to := min(simSide.Time[simSide.Len()-1], obsSide.Time[obsSide.Len()-1]) + 1
	apart.Sim = Series{Time: simSide.Time, Values: simSide.Sim, Zone: obs.Zone}.Between(from, to)
	apart.Obs = Series{Time: obsSide.Time, Values: obsSide.Obs, Zone: obs.Zone}.Between(from, to)
	if len(apart.Sim.Values) == 0 || len(apart.Obs.Values) == 0 {
		return Apart{}, r.noCommonTime(sim, obs)
	}
	apart.Dropped = len(both.obs.Between(from, to).Values) - len(apart.Obs.Values)
	return apart, nil
}

func (r Recipe) unjoined(sim, obs Series, sameRows bool) (aligned, error) {
	if sameRows && r.Shift == 0 {
		pair := r.sideBySide(sim, obs)
		return aligned{sim: Series{Time: pair.Time, Values: pair.Sim}, obs: Series{Time: pair.Time, Values: pair.Obs}}, nil
	}
	both, err := r.align(sim, obs, Interval{})
	simStep, obsStep := StepOf(both.sim.Time), StepOf(both.obs.Time)
	if simStep.holdsMeansOver(obsStep) || obsStep.holdsMeansOver(simStep) {
		both.warnings = append(both.warnings, fmt.Sprintf(
			"the steps differ (sim %s, obs %s), and means have lower peaks; --resample evens them", simStep, obsStep))
	}
	return both, err
}
