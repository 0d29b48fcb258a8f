package roles

import (
	"slices"
	"strings"
	"testing"
)

func TestIDsMatchOnlyWhereThereIsNoChoice(t *testing.T) {
	for _, c := range []struct {
		wanted, ids string
		want        []int
	}{
		{"1013500 ab12 7.0", "AB12 01013500 7", []int{1, 0, 2}},
		{"USGS-01013500 01022500", "USGS01022500 1013500", []int{1, 0}},
		{"1", "01 001", []int{-1}},
		{"01 1", "1", []int{-1, 0}},
		{"cat-1", "wb-1", []int{-1}},
		{"5", "usgs-5 nwm-5", []int{-1}},
		{"7 7", "07", []int{0, 0}},
	} {
		if got := MatchIDs(strings.Fields(c.wanted), strings.Fields(c.ids)); !slices.Equal(got, c.want) {
			t.Errorf("%s among %s: %v, want %v", c.wanted, c.ids, got, c.want)
		}
	}
}
