package main

import (
	"context"
	"encoding/json"
	"fmt"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/cdproto/log"
	"github.com/chromedp/cdproto/network"
	"github.com/chromedp/cdproto/runtime"
	"github.com/chromedp/chromedp"
)

const hostileName = `sim </script><img src=x onerror=alert(1)>&amp;`

// tab is a page in headless Chromium.
type tab struct {
	*testing.T
	ctx    context.Context
	folder string
}

// newTab fails the test on any message in the console, and any request but for a page itself.
func newTab(t *testing.T) tab {
	t.Helper()
	browser, err := exec.LookPath("chromium")
	if err != nil {
		t.Skip("no chromium on the PATH")
	}
	ctx, cancel := context.WithTimeout(context.Background(), 2*time.Minute)
	t.Cleanup(cancel)
	options := append(chromedp.DefaultExecAllocatorOptions[:], chromedp.ExecPath(browser), chromedp.NoSandbox, chromedp.WindowSize(1100, 900))
	ctx, stop := chromedp.NewExecAllocator(ctx, options...)
	t.Cleanup(stop)
	ctx, closeTab := chromedp.NewContext(ctx)
	t.Cleanup(closeTab)
	page := tab{t, ctx, sandbox(t)}
	page.do(chromedp.Navigate("about:blank"))

	var lock sync.Mutex
	var faults []string
	must(t, chromedp.Listen(ctx, func(event any) {
		lock.Lock()
		defer lock.Unlock()
		switch e := event.(type) {
		case *network.EventRequestWillBeSent:
			if url := e.Request.URL; !strings.HasPrefix(url, "data:") && (!strings.HasPrefix(url, "file:") || !strings.HasSuffix(url, ".html")) {
				faults = append(faults, "a request for "+url)
			}
		case *runtime.EventExceptionThrown, *runtime.EventConsoleAPICalled, *log.EventEntryAdded:
			text, _ := json.Marshal(e)
			faults = append(faults, string(text))
		}
	}))
	t.Cleanup(func() {
		lock.Lock()
		defer lock.Unlock()
		for _, fault := range faults {
			t.Error(fault)
		}
	})
	return page
}

func (p tab) do(steps ...chromedp.Action[chromedp.Void]) {
	p.Helper()
	must(p.T, chromedp.Do(p.ctx, steps...))
}

func evaluated[T any](p tab, expression string) T {
	p.Helper()
	value, err := chromedp.Run(p.ctx, chromedp.Evaluate[T](expression))
	must(p.T, err)
	return value
}

func (p tab) text(selector string) string {
	p.Helper()
	return evaluated[string](p, fmt.Sprintf(`document.querySelector(%q)?.textContent ?? ""`, selector))
}

// await waits for an element to hold a text.
func (p tab) await(selector, text string) {
	p.Helper()
	for deadline := time.Now().Add(20 * time.Second); !strings.Contains(p.text(selector), text); time.Sleep(20 * time.Millisecond) {
		if time.Now().After(deadline) {
			p.Fatalf("%s is %q, want %q", selector, p.text(selector), text)
		}
	}
}

func (p tab) open(args ...string) {
	p.Helper()
	if got := runIn(p.T, p.folder, "hydroeval", append([]string{"report"}, args...)...); got.code != 0 {
		p.Fatalf("%+v", got)
	}
	p.do(chromedp.Navigate("file://" + filepath.ToSlash(filepath.Join(p.folder, "report.html"))))
}

// numbers returns the numbers of each row of a table that is shown, in full.
func (p tab) numbers(table string) [][]string {
	p.Helper()
	return evaluated[[][]string](p, fmt.Sprintf(
		`[...document.querySelectorAll("#%s tbody tr:not([hidden])")].map(row => [...row.querySelectorAll("[data-value]")].map(cell => cell.dataset.value))`, table))
}

func (p tab) wantValues(got []string, args ...string) {
	p.Helper()
	want := strings.Fields(runIn(p.T, p.folder, "hydroeval", append(args, "-f", "value")...).stdout)
	if len(want) == 0 || !slices.EqualFunc(got, want, func(a, b string) bool {
		x, errX := strconv.ParseFloat(a, 64)
		y, errY := strconv.ParseFloat(b, 64)
		return errX == nil && errY == nil && (x == y || math.IsNaN(x) && math.IsNaN(y))
	}) {
		p.Errorf("the page has %v, and %v gives %v", got, args, want)
	}
}

// onCanvas returns the place in the window of a share of the hydrograph's width.
func (p tab) onCanvas(share float64) (x, y float64) {
	box := evaluated[map[string]float64](p, `(c => (c.scrollIntoView({block: "center"}), c.getBoundingClientRect().toJSON()))(document.querySelector("canvas"))`)
	return box["x"] + share*box["width"], box["y"] + 50
}

func (p tab) picture() string {
	return evaluated[string](p, `document.querySelector("canvas").toDataURL()`)
}

func TestThePageOfOneResult(t *testing.T) {
	p := newTab(t)
	daily := readFile(t, root, "testdata", "daily.csv")
	writeFile(t, filepath.Join(p.folder, "q.csv"), []byte(strings.Replace(daily, "sim_b", hostileName, 1)))
	run := []string{"q.csv", "--sim", hostileName}
	p.open(append(run, "--label", "<b>Q</b> (mm/d)")...)
	p.await("#shown", "1999-10-01 to 2011-09-30")
	p.await(".verdict", "1 day late")
	p.await("header p", hostileName)
	if n := evaluated[int](p, `document.querySelectorAll("img, svg b").length`); n > 0 {
		t.Error("a name became markup")
	}
	p.wantValues(slices.Concat(p.numbers("scores")...), slices.Concat([]string{"stats", "--baseline", "climatology"}, run)...)
	bounds := strings.Fields(runIn(t, p.folder, "hydroeval", slices.Concat([]string{"stats", "-m", "nse", "--bootstrap", "1000", "-f", "value", "--digits", "4"}, run)...).stdout)
	p.await("#scores", strings.ReplaceAll(bounds[1]+" to "+bounds[2], "-", "−"))
	var yearly []string
	for _, row := range p.numbers("years") {
		yearly = append(yearly, row[1:]...)
	}
	p.wantValues(yearly, slices.Concat([]string{"stats", "--by", "year"}, run)...)

	x, y := p.onCanvas(0.6)
	whole := p.text("#shown")
	p.do(chromedp.MouseEvent(input.DispatchMouseEventTypeMouseWheel, x, y, func(e *input.DispatchMouseEventParams) { e.DeltaX, e.DeltaY = 1, -2000 }))
	p.await("#shown", "Shown: 2006")
	zoomed := p.text("#shown")
	p.do(chromedp.DragAndDropXY(x, y, x-300, y))
	if panned := p.text("#shown"); panned <= zoomed {
		t.Errorf("dragging to the left leads from %q to %q", zoomed, panned)
	}

	p.do(chromedp.MouseEvent(input.DispatchMouseEventTypeMouseMoved, x, y))
	_, rest, _ := strings.Cut(daily, p.text("#pointer")+",")
	row := strings.FieldsFunc(rest, func(r rune) bool { return r == ',' || r == '\n' })
	for selector, written := range map[string]string{"#obs": row[0], "#sim": row[2]} {
		got, _ := strconv.ParseFloat(p.text(selector), 64)
		if want, _ := strconv.ParseFloat(written, 64); !(math.Abs(got/want-1) < 6e-4) {
			t.Errorf("%s on %s is %v, want %s", selector, p.text("#pointer"), got, written)
		}
	}

	linear := p.picture()
	p.do(chromedp.Click(chromedp.CSS("#log")))
	if p.picture() == linear {
		t.Error("the log switch changes nothing")
	}
	p.do(chromedp.Click(chromedp.CSS("#whole")))
	p.await("#shown", whole)
}

func TestThePageOfManyResults(t *testing.T) {
	p := newTab(t)
	files := []string{"a.csv", "b.csv", "c.csv", "d.csv"}
	for i, file := range files {
		text := "time,obs," + hostileName + "\n"
		for day := range 28 {
			obs := float64(3 + day*day%11)
			text += fmt.Sprintf("2001-02-%02d,%g,%g\n", day+1, obs, obs*[]float64{1.5, 1.01, 3, 0.8}[i])
		}
		writeFile(t, filepath.Join(p.folder, file), []byte(text))
	}
	run := append([]string{"-m", "nse,pbias"}, files...)
	p.open(run...)
	p.await("#diagnosis h3", "a.csv")
	var scores []string
	for _, row := range p.numbers("results") {
		scores = append(scores, row[:2]...)
	}
	p.wantValues(scores, append([]string{"stats"}, run...)...)
	p.wantValues(slices.Concat(p.numbers("summary")...), append([]string{"stats", "--summary"}, run...)...)

	wantRows := func(want string) {
		t.Helper()
		if got := evaluated[string](p, `[...document.querySelectorAll("#results tbody tr:not([hidden])")].map(row => row.cells[0].textContent[0]).join("")`); got != want {
			t.Errorf("the rows are %s, want %s", got, want)
		}
	}
	for _, order := range []string{"dbac", "cabd"} {
		p.do(chromedp.Click(chromedp.CSS(`#results th[title^="pbias"] button`)))
		wantRows(order)
	}
	p.do(chromedp.Click(chromedp.CSS("#results tbody tr")))
	p.await("#diagnosis h3", "c.csv")
	p.await("#diagnosis", "200% too high")
	p.await("#diagnosis", hostileName)
	p.do(chromedp.SendKeys(chromedp.CSS("#filter"), "pbias > 10"))
	wantRows("ca")
	p.do(chromedp.SendKeys(chromedp.CSS("#filter"), " A.csv"))
	wantRows("a")
}

func TestThePageFitsAPhoneAndNeedsNoScript(t *testing.T) {
	p := newTab(t)
	p.do(chromedp.EmulateViewport(360, 700))
	for _, args := range [][]string{{"testdata/surge.csv"}, {"testdata/daily.csv"}} {
		p.open(args...)
		p.await("#shown", "Shown")
		if width := evaluated[int](p, "document.documentElement.scrollWidth"); width > 360 {
			t.Errorf("the page of %s is %d pixels wide", args[0], width)
		}
	}
	_, err := chromedp.Call(p.ctx, emulation.SetScriptExecutionDisabled, emulation.SetScriptExecutionDisabledParams{Value: true})
	must(t, err)
	p.open("testdata/surge.csv")
	if !evaluated[bool](p, `document.querySelector(".unscripted .narrow svg").checkVisibility() && !document.querySelector("canvas").checkVisibility()`) {
		t.Error("without the script, no still hydrograph stands in for the live one")
	}
	p.wantValues(slices.Concat(p.numbers("storms")...), "storms", "testdata/surge.csv")
}

func TestOddRecordsGetAPage(t *testing.T) {
	p := newTab(t)
	for name, text := range map[string]string{
		"one pair":  "time,obs,sim\n2001-01-01,1,2\n",
		"no times":  "obs,sim\n1,2\n3,4\n2,2\n",
		"constant":  "time,obs,sim\n2001-01-01,5,5\n2001-01-02,5,5\n",
		"dry":       "time,obs,sim\n2001-01-01,0,0\n2001-01-02,0,1\n",
		"below":     "time,obs,sim\n2001-01-01,-3.1,-3\n2001-01-02,-3.2,-3.4\n2001-01-03,-3.05,-3.1\n",
		"huge":      "obs,sim\n1e19,1e300\n-1e19,-1e300\n1e-300,2\n",
		"centuries": "year,obs,sim\n1601,1,2\n1602,2,2\n1603,4,3\n1999,3,5\n",
		"half":      "time,obs,sim_a,sim_b\n2001-01-01,1,,2\n2001-01-02,2,,3\n2001-01-03,,1,3\n",
	} {
		writeFile(t, filepath.Join(p.folder, name+".csv"), []byte(text))
		p.open(name+".csv", "-m", "all")
		if name == "half" {
			p.await("#diagnosis", "0 pairs")
			p.do(chromedp.Click(chromedp.CSS("#results tbody tr:last-child td")))
		}
		p.await("#shown", "Shown")
		if shown := evaluated[string](p, "document.body.innerText"); strings.Contains(shown, "NaN") || strings.Contains(shown, "Inf%") {
			t.Errorf("%s: the page shows a number that is none:\n%s", name, p.text(".verdict"))
		}
		must(t, os.Remove(filepath.Join(p.folder, "report.html")))
	}
}
