package main

// This file draws the conditions for the comparison with the model.

import "hydroeval/internal/pairing/model"

func (l *flagList) drawConditions(m modelDraw) {
	var simWhere model.Condition
	if m.hasLeads() {
		simWhere = model.Condition{{{Name: "lead", Operator: "==", Number: 12}}}
	}
	if l.chance(0.12) {
		simWhere = append(simWhere, l.drawCondition(m, "flag", "flag", "time", "sim")...)
	}
	if simWhere != nil {
		l.addForSide("--sim-", "where", simWhere, func(side *model.Side) { side.Where = simWhere })
	}
	if l.chance(0.2) {
		where := l.drawCondition(m, "flag", "flag", "time", "obs")
		l.addForSide("--obs-", "where", where, func(side *model.Side) { side.Where = where })
	}
	if l.chance(0.35) {
		subjects := []string{"time", "time", "time", "obs", "sim"}
		if m.sharesRows() {
			subjects = append(subjects, "flag")
		}
		for range pickOne(l.dice, 1, 1, 1, 2) {
			where := l.drawCondition(m, subjects...)
			l.add(func(o *model.Options) { o.Where = append(o.Where, where) }, "--where", where)
		}
	}
}

func (l *flagList) drawCondition(m modelDraw, subjects ...string) model.Condition {
	var condition model.Condition
	for range pickOne(l.dice, 1, 1, 2) {
		var part model.Part
		for range pickOne(l.dice, 1, 1, 1, 2) {
			part = append(part, l.drawComparison(m, pickOne(l.dice, subjects...)))
		}
		condition = append(condition, part)
	}
	return condition
}

func (l *flagList) drawComparison(m modelDraw, subject string) model.Comparison {
	operator := pickOne(l.dice, "<", ">")
	switch {
	case subject == "flag":
		return model.Comparison{Name: "flag", Operator: pickOne(l.dice, "!=", "!=", "=="), Text: "E"}
	case subject == "time":
		return l.drawTimeComparison(m)
	case l.chance(0.4):
		// No position of this quantile is a whole number, so rounding never decides whether a value is above it.
		return model.Comparison{Name: subject, Operator: operator, Quantile: 0.43217}
	}
	return model.Comparison{Name: subject, Operator: operator, Number: 11.1234567}
}

// drawTimeComparison names a part of the time that changes within the record.
func (l *flagList) drawTimeComparison(m modelDraw) model.Comparison {
	middle := m.firstDay.AddDate(0, 0, m.days/2)
	hour := model.Comparison{Name: "hour", Operator: pickOne(l.dice, "<", ">", "!=", "==")}
	hour.Number = pickOne(l.dice, 6.0, 12, 14)
	day := model.Comparison{Name: "day", Operator: pickOne(l.dice, "<", "!="), Number: float64(middle.Day())}
	month := model.Comparison{Name: "month", Operator: pickOne(l.dice, ">", "!="), Number: float64(middle.Month())}
	year := model.Comparison{Name: "year", Operator: pickOne(l.dice, "<", "!="), Number: float64(middle.Year())}
	switch {
	case m.days <= scaleOfHours.maxDays:
		return pickOne(l.dice, hour, hour, day)
	case m.days <= scaleOfDays.maxDays:
		return pickOne(l.dice, hour, day, day, day, month, month)
	}
	return pickOne(l.dice, day, month, month, month, year, year)
}
