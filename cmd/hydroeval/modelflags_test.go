package main

// This file draws the flags for the comparison with the model.

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"hydroeval/internal/pairing/model"
)

// modelFlag is a flag in two forms: for the command line, and for the model.
type modelFlag struct {
	args  []string
	apply func(*model.Options)
}

// flagList collects the flags of a draw.
type flagList struct {
	dice
	flags []modelFlag
}

func (l *flagList) add(apply func(*model.Options), args ...any) {
	flag := modelFlag{apply: apply}
	for _, arg := range args {
		flag.args = append(flag.args, fmt.Sprint(arg))
	}
	l.flags = append(l.flags, flag)
}

// addForSide adds a flag such as zone with one of the prefixes "--sim-", "--obs-", or "--" for both sides.
func (l *flagList) addForSide(prefix, name string, value any, apply func(*model.Side)) {
	l.add(func(o *model.Options) {
		if prefix != "--obs-" {
			apply(&o.Sim)
		}
		if prefix != "--sim-" {
			apply(&o.Obs)
		}
	}, prefix+name, value)
}

func (l *flagList) drawPrefixes() []string {
	return pickOne(l.dice, []string{"--"}, []string{"--"}, []string{"--sim-"}, []string{"--obs-"}, sidePrefixes)
}

var sidePrefixes = []string{"--sim-", "--obs-"}

// modelUnits lists the units of sim, ref and obs.
var modelUnits = [][]string{
	{"", "", ""}, {"", "", ""}, {"", "", ""},
	{"m3/s", "m3/s", "m3/s"}, {"m3/s", "ML/day", "cfs"}, {"cfs", "m3/s", "m3/s"},
	{"m", "mm", "ft"}, {"mm/h", "mm/day", "mm/day"}, {"m3/s", "mm/day", "mm/day"}, {"mm", "cfs", "m3/s"},
	{"m3/s", "mm/day", "mm"}, {"mm", "mm/day", "mm/day"}, {"mm/month", "m3/s", "mm/day"}, {"cfs", "mm/day", "mm/month"},
}

func (m modelDraw) drawFlags(d dice, units []string) []modelFlag {
	l := &flagList{dice: d}
	l.drawConditions(m)
	l.drawClocks(m)
	l.drawUnits(units)
	l.drawPeriod(m)
	l.drawSteps(m)
	l.drawReplacements()
	l.drawTransform()
	return l.flags
}

func (l *flagList) drawClocks(m modelDraw) {
	hasLocalTimes := m.obs.clock == nil && m.obs.zone != time.UTC
	if l.chance(0.35) || (hasLocalTimes && l.chance(0.5)) {
		for _, prefix := range l.drawPrefixes() {
			zone := pickOne(l.dice, m.zone, m.zone, m.zone, pickOne(l.dice, modelZones...))
			l.addForSide(prefix, "zone", zone, func(side *model.Side) { side.Zone = zone })
		}
	}
	if l.chance(0.4) {
		for _, prefix := range l.drawPrefixes() {
			stamp := pickOne(l.dice, "start", "end", "end", "instant", "instant")
			l.addForSide(prefix, "stamp", stamp, func(side *model.Side) { side.Stamp = stamp })
		}
	}
	if l.chance(0.2) {
		shift := pickOne(l.dice, m.scale.shifts...)
		if modelSteps[shift].Usual().Abs() < m.sim.period().Usual() {
			shift = m.scale.shifts[len(m.scale.shifts)-1]
		}
		l.add(func(o *model.Options) { o.Shift = modelSteps[shift] }, "--shift", shift)
	}
}

func (l *flagList) drawUnits(units []string) {
	for _, prefix := range sidePrefixes {
		if l.chance(0.08) {
			l.addForSide(prefix, "offset", -2.25, func(side *model.Side) { side.Offset = -2.25 })
		}
		if l.chance(0.06) {
			l.addForSide(prefix, "scale", 1.5, func(side *model.Side) { side.Scale = 1.5 })
		}
		if units[0] != "" && l.chance(0.1) {
			unit := pickOne(l.dice, units...)
			l.addForSide(prefix, "unit", unit, func(side *model.Side) { side.Unit = unit })
		}
	}
	if units[0] != "" && l.chance(0.25) {
		unit := pickOne(l.dice, units...)
		l.add(func(o *model.Options) { o.Unit = unit }, "--unit", unit)
	}
	hasDepth := slices.ContainsFunc(units, func(unit string) bool { return strings.HasPrefix(unit, "mm") })
	hasFlow := slices.Contains(units, "m3/s") || slices.Contains(units, "cfs")
	if hasDepth && hasFlow && l.chance(0.9) {
		l.add(func(o *model.Options) { o.Area = 120 }, "--area", "120km2")
	}
}

func (l *flagList) drawPeriod(m modelDraw) {
	if l.chance(0.2) {
		text, start, _ := l.drawBound(m, m.firstDay.AddDate(0, 0, l.IntN(1+m.days/3)))
		l.add(func(o *model.Options) { o.From = start }, "--from", text)
	}
	if l.chance(0.2) {
		text, _, end := l.drawBound(m, m.firstDay.AddDate(0, 0, m.days-1-l.IntN(1+m.days/3)))
		l.add(func(o *model.Options) { o.Until = end }, "--to", text)
	}
}

// drawBound names the year, the month or the day of a date, or a time on that day. It returns what the name covers.
func (l *flagList) drawBound(m modelDraw, date time.Time) (text string, start, end time.Time) {
	switch {
	case m.days > 1000 && l.chance(0.4):
		start = date.AddDate(0, 0, 1-date.YearDay())
		return start.Format("2006"), start, start.AddDate(1, 0, 0)
	case m.days > 30 && l.chance(0.5):
		start = date.AddDate(0, 0, 1-date.Day())
		return start.Format("2006-01"), start, start.AddDate(0, 1, 0)
	case m.days < 30 && l.chance(0.3):
		start = date.Add(10 * time.Hour)
		return start.Format("2006-01-02T15:04:05"), start, start.Add(time.Second)
	}
	return date.Format(time.DateOnly), date, date.AddDate(0, 0, 1)
}

func (l *flagList) drawSteps(m modelDraw) {
	timesDiffer := m.sim.step != m.obs.step || m.sim.isIrregular || m.obs.isIrregular
	fillsGaps := l.chance(0.08) || (timesDiffer && l.chance(0.3))
	if fillsGaps {
		l.add(func(o *model.Options) { o.Interpolate = true }, "--interpolate")
	}
	if l.chance(0.4) || (timesDiffer && !fillsGaps && l.chance(0.8)) {
		fillsGaps = l.drawResample(m) == "weighted" || fillsGaps
	}
	if fillsGaps && l.chance(0.3) {
		hours := 1 + int(pickOne(l.dice, 1, 2.5, 5)*m.sim.step.Usual().Hours())
		maxGap := time.Duration(hours) * time.Hour
		l.add(func(o *model.Options) { o.MaxGap = maxGap }, "--max-gap", fmt.Sprint(hours, "h"))
	}
}

// drawResample returns the value of --aggregate.
func (l *flagList) drawResample(m modelDraw) string {
	interval := pickOne(l.dice, m.scale.intervals...)
	if modelSteps[interval].Usual() < max(m.sim.period().Usual(), m.obs.period().Usual()) {
		interval = m.scale.intervals[len(m.scale.intervals)-1]
	}
	l.add(func(o *model.Options) { o.Resample = modelSteps[interval] }, "--resample", interval)
	if interval == "year" && l.chance(0.4) {
		month := pickOne(l.dice, 4, 10, 10)
		l.add(func(o *model.Options) { o.StartMonth = time.Month(month) }, "--start-month", month)
	}
	if l.chance(0.3) {
		share := pickOne(l.dice, 0.5, 0.8, 1)
		l.add(func(o *model.Options) { o.Coverage = share }, "--resample-coverage", share)
	}
	how := pickOne(l.dice, "", "", "", "mean", "weighted", "weighted", "weighted", "sum", "min", "max")
	if how != "" {
		l.add(func(o *model.Options) { o.Aggregate = how }, "--aggregate", how)
	}
	return how
}

func (l *flagList) drawReplacements() {
	if l.chance(0.15) {
		value := pickOne(l.dice, 0, 7.5)
		l.add(func(o *model.Options) { o.ReplaceNaN = &value }, "--replace-nan", value)
	}
	if l.chance(0.15) {
		value := 42.5
		l.add(func(o *model.Options) { o.ReplaceInf = &value }, "--replace-inf", value)
	}
	if l.chance(0.12) {
		l.add(func(o *model.Options) { o.RemoveNeg = true }, "--remove-neg")
	}
	if l.chance(0.12) {
		l.add(func(o *model.Options) { o.RemoveZero = true }, "--remove-zero")
	}
}

func (l *flagList) drawTransform() {
	if l.chance(0.1) {
		l.add(func(o *model.Options) { o.Demean = true }, "--demean")
	}
	if !l.chance(0.2) {
		return
	}
	name := pickOne(l.dice, "log", "log10", "log1p", "sqrt", "inverse", "sqrt(x+1)")
	l.add(func(o *model.Options) { o.Transform = name }, "--transform", name)

	switch kind := pickOne(l.dice, "", "Pushpalatha2012", "otherFactor", "otherValue"); kind {
	case "Pushpalatha2012":
		l.add(func(o *model.Options) { o.EpsilonType = kind }, "--epsilon-type", kind)
	case "otherFactor", "otherValue":
		apply := func(o *model.Options) { o.EpsilonType, o.EpsilonValue = kind, 0.2 }
		l.add(apply, "--epsilon-type", kind, "--epsilon-value", 0.2)
	}
}
