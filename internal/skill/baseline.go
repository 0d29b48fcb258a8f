package skill

import (
	"math"
	"slices"

	"hydroeval/internal/numeric"
	"hydroeval/internal/series"
)

// The baselines that are made from the observations. Any other name is a column.
const (
	Mean        = "mean"
	Climatology = "climatology"
	Persistence = "persistence"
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
	if series.StepOf(p.Time).Calendar.Months > 0 {
		unit = series.Monthly // each month then counts as its first day
	}
	days := unit.Spans(p.Zone.Walls(p.Time))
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

// AddPersistence makes the observation of one step earlier the pair's baseline.
// The baseline is NaN where there is no such observation. Without times, each row is one step.
func AddPersistence(p *series.Pair) {
	p.Base = slices.Repeat([]float64{math.NaN()}, p.Len())
	if p.Time == nil && p.Len() > 0 {
		copy(p.Base[1:], p.Obs)
		return
	}
	step := series.StepOf(p.Time).Interval()
	if step.IsZero() {
		return
	}
	for row := 1; row < p.Len(); row++ {
		if earlier, found := rowOneStepBefore(p.Time, row, step); found {
			p.Base[row] = p.Obs[earlier]
		}
	}
}

// rowOneStepBefore finds the row whose time is one step before that of a given row.
func rowOneStepBefore(times []int64, row int, step series.Interval) (earlier int, found bool) {
	hasFixedLength := step.Months == 0 && step != series.Daily
	if hasFixedLength {
		return slices.BinarySearch(times[:row], times[row]-step.Seconds)
	}
	// A day is an hour longer or shorter at a clock change, and months differ by days. So take the time before
	// this one, and accept it if the gap is within a tenth of the usual length.
	firstAtTime, _ := slices.BinarySearch(times[:row], times[row])
	if firstAtTime == 0 {
		return 0, false
	}
	earlier = firstAtTime - 1
	length := step.Length()
	excess := times[row] - times[earlier] - length
	return earlier, max(excess, -excess) <= length/10
}
