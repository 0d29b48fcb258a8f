package plot

import (
	"strings"

	"hydroeval/internal/series"
)

const mostCloseUps = 3

// closeUps shows the largest observed storms: side by side on a wide sheet.
func (st Storms) closeUps(s *sheet, width float64) block {
	var blocks []block
	cell := width
	if s.wide {
		cell = width / mostCloseUps
	}
	for i, event := range st.Result.Events[:min(len(st.Result.Events), mostCloseUps)] {
		if event.Obs == nil {
			break
		}
		when := series.ClockFor(st.Series.Obs.Zone, []int64{event.Obs.Time}).Format(event.Obs.Time)
		date, _, _ := strings.Cut(when, "T")
		heading := []string{"Largest", "Second", "Third"}[i] + " storm: " + date
		blocks = append(blocks, stack(1, s.paragraph(heading, cell, s.pen(), 1), panel(max(88, 0.22*width), func(area box) { st.closeUp(s, area, event.Obs.Time) })))
	}
	if !s.wide || len(blocks) == 0 {
		return stack(gap, blocks...)
	}
	return block{blocks[0].height, blocks[0].least, func(area box) {
		for i, b := range blocks {
			left := area.left + float64(i)*cell
			b.draw(box{left, area.bottom, left + cell, area.top})
		}
	}}
}

func (st Storms) closeUp(s *sheet, area box, peak int64) {
	const fewestSteps = 6
	step := max(series.StepOf(st.Series.Sim.Time).Median, series.StepOf(st.Series.Obs.Time).Median)
	reach := max(st.Cluster*2/3, fewestSteps*step, series.Hour)
	unit, length := "Hours", float64(series.Hour)
	if reach > 4*series.Day {
		unit, length = "Days", series.Day
	}
	x := axis{low: float64(peak - reach), high: float64(peak + reach), label: unit + " from the peak", ticks: func(_, _ float64, most int) []tick {
		ticks := linearTicks(-float64(reach)/length, float64(reach)/length, most)
		for i, t := range ticks {
			ticks[i].value = float64(peak) + t.value*length
		}
		return ticks
	}}
	sim, obs := st.Series.Sim.Between(peak-reach, peak+reach+1), st.Series.Obs.Between(peak-reach, peak+reach+1)
	low, high := extent(sim.Values, obs.Values, []float64{st.Result.ObsThreshold, st.Result.SimThreshold})
	y := linearAxis(st.Label(), low, high)
	if s.widthOf(y.label, s.size) > area.height()-3*s.lineHeight() {
		y.label = clean(st.Unit)
	}
	st.drawSeries(s.frame(area, x, y, false), sim, obs)
}
