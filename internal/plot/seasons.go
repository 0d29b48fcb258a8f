package plot

import (
	"slices"
	"time"
)

const monthsPerYear = 12

// Seasons shows the mean of each month of the year. Its pairs must have times.
type Seasons struct {
	Overview
	StartMonth int // the month at the left end of the axis, from 1 to 12
}

func (c Seasons) layOut(s *sheet, width float64) block {
	_, obsMeans := c.longestPair().MonthlyMeans()
	obs := c.fromStartMonth(obsMeans[:])
	var sims [][]float64
	for _, pair := range c.Pairs {
		simMeans, _ := pair.MonthlyMeans()
		sims = append(sims, c.fromStartMonth(simMeans[:]))
	}

	low, high := extent(obs, slices.Concat(sims...))
	if low > 0 && high > 2*low {
		low = 0 // starting at zero takes less than half of the axis
	}
	months := axis{low: -0.5, high: monthsPerYear - 0.5, label: "Month", ticks: c.monthTicks}
	means := linearAxis(c.statisticLabel("monthly mean"), low, high)

	cycle := panel(smallFigureHeight*width, func(area box) {
		f := s.drawAxes(area, months, means)
		f.drawDottedLine(obsColour, obs)
		for i, sim := range sims {
			f.drawDottedLine(runColours[i], sim)
		}
	})
	return stack(gap, c.header(s, width, c.Runs), cycle)
}

// monthAt returns the month at a place on the axis. The places count from 0.
func (c Seasons) monthAt(place int) time.Month {
	return time.Month((place+c.StartMonth-1)%monthsPerYear + 1)
}

// fromStartMonth puts values that start with January into the order of the axis.
func (c Seasons) fromStartMonth(byMonth []float64) []float64 {
	ordered := make([]float64, monthsPerYear)
	for place := range ordered {
		ordered[place] = byMonth[c.monthAt(place)-time.January]
	}
	return ordered
}

// monthTicks labels the months with their first letters. Those are so narrow that twice as many ticks fit.
func (c Seasons) monthTicks(_, _ float64, maxTicks int) []tick {
	stride := max(1, monthsPerYear/(2*maxTicks))
	var ticks []tick
	for place := 0; place < monthsPerYear; place += stride {
		ticks = append(ticks, tick{float64(place), c.monthAt(place).String()[:1]})
	}
	return ticks
}
