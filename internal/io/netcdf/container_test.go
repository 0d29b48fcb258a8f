package netcdf

import (
	"bytes"
	"context"
	"fmt"
	"os"
	"runtime"
	"slices"
	"strings"
	"testing"

	"hydroeval/internal/io/source"
	"hydroeval/internal/option"
	"hydroeval/internal/problem"
	"hydroeval/internal/series"
	"hydroeval/internal/table"
)

// The files are written by testdata/netcdf/make.py, with the value 10 × step + station + 0.5.
const folder = "../../../testdata/netcdf/"

func fixture(t testing.TB, name string) []byte {
	t.Helper()
	data, err := os.ReadFile(folder + name)
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func open(data []byte, options Options) (*File, error) {
	input, err := source.Open("-", bytes.NewReader(data))
	if err != nil {
		return nil, err
	}
	return Open(input, options)
}

// lastStation describes a variable at its last station: id, first and last day, values, notes and warnings; or the error.
func lastStation(data []byte, name string, options Options) string {
	f, err := open(data, options)
	if err != nil {
		return err.Error()
	}
	c, err := f.Header().Find(option.SimColumn, name)
	if err != nil {
		return err.Error()
	}
	read, _ := f.Read(context.Background(), table.Request{Values: []int{c}})
	column, text := read.Column(c), ""
	if err := read.EachSeries(context.Background(), column, column.AllStations(), 2, func(station int, s series.Series, _ []problem.Problem) {
		text = fmt.Sprintln(column.Stations[station].ID, s.Extent(), s.Values, column.Notes, column.Warnings)
	}); err != nil {
		return err.Error()
	}
	return text
}

func TestVariablesAsTheCLibrariesWriteThem(t *testing.T) {
	const six, all = "2001-01-01 to 2001-01-06 ", "2001-01-01 to 2001-01-06 [2.5 12.5 22.5 32.5 42.5 52.5]"
	for _, c := range []struct{ file, variable, selected, want string }{
		{"storage.nc", "big", "", "3 " + all},
		{"storage.nc", "checked", "", all},
		{"storage.nc", "inner/q", "", all},
		{"storage.nc", "short", "", "[2.5 12.5 NaN NaN NaN NaN]"},
		{"storage.nc", "unwritten", "", "[NaN NaN NaN NaN NaN NaN]"},
		{"storage.nc", "annotated", "", "[5 25 45 65 85 105]"},
		{"oldest.h5", "q", "", all},
		{"oldest.h5", "chunked", "", all},
		{"oldest.h5", "compact", "", all},
		{"oldest.h5", "zstd", "", all},
		{"oldest.h5", "packed", "", "uses LZF compression, which is not supported; rewrite the file with nccopy"},
		{"newest.h5", "q", "", all},
		{"newest.h5", "chunked", "", "uses a chunk index of HDF5 1.10"},
		{"conventions.nc", "q_obs", "", "90 " + six + "[2.5 12.5 22.5 32.5 42.5 NaN]"},
		{"conventions.nc", "q_obs", "reachID=70", "70 " + six + "[NaN 10.5"},
		{"conventions.nc", "q_sim", "lat=47.4,lon=8.8", "80 " + six + "[1.5 11.5 21.5 31.5 41.5 51.5] [selected lat=47.5, lon=9]"},
		{"conventions.nc", "q_sim", "station_name=au", "70 " + six + "[0.5"},
		{"conventions.nc", "unsigned", "", all},
		{"conventions.nc", "ensemble", "", "time 6, member 2, station 3; pick one place with"},
		{"conventions.nc", "ensemble", "member=31.8", all + " [selected member=32]"},
		{"conventions.nc", "ensemble", "member=40", "outside its range, 31 to 32"},
		{"conventions.nc", "ensemble", "depth=1", `no dimension "depth"`},
		{"360_day.nc", "q", "", "2001-02-27 to 2001-03-02 [2.5 12.5 42.5 52.5] [] [standard input: 2 steps left out, because the calendar 360_day"},
		{"year_one.nc", "q", "", all},
		{"step_1.nc", "q_sim", "", "3 2001-01-02 to 2001-01-02 [12.5]"},
	} {
		options := Options{Select: strings.FieldsFunc(c.selected, func(r rune) bool { return r == ',' })}
		if got := lastStation(fixture(t, c.file), c.variable, options); !strings.Contains(got, c.want) {
			t.Errorf("%s of %s, at %q: %s\nwant %s", c.variable, c.file, c.selected, got, c.want)
		}
	}
}

func TestEveryShorterFileIsRefused(t *testing.T) {
	for _, name := range []string{"conventions.nc", "storage.nc"} {
		data := fixture(t, name)
		for length := 8; length < len(data)-3; length += 1 + length/50 {
			if _, err := open(data[:length], Options{}); err == nil || !strings.Contains(err.Error(), "cut short") {
				t.Fatalf("%d of the %d bytes of %s give %v", length, len(data), name, err)
			}
		}
	}
}

func TestAChunkWithAWrongChecksumIsRefused(t *testing.T) {
	data, refused := fixture(t, "storage.nc"), 0
	for at := range len(data) - 1 {
		if data[at] == 0x78 && data[at+1] == 0x5e { // starts a deflated chunk
			damaged := slices.Clone(data)
			damaged[at+5] ^= 1
			refused += strings.Count(lastStation(damaged, "checked", Options{}), "is damaged")
		}
	}
	if refused != 4 {
		t.Errorf("%d of the 4 chunks are refused", refused)
	}
}

func TestALengthPastTheFileIsNotAllocated(t *testing.T) {
	data := fixture(t, "360_day.nc")
	for at := 4; at < len(data); at += 4 {
		huge := slices.Clone(data)
		copy(huge[at:], "\x7f\xff\xff\xf0")
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		readAll(huge)
		if runtime.ReadMemStats(&after); after.TotalAlloc-before.TotalAlloc > 1<<20 {
			t.Fatalf("a length at byte %d takes %d bytes", at, after.TotalAlloc-before.TotalAlloc)
		}
	}
}

// readAll must end without a panic, whatever the bytes.
func readAll(data []byte) {
	options := Options{Select: []string{"member=31"}, MayLackSelect: true}
	options.MaxValues = 1 << 20
	f, err := open(data, options)
	if err != nil {
		return
	}
	all := f.header.Where(func(table.ColumnInfo) bool { return true })
	read, _ := f.Read(context.Background(), table.Request{Texts: all})
	for _, c := range all {
		column := read.Column(c)
		_ = read.EachSeries(context.Background(), column, column.AllStations(), 1, func(int, series.Series, []problem.Problem) {})
	}
}

func fuzz(f *testing.F, seeds ...string) {
	for _, name := range seeds {
		f.Add(fixture(f, name))
	}
	f.Fuzz(func(_ *testing.T, data []byte) { readAll(data) })
}

func FuzzClassic(f *testing.F) {
	fuzz(f, "conventions.nc", "360_day.nc", "step_0.nc", "../binary/cdf2_records.nc", "../binary/cdf5.nc")
}

func FuzzHDF5(f *testing.F) {
	fuzz(f, "storage.nc", "oldest.h5", "newest.h5", "../binary/nc4_deflated.nc", "../binary/nc4_many_names.nc", "../binary/stamped_at_the_end.nc")
}
