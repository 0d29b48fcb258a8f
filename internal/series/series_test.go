package series

import "testing"

func fourDays() Series {
	return Series{
		Time:   timesOf("2001-01-01", "2001-01-02", "2001-01-03", "2001-01-04"),
		Values: []float64{1, 2, 3, 4},
		Base:   []float64{5, 6, 7, 8},
		Line:   func(origin int) int { return origin + 10 },
	}
}

func TestRowsRememberTheirLines(t *testing.T) {
	part := fourDays().Slice(1, 4).Pick([]int{2, 0})
	checkColumn(t, "the times", part.Time, timesOf("2001-01-04", "2001-01-02")...)
	checkColumn(t, "the values", part.Values, 4, 2)
	checkColumn(t, "the baseline", part.Base, 8, 6)
	checkColumn(t, "the lines", []int{part.LineOf(0), part.LineOf(1)}, 13, 11)
}

func TestAbsentColumnsStayAbsent(t *testing.T) {
	part := Series{Values: []float64{1, 2}}.Slice(0, 2).Pick([]int{1})
	if part.Time != nil || part.Base != nil || part.LineOf(0) != 0 {
		t.Errorf("got the times %v, the baseline %v and the line %d", part.Time, part.Base, part.LineOf(0))
	}
}

func TestBetween(t *testing.T) {
	for _, c := range []struct{ name, from, to, want string }{
		{"the end is left out", "2001-01-02", "2001-01-04", "2001-01-02 to 2001-01-03"},
		{"a longer period", "2000-01-01", "2002-01-01", "2001-01-01 to 2001-01-04"},
		{"the end is before the start", "2001-01-04", "2001-01-02", "nothing"},
	} {
		t.Run(c.name, func(t *testing.T) {
			checkEqual(t, "the extent", fourDays().Between(at(c.from), at(c.to)).Extent(), c.want)
		})
	}
}
