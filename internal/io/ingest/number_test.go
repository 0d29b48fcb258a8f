package ingest

import (
	"math"
	"strconv"
	"testing"

	"pgregory.net/rapid"
)

func TestNumberSpellings(t *testing.T) {
	for text, want := range map[string]float64{
		"+1.5": 1.5, "−2,5": -2.5, ".5": 0.5, "5.": 5, "1.5D+02": 150, "1,5e-1": 0.15, "0,125": 0.125,
		"1,234.5": 1234.5, "1.234,5": 1234.5, "1,234,567": 1234567, "1 234,5": 1234.5, "1'234.5": 1234.5, "1\u202f234": 1234,
		"-Inf": math.Inf(-1), "infinity": math.Inf(1),
	} {
		if got, _, ok := parseNumber([]byte(text), 0); !ok || got != want {
			t.Errorf("%s gives %v, %t; want %v", text, got, ok, want)
		}
	}
	for _, text := range []string{"", "-", ".", "1e", "1.2.3", "12,34,567", "1,23.5", "0x10", "1_000", "1 2", "1.5m", "--1", "1e+-2", "03.02.2001"} {
		if got, _, ok := parseNumber([]byte(text), 0); ok {
			t.Errorf("%q is read as %v", text, got)
		}
	}
}

type failer interface{ Fatalf(string, ...any) }

// checkNumber holds all three readers of numbers against strconv: the general one, the plain one, and a pattern learnt from another number.
func checkNumber(t failer, text, teacher string) {
	same := func(reader, text string, got float64) {
		if want, err := strconv.ParseFloat(text, 64); err != nil && !math.IsInf(want, 0) || math.Float64bits(got) != math.Float64bits(want) {
			t.Fatalf("%s reads %q as %v; strconv gives %v, %v", reader, text, got, want, err)
		}
	}
	got, _, ok := parseNumber([]byte(text), 0)
	if _, err := strconv.ParseFloat(text, 64); ok && err == nil {
		same("parseNumber", text, got)
	}
	var cell, taught window
	copy(cell[:], text+";")
	if got, length := plainNumber(&cell, '.'); length > 0 {
		same("plainNumber", string(cell[:length]), got)
		if int(length) == len(text) && !ok {
			t.Fatalf("only plainNumber reads %q", text)
		}
	}
	copy(taught[:], teacher+";")
	if _, length := plainNumber(&taught, '.'); length > 0 && length <= 8 {
		var p numberPattern
		p.learn(&taught, length, 0, '.')
		if digits, ok := p.matchCell(&cell); ok {
			same("the pattern of "+teacher, string(cell[:length]), p.value(digits))
		}
	}
}

func TestNumbersAreThoseOfStrconv(t *testing.T) {
	short, long := rapid.StringMatching(`-?\d{0,2}\.?\d{0,2}`), rapid.StringMatching(`-?\d{1,10}\.\d{5,14}([eE]-?\d{1,3})?`)
	rapid.Check(t, func(t *rapid.T) {
		for range 50 {
			checkNumber(t, short.Draw(t, "short"), short.Draw(t, "teacher"))
			checkNumber(t, long.Draw(t, "long"), "")
			checkNumber(t, strconv.FormatFloat(rapid.Float64Range(0, 1000).Draw(t, "full"), 'f', -1, 64), "")
		}
	})
}

func FuzzNumber(f *testing.F) {
	for _, seed := range [][2]string{
		{"12.5", "98.7"}, {"-0.0", "-1.5"}, {"9007199254740993", ""}, {"9007199254740993.001", ""}, {"4503599627370497.5", ""},
		{"0.12345678901234567", ""}, {"1e400", "1e1"}, {"9999999999999999999", "."}, {"12345678", "87654321"},
	} {
		f.Add(seed[0], seed[1])
	}
	f.Fuzz(func(t *testing.T, text, teacher string) { checkNumber(t, text, teacher) })
}
