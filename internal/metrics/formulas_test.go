package metrics

import (
	"math"
	"slices"
	"testing"

	"hydroeval/internal/series"
)

// Each expected value is the formula of the entry, worked out on these sums:
//
//	e = 1, −1, 1, 3    Σe = 4    Σ|e| = 6    Σe² = 12
//	s̄ = 4    Σ(s − s̄)² = 30
//	ō = 3    Σ(o − ō)² = 10    Σ|o − ō| = 6    Σ(s − s̄)(o − ō) = 16
func smallSample() *Sample { return untimed([]float64{2, 1, 5, 8}, []float64{1, 2, 4, 5}) }

type valueTest struct {
	text string
	want float64
}

// checkValues uses one sample for all tests, so a mistake in a key of the cache shows too.
func checkValues(t *testing.T, sample *Sample, tests []valueTest) {
	t.Helper()
	for _, test := range tests {
		t.Run(test.text, func(t *testing.T) { checkValue(t, sample, test.text, test.want) })
	}
}

func TestErrors(t *testing.T) {
	checkValues(t, smallSample(), []valueTest{
		{"me", 1},
		{"mae", 1.5},
		{"mse", 3},
		{"rmse", math.Sqrt(3)},
		{"ubrmse", math.Sqrt(8.0 / 4)},
		{"ssq", 12},
		{"ed", math.Sqrt(12)},
		{"mde", 1},
		{"mdae", 1},
		{"mad", math.Sqrt((3*0.25 + 2.25) / 3)},
		{"sim_mean", 4},
		{"obs_std", math.Sqrt(10.0 / 3)},
	})
	// The median of e² = 1, 9 is not the square of the median of |e|.
	checkValue(t, untimed([]float64{1, 3}, []float64{0, 0}), "mdse", 5)
}

func TestNormalisedErrors(t *testing.T) {
	rmse := math.Sqrt(3)
	checkValues(t, smallSample(), []valueTest{
		{"pbias", 100 * 4.0 / 12},
		{"ve", 1 - 6.0/12},
		{"rsr", rmse / math.Sqrt(10.0/3)},
		{"nrmse_range", rmse / 4},
		{"nrmse_mean", rmse / 3},
		{"nrmse_iqr", rmse / (4.25 - 1.75)},
		{"irmse", rmse / math.Sqrt(1.0/3)}, // obs changes by 1, 2 and 1
		{"mase", 1.5 / (4.0 / 3)},
		{"mase:m=2", 1.5 / 3},
		{"mase:m=4", math.NaN()},
		{"ned", math.Sqrt(4+25+1+16) / 12},
		{"mape", 100 * (1 + 0.5 + 0.25 + 0.6) / 4},
		{"mapd", 6.0 / 12},
		{"maape", (math.Atan(1) + math.Atan(0.5) + math.Atan(0.25) + math.Atan(0.6)) / 4},
		{"smape1", 100 * (1.0/3 + 1.0/3 + 1.0/9 + 3.0/13) / 4},
		{"smape2", 200 * (1.0/3 + 1.0/3 + 1.0/9 + 3.0/13) / 4},
	})
}

func TestCorrelationAndShape(t *testing.T) {
	r := 16 / math.Sqrt(300)
	checkValues(t, smallSample(), []valueTest{
		{"pearson_r", r},
		{"r_squared", r * r},
		{"spearman_r", 1 - 6*2.0/(4*15)}, // 1 − 6Σd² / (n(n² − 1))
		{"acc", r * 3 / 4},
		{"br2", r * r / (64.0 / 46)}, // Σso = 64, Σo² = 46
		{"slope", 1.6},
		{"intercept", 4 - 1.6*3},
		{"sa", math.Acos(64 / math.Sqrt(94*46))},
		{"sc", math.Acos(r)},
		{"sga", math.Acos(10 / math.Sqrt(26*6))}, // sim changes by −1, 4 and 3
	})
}

func TestEfficiencies(t *testing.T) {
	const relativeSquares = 1 + 0.25 + 0.0625 + 0.36 // Σ(e/o)²
	checkValues(t, smallSample(), []valueTest{
		{"nse", 1 - 12.0/10},
		{"nse:ref=0", 1 - 12.0/46},
		{"nnse", 1 / 2.2},
		{"nse_mod", 1 - 6.0/6},
		{"nse_mod:j=3", 1 - 30.0/18},
		{"nse_rel", 1 - relativeSquares/(10.0/9)},
		{"wnse", 1 - 52.0/30},
		{"lm_index:ref=1", 1 - 6.0/8},
		{"cp", 1 - 11.0/6},
		// |s − ō| + |o − ō| = 3, 3, 3, 7
		{"d", 1 - 12.0/76},
		{"d1", 1 - 6.0/16},
		{"dmod:j=3", 1 - 30.0/424},
		{"d1_p:ref=0", 1 - 6.0/28},
		{"drel", 1 - relativeSquares/(76.0/9)},
		{"dr", 1 - 6.0/12},
		{"lambda", 1 - 12.0/(10+30+4)},
		{"watt_m", 2 / math.Pi * math.Asin(1-3/(10+10.0/3+1))},
		{"mb_r", 1 - 16*1.5/(6+8+8+20)},
	})
}

func TestEfficienciesOfAPoorRun(t *testing.T) {
	checkValues(t, untimed([]float64{9, 8, 7}, []float64{1, 2, 3}), []valueTest{
		{"dr", 4.0/18 - 1},
		{"lambda", 0},
	})
}

func TestKlingGuptaEfficiencies(t *testing.T) {
	r := 16 / math.Sqrt(300)
	alpha := math.Sqrt(3)
	beta := 4.0 / 3
	betaN := 1 / math.Sqrt(10.0/3)
	kge := func(a, b, c float64) float64 { return 1 - math.Sqrt(a*a+b*b+c*c) }
	checkValues(t, smallSample(), []valueTest{
		{"alpha", alpha},
		{"beta", beta},
		{"gamma", alpha / beta},
		{"beta_n", betaN},
		{"kge_2009", kge(r-1, alpha-1, beta-1)},
		{"kge_2009:wr=2:wv=3:wb=0.5", kge(2*(r-1), 3*(alpha-1), 0.5*(beta-1))},
		{"kge_2012", kge(r-1, alpha/beta-1, beta-1)},
		{"kge_2021", kge(r-1, alpha-1, betaN)},
		{"lme", kge(r*alpha-1, 0, beta-1)},
		{"lce", kge(r*alpha-1, r/alpha-1, beta-1)},
	})
	if got := KGEFromTerms(0.8, 1.3, 0.4); !isClose(got, 1-0.7, 1e-12) {
		t.Errorf("KGEFromTerms = %v, want 1 − √(0.04 + 0.09 + 0.36)", got)
	}
}

// Knoben et al. (2019) show that the observed mean has a KGE of 1 − √2, if its correlation counts as 0.
func TestTheMeanAsABaseline(t *testing.T) {
	sample := untimed([]float64{2, 2, 2}, []float64{1, 2, 3})
	sample.Uncorrelated = true
	checkValues(t, sample, []valueTest{{"kge_2009", 1 - math.Sqrt2}, {"spearman_r", 0}, {"nse", 0}})
}

func TestRelativeAndLogarithmicErrors(t *testing.T) {
	ln := math.Log
	// e = 3, −4    s/o = 4, 0.5    ln(1 + s) − ln(1 + o) = ln 2.5, −ln 1.8
	checkValues(t, untimed([]float64{4, 4}, []float64{1, 8}), []valueTest{
		{"h1_mhe", (3 - 0.5) / 2},
		{"h1_mahe", (3 + 0.5) / 2},
		{"h1_rmshe", math.Sqrt((9 + 0.25) / 2)},
		{"h2_mhe", (0.75 - 1) / 2},
		{"h3_mhe", (3/2.5 - 4.0/6) / 2},
		{"h4_mhe", (1.5 - 4/math.Sqrt(32)) / 2},
		{"h5_mhe", (3*1.25/2 - 4*0.375/2) / 2},
		{"h6_mhe", (3/2.5 - 0.5/0.75) / 2},
		{"h6_mhe:k=2", (3/math.Sqrt(8.5) - 0.5/math.Sqrt(0.625)) / 2},
		{"h7_mhe", 1.25 / 0.5},
		{"h8_mhe", 1.25 / 4},
		{"h8_rmshe", math.Sqrt((9+0.25)/2) / 4},
		{"h10_mhe", (ln(2.5) - ln(1.8)) / 2},
		{"male", (ln(2.5) + ln(1.8)) / 2},
		{"msle", (square(ln(2.5)) + square(ln(1.8))) / 2},
		{"mean_var", square((ln(2.5) + ln(1.8)) / 2)},
		{"g_mean_diff", math.Exp(ln(5) - math.Sqrt(ln(2)*ln(9)))},
		{"sid", (2.0/9-1)*math.Log10(2.0/9) + (16.0/9-1)*math.Log10(16.0/9)},
	})
}

func TestThresholdEvents(t *testing.T) {
	// Above 5 there are one hit, two misses and one false alarm. A value at the threshold is no event.
	sample := untimed([]float64{9, 5, 1, 9, 5}, []float64{6, 7, 8, 5, 1})
	checkValues(t, sample, []valueTest{
		{"pod:threshold=5", 1.0 / 3},
		{"far:threshold=5", 1.0 / 2},
		{"csi:threshold=5", 1.0 / 4},
		{"csi:quantile=0.25", 1.0 / 4},
		{"pod:threshold=8", math.NaN()},
	})
}

func TestTopValues(t *testing.T) {
	// The top 5 % of each series are 58, 59 and 60, with a mean of 59. The series share the last two of those times.
	obs := oneTo(60)
	sim := append(oneTo(56), 59, 57, 60, 58)
	checkValues(t, untimed(sim, obs), []valueTest{
		{"rms_95", math.Sqrt((1 + 4) / 2.0)},
		{"cr_95", -1},
	})
}

func TestAHalfRowRoundsToEven(t *testing.T) {
	// A quarter of 10 pairs is 2.5 rows, which NumPy rounds to 2.
	sim := append(oneTo(9), 20)
	checkValue(t, untimed(sim, oneTo(10)), "fhv:h=0.25", 100*10.0/19)
}

func TestValueAtExceedance(t *testing.T) {
	tests := []struct {
		name    string
		values  []float64
		p, want float64
	}{
		{"the nearest exceedance", []float64{1, 2, 3, 4}, 0.3, 4},
		{"equal values share one exceedance", []float64{1, 2, 2, 2, 3}, 0.45, 3},
		// 3 and 2 have the exceedances 0.5 and 0.75.
		{"a tie goes to the higher value if it is first", []float64{3, 2, 1, 4}, 0.625, 3},
		{"a tie goes to the lower value if it is first", []float64{2, 3, 1, 4}, 0.625, 2},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			sorted := slices.Sorted(slices.Values(test.values))
			if got := valueAtExceedance(test.values, sorted, test.p); got != test.want {
				t.Errorf("got %v, want %v", got, test.want)
			}
		})
	}
}

func TestSumOfAllDistancesAgreesWithTheDoubleSum(t *testing.T) {
	sim, obs := flows(3, 300, 1.2, 0.5)
	sample := untimed(mapped(sim, math.Ceil), mapped(obs, math.Ceil)) // whole numbers give ties
	var want float64
	for _, s := range sample.Sim {
		for _, o := range sample.Obs {
			want += math.Abs(s - o)
		}
	}
	if got := sumOfAllDistances(sample.sorted().sim, sample.sorted().obs); got != want {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestBinCount(t *testing.T) {
	// With 8 values whose IQR is 3.5, a bin is 2·3.5/∛8 = 3.5 wide.
	tests := []struct {
		name     string
		logRange float64
		step     series.Interval
		want     int
	}{
		{"days", 139, series.Daily, 40},
		{"no times count as days", 139, series.Interval{}, 40},
		{"a step of 8 days doubles the count", 139, series.Interval{Seconds: 8 * series.Day}, 80},
		{"at least 25", 10, series.Daily, 25},
		{"at most 100", 1000, series.Daily, 100},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			if got := binCount(oneTo(8), test.logRange, 1e-6, test.step); got != test.want {
				t.Errorf("got %d, want %d", got, test.want)
			}
		})
	}
}

func TestMeanNearZero(t *testing.T) {
	tests := []struct {
		name string
		mean float64
		want bool
	}{
		{"below a tenth of σ", 0.09, true},
		{"above a tenth of σ", 0.11, false},
		{"far below zero", -5, false},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			obs := []float64{test.mean - 1, test.mean, test.mean + 1} // σ is 1
			if got := untimed(obs, obs).MeanNearZero(); got != test.want {
				t.Errorf("got %v", got)
			}
		})
	}
}

func TestLowFlowBiasWithoutPositiveFlows(t *testing.T) {
	// NeuralHydrology replaces a zero, and a negative simulated flow, by 1e-6.
	simVolume := math.Log(1 / 1e-6)
	obsVolume := math.Log(2 / 1e-6)
	want := -100 * (simVolume - obsVolume) / (obsVolume + 1e-6)
	checkValue(t, untimed([]float64{-3, 1}, []float64{0, 2}), "flv:l=1", want)
}
