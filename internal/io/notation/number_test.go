package notation

import (
	"math"
	"testing"
)

func TestNumberSpellings(t *testing.T) {
	for text, want := range map[string]float64{
		"+1.5": 1.5, "−2,5": -2.5, ".5": 0.5, "5.": 5, "1.5D+02": 150, "1,5e-1": 0.15, "0,125": 0.125,
		"1,234.5": 1234.5, "1.234,5": 1234.5, "1,234,567": 1234567, "1 234,5": 1234.5, "1'234.5": 1234.5, "1\u202f234": 1234,
		"-Inf": math.Inf(-1), "infinity": math.Inf(1),
	} {
		if got, _, ok := ParseNumber([]byte(text), 0); !ok || got != want {
			t.Errorf("%s gives %v, %t; want %v", text, got, ok, want)
		}
	}
	for _, text := range []string{"", "-", ".", "1e", "1.2.3", "12,34,567", "1,23.5", "0x10", "1_000", "1 2", "1.5m", "--1", "1e+-2", "03.02.2001"} {
		if got, _, ok := ParseNumber([]byte(text), 0); ok {
			t.Errorf("%q is read as %v", text, got)
		}
	}
}
