package delimited

import (
	"testing"
	"time"

	"hydroeval/internal/io/notation"
)

func TestISOTimesAreThoseOfPackageTime(t *testing.T) {
	for _, test := range []struct{ text, layout string }{
		{"2000-02-29", time.DateOnly},
		{"1850/12/31", "2006/01/02"},
		{"2001-02-03 23:59", "2006-01-02 15:04"},
		{"2001-02-03T04:05:59Z", time.RFC3339},
		{"2001-02-03T04:05:06+14:00", time.RFC3339},
		{"2001-02-03T04:05:06-03:30", time.RFC3339},
	} {
		t.Run(test.text, func(t *testing.T) {
			want, err := time.Parse(test.layout, test.text)
			if err != nil {
				t.Fatal(err)
			}
			local, zone, length := new(isoReader).parse(windowOf(test.text), ',')
			if local-zone.Offset != want.Unix() || int(length) != len(test.text) {
				t.Errorf("got %d from %d bytes, want %d", local-zone.Offset, length, want.Unix())
			}
		})
	}
}

func TestOtherTimesAreLeftToTheGeneralParser(t *testing.T) {
	for _, text := range []string{
		"1900-02-29", "2001-00-01", "2001-02/03", "2001.02.03", "20x1-02-03", "x001-02-03",
		"2001-02-03T24:00", "2001-02-03T04:60", "2001-02-03T04:05:60",
		"2001-02-03T04:05+15:00", "2001-02-03T04:05+01:60", "2001-02-03T04:05+01000",
	} {
		if isPlainISO([]byte(text)) {
			t.Errorf("%s is taken", text)
		}
	}
}

func windowOf(text string) *window {
	var cell window
	copy(cell[:], text)
	return &cell
}

// FuzzTime compares the general parser with the standard library, and the fast one with the general one.
func FuzzTime(f *testing.F) {
	for _, seed := range []string{
		"2001-02-03T04:05:06+07:00", "2001-02-03 04:05", "3-Feb-2001", "2/3/2001 4:00 PM", "20010203", "2001/02/03",
	} {
		f.Add(seed, "%d.%m.%y %H:%M")
	}
	f.Fuzz(func(t *testing.T, text, format string) {
		checkGeneralTime(t, text)
		checkFastTime(t, text)
		if stamp, ok := notation.NewTimeFormat(format).Parse([]byte(text)); ok && !stamp.Valid() {
			t.Fatalf("%q in the format %q gives %+v", text, format, stamp)
		}
	})
}

func checkGeneralTime(t *testing.T, text string) {
	stamp, ok := notation.ParseStamp([]byte(text))
	if !ok {
		return
	}
	if !stamp.Plausible() {
		t.Fatalf("%q gives %+v", text, stamp)
	}
	want, err := time.Parse(time.RFC3339, text)
	isRFC3339 := err == nil && want.Format(time.RFC3339) == text
	if got := stamp.Local() - stamp.Zone.Offset; isRFC3339 && got != want.Unix() {
		t.Fatalf("%q gives %s, want %s", text, time.Unix(got, 0).UTC(), want.UTC())
	}
}

func checkFastTime(t *testing.T, text string) {
	cell := windowOf(text)
	local, zone, length := new(isoReader).parse(cell, ',')
	if length == 0 {
		return
	}
	want, ok := notation.ParseStamp(cell[:length])
	if !ok || want.Local() != local || want.Zone != zone {
		t.Fatalf("%q gives %d %v, but the general parser gives %+v, %t", cell[:length], local, zone, want, ok)
	}
}
