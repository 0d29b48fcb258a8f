package skill

import (
	"math"
	"slices"
	"testing"

	"hydroeval/internal/metrics"
	"hydroeval/internal/series"
)

// pairAt returns a pair whose observations are 1, 2, 3 and so on.
func pairAt(times []int64) *series.Pair {
	p := &series.Pair{Time: times, Step: series.StepOf(times).Interval(), Sim: make([]float64, len(times))}
	for i := range times {
		p.Obs = append(p.Obs, float64(i+1))
	}
	return p
}

func atHours(hours ...int64) []int64 {
	times := make([]int64, len(hours))
	for i, hour := range hours {
		times[i] = hour * series.Hour
	}
	return times
}

func monthEnds() []int64 {
	return []int64{
		series.Date(2003, 1, 31), series.Date(2003, 2, 28), series.Date(2003, 3, 31),
		series.Date(2004, 1, 31), series.Date(2004, 2, 29),
	}
}

// isClose takes two NaNs as equal.
func isClose(a, b float64) bool { return math.Abs(a-b) < 1e-12 || (math.IsNaN(a) && math.IsNaN(b)) }

func TestAddMean(t *testing.T) {
	pair := pairAt(atHours(0, 1, 2))
	AddMean(pair)
	if !slices.Equal(pair.Base, []float64{2, 2, 2}) {
		t.Errorf("got %v", pair.Base)
	}
}

func TestAddClimatology(t *testing.T) {
	const year = 365 * 24 // hours
	tests := []struct {
		name          string
		times         []int64
		want          []float64
		wantInOneYear float64
	}{
		{"days", atHours(0, 24, 48, year, year+24), []float64{2.5, 3.5, 3, 2.5, 3.5}, 1.0 / 5},
		{"hours share the mean of their day", atHours(0, 1, 2, 24, 25), []float64{2, 2, 2, 4.5, 4.5}, 1},
		{"months of any length", monthEnds(), []float64{2.5, 3.5, 3, 2.5, 3.5}, 1.0 / 5},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			pair := pairAt(test.times)
			inOneYear := AddClimatology(pair)
			if !slices.EqualFunc(pair.Base, test.want, isClose) || !isClose(inOneYear, test.wantInOneYear) {
				t.Errorf("got %v and %v, want %v and %v", pair.Base, inOneYear, test.want, test.wantInOneYear)
			}
		})
	}
}

func TestScore(t *testing.T) {
	tests := []struct {
		name                  string
		metric                string
		model, baseline, want float64
	}{
		{"halfway to an ideal of 1", "nse", 0.8, 0.6, 0.5},
		{"worse than the baseline", "rmse", 3, 2, -0.5},
		{"the sign of a bias does not count", "me", -1, 4, 0.75},
		{"a perfect baseline", "nse", 0.8, 1, math.NaN()},
		{"a metric without an ideal", "obs_mean", 1, 2, math.NaN()},
		{"a baseline that is perfect but for rounding", "me", -0.18, -1.2e-16, math.NaN()},
		{"small errors are not rounding", "me", 1e-8, 4e-8, 0.75},
		{"a huge error of the model does not hide that of the baseline", "me", 1e12, 1, 1 - 1e12},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			scale := metrics.Named(test.metric)[0].Scale
			baseline := WithoutRounding(scale, test.model, test.baseline)
			if got := Score(scale, test.model, baseline); !isClose(got, test.want) {
				t.Errorf("got %v, want %v", got, test.want)
			}
		})
	}
}
