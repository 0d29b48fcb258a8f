package model

import (
	"cmp"
	"time"
)

// integrate returns the mean over time of the lines within a span, and the time that they cover.
func integrate(lines []line, within span) (average float64, covered time.Duration) {
	area := 0.0
	for _, line := range lines {
		piece := line.span().within(within)
		if piece.length() > 0 {
			area += piece.length().Seconds() * (line.at(piece.start).Value + line.at(piece.end).Value) / 2
			covered += piece.length()
		}
	}
	return area / covered.Seconds(), covered
}

// lines joins each reading to the next. A line bridges a short gap, but never a row that is excluded by its time.
func (s series) lines(onTime Condition, maxGap time.Duration) []line {
	maxGap = cmp.Or(maxGap, max(3*s.step.longest(), 2*day))
	var lines []line
	var previous *Row
	for i, row := range s.rows {
		if !onTime.holdsOn(row) {
			previous = nil
		}
		if !row.hasValues() || row.isLeftOut || !onTime.holdsOn(row) {
			continue
		}
		if previous != nil && row.Time.Sub(previous.Time) <= maxGap {
			lines = append(lines, line{*previous, row})
		}
		previous = &s.rows[i]
	}
	return lines
}
