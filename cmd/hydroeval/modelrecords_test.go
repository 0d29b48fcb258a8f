package main

// This file draws the records for the comparison with the model: their times, clocks, values and gaps.

import (
	"math"
	"math/rand/v2"
	"time"

	"hydroeval/internal/pairing/model"
)

// dice makes the random choices of one draw.
type dice struct{ *rand.Rand }

func (d dice) chance(share float64) bool { return d.Float64() < share }

func pickOne[T any](d dice, choices ...T) T { return choices[d.IntN(len(choices))] }

func stepOfHours(hours float64) model.Step {
	return model.Step{Length: time.Duration(hours * float64(time.Hour))}
}

// timeScale holds what fits a record of some days, months or years.
// The last interval and the last shift fit every step.
type timeScale struct {
	minDays, maxDays int
	steps            []model.Step
	intervals        []string
	shifts           []string
}

var (
	scaleOfHours = timeScale{
		minDays: 4, maxDays: 9,
		steps: []model.Step{
			stepOfHours(0.5), stepOfHours(1), stepOfHours(1), stepOfHours(3), stepOfHours(6), model.Day,
		},
		intervals: []string{"1h", "3h", "6h", "day", "day", "day"},
		shifts:    []string{"30min", "1h", "-3h", "6h", "1d", "-1d"},
	}
	scaleOfDays = timeScale{
		minDays: 40, maxDays: 130,
		steps: []model.Step{
			stepOfHours(12), model.Day, model.Day, model.Day, model.Day, stepOfHours(72), model.Month,
		},
		intervals: []string{"day", "month", "month", "year"},
		shifts:    []string{"1d", "-1d", "-3d", "1mo"},
	}
	scaleOfMonths = timeScale{
		minDays: 1100, maxDays: 2200,
		steps:     []model.Step{stepOfHours(240), model.Month, model.Month, model.Month, model.Year},
		intervals: []string{"month", "year", "year"},
		shifts:    []string{"1mo", "-3mo", "12mo"},
	}
	scaleOfYears = timeScale{
		minDays: 4000, maxDays: 6000,
		steps:     []model.Step{model.Month, model.Year, model.Year},
		intervals: []string{"year"},
		shifts:    []string{"12mo", "-12mo"},
	}
)

// timeScales lists the common ones more than once, so that they are drawn more often.
var timeScales = []timeScale{
	scaleOfHours, scaleOfHours, scaleOfHours, scaleOfDays, scaleOfDays, scaleOfMonths, scaleOfYears,
}

// modelSteps holds the meaning of each value of --resample and --shift.
var modelSteps = map[string]model.Step{
	"30min": stepOfHours(0.5), "1h": stepOfHours(1), "3h": stepOfHours(3), "-3h": stepOfHours(-3), "6h": stepOfHours(6),
	"day": model.Day, "1d": model.Day, "-1d": stepOfHours(-24), "-3d": stepOfHours(-72),
	"month": model.Month, "1mo": model.Month, "-3mo": {Months: -3},
	"year": model.Year, "12mo": model.Year, "-12mo": {Months: -12},
}

// modelZones are named as on the command line. London is left out, because the model lacks the rule for its
// midnights, which fall on two dates in UTC.
var modelZones = []*time.Location{
	loadZone("Europe/Berlin"), loadZone("America/Chicago"), loadZone("Australia/Sydney"),
	time.FixedZone("-05:00", -5*3600), time.FixedZone("+05:30", 5*3600+1800), time.UTC,
}

func loadZone(name string) *time.Location {
	zone, err := time.LoadLocation(name)
	if err != nil {
		panic(err)
	}
	return zone
}

// drawFirstDay returns a date shortly before the clocks of a zone change, or else before the end of a month.
func drawFirstDay(d dice, zone *time.Location) time.Time {
	event := time.Date(2003+d.IntN(6), time.Month(1+d.IntN(12)), 1, 0, 0, 0, 0, zone)
	if _, change := event.ZoneBounds(); !change.IsZero() && d.chance(0.8) {
		event = change
	}
	return time.Date(event.Year(), event.Month(), event.Day()-1-d.IntN(3), 0, 0, 0, 0, time.UTC)
}

// lastDayOfMonth is the day before the first, as time.Date counts.
const lastDayOfMonth = 0

// logger says when the rows of one side were recorded, and how their times are written.
type logger struct {
	step model.Step
	// zone is the clock on which the rows are recorded.
	zone *time.Location
	// clock is the zone whose offsets are written. Without one, the file has the local times of zone.
	clock *time.Location
	// phase is the time of the first row after midnight.
	phase       time.Duration
	dayOfMonth  int
	monthOfYear time.Month
	isIrregular bool
	// followsClock says that the rows stay at the same hours when the clocks change.
	followsClock bool
}

func drawLogger(d dice, scale timeScale, zone *time.Location) logger {
	l := logger{step: pickOne(d, scale.steps...), zone: zone, dayOfMonth: 1, monthOfYear: time.January}
	l.clock = pickOne(d, nil, nil, zone, zone, time.UTC)
	if l.clock == nil && d.chance(0.4) {
		l.zone = time.UTC
	}
	isDailyOrLonger := l.step.Usual() >= model.Day.Usual()
	switch {
	case isDailyOrLonger && d.chance(0.3):
		l.phase = pickOne[time.Duration](d, 7, 9, 12, 23) * time.Hour
	case !isDailyOrLonger && d.chance(0.1):
		l.phase = 15 * time.Minute
	}
	if l.step == model.Month && d.chance(0.3) {
		l.dayOfMonth = pickOne(d, 5, 15, lastDayOfMonth)
	}
	if l.step == model.Year && d.chance(0.3) {
		l.monthOfYear = time.October
	}
	l.followsClock = d.chance(0.5)
	l.isIrregular = l.step != model.Year && d.chance(0.1)
	return l
}

// period returns the step if it is a day, a month or a year, and else nothing.
func (l logger) period() model.Step {
	if l.step == model.Day || l.step.Months != 0 {
		return l.step
	}
	return model.Step{}
}

// next returns the time of the following row.
func (l logger) next(t time.Time) time.Time {
	if l.followsClock && l.step.Length > time.Hour {
		return time.Date(t.Year(), t.Month(), t.Day(), t.Hour()+int(l.step.Length.Hours()), t.Minute(), 0, 0, l.zone)
	}
	return l.step.Add(t, 1)
}

// times returns the instants of the rows, from about the first day on.
func (l logger) times(d dice, firstDay time.Time, days int) []time.Time {
	year, month, day := firstDay.Date()
	if l.step.Months != 0 {
		day = 1
	}
	if l.step == model.Year {
		month = l.monthOfYear
	}
	start := time.Date(year, month, day, 0, int(l.phase.Minutes()), 0, 0, l.zone)
	const minRows = 8
	end := start.AddDate(0, 0, days)

	var times []time.Time
	for t := start; t.Before(end) || len(times) < minRows; t = l.next(t) {
		delay := time.Duration(0)
		if l.isIrregular {
			delay = time.Duration(d.Float64() * 0.8 * float64(l.step.Usual())).Truncate(time.Minute)
		}
		if l.step == model.Month {
			times = append(times, t.AddDate(0, 0, l.dayOfMonth-1).Add(delay))
		} else {
			times = append(times, t.Add(delay))
		}
	}
	return times
}

// written returns an instant as the model holds the time of a row.
func (l logger) written(t time.Time) time.Time {
	if l.clock != nil {
		return t.In(l.clock)
	}
	return time.Date(t.Year(), t.Month(), t.Day(), t.Hour(), t.Minute(), 0, 0, time.UTC)
}

// flaws holds the share of the rows that have each kind of flaw.
type flaws struct{ absent, empty, infinite, zero, negative float64 }

func drawFlaws(d dice) flaws {
	return flaws{
		absent:   pickOne(d, 0, 0, 0.02, 0.1),
		empty:    pickOne(d, 0, 0.02, 0.1),
		infinite: pickOne(d, 0, 0, 0, 0.02),
		zero:     pickOne(d, 0, 0.05),
		negative: pickOne(d, 0, 0.05),
	}
}

// drawRows returns rows without values. Some times are absent, singly or in a run.
func drawRows(d dice, l logger, times []time.Time, f flaws) []model.Row {
	var rows []model.Row
	for i := 0; i < len(times); i++ {
		if d.chance(f.absent) && len(rows) > 2 {
			i += pickOne(d, 0, 0, 0, 1, len(times)/12)
			continue
		}
		rows = append(rows, model.Row{Time: l.written(times[i]), Flag: pickOne(d, "A", "A", "A", "E")})
	}
	return rows
}

// withValues returns a copy of the rows with values of about 10, which have four decimals.
func withValues(d dice, rows []model.Row, f flaws) []model.Row {
	var filled []model.Row
	emptyRows := 0
	for i, row := range rows {
		row.Value = math.Round((10+4*math.Sin(float64(i)/3)+3*d.Float64())*1e4) / 1e4
		if emptyRows == 0 && i > 1 && d.chance(f.empty) {
			emptyRows = pickOne(d, 1, 1, 1, 1, 2, 1+len(rows)/12)
		}
		switch {
		case emptyRows > 0:
			row.Value = math.NaN()
			emptyRows--
		case d.chance(f.infinite):
			row.Value = math.Inf(1)
		case d.chance(f.zero):
			row.Value = 0
		case d.chance(f.negative):
			row.Value = -row.Value
		}
		filled = append(filled, row)
	}
	return filled
}
