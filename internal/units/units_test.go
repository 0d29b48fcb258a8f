package units

import (
	"errors"
	"fmt"
	"math"
	"strings"
	"testing"
)

// The factors follow from the definitions: 1 ft = 0.3048 m, 1 mi = 1609.344 m, 1 ML = 1000 m³.
func TestSpellingsAndFactors(t *testing.T) {
	for _, c := range []struct {
		spellings, to string
		want          float64
	}{
		{"m³/s|m3 s-1|m**3 s**-1|m^3/s|m3s|m3s-1|cumecs|CMS|cubic meters per second|m³ s⁻¹|m3.s-1|m3/sec", "m3/s", 1},
		{"cfs|ft3/s|ft^3/s|cubic feet per second|ft3 s-1|cu ft/s", "m3/s", 0.028316846592},
		{"l/s|L s-1|litres per second|dm3/s", "m3/s", 0.001},
		{"ML/day|Ml/d|megalitres per day", "m3/s", 1000.0 / 86400},
		{"acre-ft/day|ac-ft/d", "m3/day", 1233.48183754752},
		{"mm/h|mm hr-1|mm_per_hour", "mm/day", 24},
		{"kg m-2 s-1|mm/s", "mm d**-1", 86400},
		{"l/s/km2|l s-1 km-2", "mm/day", 0.0864},
		{"millimeters|mm", "m NAP", 0.001},
		{"feet|ft NAVD88", "cm", 30.48},
	} {
		for text := range strings.SplitSeq(c.spellings, "|") {
			if got, err := Factor(Of(text), Of(c.to), 0); err != nil || got != c.want {
				t.Errorf("%s to %s: %v, %v; want %v", text, c.to, got, err, c.want)
			}
		}
	}
	for _, text := range []string{"degC", "kg/s", "m/", "m3/s/s", "HBV", "Mm3/d", "m33", "s"} {
		if Of(text).Kind != Unknown {
			t.Errorf("%s is known", text)
		}
	}
}

func TestADepthBecomesAFlowOverAnArea(t *testing.T) {
	if _, err := Factor(Of("mm/d"), Of("m3/s"), 0); !errors.Is(err, ErrNeedsArea) {
		t.Errorf("without an area: %v", err)
	}
	for text, want := range map[string]float64{"86.4": 1, "86.4km2": 1, "8640 ha": 1, "8.64e1": 1, "100mi2": 258.9988110336 / 86.4} {
		area, errArea := ParseArea(text)
		if got, err := Factor(Of("mm/d"), Of("m3/s"), area); errArea != nil || err != nil || math.Abs(got-want) > 1e-15 {
			t.Errorf("%s: %v, %v, %v; want %v", text, got, errArea, err, want)
		}
	}
	for _, text := range []string{"", "0", "-3", "5km", "nan", "inf"} {
		if _, err := ParseArea(text); err == nil {
			t.Errorf("%q is an area", text)
		}
	}
}

func TestUnitsInNames(t *testing.T) {
	for name, want := range map[string]string{
		"flow_cfs": "cfs", "q_mm_day": "mm/day", "Q_m3s": "m3s", "q_obs_m3_s": "m3/s", "level_m": "m", "64_00060_00003": "ft3/s", "07_00065": "ft",
		"FLOW_OUTcms": "cms", "Qsim m3/s": "m3/s", "flow_in": "", "m": "", "sim_a": "", "Qsim_00060": "", "sim_m_a": "", "q_l": "", "q_in_cms": "cms",
	} {
		if got := InName(name).Text; got != want {
			t.Errorf("%s is in %q, want %q", name, got, want)
		}
	}
}

func TestTheLikelyPairOfUnits(t *testing.T) {
	for ratio, want := range map[float64]string{1 / 33.0: "[[m3/s ft3/s]]", 1050: "[[l/s m3/s] [mm m]]", 0.0101: "[[m cm]]", 1e9: "[]"} {
		if got := fmt.Sprint(Likely(Unit{}, Unit{}, ratio)); got != want {
			t.Errorf("%v gives %s, want %s", ratio, got, want)
		}
	}
}
