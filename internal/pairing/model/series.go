package model

import (
	"math"
	"slices"
	"time"
)

// series is a record on its way through the steps. Its rows are in the order of their times.
type series struct {
	rows []Row
	step Step
	// holdsMeans says that each value is the mean over a step. Otherwise the values are readings.
	holdsMeans bool
	// clock is nil for times without a zone.
	clock *time.Location

	record Record
	flags  Side
}

// holdsPeriods reports whether the rows are the means of days, months or years.
func (s series) holdsPeriods() bool { return s.holdsMeans && s.step.isCalendar() }

func (s series) isCoarserThan(step Step) bool {
	return s.holdsPeriods() && s.step.Usual() > step.Usual()
}

func (s series) has(test func(Row) bool) bool { return slices.ContainsFunc(s.rows, test) }

// where keeps the rows that pass a test.
func (s series) where(passes func(Row) bool) series {
	s.rows = keep(s.rows, passes)
	return s
}

// cut keeps the rows of a period.
func (s series) cut(period span) series {
	return s.where(func(row Row) bool { return period.holds(row.Time) })
}

// withTimes gives each row another time.
func (s series) withTimes(move func(time.Time) time.Time) series {
	s.rows = slices.Clone(s.rows)
	for i, row := range s.rows {
		s.rows[i].Time = move(row.Time)
	}
	return s
}

// spanOf returns the time that a row stands for: its day, month or year, or else its own second.
func (s series) spanOf(row Row) span {
	if !s.holdsPeriods() {
		return span{row.Time, row.Time.Add(time.Second)}
	}
	start := startOfPeriod(row.Time, s.step)
	return span{start, s.step.Add(start, 1)}
}

// extent returns the time from the first row to the last.
func (s series) extent() span {
	if len(s.rows) == 0 {
		return span{}
	}
	return span{s.spanOf(s.rows[0]).start, s.spanOf(s.rows[len(s.rows)-1]).end}
}

// onLinesOf keeps the rows whose lines the other side has kept too.
func (s series) onLinesOf(other series) series {
	isKept := map[int]bool{}
	for _, row := range other.rows {
		isKept[row.line] = true
	}
	return s.where(func(row Row) bool { return isKept[row.line] })
}

// withoutRepeats counts a repeated time once if its values agree, and leaves it out if they differ.
func (s series) withoutRepeats() series {
	first := map[int64]Row{}
	differs := map[int64]bool{}
	for _, row := range s.rows {
		key := row.Time.Unix()
		known, isRepeat := first[key]
		if !isRepeat || math.IsNaN(known.Value) {
			first[key] = row
		} else if row.Value != known.Value && !math.IsNaN(row.Value) {
			differs[key] = true
		}
	}
	return s.where(func(row Row) bool {
		key := row.Time.Unix()
		return !differs[key] && first[key].line == row.line
	})
}

// keep returns the items that pass a test.
func keep[T any](items []T, passes func(T) bool) []T {
	var kept []T
	for _, item := range items {
		if passes(item) {
			kept = append(kept, item)
		}
	}
	return kept
}
