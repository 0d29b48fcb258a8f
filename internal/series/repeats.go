package series

import (
	"fmt"
	"math"

	"hydroeval/internal/phrase"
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

// describe words a warning, or an error where most times repeat: such a table holds several stations.
func (r repeats) describe(s Series, consequence string) (string, error) {
	if r.count == 0 {
		return "", nil
	}
	example := fmt.Sprintf("first %s on lines %d and %d of %s",
		ClockFor(s.Zone, s.Time).Format(s.Time[r.first]), s.Line(r.first), s.Line(r.second), s.Source)
	if 2*r.count > r.distinct {
		return "", fmt.Errorf("most times repeat (%s); name the station column with --id, or all time columns with --time", example)
	}
	return fmt.Sprintf("%s %s (%s)", phrase.Count(r.count, "repeated time"), consequence, example), nil
}

// CheckRepeats looks for repeated times in a table whose rows are pairs as they stand.
func (s Series) CheckRepeats() (warning string, err error) {
	found := repeats{distinct: len(s.Time)}
	for i := 1; i < len(s.Time); i++ {
		if s.Time[i] != s.Time[i-1] {
			continue
		}
		found.distinct--
		if i == 1 || s.Time[i-2] != s.Time[i] {
			found.add(i-1, i)
		}
	}
	return found.describe(s, "kept, each row as a pair of its own")
}

// dropRepeats keeps a repeated time once if its values agree, and not at all if
// they differ. A missing value disagrees with nothing.
func (s *Series) dropRepeats() (warning string, err error) {
	repeated := false
	for i := 1; i < len(s.Time) && !repeated; i++ {
		repeated = s.Time[i] == s.Time[i-1]
	}
	if !repeated {
		return "", nil
	}
	var conflicts repeats
	var rows []int
	for _, span := range (Interval{Seconds: 1}).Spans(s.Time) {
		conflicts.distinct++
		if kept, other := s.agreeingRow(span); other < 0 {
			rows = append(rows, kept)
		} else {
			conflicts.add(kept, other)
		}
	}
	warning, err = conflicts.describe(*s, "with different values left out")
	s.Time, s.Values, s.Base, s.Line = Gather(s.Time, rows), Gather(s.Values, rows), Gather(s.Base, rows), nil
	return warning, err
}

// agreeingRow returns the first row of a span that has a value, and a row that contradicts it or −1.
func (s *Series) agreeingRow(span Span) (kept, other int) {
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
