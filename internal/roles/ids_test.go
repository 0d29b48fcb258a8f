package roles_test

import (
	"strings"
	"testing"

	"hydroeval/internal/roles"
)

// docs/pairing.md: ids match without leading zeros, letter case or an agency's prefix, where that is unambiguous.
func TestMatchIDs(t *testing.T) {
	tests := []struct {
		name, wanted, ids string
		want              []int
	}{
		{"zeros, case and decimals", "1013500 ab12 7.0", "AB12 01013500 7", []int{1, 0, 2}},
		{"a prefix on either side", "USGS-01013500 01022500", "USGS01022500 1013500", []int{1, 0}},
		{"letters before a short number", "A1234", "1234", []int{-1}},
		{"letters before a long number", "A12345", "12345", []int{0}},
		{"two ids fit", "1", "01 001", []int{-1}},
		{"two wanted ids fit", "01 001", "1", []int{-1, -1}},
		{"the exact id comes first", "01 1", "1", []int{-1, 0}},
		{"an id is not taken twice", "usgs-5 5", "usgs-5 9", []int{0, -1}},
		{"different prefixes", "cat-1", "wb-1", []int{-1}},
		{"two prefixes fit", "5", "usgs-5 nwm-5", []int{-1}},
		{"a wanted id repeats", "7 7", "07", []int{0, 0}},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			checkList(t, "indexes", roles.MatchIDs(strings.Fields(test.wanted), strings.Fields(test.ids)), test.want)
		})
	}
}

func TestNarrow(t *testing.T) {
	renamed := listed(roles.Gauge{ID: "1", SimID: "3"})
	tests := []struct {
		name   string
		choice roles.Choice
		others []string
		side   roles.Side
		want   []int
	}{
		{name: "the other side's stations", others: []string{"03", "1", "9"}, side: roles.SimSide, want: []int{0, 2}},
		{name: "a choice comes first", choice: pick("2"), others: []string{"1"}, side: roles.SimSide, want: []int{1}},
		{name: "the id of the simulation", choice: renamed, side: roles.SimSide, want: []int{2}},
		{name: "the id of the observations", choice: renamed, side: roles.ObsSide, want: []int{0}},
		{name: "all, if none fits", others: []string{"9"}, side: roles.SimSide, want: []int{0, 1, 2}},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			checkList(t, "indexes", test.choice.Narrow([]string{"1", "2", "3"}, test.others, test.side), test.want)
		})
	}
}
