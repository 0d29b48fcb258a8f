package plot

import (
	"math"
	"slices"
)

// Gains shows runs at one gauge over time, and how much each gains over the first, which is the reference.
type Gains struct {
	Overview
	Rows  []GainRow
	Notes []string
}

// GainRow is one metric, perhaps in one group.
type GainRow struct {
	Name   string
	Metric string // the rows of one metric share their scale
	Gains  []Gain // one for each run after the first
}

// Gain is a value with its interval. Any number may be NaN.
type Gain struct {
	Value, Low, High float64
	Text             string // the same for people
}

// GainTable is Gains without the series.
type GainTable struct{ Gains }

func (g Gains) layOut(s *sheet, width float64) block {
	return stack(gap, Hydrograph{g.Overview}.layOut(s, width), g.tableWithNotes(s, width))
}

func (g GainTable) layOut(s *sheet, width float64) block {
	var entries []entry
	for i, run := range g.Runs[1:] {
		entries = append(entries, s.seriesEntry(runColours[1+i], printable(run.Name)))
	}
	return stack(gap, s.legend(width, entries...), g.tableWithNotes(s, width))
}

func (g Gains) tableWithNotes(s *sheet, width float64) block {
	blocks := []block{g.table(s, width)}
	blocks = append(blocks, s.notes(g.Notes, width)...)
	return stack(gap, blocks...)
}

// table has the name of each row, a track with zero in its middle, and the numbers.
func (g Gains) table(s *sheet, width float64) block {
	const maxNameShare, maxTextShare = 0.25, 0.45
	var nameWidth, textWidth float64
	lines := 1 // for the heading
	for _, row := range g.Rows {
		nameWidth = max(nameWidth, min(s.widthOf(printable(row.Name)), maxNameShare*width))
		for _, gain := range row.Gains {
			textWidth = max(textWidth, min(s.widthOf(withMinusSigns(gain.Text)), maxTextShare*width))
			lines++
		}
	}
	const rowPadding = 3
	height := float64(lines)*s.lineHeight() + float64(len(g.Rows))*rowPadding
	return fixed(height, func(area box) {
		track := area.between(area.left+nameWidth+gap, area.right-textWidth-gap)
		g.writeHeading(s, track)
		top := area.top - s.lineHeight()
		for _, row := range g.Rows {
			s.line(gridLine, point{area.left, top}, point{area.right, top})
			rowHeight := float64(len(row.Gains))*s.lineHeight() + rowPadding
			s.write(s.shorten(printable(row.Name), nameWidth), point{area.left, top - rowHeight/2}, s.pen())
			for i, gain := range row.Gains {
				y := top - rowPadding/2.0 - (float64(i)+0.5)*s.lineHeight()
				gain.draw(s, track, y, g.largestGain(row.Metric), 1+i)
				s.write(s.shorten(withMinusSigns(gain.Text), textWidth), point{area.right, y}, s.pen().rightAligned())
			}
			top -= rowHeight
		}
		s.line(gridLine, point{area.left, top}, point{area.right, top})
		s.line(axisLine, point{track.centre().x, area.top}, point{track.centre().x, top})
	})
}

func (g Gains) writeHeading(s *sheet, track box) {
	const distance = 4 // from the line at zero
	middle := point{track.centre().x, track.top - s.lineHeight()/2}
	s.write("← worse", middle.plus(-distance, 0), s.pen().grey().rightAligned())
	s.write("better →", middle.plus(distance, 0), s.pen().grey())
}

// largestGain returns the gain at the end of the tracks of a metric.
func (g Gains) largestGain(metric string) float64 {
	var values []float64
	for _, row := range g.Rows {
		if row.Metric != metric {
			continue
		}
		for _, gain := range row.Gains {
			values = append(values, gain.Value, gain.Low, gain.High)
		}
	}
	values = slices.DeleteFunc(values, math.IsNaN)
	low, high := extent(values)
	return max(-low, high, math.SmallestNonzeroFloat64)
}

func (gain Gain) draw(s *sheet, track box, y, reach float64, run int) {
	const radius = 2.2
	at := func(value float64) point {
		return point{track.centre().x + value/reach*(track.width()/2-radius), y}
	}
	if !math.IsNaN(gain.Low) {
		s.line(solid(runColours[run], 1.2), at(gain.Low), at(gain.High))
	}
	if !math.IsNaN(gain.Value) {
		s.dot(at(gain.Value), radius, runColours[run])
	}
}
