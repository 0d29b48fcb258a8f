package table_test

import (
	"testing"

	"hydroeval/internal/table"
)

// The words of the roles are those in the section "Columns" of docs/input.md.
func TestWordsGiveRoles(t *testing.T) {
	tests := []struct {
		name, column string
		role         table.Role
		rest         string
		isWeak       bool
	}{
		{name: "a word alone", column: "Observed", role: table.ObsRole},
		{name: "joined after a quantity", column: "Qsim_7 [m3/s]", role: table.SimRole, rest: "q 7"},
		{name: "joined before a quantity", column: "obsflow", role: table.ObsRole, rest: "flow"},
		{name: "in brackets", column: "Sub36 (observed)", role: table.ObsRole, rest: "sub 36"},
		{name: "full-width letters", column: "ｓｉｍ", role: table.SimRole},
		{name: "a weak word", column: "Qmod_2", role: table.SimRole, rest: "q 2", isWeak: true},
		{name: "a strong word beats a weak one", column: "sim_gauge_1", role: table.SimRole, rest: "gauge 1"},
		{name: "part of another word", column: "simple", rest: "simple", isWeak: true},
		{name: "both roles", column: "sim_minus_obs", rest: "minus"},
		{name: "a flag of the observations", column: "obs_flag", rest: "flag"},
		{name: "a date of the observations", column: "obs_date", rest: "date"},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			got := table.WordsOf(test.column)
			if got.Role != test.role || got.Rest != test.rest || got.HasNoClearRole != test.isWeak {
				t.Errorf("got %+v, want %+v", got, test)
			}
		})
	}
}

func TestWordsGiveOtherMeanings(t *testing.T) {
	tests := []struct {
		name    string
		holds   func(table.Words) bool
		yes, no []string
	}{
		{
			name:  "label",
			holds: func(w table.Words) bool { return w.IsLabel },
			yes:   []string{"site_no", "QCode", "lat", "flag_1"},
			no:    []string{"ID_42", "station_1", "tno", "flow"},
		},
		{
			name:  "station column",
			holds: func(w table.Words) bool { return w.NamesStations },
			yes:   []string{"station", "Site_No", "StationID", "id"},
			no:    []string{"gauge_1", "run_id", "no", ""},
		},
		{
			name:  "issue time",
			holds: func(w table.Words) bool { return w.IsIssueTime },
			yes:   []string{"reference_time", "reftime", "IssueDate"},
			no:    []string{"valid_time", "date"},
		},
		{
			name:  "stand-in",
			holds: func(w table.Words) bool { return w.IsStandIn },
			yes:   []string{"Preliminary (m)", "flow_provisional"},
			no:    []string{"Verified (m)"},
		},
		{
			name:  "surely a part of a time",
			holds: table.Words.IsSurelyPart,
			yes:   []string{"Year", "day of year", "minute"},
			no:    []string{"mm", "min", "flow"},
		},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			for _, column := range test.yes {
				if !test.holds(table.WordsOf(column)) {
					t.Errorf("%q does not have this meaning", column)
				}
			}
			for _, column := range test.no {
				if test.holds(table.WordsOf(column)) {
					t.Errorf("%q has this meaning", column)
				}
			}
		})
	}
}

func TestStatedUnit(t *testing.T) {
	tests := []struct{ name, column, attribute, want string }{
		{name: "square brackets", column: "flow [m3/s]", want: "m3/s"},
		{name: "round brackets", column: "flow (cfs)", want: "cfs"},
		{name: "the end of the name", column: "flow_cfs", want: "cfs"},
		{name: "an attribute comes first", column: "flow [cfs]", attribute: "[m3/s]", want: "m3/s"},
		{name: "an unknown unit in square brackets", column: "turbidity [NTU]", want: "NTU"},
		{name: "an unknown unit with a slash", column: "load (fish/net)", want: "fish/net"},
		{name: "a remark", column: "flow (raw)"},
		{name: "a role", column: "flow [observed]"},
		{name: "only brackets", column: "[abc]"},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			info := infoOf(test.column)
			info.Unit = test.attribute
			if got := info.StatedUnit().Text; got != test.want {
				t.Errorf("unit = %q, want %q", got, test.want)
			}
		})
	}
}

func TestStationID(t *testing.T) {
	tests := []struct{ name, column, want string }{
		{"without a role", "01013500 [cfs]", "01013500"},
		{"a joined role", "Qobs_398", "398"},
		{"a role and a quantity", "flow_obs_Rhine", "Rhine"},
		{"a role in brackets", "Sub36 (observed)", "Sub36"},
		{"an id that looks like a quantity", "obs_H", "H"},
		{"a weak word", "gauge_1", "gauge_1"},
		{"only a role", "obs", ""},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			if got := infoOf(test.column).StationID(); got != test.want {
				t.Errorf("id = %q, want %q", got, test.want)
			}
		})
	}
}
