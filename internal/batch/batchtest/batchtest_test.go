package batchtest

import (
	"math"
	"os"
	"path/filepath"
	"testing"
	"time"
)

func TestTable(t *testing.T) {
	obs := Series(2, func(row float64) float64 { return row + 1 })
	tests := map[string]struct{ got, want string }{
		"days":  {Daily(obs, Scaled(obs, 0.5)), "time,obs,sim\n2001-01-01,1,0.5\n2001-01-02,2,1\n"},
		"hours": {Table(time.Hour, Column{"q", obs}), "time,q\n2001-01-01 00:00:00,1\n2001-01-01 01:00:00,2\n"},
	}
	for name, test := range tests {
		if test.got != test.want {
			t.Errorf("%s: got %q, want %q", name, test.got, test.want)
		}
	}
}

func TestPlanHasAFileForEachTable(t *testing.T) {
	second := Plan(t, "first", "second").Files[1]
	text, err := os.ReadFile(second)
	if err != nil || string(text) != "second" || filepath.Base(second) != "run2.csv" {
		t.Errorf("%s holds %q (%v)", second, text, err)
	}
}

func TestNear(t *testing.T) {
	if !Near(1, 1+1e-12) || Near(1, 1.001) || Near(math.NaN(), 1) {
		t.Error("only rounding should count as near")
	}
}
