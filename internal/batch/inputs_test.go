package batch

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"hydroeval/internal/problem"
	"hydroeval/internal/roles"
	"hydroeval/internal/series"
)

// inFolderWith makes some empty files, and lets the test work beside them.
func inFolderWith(t *testing.T, names ...string) {
	t.Chdir(t.TempDir())
	for _, name := range names {
		if err := os.MkdirAll(filepath.Dir(name), 0o755); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(name, nil, 0o600); err != nil {
			t.Fatal(err)
		}
	}
}

func TestExpand(t *testing.T) {
	inFolderWith(t, "a.csv", "b.csv", ".hidden.csv", "run[1].txt", "run1.txt")
	tests := map[string][]string{
		"*.csv":      {"a.csv", "b.csv"},
		".h*":        {".hidden.csv"},
		"run[1].txt": {"run[1].txt"}, // the file of that name, not the glob
		"*.nc":       {"*.nc"},
		"-":          {"-"},
	}
	for pattern, want := range tests {
		if got := Expand([]string{pattern}); !slices.Equal(got, want) {
			t.Errorf("%s gives %q, want %q", pattern, got, want)
		}
	}
}

func TestFindStationFiles(t *testing.T) {
	inFolderWith(t, "A/A_2001.csv", "A/A_2002.csv", "B/B_2001.csv", "C/D_2001.csv")
	want := []stationFiles{
		{id: "A", paths: []string{"A/A_2001.csv", "A/A_2002.csv"}},
		{id: "B", paths: []string{"B/B_2001.csv"}},
	}
	if diff := cmp.Diff(want, findStationFiles("./{id}/{id}_*.csv"), cmp.AllowUnexported(stationFiles{})); diff != "" {
		t.Errorf("(-want +got)\n%s", diff)
	}
}

func TestInputsHasTheObservationsToo(t *testing.T) {
	inFolderWith(t, "obs/a_1.csv", "obs/a_2.csv", "obs/b_1.csv")
	plan := Plan{Files: []string{"runs/a.csv.gz"}, ObsFiles: []string{"obs/{name}_{id}.csv"}}
	if got, want := plan.Inputs(), []string{"runs/a.csv.gz", "obs/a_1.csv", "obs/a_2.csv"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestReadList(t *testing.T) {
	names, err := ReadList("-", strings.NewReader("# runs\r\n a b.csv \r\n\r\nc.csv"))
	if err != nil || !slices.Equal(names, []string{"a b.csv", "c.csv"}) {
		t.Errorf("got %q, %v", names, err)
	}
	if _, err := ReadList("-", strings.NewReader("# nothing\n")); !problem.Has(err, problem.EmptyFileList) {
		t.Errorf("an empty list gives %v", err)
	}
}

func TestReadStationTable(t *testing.T) {
	tests := map[string]struct {
		text string
		want []roles.Gauge
	}{
		"all columns": {
			"id,sim_id,name,area\n01,7,Weir,2.5\n",
			[]roles.Gauge{{ID: "01", SimID: "7", Name: "Weir", Area: 2.5e6}},
		},
		"a unit in the name":   {"id,area (ha)\nA,3\n", []roles.Gauge{{ID: "A", Area: 3e4}}},
		"a unit in the cell":   {"id,area\nA,3ha\nB,\n", []roles.Gauge{{ID: "A", Area: 3e4}, {ID: "B"}}},
		"another sort of area": {"id,area_code\nA,31\n", []roles.Gauge{{ID: "A"}}},
		"positions": {
			"id,Latitude,lon\nA,-33.5,190\nB,,8\n",
			[]roles.Gauge{{ID: "A", Position: series.PositionAt(-33.5, 190)}, {ID: "B"}},
		},
		"one gauge for two places": {
			"id,sim_id\nA,1\nA,2\n",
			[]roles.Gauge{{ID: "A", SimID: "1"}, {ID: "A", SimID: "2"}},
		},
	}
	for name, test := range tests {
		got, err := ReadStationTable("-", strings.NewReader(test.text), true)
		if err != nil || !slices.Equal(got, test.want) {
			t.Errorf("%s: got %+v, %v", name, got, err)
		}
	}
}

func TestABadStationTableNamesTheLine(t *testing.T) {
	tests := map[string]struct {
		text string
		line int
	}{
		"no id column":     {"site,area\nA,1\n", 0},
		"a row without id": {"id,area\nA,1\n,2\n", 3},
		"an id twice":      {"id,area\nA,1\nB,2\nA,3\n", 4},
		"no latitude":      {"id,lat,lon\nA,47,8\nB,120,47\n", 3},
		"no area":          {"id,area\nA,large\n", 2},
	}
	for name, test := range tests {
		_, err := ReadStationTable("-", strings.NewReader(test.text), true)
		if !problem.Has(err, problem.BadStationTable) || problem.From(err).Line != test.line {
			t.Errorf("%s: got %v", name, err)
		}
	}
}

// Tables that were written before there were maps may have anything in these columns.
func TestABadPositionMattersOnlyForAMap(t *testing.T) {
	got, err := ReadStationTable("-", strings.NewReader("id,lat,lon\nA,47°30'N,8°E\n"), false)
	if err != nil || !slices.Equal(got, []roles.Gauge{{ID: "A"}}) {
		t.Errorf("got %+v, %v", got, err)
	}
}
