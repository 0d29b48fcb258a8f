package model

import (
	"cmp"
	"time"
)

type kind int

const (
	unknown kind = iota
	length
	flow
	depthPerTime
)

// unit has its size in m³/s for a flow, and in m for a length or a depth.
type unit struct {
	kind kind
	size float64
	per  Step
}

var units = map[string]unit{
	"m3/s":     {kind: flow, size: 1},
	"cfs":      {kind: flow, size: 0.3048 * 0.3048 * 0.3048},
	"ML/day":   {kind: flow, size: 1000.0 / 86400},
	"m":        {kind: length, size: 1},
	"ft":       {kind: length, size: 0.3048},
	"mm":       {kind: length, size: 0.001},
	"mm/h":     {kind: depthPerTime, size: 0.001, per: Step{Length: time.Hour}},
	"mm/day":   {kind: depthPerTime, size: 0.001, per: Day},
	"mm/month": {kind: depthPerTime, size: 0.001, per: Month},
}

func (u unit) isWater() bool { return u.kind == flow || u.kind == depthPerTime }

// sizeAt gives a depth per time as a flow in m³/s. Between two such depths the area cancels, so any will do.
func (u unit) sizeAt(t time.Time, area float64) float64 {
	if u.kind != depthPerTime {
		return u.size
	}
	const squareMetresInSquareKilometre = 1e6
	return u.size * cmp.Or(area, 1) * squareMetresInSquareKilometre / lengthAt(t, u.per).Seconds()
}

// lengthAt returns the length of a step. A month or a year is the one of the time t.
func lengthAt(t time.Time, step Step) time.Duration {
	if step.Months == 0 {
		return step.Length
	}
	start := startOfPeriod(wall(t), step)
	return step.Add(start, 1).Sub(start)
}

func (s series) unitName() string { return cmp.Or(s.flags.Unit, s.record.Unit) }

func (s series) depthPerStep() unit {
	return unit{kind: depthPerTime, size: units["mm"].size, per: s.step}
}

// unit reads plain mm as mm per step if one of the other units is that too, or is a flow and the area is known.
func (s series) unit(name string, others []string, options Options) unit {
	for _, other := range others {
		if name == "mm" && (units[other] == s.depthPerStep() || (units[other].kind == flow && options.Area != 0)) {
			return s.depthPerStep()
		}
	}
	return units[name]
}

// sizeOf returns the size of a unit at a row.
// Only a yearly mean has a year of its own. Other rows are in a calendar year.
func (s series) sizeOf(u unit, row Row, area float64) float64 {
	hasOwnYear := s.step == Year && s.holdsMeans
	if u.per == Year && !hasOwnYear {
		return u.sizeAt(intervalAt(row.Time, Options{Resample: Year}).start, area)
	}
	return u.sizeAt(row.Time, area)
}
