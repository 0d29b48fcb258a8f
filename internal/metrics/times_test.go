package metrics

import (
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/stat"

	"hydroeval/internal/problem"
	"hydroeval/internal/series"
)

// withGaps drops the first and the last rows, a long stretch, and a third of the rest. It returns the kept rows too.
func withGaps(sim, obs []float64, times []int64) (sample *Sample, kept []int) {
	random := rand.New(rand.NewPCG(5, 5))
	sample = &Sample{startMonth: 1, covers: &series.Extent{First: times[0], Last: times[len(times)-1]}}
	sample.step = series.StepOf(times).Interval()
	for i := range obs {
		isAtAnEnd := i < 3 || i >= len(obs)-2
		isInLongGap := i >= 100 && i < 150
		if isAtAnEnd || isInLongGap || random.IntN(3) == 0 {
			continue
		}
		sample.Sim = append(sample.Sim, sim[i])
		sample.Obs = append(sample.Obs, obs[i])
		sample.times = append(sample.times, times[i])
		kept = append(kept, i)
	}
	return sample, kept
}

func daysWithSummerTime(n int) []int64 {
	times := evenTimes(n, series.Day)
	for i := range times {
		times[i] += int64(i/180%2) * series.Hour
	}
	return times
}

func TestTheLagCountsStepsAndNotRows(t *testing.T) {
	const n, early = 400, 3
	tests := []struct {
		name  string
		times []int64
	}{
		{"hours", evenTimes(n, series.Hour)},
		{"days with summer time", daysWithSummerTime(n)},
		{"months", monthlyTimes(n)},
	}
	sim, obs := flows(4, n+early, 1, 0.2)
	sim, obs = sim[early:], obs[:n]
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			sample, kept := withGaps(sim, obs, test.times)
			var shiftedSim, pairedObs []float64
			for _, i := range kept {
				if slices.Contains(kept, i-early) {
					shiftedSim = append(shiftedSim, sim[i-early])
					pairedObs = append(pairedObs, obs[i])
				}
			}
			checkValue(t, sample, "lag", -early)
			checkValue(t, sample, "lag:max=3", -early)
			checkValue(t, sample, "r_lag", stat.Correlation(shiftedSim, pairedObs, nil))
			if tooShort := sample.BestLag(early - 1); tooShort.R > 0.5 {
				t.Errorf("a search of two steps finds %v", tooShort)
			}
		})
	}
}

func TestLag(t *testing.T) {
	tests := []struct {
		name     string
		sim, obs []float64
		want     float64
	}{
		{"a late run has a positive lag", []float64{0, 0, 1, 5, 2, 0}, []float64{0, 1, 5, 2, 0, 0}, 1},
		{"of equally good shifts the smallest wins", oneTo(30), oneTo(30), 0},
		{"two pairs are too few for a shift", []float64{3, 1, 2}, []float64{1, 2, 3}, 0},
		{"a constant run has no lag", []float64{1, 1, 1}, []float64{1, 2, 3}, math.NaN()},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) { checkValue(t, untimed(test.sim, test.obs), "lag", test.want) })
	}
}

func TestRobustnessMovesItsWindowOverMissingStepsToo(t *testing.T) {
	const months, window = 400, 24
	sim, obs := flows(4, months, 1, 0.2)
	sample, kept := withGaps(sim, obs, monthlyTimes(months))
	var drifts []float64
	for firstMonth := range months - window + 1 {
		first, _ := slices.BinarySearch(kept, firstMonth)
		end, _ := slices.BinarySearch(kept, firstMonth+window)
		if end > first {
			windowBias := meanError(sample.part(series.Span{First: first, End: end}))
			drifts = append(drifts, math.Abs(windowBias-meanError(sample)))
		}
	}
	checkValue(t, sample, "pmr:years=2", 2*stat.Mean(drifts, nil)/sample.obsMean())
	checkValue(t, sample, "pmr:years=34", math.NaN())
}

func TestSplitKGESkipsAYearWithoutKGEAndWarns(t *testing.T) {
	skge := Named("skge")[0]
	obs := slices.Concat(oneTo(12), slices.Repeat([]float64{3}, 12))
	sim := mapped(obs, func(x float64) float64 { return 2 * x })
	sample := sampleAt(sim, obs, monthlyTimes(24), 1)
	checkValue(t, sample, "skge", 1-math.Sqrt2) // in 2001, r is 1 and α and β are 2

	warnings := skge.Warnings(sample)
	if !slices.Equal(problem.Codes(warnings), []problem.Code{problem.YearsWithoutKGE}) {
		t.Fatalf("got %v", warnings)
	}
	if !strings.Contains(warnings[0].Text, "(2002)") {
		t.Errorf("%q does not name the year", warnings[0].Text)
	}
	if got := Named("kge_2009")[0].Warnings(sample); got != nil {
		t.Errorf("kge_2009 warns: %v", got)
	}
	if got := skge.Warnings(sampleAt(sim[:12], obs[:12], monthlyTimes(12), 1)); got != nil {
		t.Errorf("skge warns of a defined year: %v", got)
	}
}

func TestAnnualPeaks(t *testing.T) {
	// The record has all of 2001 and half of 2002. The first of two equal maxima counts.
	times := monthlyTimes(18)
	obs := slices.Concat(oneTo(12), []float64{1, 8, 8, 1, 1, 1})
	sim := slices.Concat([]float64{9}, make([]float64, 11), oneTo(6))
	sample := sampleAt(sim, obs, times, 1)
	want := Peaks{
		{Start: times[0], Sim: 9, Obs: 12, SimTime: times[0], ObsTime: times[11], Coverage: 1},
		{Start: times[12], Sim: 6, Obs: 8, SimTime: times[17], ObsTime: times[13], Coverage: 0.5},
	}
	peaks := AnnualPeaks(sample, 0.5)
	if !slices.Equal(peaks, want) {
		t.Fatalf("got %v, want %v", peaks, want)
	}
	if got := peaks.Bias(); got != 7.5/10-1 {
		t.Errorf("the bias of the mean peak is %v", got)
	}
	if last := peaks[1]; last.Label() != "2002" || last.Bias() != 0.25 {
		t.Errorf("the last year is %s, with a bias of %v", last.Label(), last.Bias())
	}
	if got := AnnualPeaks(sample, 0.51); !slices.Equal(got, want[:1]) {
		t.Errorf("with a higher minimum coverage: %v", got)
	}
}

func TestIncompleteYears(t *testing.T) {
	tests := []struct {
		name string
		days int // of the year 1970
		want bool
	}{
		{"80 % is enough", 292, false},
		{"one day less is not", 291, true},
		{"one pair has no step, and so no coverage", 1, true},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			sample := sampleAt(oneTo(test.days), oneTo(test.days), evenTimes(test.days, series.Day), 1)
			peaks := AnnualPeaks(sample, 0)
			if len(peaks) != 1 || peaks[0].IsIncomplete() != test.want {
				t.Errorf("got %v", peaks)
			}
		})
	}
}

func TestHighFlowBiasIncludesTheThreshold(t *testing.T) {
	// The median of obs is 3. From there on, obs has a median of 4 and sim has one of 6.
	sample := sampleAt([]float64{0, 0, 5, 6, 9}, oneTo(5), monthlyTimes(5), 1)
	checkValue(t, sample, "hfb:high=0.5", 6.0/4-1)
}

func TestAShiftPairsOnlyEqualTimes(t *testing.T) {
	// The first 20 times are on the hour, and the other 20 are on the half hour.
	const n, half, shift = 40, 20, 5
	times := evenTimes(n, series.Hour)
	for i := half; i < n; i++ {
		times[i] += 30 * series.Minute
	}
	sim, obs := flows(6, n, 1, 0.2)
	sample := sampleAt(sim, obs, times, 1)
	shiftedSim := slices.Concat(sim[shift:half], sim[half+shift:])
	pairedObs := slices.Concat(obs[:half-shift], obs[half:n-shift])

	got := sample.shiftedCorrelation(sample.grid().Stretches(), series.Hour, shift)
	if want := stat.Correlation(shiftedSim, pairedObs, nil); !isClose(got, want, 1e-12) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestAShiftMustLeaveEnoughPairs(t *testing.T) {
	tests := []struct {
		name          string
		pairs, needed int
	}{
		{"a tenth of a long record", 200, 20},
		{"at least ten", 50, 10},
		{"half of a short record", 12, 6},
		{"at least three", 4, 3},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			sample := untimed(flows(7, test.pairs, 1, 0.2))
			isDefinedWith := func(pairsLeft int) bool {
				shift := int64(test.pairs - pairsLeft)
				return !math.IsNaN(sample.shiftedCorrelation(sample.grid().Stretches(), 1, shift))
			}
			if !isDefinedWith(test.needed) || isDefinedWith(test.needed-1) {
				t.Errorf("the limit is not %d pairs", test.needed)
			}
		})
	}
}
