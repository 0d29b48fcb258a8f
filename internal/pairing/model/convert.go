package model

import (
	"cmp"
	"errors"
)

// convert gives each side its offset, then its scale, and then the unit of the results. It changes the rows in place.
func convert(sim, obs series, options Options) error {
	names := []string{sim.unitName(), obs.unitName(), options.Unit}
	simUnit, obsUnit := sim.unit(sim.unitName(), names, options), obs.unit(obs.unitName(), names, options)
	simTarget, obsTarget, err := targets(sim, obs, simUnit, obsUnit, options)
	if err != nil {
		return err
	}
	simFactor, simErr := sim.factor(simUnit, simTarget, options)
	obsFactor, obsErr := obs.factor(obsUnit, obsTarget, options)
	if options.hasBaselineColumn() {
		err = convertBaseline(sim, obs, simFactor, options)
	}

	sim.adjust(simFactor, options.hasBaselineColumn())
	obs.adjust(obsFactor, false)
	return errors.Join(err, simErr, obsErr)
}

func (s series) adjust(factor func(Row) float64, hasBaseline bool) {
	for i, row := range s.rows {
		s.rows[i].Value = (row.Value + s.flags.Offset) * cmp.Or(s.flags.Scale, 1) * factor(row)
		if !hasBaseline {
			s.rows[i].Baseline = s.rows[i].Value
		}
	}
}

// convertBaseline converts the baseline from its own unit. The offset is in the unit of sim, and moves it as far.
func convertBaseline(sim, obs series, simFactor func(Row) float64, options Options) error {
	name := sim.record.BaselineUnit
	names := []string{sim.unitName(), obs.unitName(), options.Unit, name}
	from := sim.unit(name, names, options)
	hasFixedFactor := from.kind == units[sim.unitName()].kind && sim.unitName() != "mm/month" && !options.hasScale()
	if sim.flags.Offset != 0 && name != sim.unitName() && !hasFixedFactor {
		return open("it is not said how far an offset moves a baseline whose unit has no fixed factor to that of sim")
	}
	to, _, err := targets(sim, obs, from, obs.unit(obs.unitName(), names, options), options)
	if err != nil {
		return err
	}
	factor, err := sim.factor(from, to, options)
	for i, row := range sim.rows {
		offset := sim.flags.Offset * simFactor(row)
		sim.rows[i].Baseline = (row.Baseline*factor(row) + offset) * cmp.Or(sim.flags.Scale, 1)
	}
	return err
}

// targets returns the unit that each side gets.
func targets(sim, obs series, simUnit, obsUnit unit, options Options) (simTarget, obsTarget unit, err error) {
	hasDepth := simUnit.kind == depthPerTime || obsUnit.kind == depthPerTime
	sumsUnequalSteps := options.Aggregate == "sum" && sim.step != obs.step && !options.Interpolate
	switch {
	case options.Unit == "mm" && (simUnit.isWater() || obsUnit.isWater()):
		err = open("a result in plain mm does not say of which step it is the depth")
	case sumsUnequalSteps && (hasDepth || units[options.Unit].kind == depthPerTime):
		simGivesDepth := simUnit.kind == depthPerTime || (simUnit.kind == flow && options.Area != 0)
		if options.Unit != "" || !simGivesDepth || obsUnit.kind != depthPerTime {
			err = open("it is not said which unit a sum of depths has, if a unit is asked for or one side is no depth")
		}
		return sim.depthPerStep(), obs.depthPerStep(), err
	case options.Unit != "":
		return units[options.Unit], units[options.Unit], nil
	}
	return obsUnit, obsUnit, err
}

// factor returns what converts the value of a row. That is 1 if the units cannot be converted, or are not to be.
func (s series) factor(from, to unit, options Options) (func(Row) float64, error) {
	one := func(Row) float64 { return 1 }
	asksToConvert := options.Area != 0 || cmp.Or(options.Unit, options.Sim.Unit, options.Obs.Unit) != ""
	areBothWater := from.isWater() && to.isWater()
	switch {
	case from == to || (options.hasScale() && !asksToConvert):
		return one, nil
	case from.kind == to.kind || (areBothWater && options.Area != 0):
		return func(row Row) float64 { return s.sizeOf(from, row, options.Area) / s.sizeOf(to, row, options.Area) }, nil
	case areBothWater:
		return one, refused("a depth per time against a flow needs an area")
	case options.Unit != "":
		return one, refused("a series cannot be converted to the unit of the results")
	}
	return one, nil // Other units that cannot be converted only get a warning.
}
