package specimen

import (
	"strings"
	"testing"
	"time"
)

func TestSixReplacesEachField(t *testing.T) {
	for _, test := range []struct{ name, row, first, last string }{
		{"the plainest row", IsoRow, "2001-01-29,1.5,1.25", "2001-02-03,7.25,6.5"},
		{"decimal commas", "{02.01.2006};{O};{S}", "29.01.2001;1,5;1,25", "03.02.2001;7,25;6,5"},
		{"a counter and fixed text", "row {i}", "row 1", "row 6"},
	} {
		t.Run(test.name, func(t *testing.T) {
			lines := strings.Split(strings.TrimSuffix(Six(test.row), "\n"), "\n")
			if len(lines) != 6 || lines[0] != test.first || lines[5] != test.last {
				t.Errorf("got %q", lines)
			}
		})
	}
}

func TestDaysCountsFromTheStartOf2001(t *testing.T) {
	const want = "2001-01-31,30\n2001-02-01,31\n"
	if got := Days(30, 32, time.DateOnly, "%s,%d"); got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
