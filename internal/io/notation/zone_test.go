package notation

import (
	"testing"

	"hydroeval/internal/series"
)

func TestSetZoneColumn(t *testing.T) {
	hoursEast := func(hours float64) series.Zone { return series.Zone{Known: true, Offset: int64(hours * 3600)} }
	cases := []struct {
		name, text string
		zone       series.Zone
		zoneName   string
	}{
		{"a name in lower case", "cet", hoursEast(1), "CET"},
		{"an offset with a sign", "-03:30", hoursEast(-3.5), ""},
		{"an offset without a sign", "03:00", hoursEast(3), ""},
		{"hours as a number", "-3.5", hoursEast(-3.5), ""},
		{"the largest offset", "+14:00", hoursEast(14), ""},
		{"too large an offset", "+15:00", series.Zone{}, "+15:00"},
		{"an unknown name", "Local time", series.Zone{}, "Local time"},
	}
	for _, c := range cases {
		t.Run(c.name, func(t *testing.T) {
			var st Stamp
			ok := st.SetZoneColumn([]byte(c.text))
			if !ok || st.Zone != c.zone || st.ZoneName.String() != c.zoneName {
				t.Errorf("got %v, %q, %t; want %v, %q", st.Zone, st.ZoneName, ok, c.zone, c.zoneName)
			}
		})
	}
}

func TestDoubtfulZone(t *testing.T) {
	cases := []struct {
		name  string
		names []string
		want  string
	}{
		{"a clear name", []string{"EST"}, ""},
		{"an unknown name", []string{"EST", "XYZ"}, "XYZ"},
		{"several meanings", []string{"CST"}, "CST"},
		{"summer time shows the meaning", []string{"CST", "CDT"}, ""},
	}
	for _, c := range cases {
		t.Run(c.name, func(t *testing.T) {
			if got := DoubtfulZone(c.names); got != c.want {
				t.Errorf("got %q, want %q", got, c.want)
			}
		})
	}
}
