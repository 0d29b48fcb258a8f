package series

import "testing"

// withDistances returns the times from 0 on that are so many seconds from each other.
func withDistances(distances ...int64) []int64 {
	times := []int64{0}
	for i, distance := range distances {
		times = append(times, times[i]+distance)
	}
	return times
}

// regular returns times from 1 January 1970 on.
func regular(step int64, count int) []int64 {
	times := make([]int64, count)
	for i := range times {
		times[i] = int64(i) * step
	}
	return times
}

func TestStepOf(t *testing.T) {
	for _, c := range []struct {
		name         string
		times        []int64
		step, period string // the period is "" for readings
	}{
		{"hours with a gap", withDistances(Hour, 5*Hour, Hour), "1h", ""},
		{"repeated times count once", withDistances(0, 0, 0, Hour), "1h", ""},
		{"the median without a majority", withDistances(2*Hour, Hour, 9*Hour), "2h", ""},
		{"days across changes of the clocks", withDistances(23*Hour, 25*Hour), "day", "day"},
		{"half of the distances are no majority", withDistances(Day, 3*Day), "2d", ""},
		{"four weeks are no month", regular(28*Day, 14), "28d", ""},
		{"months on their first day", timesOf("2001-01-01", "2001-02-01", "2001-03-01"), "month", "month"},
		{"months on their last day", timesOf("2001-01-31", "2001-02-28", "2001-03-31"), "month", "month"},
		{"months in their middle", timesOf("2001-01-16T12:00", "2001-02-15", "2001-03-16T12:00"), "month", "month"},
		{"months in summer time", timesOf("2001-02-01", "2001-03-01", "2001-03-31T23:00"), "month", "month"},
		{"their ends", timesOf("2001-02-28", "2001-03-30T23:00", "2001-04-29T23:00"), "month", "month"},
		{"their last minutes, from summer on",
			timesOf("2001-09-30T23:59", "2001-11-01T00:59", "2001-12-01T00:59"), "month", "month"},
		{"monthly visits", timesOf("2001-01-08", "2001-02-06", "2001-03-09"), "month", ""},
		{"years", timesOf("2003-10-01", "2004-10-01", "2005-10-01"), "year", "year"},
	} {
		t.Run(c.name, func(t *testing.T) {
			step := StepOf(c.times)
			checkEqual(t, "the step", step.String(), c.step)
			period := ""
			if !step.Period().IsZero() {
				period = step.Period().String()
			}
			checkEqual(t, "the period", period, c.period)
		})
	}
}

func TestOneTimeHasNoStep(t *testing.T) {
	checkEqual(t, "the step", StepOf([]int64{5, 5}), Step{})
}

func TestAGapIsOverOneAndAHalfSteps(t *testing.T) {
	hourly := Step{Median: Hour}
	checkEqual(t, "a gap at 90 minutes", hourly.IsGap(90*Minute), false)
	checkEqual(t, "a gap at 91 minutes", hourly.IsGap(91*Minute), true)
}

func TestMayBePeriods(t *testing.T) {
	checkEqual(t, "the answer for days", MayBePeriods(regular(Day, 1000)), true)
	checkEqual(t, "the answer for hours", MayBePeriods(regular(Hour, 1000)), false)
	checkEqual(t, "the answer for a mix", MayBePeriods(withDistances(Hour, Hour, Day)), true)
}

func TestAGridKeepsTheLengthOfAGap(t *testing.T) {
	for _, c := range []struct {
		name  string
		times []int64
		step  Interval
	}{
		{"hours", withDistances(Hour, 2*Hour), Interval{Seconds: Hour}},
		{"days across a change of the clocks", withDistances(23*Hour, 2*Day), Daily},
		{"months", timesOf("2001-02-01", "2001-03-01", "2001-05-01"), Monthly},
	} {
		t.Run(c.name, func(t *testing.T) {
			grid := GridOf(c.times, c.step)
			checkColumn(t, "the steps", []int64{grid.StepAt(0), grid.StepAt(1), grid.StepAt(2)}, 0, 1, 3)
			checkColumn(t, "the stretches", grid.Stretches(),
				Span{Start: grid.Places[0], First: 0, End: 2},
				Span{Start: grid.Places[2], First: 2, End: 3})
		})
	}
}

func TestRowsWithoutTimesAreOneStretch(t *testing.T) {
	checkColumn(t, "the stretches", Rows(3).Stretches(), Span{End: 3})
}
