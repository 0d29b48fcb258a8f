package plot

import (
	"bytes"
	"fmt"
	"image"
	"image/color"
	"image/png"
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
	return PolarRun{name, result}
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
		runs[i] = PolarRun{fmt.Sprint(i, longName, i), diag.Result{Brel: []float64{0.3, 0.1, -0.2}, ObsZeros: float64(i%5/4) / 3, Terms: diag.Terms{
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
	gauge := Gauge{Heading: longName, Obs: longName, Unit: "m3/s"}
	run := Run{longName, slices.Repeat([]Score{{"kge_2009", "-0.1234 [-0.2345, 0.3456]"}}, 11)}
	pair := flowPair(4000, series.Day, 1)
	apart := &series.Apart{Sim: series.Series{Time: pair.Time, Values: pair.Sim}, Obs: series.Series{Time: pair.Time, Values: pair.Obs}}
	found := storms.Evaluate(apart.Sim, apart.Obs, storms.Options{Quantile: 0.99, Cluster: 3 * series.Day})
	figures := map[string]Figure{
		"storms":    Storms{gauge, run, apart, &found},
		"no storms": Storms{gauge, run, apart, &storms.Result{}},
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
	for _, n := range []int{1, 3, 12, 500} {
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
