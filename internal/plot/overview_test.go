package plot

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"hydroeval/internal/metrics"
	"hydroeval/internal/series"
)

var discharge = Gauge{Obs: "gauge", Quantity: Quantity{Name: "Discharge", Unit: "m³/s"}}

// january returns the times of days in January 2001.
func january(days ...int) []int64 {
	var times []int64
	for _, day := range days {
		times = append(times, series.Date(2001, 1, day))
	}
	return times
}

func overviewOf(pairs ...*series.Pair) Overview {
	o := Overview{Gauge: discharge, Pairs: pairs}
	for i := range pairs {
		o.Runs = append(o.Runs, Run{Name: fmt.Sprint("run", i+1)})
	}
	return o
}

func TestOverviewNamesItsPanelsAndScores(t *testing.T) {
	figure := overviewOf(&series.Pair{Time: january(1, 2, 3), Obs: []float64{1, 2, 3}, Sim: []float64{2, 2, 4}})
	figure.Heading = "Rhine"
	figure.Runs[0].Scores = []Score{{Name: "NSE", Value: "-0.25", Interval: "[-0.5, 0.1]"}}
	draw(t, figure).wantTexts("Rhine", "Observed: gauge", "Simulated: run1", "Discharge (m³/s)",
		"Exceedance probability", "Observed (m³/s)", "Simulated (m³/s)", "NSE −0.25 [−0.5, 0.1]")
}

func TestHydrographLeavesGapsOpen(t *testing.T) {
	d := draw(t, Hydrograph{overviewOf(&series.Pair{
		Time: january(1, 2, 3, 6, 7, 10),
		Obs:  []float64{100, 300, 200, 400, 500, 250},
		Sim:  []float64{110, 310, 210, 410, 490, 260},
	})}).below("Observed: gauge")
	r := d.ruler(tick{2, "2 Jan"}, tick{6, "6 Jan"}, tick{100, "100"}, tick{500, "500"})

	obs := d.solidLines(obsColour)
	wantCount(t, "lines of obs", obs, 2)
	r.want(t, "before the gap", obs[0].points, point{1, 100}, point{2, 300}, point{3, 200})
	r.want(t, "after the gap", obs[1].points, point{6, 400}, point{7, 500})
	wantCount(t, "dots for the value between two gaps", d.fills(obsColour), 1)
	r.want(t, "sim", d.solidLines(simSeriesColour(0))[1].points, point{6, 410}, point{7, 490})
}

func TestHydrographWithoutTimesCountsThePairs(t *testing.T) {
	pair := &series.Pair{Obs: []float64{100, 500, 300, 200}, Sim: []float64{100, 400, 300, 200}}
	d := draw(t, Hydrograph{overviewOf(pair, pair)}).below("Observed: gauge")
	d.wantTexts("Pair")
	r := d.ruler(tick{2, "2"}, tick{4, "4"}, tick{100, "100"}, tick{500, "500"})
	r.want(t, "second run", d.solidLines(simSeriesColour(1))[0].points,
		point{1, 100}, point{2, 400}, point{3, 300}, point{4, 200})
}

func TestDurationCurvesFallOnALogarithmicAxis(t *testing.T) {
	pair := &series.Pair{Obs: []float64{100, 10, 1000}, Sim: []float64{10, 10, 100}}
	d := draw(t, DurationCurves{overviewOf(pair)}).below("Observed: gauge")
	// The ruler gives the exponent of y.
	r := d.ruler(tick{0.2, "0.2"}, tick{0.8, "0.8"}, tick{1, "10"}, tick{3, "1000"})
	r.want(t, "obs", d.solidLines(obsColour)[0].points, point{0, 3}, point{0.5, 2}, point{1, 1})
	r.want(t, "sim", d.solidLines(runColours[0])[0].points, point{0, 2}, point{0.5, 1}, point{1, 1})
}

func TestScatterHasSimAboveObsAndDarkensRepeatedDots(t *testing.T) {
	pair := &series.Pair{Obs: []float64{0, 10, 10}, Sim: []float64{10, 0, 0}}
	d := draw(t, Scatter{overviewOf(pair)}).below("1:1")
	single, double := d.fills(translucent(runColours[0], 0.7)), d.fills(translucent(runColours[0], 0.85))
	wantCount(t, "single dots", single, 1)
	wantCount(t, "double dots", double, 1)
	tooHigh, tooLow := single[0].centre(), double[0].centre()
	if tooHigh.x >= tooLow.x || tooHigh.y <= tooLow.y {
		t.Errorf("the overestimate at %v is not to the upper left of %v", tooHigh, tooLow)
	}
	if diagonal := d.dashedLines(darkGrey)[0].bounds(); !isClose(diagonal.width(), diagonal.height()) {
		t.Errorf("the 1:1 line spans %v, which is not a square", diagonal)
	}
}

func TestSeasonsStartAtTheGivenMonth(t *testing.T) {
	pair := &series.Pair{
		Time: []int64{series.Date(2000, 10, 1), series.Date(2000, 10, 2), series.Date(2001, 2, 1)},
		Obs:  []float64{1, 3, 8},
		Sim:  []float64{3, 5, 6},
	}
	d := draw(t, Seasons{Overview: overviewOf(pair), StartMonth: 10}).below("Observed: gauge")
	d.wantTexts("O N D J F M A M J J A S", "Discharge (m³/s), monthly mean")
	r := d.ruler(tick{0, "O"}, tick{11, "S"}, tick{0, "0"}, tick{8, "8"})
	r.want(t, "obs", centres(d.fills(obsColour)), point{0, 2}, point{4, 8})
	r.want(t, "sim", centres(d.fills(runColours[0])), point{0, 4}, point{4, 6})
	wantCount(t, "lines across months without values", d.solidLines(obsColour), 0)
}

func TestYearlyScoresStopAtMinusOne(t *testing.T) {
	d := draw(t, YearlyScores{
		Years:  []string{"1990", "1991", "1992", "1993"},
		Names:  []string{"NSE"},
		Values: [][]float64{{0.5, 0.8, math.NaN(), -40}},
	}).below("Below the axis")
	r := d.ruler(tick{0, "1990"}, tick{3, "1993"}, tick{-1, "−1.0"}, tick{1, "1.0"})
	// The axis from −1 to 1 has 4% of padding, so it ends at −1.08.
	r.want(t, "marks", centres(d.fills(blue)), point{0, 0.5}, point{1, 0.8}, point{3, -1.08})
	wantCount(t, "lines", d.solidLines(blue), 1)
}

func TestAnnualPeaksShowPartYearsHollowAndSkipMissingYears(t *testing.T) {
	peaks := metrics.Peaks{
		{Start: series.Date(2000, 1, 1), Obs: 4, Sim: 5, Coverage: 1},
		{Start: series.Date(2001, 1, 1), Obs: 8, Sim: 6, Coverage: 0.2},
		{Start: series.Date(2003, 1, 1), Obs: 2, Sim: 3, Coverage: 1},
		{Start: series.Date(2004, 1, 1), Obs: 3, Sim: 1, Coverage: 1},
	}
	figure := AnnualPeaks{Gauge: discharge, Runs: []Run{{Name: "a"}}, Peaks: []metrics.Peaks{peaks}}
	d := draw(t, figure).below("Observed: gauge")
	d.wantTexts("Part year", "Discharge (m³/s), annual peak")
	r := d.ruler(tick{2000, "2000"}, tick{2004, "2004"}, tick{0, "0"}, tick{8, "8"})
	r.want(t, "full years", centres(d.fills(runColours[0])), point{2000, 5}, point{2003, 3}, point{2004, 1})
	const background = 1 // the first white fill
	r.want(t, "part years", centres(d.fills(white)[background:]), point{2001, 8}, point{2001, 6})
	r.want(t, "line before the gap", d.solidLines(obsColour)[0].points, point{2000, 4}, point{2001, 8})
}

func TestScoresThatHaveNoRoomGoBelowOrAreCounted(t *testing.T) {
	pair := &series.Pair{Obs: []float64{1, 2}, Sim: []float64{1, 2}}
	figure := overviewOf(pair, pair, pair)
	for i := range figure.Runs {
		score := Score{Name: "KGE", Value: fmt.Sprint("0.111", i), Interval: "[0.1000, 0.2000]"}
		figure.Runs[i].Scores = slices.Repeat([]Score{score}, 25)
	}
	d := drawWith(t, figure, Options{Format: PDF, Width: 8 * Centimetre, DPI: DefaultDPI})
	d.wantTexts("The first 24 of 25 scores are shown.")
	first, second, third := d.find("0.1110"), d.find("0.1111"), d.find("0.1112")
	if first.top != second.top || third.top >= first.bottom {
		t.Errorf("want two runs side by side and the third below, got %v, %v and %v", first, second, third)
	}
}

func BenchmarkOverviewOfAMillion(b *testing.B) {
	figure := overviewOf(randomPair(1_000_000, series.Hour, 1))
	for b.Loop() {
		if _, err := Render(figure, Options{Format: PNG, Width: DefaultWidth, DPI: DefaultDPI}); err != nil {
			b.Fatal(err)
		}
	}
}
