package table

import (
	"testing"
	"time"

	"hydroeval/internal/series"
)

// Berlin changed to summer time on Sunday, 26 March 2006, at 01:00 UTC.
func TestTimeOfChange(t *testing.T) {
	inMarch := func(day, hour, minute int) int64 {
		return time.Date(2006, time.March, day, hour, minute, 0, 0, time.UTC).Unix()
	}
	tests := []struct {
		name                string
		before, after, want int64
	}{
		{"close rows show the whole hour", inMarch(24, 4, 48), inMarch(24, 5, 18), inMarch(24, 5, 0)},
		{"a gap on Sunday night", inMarch(26, 0, 44), inMarch(26, 2, 1), inMarch(26, 1, 0)},
		{"a gap from Friday to Tuesday", inMarch(24, 9, 0), inMarch(28, 9, 0), inMarch(26, 1, 0)},
		{"another day", inMarch(24, 0, 0), inMarch(24, 6, 0), inMarch(24, 3, 0)},
		{"several Sundays", inMarch(1, 0, 0), inMarch(31, 0, 0), inMarch(30, 12, 0)},
	}
	for _, test := range tests {
		if got := timeOfChange(test.before, test.after, series.Hour); got != test.want {
			t.Errorf("%s: got %s, want %s", test.name, time.Unix(got, 0).UTC(), time.Unix(test.want, 0).UTC())
		}
	}
}
