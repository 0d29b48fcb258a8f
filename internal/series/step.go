package series

import (
	"slices"

	"hydroeval/internal/numeric"
)

// Step is the typical distance between the times of a series.
type Step struct {
	Median int64 // seconds; 0 with fewer than two distinct times
	// Calendar is the day, month or year, if most distances are that long.
	Calendar Interval
	// IsVisits says that the times fall once a month, but on no fixed day: they are readings, not means.
	IsVisits bool
	// IsRegular says that every distance is the median, so that the series has no gap.
	IsRegular bool
}

// The distances that count as a day, a month or a year. A change of the clocks makes one an hour longer or shorter.
const (
	minDay   = Day - Hour
	maxDay   = Day + Hour
	minMonth = 28*Day - Hour
	maxMonth = 31*Day + Hour
	minYear  = 365*Day - Hour
	maxYear  = 366*Day + Hour
)

// StepOf finds the step of ascending times. Repeated times count once.
func StepOf(times []int64) Step {
	found := countDistances(times)
	step := Step{Median: found.candidate, IsRegular: found.total > 0 && found.votes == found.total}
	// A distance that more than half of the rows have is the median, which saves a sort.
	if found.total > 0 && !found.isMajority(found.votes) {
		step.Median = medianDistance(times)
	}
	switch {
	case found.isMajority(found.days):
		step.Calendar = Daily
	case found.isMajority(found.months) && isOncePerMonth(times):
		step.Calendar = Monthly
		step.IsVisits = !slices.ContainsFunc(clockErrors, func(ahead int64) bool { return isOnFixedDays(times, ahead) })
	case found.isMajority(found.years):
		step.Calendar = Yearly(1)
	}
	return step
}

// distanceCounts sums up the distances between neighbouring times, without those of zero.
type distanceCounts struct {
	total, days, months, years int

	candidate int64 // the only distance that can have a majority
	votes     int   // the candidate occurs at least this often
}

func (c distanceCounts) isMajority(count int) bool { return 2*count > c.total }

// repeated returns the counts for so many copies of the distances.
func (c distanceCounts) repeated(copies int) distanceCounts {
	c.total *= copies
	c.days *= copies
	c.months *= copies
	c.years *= copies
	c.votes *= copies
	return c
}

// countDistances takes one pass over the times. It finds the candidate by the majority vote of Boyer and Moore.
func countDistances(times []int64) distanceCounts {
	// Most records have one distance only. It takes less time to see that than to sort each distance into its class.
	if len(times) > 2 && areEvenlySpaced(times) {
		return countDistances(times[:2]).repeated(len(times) - 1)
	}
	// The loop is hot, and local variables stay in registers where the fields of a large struct do not.
	var total, days, months, years, votes int
	var candidate int64
	for i := 1; i < len(times); i++ {
		distance := times[i] - times[i-1]
		switch {
		case distance == 0:
			continue
		case distance < minDay:
			// Shorter steps are not on the calendar.
		case distance <= maxDay:
			days++
		case distance >= minMonth && distance <= maxMonth:
			months++
		case distance >= minYear && distance <= maxYear:
			years++
		}
		total++
		switch {
		case votes == 0:
			candidate = distance
			votes = 1
		case distance == candidate:
			votes++
		default:
			votes--
		}
	}
	return distanceCounts{total: total, days: days, months: months, years: years, candidate: candidate, votes: votes}
}

func areEvenlySpaced(times []int64) bool {
	distance := times[1] - times[0]
	expected := times[0]
	for _, t := range times {
		if t != expected {
			return false
		}
		expected += distance
	}
	return true
}

func medianDistance(times []int64) int64 {
	distances := make([]float64, 0, len(times))
	for i := 1; i < len(times); i++ {
		if distance := times[i] - times[i-1]; distance > 0 {
			distances = append(distances, float64(distance))
		}
	}
	return int64(numeric.Median(distances))
}

// clockErrors are how far the wall clock can be ahead of the times of a series, which keep one offset all year.
// In summer time, the midnight that starts a month is 23:00 of the day before on the clock of winter.
var clockErrors = []int64{0, Hour, -Hour}

// isOncePerMonth tells months from a fixed step of four weeks, which visits some months twice.
func isOncePerMonth(times []int64) bool {
	return slices.ContainsFunc(clockErrors, func(ahead int64) bool { return !visitsAMonthTwice(times, ahead) })
}

// visitsAMonthTwice reports two times in one month that are four weeks apart, on a clock that is so far ahead.
func visitsAMonthTwice(times []int64, ahead int64) bool {
	const fourWeeks = 28 * Day
	var month, firstInMonth int64
	for i, t := range times {
		start := Monthly.Floor(t + ahead)
		if i == 0 || start != month {
			month = start
			firstInMonth = t
		}
		if t-firstInMonth >= fourWeeks {
			return true
		}
	}
	return false
}

// isOnFixedDays reports whether most times are stamped as monthly means are: on one day of the month,
// on its last day, or in its middle. The days are those of a clock that is so far ahead.
func isOnFixedDays(times []int64, ahead int64) bool {
	const minPercent = 80
	var byDay [32]int // indexed by the day of the month, from 1 to 31
	var onLastDay, inMiddle int
	for _, t := range times {
		t += ahead
		_, _, day := Civil(t)
		byDay[day]++

		start := Monthly.Floor(t)
		next := Monthly.Next(start)
		if t >= next-Day {
			onLastDay++
		}
		// Files round the middle down to a date, such as 15 January for noon on the 16th.
		middle := (start + next) / 2
		if t >= middle-36*Hour && t <= middle+12*Hour {
			inMiddle++
		}
	}
	onFixedDay := max(slices.Max(byDay[:]), onLastDay, inMiddle)
	return 100*onFixedDay >= minPercent*len(times)
}

// MayBePeriods tells from a sample of many times whether they could be days, months or years.
// It is much faster than StepOf, and says no only if most of the sampled distances are shorter than a day.
func MayBePeriods(times []int64) bool {
	const (
		sampleSize   = 32
		shortPercent = 75
	)
	var short, sampled int
	stride := 1 + len(times)/sampleSize
	for i := 1; i < len(times); i += stride {
		if distance := times[i] - times[i-1]; distance > 0 && distance < minDay {
			short++
		}
		sampled++
	}
	return 100*short < shortPercent*sampled
}

// Interval returns the calendar interval if there is one, else the median step.
func (s Step) Interval() Interval {
	if !s.Calendar.IsZero() {
		return s.Calendar
	}
	return Interval{Seconds: s.Median}
}

// Period returns the day, month or year that each row is a mean over, or no interval for readings.
func (s Step) Period() Interval {
	if s.IsVisits {
		return Interval{}
	}
	return s.Calendar
}

// IsGap reports whether a step is missing between two neighbouring times: their distance is over 1.5 steps.
func (s Step) IsGap(distance int64) bool { return 2*distance > 3*s.Median }

// String names the step for people.
func (s Step) String() string { return s.Interval().String() }
