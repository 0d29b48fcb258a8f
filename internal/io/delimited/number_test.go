package delimited

import (
	"math"
	"strconv"
	"strings"
	"testing"
	"time"

	"hydroeval/internal/io/notation"

	"pgregory.net/rapid"
)

type failer interface{ Fatalf(string, ...any) }

// checkNumber holds all three readers of numbers against strconv: the general one, the plain one, and the one of short cells.
func checkNumber(t failer, text string) {
	same := func(reader, text string, got float64) {
		if want, err := strconv.ParseFloat(text, 64); err != nil && !math.IsInf(want, 0) || math.Float64bits(got) != math.Float64bits(want) {
			t.Fatalf("%s reads %q as %v; strconv gives %v, %v", reader, text, got, want, err)
		}
	}
	got, _, ok := notation.ParseNumber([]byte(text), 0)
	if _, err := strconv.ParseFloat(text, 64); ok && err == nil {
		same("parseNumber", text, got)
	}
	var cell window
	copy(cell[:], text+";")
	if got, length := plainNumber(&cell, '.'); length > 0 {
		same("plainNumber", string(cell[:length]), got)
		if int(length) == len(text) && !ok {
			t.Fatalf("only plainNumber reads %q", text)
		}
	}
	short := slot{action: readNumber, marks: '.' * eachByte, shapes: pointShapes(), ending: endingOf(1, []byte(";")), values: make([]float64, 1)}
	short.following = &slot{action: readISO}
	p := fastParser{slots: []slot{short}}
	if next, _, _ := p.shortCells(append(cell[:], cell[:]...), 0, 0, 0); next > 0 {
		same("shortCells", string(cell[:next-1]), short.values[0])
	} else if _, length := plainNumber(&cell, '.'); int(length) == len(text) && length > 0 && length <= 8 && !strings.ContainsAny(text, "eE") {
		t.Fatalf("shortCells leaves %q to the slower reader", text)
	}
}

func TestNumbersAreThoseOfStrconv(t *testing.T) {
	short, long := rapid.StringMatching(`-?\d{0,5}[.-]?\d{0,5}`), rapid.StringMatching(`-?\d{1,10}\.\d{5,14}([eE]-?\d{1,3})?`)
	rapid.Check(t, func(t *rapid.T) {
		for range 50 {
			checkNumber(t, short.Draw(t, "short"))
			checkNumber(t, long.Draw(t, "long"))
			checkNumber(t, strconv.FormatFloat(rapid.Float64Range(0, 1000).Draw(t, "full"), 'f', -1, 64))
		}
	})
}

func FuzzNumber(f *testing.F) {
	for _, seed := range []string{
		"12.5", "-0.0", "-.", "9007199254740993", "9007199254740993.001", "4503599627370497.5", "0.12345678901234567", "1e400", "9999999999999999999", "12345678",
	} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) { checkNumber(t, text) })
}

// FuzzTime holds the general parser against the standard library, and the fast one against the general one.
func FuzzTime(f *testing.F) {
	for _, seed := range []string{"2001-02-03T04:05:06+07:00", "2001-02-03 04:05", "3-Feb-2001", "2/3/2001 4:00 PM", "20010203", "2001/02/03"} {
		f.Add(seed, "%d.%m.%y %H:%M")
	}
	f.Fuzz(func(t *testing.T, text, format string) {
		st, ok := notation.ParseStamp([]byte(text))
		if ok && !st.Plausible() {
			t.Fatalf("%q gives %+v", text, st)
		}
		if want, err := time.Parse(time.RFC3339, text); err == nil && want.Format(time.RFC3339) == text && ok && st.Local()-st.Zone.Offset != want.Unix() {
			t.Fatalf("%q gives %s; want %s", text, time.Unix(st.Local()-st.Zone.Offset, 0).UTC(), want.UTC())
		}
		var cell window
		copy(cell[:], text)
		if local, zone, length := new(monthCache).parse(&cell, ','); length > 0 {
			if slow, ok := notation.ParseStamp(cell[:length]); !ok || slow.Local() != local || slow.Zone != zone {
				t.Fatalf("%q gives %d %v fast, and %+v, %t slowly", cell[:length], local, zone, slow, ok)
			}
		}
		if st, ok := notation.NewTimeFormat(format).Parse([]byte(text)); ok && !st.Valid() {
			t.Fatalf("%q by %q gives %+v", text, format, st)
		}
	})
}
