package series

import (
	"slices"

	"hydroeval/internal/numeric"
)

// Step is the usual distance between the times of a series.
type Step struct {
	Median int64 // seconds; 0 with fewer than two distinct times
	// Calendar is the day, month or year, if most times are that far apart.
	Calendar Interval
	// IsVisits says that the times fall once a month, but on no fixed day: they are readings, not means.
	IsVisits bool
}

// StepOf finds the step of ascending times.
func StepOf(times []int64) Step {
	var total, days, months, years int
	var leader, lead int64 // Boyer–Moore vote: a majority is the median, and needs no sort
	for i := 1; i < len(times); i++ {
		gap := times[i] - times[i-1]
		switch {
		case gap == 0:
			continue
		case gap < Day-Hour: // clock changes move a stamp by an hour
		case gap <= Day+Hour:
			days++
		case gap >= 28*Day-Hour && gap <= 31*Day+Hour:
			months++
		case gap >= 365*Day-Hour && gap <= 366*Day+Hour:
			years++
		}
		total++
		switch {
		case lead == 0:
			leader, lead = gap, 1
		case gap == leader:
			lead++
		default:
			lead--
		}
	}
	step := Step{Median: leader}
	if 2*int(lead) <= total && total > 0 {
		step.Median = medianGap(times)
	}
	switch {
	case 2*days > total:
		step.Calendar = Daily
	case 2*months > total && oncePerMonth(times):
		step.Calendar, step.IsVisits = Monthly, !onFixedDays(times)
	case 2*years > total:
		step.Calendar = Yearly(1)
	}
	return step
}

func medianGap(times []int64) int64 {
	gaps := make([]float64, 0, len(times))
	for i := 1; i < len(times); i++ {
		if gap := times[i] - times[i-1]; gap > 0 {
			gaps = append(gaps, float64(gap))
		}
	}
	return int64(numeric.Median(gaps))
}

// oncePerMonth tells months from a fixed step of four weeks, which visits some months twice.
func oncePerMonth(times []int64) bool {
	return !slices.ContainsFunc(Monthly.Spans(times), func(month Span) bool { return times[month.End-1]-times[month.First] >= 28*Day })
}

// Interval returns the calendar interval if there is one, else the median step.
func (s Step) Interval() Interval {
	if !s.Calendar.IsZero() {
		return s.Calendar
	}
	return Interval{Seconds: s.Median}
}

// IsGap reports whether two neighbouring times are so far apart that a step is missing between them.
func (s Step) IsGap(distance int64) bool { return 2*distance > 3*s.Median }

// String names the step for people.
func (s Step) String() string { return s.Interval().String() }

// onFixedDays reports whether most times fall on one day of their months, on the last, or in the very middle.
func onFixedDays(times []int64) bool {
	var byDay [32]int
	last, middle := 0, 0
	for _, t := range times {
		_, _, day := Civil(t + Hour) // a clock change may have moved midnight to 23:00
		start := Monthly.Floor(t)
		next := Monthly.Next(start)
		byDay[day]++
		if t >= next-Day {
			last++
		}
		if centre := (start + next) / 2; t >= centre-Day-Day/2 && t <= centre+Day/2 {
			middle++
		}
	}
	return 5*max(slices.Max(byDay[:]), last, middle) >= 4*len(times)
}

// MayBePeriods tells from a few of many times whether they could be days, months or years.
func MayBePeriods(times []int64) bool {
	const samples = 32
	short, seen := 0, 0
	for i := 1; i < len(times); i += 1 + len(times)/samples {
		if gap := times[i] - times[i-1]; gap > 0 && gap < Day-Hour {
			short++
		}
		seen++
	}
	return 4*short < 3*seen
}

// Period returns the day, month or year that each row is a mean over, or no interval for readings.
func (s Step) Period() Interval {
	if s.IsVisits {
		return Interval{}
	}
	return s.Calendar
}
