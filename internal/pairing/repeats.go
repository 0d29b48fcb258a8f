package pairing

import (
	"fmt"
	"math"
	"time"

	"hydroeval/internal/option"
	"hydroeval/internal/phrase"
	"hydroeval/internal/problem"
	"hydroeval/internal/series"
)

// repeats tallies the times that occur more than once.
type repeats struct {
	count, distinct int
	first, second   int // the two rows of the first one
}

func (r *repeats) add(first, second int) {
	if r.count == 0 {
		r.first, r.second = first, second
	}
	r.count++
}

// report warns of repeated times. Where most repeat, the table holds several stations, and that is an error.
func (w *work) report(r repeats, s *side, consequence string) error {
	if r.count == 0 {
		return nil
	}
	example := "first " + series.ClockFor(s.Zone, s.Time).Format(s.Time[r.first])
	if first := s.LineOf(r.first); first > 0 {
		example += fmt.Sprintf(" on lines %d and %d", first, s.LineOf(r.second))
	}
	example += " of " + s.Source
	if r.areMost() {
		return problem.New(problem.Other, "most times repeat (%s)", example).
			FixIf(!s.options.HasIDColumn, "name the station column with {}", option.IDColumn).
			FixIf(!s.options.HasTimeColumns, "give {} all time columns", option.TimeColumn).
			FixIf(!(s.options.Where != nil), "keep one row of each time with {}", option.Where.Of(s.name)).
			FixIf((s.options.Where != nil), "narrow the condition on the rows")
	}
	mayBeSummerTime := !s.Zone.Known && s.Period.IsZero() && isEarlyOnASunday(s.Time[r.first])
	w.warnf("%s %s (%s)%s", phrase.Count(r.count, "repeated time"), consequence, example,
		phrase.If(mayBeSummerTime, "; if the clock went back then, "+w.zoneFlag(s)+" settles them"))
	return nil
}

func isEarlyOnASunday(t int64) bool {
	when := time.Unix(t, 0).UTC()
	return when.Weekday() == time.Sunday && when.Hour() >= 1 && when.Hour() <= 3
}

// checkRepeats looks for repeated times in a table whose rows are pairs as they stand.
func (w *work) checkRepeats(s *side) error {
	return w.report(repeatsIn(s.Time), s, "kept, each row as a pair of its own")
}

func repeatsIn(times []int64) repeats {
	found := repeats{distinct: len(times)}
	for i := 1; i < len(times); i++ {
		if times[i] != times[i-1] {
			continue
		}
		found.distinct--
		if i == 1 || times[i-2] != times[i] {
			found.add(i-1, i)
		}
	}
	return found
}

// dropRepeats keeps a repeated time once if its values agree, and not at all if
// they differ. A missing value disagrees with nothing.
func (w *work) dropRepeats() error {
	for _, s := range w.sides() {
		repeated := false
		for i := 1; i < len(s.Time) && !repeated; i++ {
			repeated = s.Time[i] == s.Time[i-1]
		}
		if !repeated {
			continue
		}
		var conflicts repeats
		var rows []int
		for _, span := range (series.Interval{Seconds: 1}).Spans(s.Time) {
			conflicts.distinct++
			if kept, other := s.agreeingRow(span); other < 0 {
				rows = append(rows, kept)
			} else {
				conflicts.add(kept, other)
			}
		}
		if err := w.report(conflicts, s, "with different values left out"); err != nil {
			return err
		}
		s.Series = s.Pick(rows)
	}
	return nil
}

// agreeingRow returns the first row of a span that has a value, and a row that contradicts it or −1.
func (s *side) agreeingRow(span series.Span) (kept, other int) {
	differ := func(column []float64, a, b int) bool {
		return column != nil && column[a] != column[b] && !math.IsNaN(column[a]) && !math.IsNaN(column[b])
	}
	kept = span.First
	for row := span.First + 1; row < span.End; row++ {
		if differ(s.Values, kept, row) || differ(s.Base, kept, row) {
			return kept, row
		}
		if math.IsNaN(s.Values[kept]) {
			kept = row
		}
	}
	return kept, -1
}

// MostTimesRepeat reports ascending times that cannot be those of one station.
func MostTimesRepeat(times []int64) bool { return repeatsIn(times).areMost() }

func (r repeats) areMost() bool { return 2*r.count > r.distinct }
