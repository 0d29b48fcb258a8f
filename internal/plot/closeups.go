package plot

import (
	"strings"

	"hydroeval/internal/series"
)

// closeUpRanks names the storms that get a close-up.
var closeUpRanks = []string{"Largest", "Second", "Third"}

// closeUps shows the largest observed storms. On a wide sheet they stand side by side.
func (st Storms) closeUps(s *sheet, width float64) block {
	cellWidth := width
	if s.isWide {
		cellWidth = width / float64(len(closeUpRanks))
	}
	var cells []block
	for rank, event := range st.Result.Events {
		// The events start with the largest observed storm, and end with the false alarms.
		if rank == len(closeUpRanks) || event.Obs == nil {
			break
		}
		peakTime := event.Obs.Time
		caption := s.caption(closeUpRanks[rank]+" storm: "+st.formatDate(peakTime), cellWidth)
		closeUp := panel(max(88, 0.22*width), func(area box) { st.drawCloseUp(s, area, peakTime) })
		cells = append(cells, stack(1, caption, closeUp))
	}
	if !s.isWide || len(cells) == 0 {
		return stack(gap, cells...)
	}
	row := cells[0] // all cells have the same height
	row.draw = func(area box) {
		for i, cell := range cells {
			left := area.left + float64(i)*cellWidth
			cell.draw(area.between(left, left+cellWidth))
		}
	}
	return row
}

func (st Storms) formatDate(t int64) string {
	dateAndTime := series.ClockFor(st.Series.Obs.Zone, []int64{t}).Format(t)
	date, _, _ := strings.Cut(dateAndTime, "T")
	return date
}

func (st Storms) drawCloseUp(s *sheet, area box, peakTime int64) {
	reach := st.closeUpReach()
	start, end := peakTime-reach, peakTime+reach+1
	sim := st.Series.Sim.Between(start, end)
	obs := st.Series.Obs.Between(start, end)

	low, high := extent(sim.Values, obs.Values, st.thresholds())
	values := linearAxis(st.Label(), low, high)
	roomForLabel := area.height() - 3*s.lineHeight()
	if s.widthOf(values.label) > roomForLabel {
		values.label = printable(st.Unit)
	}
	f := s.drawAxes(area, axisAroundPeak(peakTime, reach), values)
	st.drawSeries(f, sim, obs)
}

// closeUpReach returns how many seconds a close-up shows on each side of the peak.
// That is less than the time to the next storm, unless the series has too few steps in that time.
func (st Storms) closeUpReach() int64 {
	const minSteps = 6
	simStep := st.Series.Sim.Step.Median
	obsStep := st.Series.Obs.Step.Median
	return max(st.Cluster*2/3, minSteps*max(simStep, obsStep), series.Hour)
}

// axisAroundPeak is an axis of times, whose ticks count the hours or days from the peak.
func axisAroundPeak(peakTime, reach int64) axis {
	label := "Hours from the peak"
	unit := float64(series.Hour)
	if reach > 4*series.Day {
		label = "Days from the peak"
		unit = series.Day
	}
	ticks := func(_, _ float64, maxTicks int) []tick {
		ticks := linearTicks(-float64(reach)/unit, float64(reach)/unit, maxTicks)
		for i := range ticks {
			ticks[i].value = float64(peakTime) + ticks[i].value*unit
		}
		return ticks
	}
	return axis{low: float64(peakTime - reach), high: float64(peakTime + reach), label: label, ticks: ticks}
}
