package diag

import (
	"errors"
	"math"
	"slices"
	"testing"

	"hydroeval/internal/option"
	"hydroeval/internal/problem"
)

// The example of the manual of diag-eff.
var (
	manualSim = []float64{1.6, 1.3, 1, 0.8, 1.2, 2.5}
	manualObs = []float64{1.5, 1, 0.8, 0.85, 1.5, 2}
)

func evaluate(t *testing.T, sim, obs []float64, options Options) Result {
	t.Helper()
	result, err := Evaluate(sim, obs, options)
	if err != nil {
		t.Fatal(err)
	}
	return result
}

func isClose(got, want float64) bool { return math.Abs(got-want) < 1e-12 }

// termValues holds some terms by their names in TermList.
type termValues map[string]float64

func checkTerms(t *testing.T, terms Terms, want termValues) {
	t.Helper()
	got := termValues{}
	for _, term := range TermList {
		got[term.Name] = *term.Of(&terms)
	}
	for name, wantValue := range want {
		if value, exists := got[name]; !exists || !isClose(value, wantValue) {
			t.Errorf("%s = %v, want %v", name, value, wantValue)
		}
	}
}

// The expected values are those of diag-eff 1.1.
func TestPublishedTerms(t *testing.T) {
	tests := []struct {
		name    string
		options Options
		want    termValues
	}{
		{"the default method", Options{}, termValues{
			"de":        0.1797795615308425,
			"brel_mean": 0.09330065359477124,
			"b_area":    0.1112908496732026,
			"r":         0.8940281850583509,
			"b_dir":     1,
			"b_slope":   0.1112908496732026,
			"phi":       0.697691477245994,
			"b_hf":      0.031944444444444456,
			"b_lf":      0.07549019607843138,
			"b_tot":     0.14017973856209148,
			"err_hf":    0.2278820375335122,
			"err_lf":    0.5385243035318803,
		}},
		{"in time order", Options{NoSort: true}, termValues{
			"de":      0.23634162930177596,
			"b_dir":   -1,
			"b_slope": -0.185375816993464,
			"phi":     2.641443438177798,
		}},
		{"with ranks", Options{Spearman: true}, termValues{"de": 0.215586063709426, "r": 0.8406680016960504}},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			checkTerms(t, evaluate(t, manualSim, manualObs, test.options).Terms, test.want)
		})
	}
}

func TestTermsOfSimpleErrors(t *testing.T) {
	obs := []float64{1, 2, 3, 4}
	times := func(factor float64) []float64 { return []float64{factor, 2 * factor, 3 * factor, 4 * factor} }
	tests := []struct {
		name string
		sim  []float64
		want termValues
	}{
		{"a perfect run", obs, termValues{"de": 0, "b_dir": 0, "err_hf": 0}},
		{"a constant factor", times(1.5), termValues{"de": 0.5, "b_area": 0, "phi": math.Pi / 2, "err_lf": 0.5}},
		{"a bias below 0.001 counts as 0", times(1.0009), termValues{"brel_mean": 0, "b_tot": 0}},
		{"a bias above 0.001 counts", times(1.0011), termValues{"brel_mean": 0.0011}},
		{"the reverse order", []float64{4, 3, 2, 1}, termValues{"de": 2, "r": -1}},
		{"a constant run has an r of 0", []float64{2, 2, 2, 2}, termValues{"r": 0, "b_dir": 1}},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) { checkTerms(t, evaluate(t, test.sim, obs, Options{}).Terms, test.want) })
	}
}

func TestTheCurveRunsFromHighFlowsToLowFlows(t *testing.T) {
	// The sorted pairs are 8 and 4, 3 and 2, 1 and 0, and 0 and 0. The third has no relative bias.
	result := evaluate(t, []float64{3, 0, 8, 1}, []float64{0, 0, 2, 4}, Options{})
	if want := []float64{1, 0.5, 0}; !slices.Equal(result.Brel, want) {
		t.Fatalf("Brel is %v, want %v", result.Brel, want)
	}
	if result.Exceedance(2) != 1 || result.Residual(2) != -0.5 {
		t.Errorf("the last point is at %v, with the residual %v", result.Exceedance(2), result.Residual(2))
	}
	if result.SimZeros != 0.25 || result.ObsZeros != 0.5 {
		t.Errorf("the shares of zeros are %v and %v", result.SimZeros, result.ObsZeros)
	}
	if result.VolumeError != 12.0/6-1 {
		t.Errorf("the volume error is %v", result.VolumeError)
	}
}

func TestUndefinedEfficiency(t *testing.T) {
	tests := []struct {
		name     string
		sim, obs []float64
		want     error
	}{
		{"no pairs", nil, nil, ErrNoPairs},
		{"a dry river", []float64{1, 2}, []float64{0, 0}, ErrZeroObs},
		{"a huge bias", []float64{1e200, 2e200}, []float64{1, 2}, ErrOverflow},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			if _, err := Evaluate(test.sim, test.obs, Options{}); !errors.Is(err, test.want) {
				t.Errorf("got %v, want %v", err, test.want)
			}
		})
	}
}

func TestWarnings(t *testing.T) {
	tests := []struct {
		name string
		obs  []float64
		want []problem.Code
	}{
		{"positive flows", []float64{1, 2, 3}, nil},
		{"a zero", []float64{0, 2, 3}, []problem.Code{problem.ZeroFlowsInDE}},
		{"a negative value", []float64{-1, 2, 3}, []problem.Code{problem.NegativeFlowsInDE}},
		{"both", []float64{-1, 0, 3}, []problem.Code{problem.ZeroFlowsInDE, problem.NegativeFlowsInDE}},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			warnings := evaluate(t, []float64{0, 2, 3}, test.obs, Options{}).Warnings
			if !slices.Equal(problem.Codes(warnings), test.want) {
				t.Errorf("got %v, want %v", warnings, test.want)
			}
			for _, warning := range warnings {
				if warning.Suggests(option.RemoveNegative) != (warning.Code == problem.NegativeFlowsInDE) {
					t.Errorf("%s has the fixes %v", warning.Code, warning.Fixes)
				}
			}
		})
	}
}

func TestCompleted(t *testing.T) {
	// The three errors 0.2, 0.4 and 0.4 have a length of 0.6.
	phi := math.Atan2(0.2, -0.4)
	all := termValues{"de": 0.6, "brel_mean": 0.2, "b_area": 0.4, "r": 0.6, "b_dir": -1, "b_slope": -0.4, "phi": phi}
	tests := []struct {
		name        string
		given, want termValues
	}{
		{"from the errors", termValues{"r": 0.6, "brel_mean": 0.2, "b_area": 0.4, "b_dir": -1}, all},
		{"from the slope", termValues{"r": 0.6, "brel_mean": 0.2, "b_slope": -0.4}, all},
		{"from polar coordinates", termValues{"r": 0.6, "de": 0.6, "phi": phi}, all},
		{"a given term stays", termValues{"r": 1, "brel_mean": 0, "b_slope": 0, "de": 9}, termValues{"de": 9}},
		{"shares", termValues{"b_hf": 1, "b_lf": -3, "b_tot": 4}, termValues{"err_hf": 0.25, "err_lf": -0.75}},
		{"shares are 0 by default", termValues{"b_hf": 1}, termValues{"err_hf": 0, "err_lf": 0}},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			var terms Terms
			for _, term := range TermList {
				value, isGiven := test.given[term.Name]
				if !isGiven {
					value = math.NaN()
				}
				*term.Of(&terms) = value
			}
			checkTerms(t, terms.Completed(), test.want)
		})
	}
}

func TestOnlyTheDirectionIsWhole(t *testing.T) {
	terms := evaluate(t, manualSim, manualObs, Options{}).Terms
	for _, term := range TermList {
		if value := *term.Of(&terms); term.Whole != (value == math.Trunc(value)) {
			t.Errorf("%s is %v, but Whole is %v", term.Name, value, term.Whole)
		}
	}
}
