package skill

import (
	"slices"

	"hydroeval/internal/numeric"
	"hydroeval/internal/series"
)

// The baselines that are made from the observations. Any other name is a column.
const (
	Mean        = "mean"
	Climatology = "climatology"
	Persistence = "persistence" // pairing makes it, since it needs the pairs that are not scored
)

// Baselines lists the baselines that are made from the observations.
var Baselines = []string{Mean, Climatology, Persistence}

// AddMean makes the observed mean the pair's baseline.
func AddMean(p *series.Pair) {
	// MomentsOf gives the same mean as the metrics use, bit for bit.
	mean := numeric.MomentsOf(p.Obs, p.Obs).Y.Mean
	p.Base = slices.Repeat([]float64{mean}, p.Len())
}

// dayTotal adds up the observations of one calendar day, such as 1 March, over all years.
type dayTotal struct {
	sum   float64
	pairs float64
	years int
}

// calendarTotals holds a total for each month and day. Both are counted from 1.
type calendarTotals [12 + 1][31 + 1]dayTotal

func (c *calendarTotals) at(time int64) *dayTotal {
	_, month, day := series.Civil(time)
	return &c[month][day]
}

// AddClimatology makes the mean of each calendar day the pair's baseline. For monthly data it takes the mean of
// each calendar month.
//
// It returns the share of pairs whose day occurs in one year only. There the baseline only repeats the observations.
func AddClimatology(p *series.Pair) (shareInOneYear float64) {
	unit := series.Daily
	if p.Step.Months > 0 {
		unit = series.Monthly // each month then counts as its first day
	}
	days := unit.SpansOn(p.Zone, p.Time)
	var totals calendarTotals
	for _, day := range days {
		total := totals.at(day.Start)
		total.years++
		for _, obs := range p.Obs[day.First:day.End] {
			total.sum += obs
			total.pairs++
		}
	}
	p.Base = make([]float64, p.Len())
	for _, day := range days {
		total := totals.at(day.Start)
		for row := day.First; row < day.End; row++ {
			p.Base[row] = total.sum / total.pairs
		}
		if total.years == 1 {
			shareInOneYear += total.pairs / float64(p.Len())
		}
	}
	return shareInOneYear
}
