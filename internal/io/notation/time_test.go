package notation

import (
	"strings"
	"testing"
	"time"
)

func instantOf(st Stamp) string {
	return time.Unix(st.Local()-st.Zone.Offset, 0).UTC().Format(time.DateTime)
}

func TestTimeSpellings(t *testing.T) {
	for want, spellings := range map[string][]string{
		"2001-02-03 00:00:00": {"2001-02-03", "2001/2/3", "2001.02.03", "20010203", "03.02.2001", "3. 2. 2001", "3-Feb-2001", "03FEB2001",
			"Feb 3, 2001", "3 February 2001", "2001-02-02 24:00", "3/2/2001 12:00 AM", "2001-02-02T23:59:59.9", "2001-02-03Z"},
		"2001-02-03 16:00:00": {"2001-02-03T16", "2001020316", "20010203/1600", "2001-02-03 16:53:28+00:53:28", "200102031600", "20010203T160000", "3/2/2001 4:00 PM", "3 Feb 2001, 4pm",
			"2001-02-03T17:00+01", "2001-02-03 21:30:00+0530", "2001-02-03 11:00 EST", "2001-02-03 16:00:00 UTC", "2001-02-03T13:00:00.000-03:00"},
		"2001-02-01 00:00:00": {"2001-02", "02/2001", "Feb-2001", "200102"},
		"0001-01-01 00:00:00": {"0001-01-01"},
		"9999-12-31 00:00:00": {"9999-12-31"},
	} {
		for _, text := range spellings {
			if st, ok := ParseStamp([]byte(text)); !ok || instantOf(st) != want {
				t.Errorf("%s gives %s, %t; want %s", text, instantOf(st), ok, want)
			}
		}
	}
	for _, text := range []string{"", "2001", "2001.02", "1.5", "2001-13-01", "2001-02-29", "13/13/2001", "03/02/01", "2001-02-03 25:00",
		"2001-02-03 12:60", "2001-02-03 13:00 PM", "2001-02-03 12:00 noon", "2001-02-03-04", "0000-01-01", "2001-02/03"} {
		if st, ok := ParseStamp([]byte(text)); ok {
			t.Errorf("%q is read as %s", text, instantOf(st))
		}
	}
}

func TestTimeFormats(t *testing.T) {
	for _, c := range [][3]string{
		{"%d/%m/%y", "03/02/69", "1969-02-03 00:00:00"},
		{"%d/%m/%y", "03/02/68", "2068-02-03 00:00:00"},
		{"%Y%j %H%M", "2000366 0130", "2000-12-31 01:30:00"},
		{"%a, %e %b %Y %I.%M %p %z", "Sat, 3 Feb 2001 4.05 pm +0100", "2001-02-03 15:05:00"},
		{"%F_%T.%f", "2001-02-03_04:05:06.7", "2001-02-03 04:05:07"},
		{"%s", "981158400", "2001-02-03 00:00:00"},
		{"days since 2001-2-1", "2.0417", "2001-02-03 01:00:00"},
		{"Hours Since 2001-2-3 0:0:0.0 -6:00", "1.5", "2001-02-03 07:30:00"},
		{"seconds since 2001-02-03T04:05:06Z", "-6", "2001-02-03 04:05:00"},
		{"minutes since 2001-02-03 01:00:00 +0100", "5", "2001-02-03 00:05:00"},
		{"d since 2001-02-03 06:00 UTC", "0", "2001-02-03 06:00:00"},
		{"h since 20010203T060000", "1", "2001-02-03 07:00:00"},
		{"days since 2001-02-03 00:00:00 -6", "0", "2001-02-03 06:00:00"},
		{"days since 2001-02-03 02:00:00 1:00", "0", "2001-02-03 01:00:00"},
		{"days since 2001", "33", "2001-02-03 00:00:00"},
		{"excel", "36925.75", "2001-02-03 18:00:00"},
	} {
		if st, ok := NewTimeFormat(c[0]).Parse([]byte(c[1])); !ok || instantOf(st) != c[2] || CheckTimeFormat(c[0]) != nil {
			t.Errorf("%s by %s gives %s, %t; want %s", c[1], c[0], instantOf(st), ok, c[2])
		}
	}
	wantRefusal(t, CheckTimeFormat("dd/mm/yyyy"), "year")
	wantRefusal(t, CheckTimeFormat("moons since 2001-01-01"), "days since")
	wantRefusal(t, CheckTimeFormat("%Y %Q"), "followed by")
}

func TestAPeriodCoversItsWholeUnit(t *testing.T) {
	for text, want := range map[string]string{
		"2004": "2005-01-01 00:00:00", "2004-02": "2004-03-01 00:00:00", "2004-02-29": "2004-03-01 00:00:00", "2004-02-29T06:00": "2004-02-29 06:00:01",
	} {
		if _, end, err := ParsePeriod(text, ""); err != nil || time.Unix(end.Time, 0).UTC().Format(time.DateTime) != want {
			t.Errorf("%s ends at %v, %v; want %s", text, time.Unix(end.Time, 0).UTC(), err, want)
		}
	}
	_, _, err := ParsePeriod("03/02/2001", "")
	wantRefusal(t, err, "either way")
}

func wantRefusal(t *testing.T, err error, part string) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), part) {
		t.Errorf("got %v, want an error with %q", err, part)
	}
}
