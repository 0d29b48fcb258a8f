package plot

import (
	"bytes"
	"fmt"
	"image"
	"image/color"
	"image/png"
	"maps"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"hydroeval/internal/diag"
	"hydroeval/internal/metrics"
	"hydroeval/internal/series"
	"hydroeval/internal/storms"
)

var standard = Options{Format: PNG, Width: DefaultWidth, DPI: DefaultDPI}

func runOf(t *testing.T, name string, simulate func(i int) float64) PolarRun {
	t.Helper()
	sim, obs := make([]float64, 101), make([]float64, 101)
	for i := range obs {
		sim[i], obs[i] = simulate(i), float64(100+i)
	}
	result, err := diag.Evaluate(sim, obs, diag.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return PolarRun{Name: name, Result: result}
}

// drawn is a PNG with the places of its texts.
type drawn struct {
	*sheet
	image image.Image
}

func drawPNG(t *testing.T, figure Figure, options Options) drawn {
	t.Helper()
	s, picture, err := draw(figure, options)
	var out bytes.Buffer
	if err == nil {
		_, err = picture.WriteTo(&out)
	}
	if err != nil {
		t.Fatal(err)
	}
	decoded, err := png.Decode(&out)
	if err != nil {
		t.Fatal(err)
	}
	return drawn{s, decoded}
}

func (d drawn) find(t *testing.T, prefix string) point {
	t.Helper()
	i := slices.IndexFunc(d.texts, func(text placedText) bool { return strings.HasPrefix(text.text, prefix) })
	if i < 0 {
		t.Fatalf("no text %q", prefix)
	}
	return d.texts[i].centre()
}

// locate reads the disc's centre and scale off its labels, as a reader would.
func (d drawn) locate(t *testing.T, ring string, value float64) func(de, angle float64) color.NRGBA {
	t.Helper()
	centre := point{d.find(t, "Constant positive").x, d.find(t, "High flows over").y}
	if d.find(t, "Constant positive").y < centre.y || d.find(t, "High flows under").x < centre.x {
		t.Fatal("the sectors are named the wrong way round")
	}
	perDE := d.find(t, ring).distanceTo(centre) / value
	return func(de, angle float64) color.NRGBA {
		at := centre.towards(angle, de*perDE)
		return color.NRGBAModel.Convert(d.image.At(int(at.x/d.pixel), int((d.page.top-at.y)/d.pixel))).(color.NRGBA)
	}
}

func near(a, b color.NRGBA) bool {
	return math.Abs(float64(a.R)-float64(b.R))+math.Abs(float64(a.G)-float64(b.G))+math.Abs(float64(a.B)-float64(b.B)) < 40
}

var darkBlue, brightYellow = rgb(0x0D0887), rgb(0xF0F921)

func TestKnownErrorsLandInTheirSectors(t *testing.T) {
	// A bias that runs evenly from −b to b has an area of b/2.
	figure := Polar{Limit: diag.DefaultLimit, Runs: []PolarRun{
		runOf(t, "a", func(i int) float64 { return 1.25 * float64(100+i) }),
		runOf(t, "b", func(i int) float64 { return 0.85 * float64(100+i) }),
		runOf(t, "c", func(i int) float64 { return float64(100+i) * (1 + 0.34*float64(i-50)/50) }),
		runOf(t, "d", func(i int) float64 { return float64(100+i) * (1 - 0.18*float64(i-50)/50) }),
	}}
	at := drawPNG(t, figure, standard).locate(t, "DE 0.30", 0.3)
	for name, place := range map[string][2]float64{"top": {0.25, math.Pi / 2}, "bottom": {0.15, -math.Pi / 2}, "left": {0.17, math.Pi}, "right": {0.092, 0}} {
		if got := at(place[0], place[1]); !near(got, darkBlue) {
			t.Errorf("%s: the colour at DE %v is %v", name, place[0], got)
		}
		if got := at(place[0]+0.035, place[1]); near(got, darkBlue) {
			t.Errorf("%s: the marker reaches too far", name)
		}
	}
}

func TestTimingAloneIsADoubleArrowOrAHollowMarker(t *testing.T) {
	reversed := runOf(t, "reversed", func(i int) float64 { return float64(200 - i) }) // r = −1, so DE = 2
	at := drawPNG(t, Polar{Limit: diag.DefaultLimit, Runs: []PolarRun{reversed}}, standard).locate(t, "DE 2.5", 2.5)
	if !near(at(1.88, 0), brightYellow) || !near(at(1.88, math.Pi), brightYellow) || near(at(2.08, 0), brightYellow) || near(at(1.88, math.Pi/2), brightYellow) {
		t.Errorf("no yellow double arrow of length 2: %v and %v", at(1.88, 0), at(1.88, math.Pi))
	}
	at = drawPNG(t, Polar{Limit: diag.DefaultLimit, Runs: []PolarRun{reversed, reversed}}, standard).locate(t, "DE 2.5", 2.5)
	if ring := at(2-0.075, 0); near(at(2, 0.012), brightYellow) || !near(ring, brightYellow) {
		t.Errorf("no hollow marker: %v within %v", at(2, 0.012), ring)
	}
}

func TestWedgesSpanTheSharesAndColourIsCorrelation(t *testing.T) {
	run := PolarRun{Result: diag.Result{Terms: diag.Terms{DE: 0.8, BArea: 0.66, BDir: 1, R: 0.55, ErrHigh: -0.1, ErrLow: 0.9}}}
	at := drawPNG(t, Polar{Limit: diag.DefaultLimit, Runs: []PolarRun{run}}, standard).locate(t, "DE 1.0", 1)
	beside := func(dx, dy float64) color.NRGBA { return at(math.Hypot(0.8+dx, dy), math.Atan2(dy, 0.8+dx)) }
	if magenta := rgb(0xBD3786); !near(beside(0, 0), magenta) {
		t.Errorf("r = 0.55 is %v", beside(0, 0))
	}
	if near(beside(0, 0.055), paper) || !near(beside(0.04, 0.04), paper) || near(beside(0.04, -0.04), paper) {
		t.Error("the wedge above is not narrow, or the one below not wide")
	}
}

func runsAt(values ...float64) []PolarRun {
	runs := make([]PolarRun, len(values))
	for i, de := range values {
		runs[i].DE = de
	}
	return runs
}

func TestRingsFitTheRunsButNotOutliers(t *testing.T) {
	for _, c := range []struct {
		values []float64
		fits   float64 // the largest DE that is not pinned
	}{
		{[]float64{0.02}, 0.02}, {[]float64{50}, 50}, {[]float64{0.2, 50}, 50}, {[]float64{0.2, 0.3, 0.8}, 0.8},
		{[]float64{0.2, 0.3, 50}, 0.3}, {[]float64{0.1, 0.2, 0.3, 0.3, 0.4, 0.4, 0.5, 0.6, 9, 50}, 0.6},
	} {
		if r := ringsFor(runsAt(c.values...)); r.rim() < c.fits || r.rim() > 1.6*c.fits || r.count < 3 || r.count > 6 {
			t.Errorf("%v gives %+v", c.values, r)
		}
	}
}

func TestThinningKeepsPeaksAndGaps(t *testing.T) {
	const n = 100_000
	heights := map[int]float64{31_415: 9, 31_416: -7}
	lines := thinned(n, 1, func(i int) point { return point{float64(i)/1000 + float64(i/50_000)*10, heights[i]} }, func(i int) bool { return i == 50_000 })
	if len(lines) != 2 || len(lines[0]) > 4*50 || !slices.Contains(lines[0], point{31.415, 9}) || !slices.Contains(lines[0], point{31.416, -7}) {
		t.Errorf("got %d lines, the first of %d points", len(lines), len(lines[0]))
	}
}

const longName = "a_very_long_experiment_name_with_its_calibration_period_1981_2010_and_member"

func cloudOfRuns(n int, spread float64) []PolarRun {
	random := rand.New(rand.NewPCG(1, uint64(n)))
	runs := make([]PolarRun, n)
	for i := range runs {
		nan := math.NaN()
		runs[i] = PolarRun{Name: fmt.Sprint(i, longName, i), Result: diag.Result{Brel: []float64{0.3, 0.1, -0.2}, ObsZeros: float64(i%5/4) / 3, Terms: diag.Terms{
			BrelMean: 0.2 + spread*random.NormFloat64() + float64(i%11/10)*40, BArea: 0.2 + spread*random.Float64(), BDir: 1, BSlope: nan, R: 0.8, DE: nan, Phi: nan,
			ErrHigh: 0.3, ErrLow: -0.5}.Completed()}}
	}
	return runs
}

func flowPair(n int, step int64, scale float64) *series.Pair {
	random, p := rand.New(rand.NewPCG(2, 2)), &series.Pair{}
	for i := range n {
		obs := scale * math.Exp(random.NormFloat64())
		p.Time, p.Obs, p.Sim = append(p.Time, series.Date(1980, 10, 1)+int64(i)*step), append(p.Obs, obs), append(p.Sim, obs*(0.5+random.Float64()))
	}
	return p
}

func everyFigure() map[string]Figure {
	gauge := Gauge{Heading: longName, Obs: longName, Quantity: Quantity{"Discharge", "m³/s"}}
	run := Run{longName, slices.Repeat([]Score{{"kge_2009", "-0.1234", "[-0.2345, 0.3456]"}}, 11)}
	pair := flowPair(4000, series.Day, 1)
	apart := &series.Unjoined{Sim: series.Series{Time: pair.Time, Values: pair.Sim}, Obs: series.Series{Time: pair.Time, Values: pair.Obs}}
	found := storms.Evaluate(apart.Sim, apart.Obs, storms.Options{Quantile: 0.99, Cluster: 3 * series.Day})
	figures := map[string]Figure{
		"storms":    Storms{gauge, run, apart, &found, 3 * series.Day},
		"no storms": Storms{gauge, run, apart, &storms.Result{}, 1},
		"annual":    AnnualPeaks{gauge, []Run{run}, []metrics.Peaks{metrics.AnnualPeaks(metrics.NewSample(pair.Sim, pair.Obs, pair.Time, 7), 0)}},
		"distributions": Distributions{[]string{longName}, []Distribution{
			{"nse", 1, [][]float64{{-90, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.85, 0.9}}}, {longName, 0, [][]float64{nil}}, {"ssq", 0, [][]float64{{1e9, 3e9}}}}},
	}
	for name, p := range map[string]*series.Pair{
		"days": pair, "minutes": flowPair(200, series.Minute, 1e-7), "hours": flowPair(200, series.Hour, 1e7),
		"centuries": flowPair(500, 365*series.Day, 1), "one pair": flowPair(1, 1, 0), "huge": flowPair(9, series.Day, 1e306),
	} {
		figures["overview of "+name] = Overview{gauge, []Run{run, run}, []*series.Pair{p, p}}
	}
	whole := Overview{gauge, slices.Repeat([]Run{run}, MostRuns), slices.Repeat([]*series.Pair{pair}, MostRuns)}
	maps.Copy(figures, map[string]Figure{
		"six runs": whole, "hydrograph": Hydrograph{whole}, "curves": DurationCurves{whole}, "scatter": Scatter{whole}, "seasons": Seasons{whole, 10},
		"years": YearlyScores{[]string{"1980/81", "1981/82", "1982/83"}, []string{"NSE"}, [][]float64{{0.5, math.NaN(), -40}}},
	})
	for _, n := range []int{1, 3, 12, 500} {
		kge := Polar{KGE: KGE2012, Limit: 0.05, Extended: true}
		for _, run := range cloudOfRuns(n, 0.2) {
			kge.Runs = append(kge.Runs, RunOfKGE(run.Name, 1-run.DE, run.R, 1+run.BrelMean, 1+run.BArea))
		}
		figures[fmt.Sprint("KGE polar of ", n)] = kge
		figures[fmt.Sprint("polar of ", n)] = Polar{Runs: cloudOfRuns(n, 0.2), Limit: 0.05}
		figures[fmt.Sprint("extended, tight polar of ", n)] = Polar{Runs: cloudOfRuns(n, 0.001), Limit: 0.05, Extended: true}
	}
	return figures
}

func TestNoTextOverlapsIsCutOffOrIsSmall(t *testing.T) {
	for name, figure := range everyFigure() {
		for _, size := range [][2]float64{{8, 0}, {13, 0}, {17, 0}, {17, 7}, {10, 25}} {
			options := Options{Format: SVG, Title: longName + " " + longName, Width: size[0] * Centimetre, Height: size[1] * Centimetre, DPI: 100}
			s, _, err := draw(figure, options)
			if err != nil {
				t.Fatal(err)
			}
			for i, text := range s.texts {
				if text.left < 0 || text.bottom < 0 || text.right > s.page.right || text.top > s.page.top {
					t.Errorf("%s at %v cm: %q is cut off", name, size, text.text)
				}
				if points := text.size * options.Width / s.page.right; points < 4 || points < 7 && size[1] == 0 {
					t.Fatalf("%s at %v cm: %q has %.1f pt", name, size, text.text, points)
				}
				if j := slices.IndexFunc(s.texts[:i], func(other placedText) bool { return other.overlaps(text.box) }); j >= 0 {
					t.Errorf("%s at %v cm: %q overlaps %q", name, size, text.text, s.texts[j].text)
				}
			}
		}
	}
}

func TestTheSameInputGivesTheSameBytes(t *testing.T) {
	for name, figure := range everyFigure() {
		for _, format := range []Format{PNG, SVG, PDF} {
			options := Options{Format: format, Title: "φ ≤ 長 😀", Width: 8 * Centimetre, DPI: 50}
			first, err := Render(figure, options)
			if second, _ := Render(figure, options); err != nil || !bytes.Equal(first, second) {
				t.Errorf("%s as %s differs, or fails: %v", name, format, err)
			}
		}
	}
}

func BenchmarkOverviewOfAMillion(b *testing.B) {
	figure := Overview{Runs: []Run{{}}, Pairs: []*series.Pair{flowPair(1_000_000, series.Hour, 1)}}
	for b.Loop() {
		if _, err := Render(figure, standard); err != nil {
			b.Fatal(err)
		}
	}
}

func (d drawn) has(prefix string) bool {
	return slices.ContainsFunc(d.texts, func(text placedText) bool { return strings.HasPrefix(text.text, prefix) })
}

func TestTheKGEIsOneAtTheCentreAndItsAngleIsOfTheRatios(t *testing.T) {
	// With r = 1, the KGE is 1 less the distance of the two ratios from (1, 1).
	d := drawPNG(t, Polar{KGE: KGE2009, Runs: []PolarRun{RunOfKGE("a", 0.5, 1, 1.3, 0.6), RunOfKGE("b", 0.8, 1, 0.8, 1)}}, standard)
	centre := point{d.find(t, "Mean too high").x, d.find(t, "Variability too low").y}
	perUnit := d.find(t, "KGE 0.4").distanceTo(centre) / 0.6
	for _, offset := range []point{{-0.4, 0.3}, {0, -0.2}} {
		at := centre.plus(offset.x*perUnit, offset.y*perUnit)
		if got := color.NRGBAModel.Convert(d.image.At(int(at.x/d.pixel), int((d.page.top-at.y)/d.pixel))).(color.NRGBA); !near(got, darkBlue) {
			t.Errorf("no run at %v: the colour is %v", offset, got)
		}
	}
}

func TestOnlyWhatOccursIsDrawnAndExplained(t *testing.T) {
	nine := func(first float64) Figure {
		return Distributions{[]string{"All"}, []Distribution{{"NSE", 1, [][]float64{{first, 0.4, 0.5, 0.55, 0.6, 0.7, 0.72, 0.8, 0.9}}}}}
	}
	if hopeless := drawPNG(t, nine(-50), standard); !hopeless.has("A triangle") || hopeless.has("−") {
		t.Error("one hopeless gauge among nine sets the axis")
	}
	if drawPNG(t, nine(-0.3), standard).has("A triangle") {
		t.Error("a note on triangles that are not there")
	}
	perfect := runOf(t, "a", func(i int) float64 { return float64(100 + i) })
	if drawPNG(t, Polar{Runs: []PolarRun{perfect, perfect}, Limit: 0.05, Extended: true}, standard).has("Density") {
		t.Error("a density of no angles")
	}
	many := Polar{Limit: 0.05}
	for i := range 19 {
		many.Runs = append(many.Runs, runOf(t, fmt.Sprint(1990+i), func(k int) float64 { return (1.1 + 0.01*float64(i)) * float64(100+k) }))
	}
	if d := drawPNG(t, many, standard); !d.has("2008") || !d.has("2004") || d.has("2003") {
		t.Error("the outermost five are not the ones named")
	}
}

func TestASpikeDoesNotSetTheAxisOfStorms(t *testing.T) {
	pair := flowPair(4000, series.Hour, 1)
	pair.Obs[99] = 900
	apart := &series.Unjoined{Sim: series.Series{Time: pair.Time, Values: pair.Sim}, Obs: series.Series{Time: pair.Time, Values: pair.Obs}}
	found := storms.Evaluate(apart.Sim, apart.Obs, storms.Options{Quantile: 0.99, Cluster: series.Day})
	figure := Storms{Series: apart, Result: &found, Cluster: series.Day}
	if d := drawPNG(t, figure, standard); figure.valueAxis().high > 100 || !d.has("900.00") || !d.has("Beyond") || !d.has("Largest storm: 1980-10-05") || !d.has("Third") {
		t.Errorf("the axis ends at %v, or a mark or a close-up is missing", figure.valueAxis().high)
	}
}

func TestAnSVGHoldsOnlyTheLettersThatItUses(t *testing.T) {
	svg, err := Render(Overview{Runs: []Run{{}}, Pairs: []*series.Pair{flowPair(3, series.Day, 1)}}, Options{Format: SVG, Width: DefaultWidth, DPI: DefaultDPI})
	if err != nil || len(svg) > 100_000 || !bytes.Contains(svg, []byte("@font-face")) {
		t.Errorf("%d bytes, %v", len(svg), err)
	}
}
