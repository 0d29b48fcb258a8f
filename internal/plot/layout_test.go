package plot

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"hydroeval/internal/metrics"
	"hydroeval/internal/series"
)

func TestAStackSharesSpareHeightAmongItsPanels(t *testing.T) {
	var heights []float64
	record := func(area box) { heights = append(heights, area.height()) }
	// The panels can shrink to 70, so their slacks are 30 and 90. They share the 40 spare points as 1 to 3.
	stack(5, fixed(10, record), block{}, panel(100, record), panel(160, record)).draw(box{top: 320})
	if want := []float64{10, 110, 190}; !slices.EqualFunc(heights, want, isClose) {
		t.Errorf("got %v, want %v", heights, want)
	}
}

const longName = "a_long_experiment_name_with_its_calibration_period_1981_2010"

func randomPair(length int, step int64, scale float64) *series.Pair {
	random := rand.New(rand.NewPCG(2, 2))
	pair := &series.Pair{}
	for i := range length {
		obs := scale * math.Exp(random.NormFloat64())
		pair.Time = append(pair.Time, series.Date(1980, 10, 1)+int64(i)*step)
		pair.Obs = append(pair.Obs, obs)
		pair.Sim = append(pair.Sim, obs*(0.5+random.Float64()))
	}
	return pair
}

// randomPolar has long names. Every fifth run has zero flows, and every eleventh is an outlier.
func randomPolar(count int, spread float64) Polar {
	random := rand.New(rand.NewPCG(1, uint64(count)))
	figure := Polar{Limit: 0.05}
	for i := 1; i <= count; i++ {
		bias := 0.2 + spread*random.NormFloat64()
		if i%11 == 0 {
			bias += 40
		}
		run := runWith(fmt.Sprint(longName, i), bias, 0.2+spread*random.Float64(), 0.8)
		run.Brel = []float64{0.3, 0.1, -0.2}
		if i%5 == 0 {
			run.ObsZeros = 0.3
		}
		figure.Runs = append(figure.Runs, run)
	}
	return figure
}

func extended(figure Polar, kge KGE) Polar {
	figure.Extended = true
	figure.KGE = kge
	return figure
}

// crowdedFigures returns every kind of figure, with long texts and extreme values.
func crowdedFigures() map[string]Figure {
	score := Score{Name: "kge_2009", Value: "-0.1234", Interval: "[-0.2345, 0.3456]"}
	run := Run{Name: longName, Scores: slices.Repeat([]Score{score}, 3)}
	gauge := Gauge{Heading: longName, Obs: "obs", Quantity: discharge.Quantity}
	pair := randomPair(400, 10*series.Day, 1)
	sixRuns := overviewOf(slices.Repeat([]*series.Pair{pair}, MaxRuns)...)
	for i := range sixRuns.Runs {
		sixRuns.Runs[i].Scores = run.Scores
	}
	storms := threeStorms()
	storms.Gauge = gauge
	storms.Run = run
	var peaks metrics.Peaks
	for year := 1950; year < 2000; year++ {
		peaks = append(peaks, metrics.YearPeak{Start: series.Date(year, 10, 1), Obs: 1000, Sim: 2000})
	}
	longMetric := MetricAtStations{Name: longName, Ideal: 1}
	longMetric.Values = [][]float64{{-90, 0.1, 0.2}, {0.3, 0.4, math.NaN()}}
	gain := Gain{Value: 1, Low: -1, High: 2, Text: score.Value + " " + score.Interval}
	twelvePanels := randomMap(30, 50, 8, 10)
	twelvePanels.Panels = slices.Repeat(twelvePanels.Panels, MaxMapPanels)
	named := []TaylorPoint{{Name: longName, Std: 1e6, R: 0.95}, {Name: "b", Std: 1.1e6, R: 0.96}, {Name: "c", Std: 9e7}}
	fiveMetrics := slices.Repeat([]MetricAtStations{longMetric}, 5)
	gainRows := []GainRow{{Name: longName, Gains: slices.Repeat([]Gain{gain}, 5)}}
	return map[string]Figure{
		"comparison":       Comparison{Runs: []string{longName, "b"}, Metrics: fiveMetrics},
		"gains":            Gains{Overview: sixRuns, Rows: gainRows},
		"map of one":       randomMap(1, 52, 4, 0),
		"map of a harbour": randomMap(12, -33.85, -151.2, 0.01),
		"map of the world": randomMap(671, 0, 0, 360),
		"twelve maps":      twelvePanels,
		"Taylor":           Taylor{ObsStd: 1e6, Unit: "m³/s", Runs: []string{longName}, Points: named},
		"Taylor, r < 0":    Taylor{ObsStd: 1, IsNormalised: true, Points: []TaylorPoint{{Name: "a", Std: 2, R: -0.5}}},
		"six runs":         sixRuns,
		"tiny by minutes":  overviewOf(randomPair(50, series.Minute, 1e-7)),
		"large by hours":   overviewOf(randomPair(50, series.Hour, 1e7)),
		"huge by years":    overviewOf(randomPair(300, 365*series.Day, 1e306)),
		"one pair":         overviewOf(randomPair(1, 1, 0)),
		"small figures":    Sections{DurationCurves{sixRuns}, Scatter{sixRuns}, Seasons{sixRuns, 10}},
		"storms":           storms,
		"annual peaks":     AnnualPeaks{Gauge: gauge, Runs: []Run{run}, Peaks: []metrics.Peaks{peaks}},
		"distributions": Distributions{Metrics: []Distribution{
			distributionOf(1, -90, 0.1, 0.2, 0.3, 0.4), {Name: longName}, distributionOf(0, 1e9, 3e9),
		}},
		"polar of one":      extended(randomPolar(1, 0.2), 0),
		"polar of a dozen":  randomPolar(12, 0.2),
		"polar in a clump":  extended(randomPolar(12, 0.001), 0),
		"polar of hundreds": extended(randomPolar(160, 0.2), KGE2012),
	}
}

func TestNoTextIsCutOffOrOverlapsOrIsSmall(t *testing.T) {
	sizes := []struct{ width, height, minFontSize float64 }{
		{width: 8, minFontSize: 7},
		{width: 13, minFontSize: 7},
		{width: 17, height: 9, minFontSize: 3},
	}
	for name, figure := range crowdedFigures() {
		for _, size := range sizes {
			t.Run(fmt.Sprintf("%s at %v by %v cm", name, size.width, size.height), func(t *testing.T) {
				t.Parallel()
				options := Options{Width: size.width * Centimetre, Height: size.height * Centimetre, DPI: 100}
				checkTexts(t, drawWith(t, figure, options), size.minFontSize)
			})
		}
	}
}

func checkTexts(t *testing.T, d drawing, minFontSize float64) {
	for i, placed := range d.texts {
		for _, corner := range placed.outline() {
			if !d.page.area().contains(corner) {
				t.Errorf("%q is cut off", placed.text)
			}
		}
		if size := placed.size * d.page.scale(); size < minFontSize {
			t.Fatalf("%q has %.1f points", placed.text, size)
		}
		for _, earlier := range d.texts[:i] {
			if earlier.overlaps(placed.box) {
				t.Errorf("%q overlaps %q", placed.text, earlier.text)
			}
		}
	}
}
