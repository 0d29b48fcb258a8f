package plot

import (
	"math"
	"slices"
	"strings"
	"testing"

	"hydroeval/internal/series"
)

func TestTicks(t *testing.T) {
	start := series.Date(2000, 12, 31)
	times := func(seconds int64) axis {
		return axis{low: float64(start), high: float64(start + seconds), ticks: dateTicks}
	}
	tests := []struct {
		name string
		axis axis
		want string // with at most five ticks
	}{
		{"steps of 0.2", shareAxis(""), "0|0.2|0.4|0.6|0.8|1.0"},
		{"negative values", linearAxis("", -10, 10), "−10|−5|0|5|10"},
		{"tiny values", linearAxis("", 0, 2e-7), "0|5e−08|1.0e−07|1.5e−07|2.0e−07"},
		{"huge values", linearAxis("", 0, 4e7), "0|1e+07|2e+07|3e+07|4e+07"},
		{"one value", linearAxis("", 100, 100), "90|95|100|105|110"},
		{"only zeros", linearAxis("", 0, 0), "−1.0|−0.5|0|0.5|1.0"},
		{"whole numbers", axis{low: 0.5, high: 2.5, ticks: wholeTicks}, "1|2"},
		{"many decades", logAxis("", 1e-3, 1e4), "0.01|1|100|10000"},
		{"few decades", logAxis("", 1, 20), "1|2|5|10|20"},
		{"less than a decade", logAxis("", 2, 5), "2|3|4|5"},
		{"no logarithm of 0", logAxis("", 0, 40), "0|10|20|30|40"},
		{"hours", times(36 * series.Hour), "31 Dec 2000 00:00|12:00|1 Jan 2001 00:00|12:00"},
		{"days", times(3 * series.Day), "31 Dec 2000|1 Jan 2001|2 Jan|3 Jan"},
		{"months", times(400 * series.Day), "Jan 2001|Apr|Jul|Oct|Jan 2002"},
		{"years", times(7000 * series.Day), "2005|2010|2015|2020"},
		{"one time", timeAxis(start, start), "30 Dec 2000 23:00|23:30|31 Dec 2000 00:00|00:30|01:00"},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			var labels []string
			for _, tick := range test.axis.ticks(test.axis.low, test.axis.high, 5) {
				labels = append(labels, tick.label)
			}
			if got := strings.Join(labels, "|"); got != test.want {
				t.Errorf("got %s, want %s", got, test.want)
			}
		})
	}
}

func TestFormatValue(t *testing.T) {
	tests := []struct {
		name  string
		value float64
		want  string
	}{
		{"two decimals", -0.856, "−0.86"},
		{"three decimals below 0.1", 0.0123, "0.012"},
		{"no sign on zero", math.Copysign(0, -1), "0.00"},
		{"an exponent from 10000", 12345, "1.23e+04"},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			if got := formatValue(test.value); got != test.want {
				t.Errorf("got %s, want %s", got, test.want)
			}
		})
	}
}

func TestThinningKeepsPeaksAndGaps(t *testing.T) {
	const length, gapAt = 10_000, 5000
	heights := map[int]float64{3141: 9, 3142: -7}
	c := curve{
		length:       length,
		at:           func(i int) point { return point{float64(i), heights[i]} },
		hasGapBefore: func(i int) bool { return i == gapAt },
	}
	lines := c.thinned(1000)
	if len(lines) != 2 {
		t.Fatalf("got %d lines, want 2", len(lines))
	}
	want := []point{
		{0, 0}, {999, 0}, {1000, 0}, {1999, 0}, {2000, 0}, {2999, 0},
		{3000, 0}, {3141, 9}, {3142, -7}, {3999, 0}, {4000, 0}, {4999, 0},
	}
	if !slices.Equal(lines[0], want) {
		t.Errorf("got %v, want %v", lines[0], want)
	}
}

func TestAPNGGetsALongLineInPiecesThatJoin(t *testing.T) {
	var canvas recorder
	s := newSheet(true, PNG)
	s.canvas = &canvas
	s.pixel = 1
	s.drawCurve(axisLine, curve{length: 100, at: func(i int) point { return point{float64(i), 0} }})
	var ends []float64
	for _, piece := range canvas.marks {
		ends = append(ends, piece.bounds().left, piece.bounds().right)
	}
	if want := []float64{0, 47, 47, 94, 94, 99}; !slices.Equal(ends, want) {
		t.Errorf("the pieces start and end at %v, want %v", ends, want)
	}
}
