package main

import (
	"fmt"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
)

// markupName is the name of a column that must stay text on the page.
const markupName = `sim </script><img src=x onerror=alert(1)>&amp;`

// TestReportInABrowser starts Chromium once, as that is slow. Each of its tests gets a new tab.
func TestReportInABrowser(t *testing.T) {
	t.Parallel()
	browser := startBrowser(t)
	tests := []struct {
		name string
		run  func(tab)
	}{
		{"one result", testPageOfOneResult},
		{"many results", testPageOfManyResults},
		{"twelve stations", testPageOfTwelveStations},
		{"two runs on a map", testPageOfTwoRuns},
		{"on a phone", testPageOnAPhone},
		{"odd records", testPagesOfOddRecords},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) { test.run(newTab(browser, t)) })
	}
}

func testPageOfOneResult(p tab) {
	daily := readFile(p.T, root, "testdata", "daily.csv")
	p.writeInput("q.csv", strings.Replace(daily, "sim_b", markupName, 1))
	inputs := []string{"q.csv", "--sim", markupName}
	p.open(append(inputs, "--label", "<b>Q</b> (mm/d)")...)

	p.await("#shown", "1999-10-01 to 2011-09-30")
	p.await(".verdict", "1 day late")
	p.await("header p", markupName)
	if evaluated[int](p, `document.querySelectorAll("img, svg b").length`) > 0 {
		p.Error("a name became markup")
	}
	checkScoresOfOneResult(p, inputs)
	checkHydrograph(p, daily)
}

func checkScoresOfOneResult(p tab, inputs []string) {
	p.wantValuesOf("stats --baseline climatology", inputs, slices.Concat(p.numbers("scores")...))

	nse := p.valuesOf("stats -m nse --bootstrap 1000 --digits 4", inputs)
	interval := nse[1] + " to " + nse[2]
	p.await("#scores", strings.ReplaceAll(interval, "-", "−"))

	var yearly []string
	for _, row := range p.numbers("years") {
		yearly = append(yearly, row[1:]...) // The first number is the count of pairs.
	}
	p.wantValuesOf("stats --by year", inputs, yearly)
}

// checkHydrograph zooms, drags, points and switches as a reader would.
func checkHydrograph(p tab, daily string) {
	x, y := p.pointOnHydrograph(0.6)
	whole := p.text("#shown")
	zoomIn := func(wheel *input.DispatchMouseEventParams) {
		wheel.DeltaX = 1
		wheel.DeltaY = -2000
	}
	p.do(chromedp.MouseEvent(input.DispatchMouseEventTypeMouseWheel, x, y, zoomIn))
	p.await("#shown", "Shown: 2006")

	zoomed := p.text("#shown")
	p.do(chromedp.DragAndDropXY(x, y, x-300, y))
	if dragged := p.text("#shown"); dragged <= zoomed {
		p.Errorf("dragging to the left leads from %q to %q, which is not later", zoomed, dragged)
	}

	p.do(chromedp.MouseEvent(input.DispatchMouseEventTypeMouseMoved, x, y))
	checkValuesAtPointer(p, daily)

	linear := p.hydrographPixels()
	p.click("#log")
	if p.hydrographPixels() == linear {
		p.Error("the log switch changes nothing")
	}
	p.click("#whole")
	p.await("#shown", whole)
}

// checkValuesAtPointer compares the values that the page shows with the row of the file for that day.
func checkValuesAtPointer(p tab, daily string) {
	const tolerance = 6e-4 // The page rounds to four digits.
	date := p.text("#pointer")
	_, fromThatRow, _ := strings.Cut(daily, date+",")
	var obs, simA, simB float64
	_, err := fmt.Sscanf(fromThatRow, "%g,%g,%g", &obs, &simA, &simB)
	must(p.T, err)
	for selector, want := range map[string]float64{"#obs": obs, "#sim": simB} {
		got := parseNumber(p.T, p.text(selector))
		isClose := math.Abs(got/want-1) < tolerance
		if !isClose {
			p.Errorf("%s on %s is %v, want %v", selector, date, got, want)
		}
	}
}

// scaledRun returns a month in which the simulation is the observations times a factor.
func scaledRun(factor float64) string {
	text := "time,obs," + markupName + "\n"
	for day := range 28 {
		obs := float64(3 + day*day%11)
		text += fmt.Sprintf("2001-02-%02d,%g,%g\n", day+1, obs, obs*factor)
	}
	return text
}

func testPageOfManyResults(p tab) {
	p.writeInput("a.csv", scaledRun(1.5))
	p.writeInput("b.csv", scaledRun(1.01))
	p.writeInput("c.csv", scaledRun(3))
	p.writeInput("d.csv", scaledRun(0.8))
	inputs := []string{"-m", "nse,pbias", "a.csv", "b.csv", "c.csv", "d.csv"}
	p.open(inputs...)
	p.await("#diagnosis h3", "a.csv")

	var scores []string
	for _, row := range p.numbers("results") {
		scores = append(scores, row[:2]...)
	}
	p.wantValuesOf("stats", inputs, scores)
	byMetric := p.numbers("side-by-side")
	p.wantValuesOf("stats", append(inputs[2:], "-m", "pbias"), byMetric[1])

	const sortByBias = `#results th[title^="pbias"] button`
	p.click(sortByBias)
	wantResultRows(p, "dbac")
	p.click(sortByBias)
	wantResultRows(p, "cabd")

	p.click("#results tbody tr")
	p.await("#diagnosis h3", "c.csv")
	p.await("#diagnosis", "200% too high")
	p.await("#diagnosis", markupName)

	p.do(chromedp.SendKeys(chromedp.CSS("#filter"), "pbias > 10"))
	wantResultRows(p, "ca")
	p.do(chromedp.SendKeys(chromedp.CSS("#filter"), " A.csv"))
	wantResultRows(p, "a")
}

const runsFolder = "testdata/runs/"

func testPageOfTwelveStations(p tab) {
	inputs := []string{runsFolder + "old.csv", "--obs-file", runsFolder + "gauges.csv"}
	p.open(inputs...)
	p.wantValuesOf("stats --summary", inputs, slices.Concat(p.numbers("summary")...))
	isDiagnosisWhole := evaluated[bool](p, `{
		const right = document.querySelector(".long").getBoundingClientRect().right;
		[...document.querySelectorAll("#results tr")].every(row => row.cells[2].getBoundingClientRect().right <= right);
	}`)
	if head := p.text("#results th:nth-child(3)"); head != "Diagnosis" || !isDiagnosisWhole {
		p.Errorf("the column %s is cut off, or is not the diagnosis", head)
	}
}

func testPageOfTwoRuns(p tab) {
	inputs := []string{
		runsFolder + "old.csv", runsFolder + "new.csv", "--obs-file", runsFolder + "gauges.csv",
		"--station-table", runsFolder + "stations.csv", "-m", "nse",
	}
	p.open(inputs...)
	p.await(".verdict h2", "new is better than old in NSE at 9 of 12 stations")
	row := p.numbers("comparison")[0]
	p.wantValuesOf("compare --summary", inputs, slices.Concat([]string{"12", row[1], row[0]}, row[2:]))

	// The station is found after the rows were sorted, and although the filter has hidden its row.
	p.click(`#results th[title^="nse_gain"] button`)
	p.do(chromedp.SendKeys(chromedp.CSS("#filter"), "G01"))
	p.await("#count", "2 of 24")
	centre := evaluated[[]float64](p, `{
		const station = [...document.querySelectorAll(".wide circle")].find(c => c.textContent.startsWith("G09"));
		station.scrollIntoView({block: "center"});
		const box = station.getBoundingClientRect();
		[box.x + box.width / 2, box.y + box.height / 2];
	}`)
	p.do(chromedp.MouseClickXY(centre[0], centre[1]))
	p.await("#diagnosis h3", "new.csv G09")
	p.await("#results tr[aria-current]:not([hidden])", "new.csv G09")
	p.await(".wide circle[aria-current]", "G09")
}

// wantResultRows checks which rows the table of results shows, by the first letter of each.
func wantResultRows(p tab, want string) {
	p.Helper()
	got := evaluated[string](p, `
		[...document.querySelectorAll("#results tbody tr:not([hidden])")]
			.map(row => row.cells[0].textContent[0]).join("")`)
	if got != want {
		p.Errorf("the rows are %s, want %s", got, want)
	}
}

// testPageOnAPhone checks that the page fits a narrow screen, and that it needs no script.
func testPageOnAPhone(p tab) {
	const phoneWidth = 360
	p.do(chromedp.EmulateViewport(phoneWidth, 700))
	for _, file := range []string{"testdata/daily.csv", "testdata/surge.csv"} {
		p.open(file)
		p.await("#shown", "Shown")
		if width := evaluated[int](p, "document.documentElement.scrollWidth"); width > phoneWidth {
			p.Errorf("the page of %s is %d pixels wide", file, width)
		}
	}

	noScripts := emulation.SetScriptExecutionDisabledParams{Value: true}
	_, err := chromedp.Call(p.ctx, emulation.SetScriptExecutionDisabled, noScripts)
	must(p.T, err)
	p.open("testdata/surge.csv")
	if !p.isVisible(".unscripted .narrow svg") || p.isVisible("canvas") {
		p.Error("without the script, no still hydrograph stands in for the live one")
	}
	p.wantValuesOf("storms", []string{"testdata/surge.csv"}, slices.Concat(p.numbers("storms")...))
}

func testPagesOfOddRecords(p tab) {
	records := []struct {
		name, text         string
		startsWithoutPairs bool // The test then goes on to the last result.
	}{
		{name: "one pair", text: "time,obs,sim\n2001-01-01,1,2\n"},
		{name: "no times", text: "obs,sim\n1,2\n3,4\n2,2\n"},
		{name: "constant", text: "time,obs,sim\n2001-01-01,5,5\n2001-01-02,5,5\n"},
		{name: "dry", text: "time,obs,sim\n2001-01-01,0,0\n2001-01-02,0,1\n"},
		{name: "below", text: "time,obs,sim\n2001-01-01,-3.1,-3\n2001-01-02,-3.2,-3.4\n2001-01-03,-3.05,-3.1\n"},
		{name: "huge", text: "obs,sim\n1e19,1e300\n-1e19,-1e300\n1e-300,2\n"},
		{name: "centuries", text: "year,obs,sim\n1601,1,2\n1602,2,2\n1603,4,3\n1999,3,5\n"},
		{
			name:               "half",
			text:               "time,obs,sim_a,sim_b\n2001-01-01,1,,2\n2001-01-02,2,,3\n2001-01-03,,1,3\n",
			startsWithoutPairs: true,
		},
	}
	for _, record := range records {
		p.writeInput(record.name+".csv", record.text)
		p.open(record.name+".csv", "-m", "all")
		if record.startsWithoutPairs {
			p.await("#diagnosis", "0 pairs")
			p.click("#results tbody tr:last-child td")
		}
		p.await("#shown", "Shown")
		shown := evaluated[string](p, "document.body.innerText")
		if strings.Contains(shown, "NaN") || strings.Contains(shown, "Inf%") {
			p.Errorf("%s: the page shows NaN or Inf:\n%s", record.name, p.text(".verdict"))
		}
		must(p.T, os.Remove(filepath.Join(p.folder, "report.html")))
	}
}
