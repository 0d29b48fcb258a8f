package plot

import "image/color"

// metricColours does not start with the colour of the first run, so that no reader takes a metric for that run.
var metricColours = [MaxRuns]color.NRGBA{blue, green, orange, purple, skyBlue, vermilion}

// YearlyScores shows efficiencies year by year.
type YearlyScores struct {
	Years  []string
	Names  []string    // of up to MaxRuns metrics whose ideal is 1
	Values [][]float64 // for each metric and year; NaN is undefined
}

func (y YearlyScores) layOut(s *sheet, width float64) block {
	// The axis starts between these two. An efficiency below −1 is useless, however far below it is.
	const minStart, maxStart = -1, 0.9
	lowest, _ := extent(y.Values...)
	scores := linearAxis("Score of the year", min(max(lowest, minStart), maxStart), 1)
	years := yearAxis(0, float64(len(y.Years)-1), func(i int) string { return y.Years[i] })

	var entries []entry
	for metric, name := range y.Names {
		entries = append(entries, s.seriesEntry(metricColours[metric], name))
	}
	if lowest < scores.low {
		mark := func(at point) { s.offAxisMark(at, downward, darkGrey) }
		entries = append(entries, entry{glyph: mark, text: "Below the axis"})
	}
	lines := panel(min(smallFigureHeight*width, 170), func(area box) {
		f := s.drawAxes(area, years, scores)
		for metric, values := range y.Values {
			f.drawDottedLine(metricColours[metric], values)
		}
	})
	return stack(gap, s.legend(width, entries...), lines)
}
