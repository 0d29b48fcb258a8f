package main

// This file drives headless Chromium for the tests of the report.

import (
	"context"
	"encoding/json"
	"fmt"
	"math"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/chromedp/cdproto/log"
	"github.com/chromedp/cdproto/network"
	"github.com/chromedp/cdproto/runtime"
	"github.com/chromedp/chromedp"
)

// These limits only end a test that hangs. They leave room for a busy machine.
const (
	browserTimeout = 5 * time.Minute
	awaitTimeout   = 20 * time.Second
)

// startBrowser starts Chromium until the end of the test. It skips the test if there is no Chromium.
func startBrowser(t *testing.T) context.Context {
	t.Helper()
	program, err := exec.LookPath("chromium")
	if err != nil {
		t.Skip("no chromium on the PATH")
	}
	ctx, cancel := context.WithTimeout(context.Background(), browserTimeout)
	t.Cleanup(cancel)
	options := append(chromedp.DefaultExecAllocatorOptions[:],
		chromedp.ExecPath(program), chromedp.NoSandbox, chromedp.WindowSize(1100, 900))
	ctx, stopProgram := chromedp.NewExecAllocator(ctx, options...)
	t.Cleanup(stopProgram)
	browser, closeBrowser := chromedp.NewContext(ctx)
	t.Cleanup(closeBrowser)
	must(t, chromedp.Do(browser, chromedp.Navigate("about:blank")))
	return browser
}

// tab is a page in the browser, with a folder for its files.
type tab struct {
	*testing.T
	ctx    context.Context
	folder string
}

// newTab opens a tab that fails the test on any message in the console, and on any request but for a page itself.
func newTab(browser context.Context, t *testing.T) tab {
	t.Helper()
	ctx, closeTab := chromedp.NewContext(browser)
	t.Cleanup(closeTab)
	page := tab{T: t, ctx: ctx, folder: sandbox(t)}
	page.do(chromedp.Navigate("about:blank"))

	// Events may still come after the test has ended, when t.Error would panic. So they are collected.
	var lock sync.Mutex
	var faults []string
	must(t, chromedp.Listen(ctx, func(event any) {
		lock.Lock()
		defer lock.Unlock()
		if fault := faultOf(event); fault != "" {
			faults = append(faults, fault)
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

// faultOf describes an event that a self-contained, working page does not cause. For others it returns "".
func faultOf(event any) string {
	switch event := event.(type) {
	case *network.EventRequestWillBeSent:
		url := event.Request.URL
		isPage := strings.HasPrefix(url, "file:") && strings.HasSuffix(url, ".html")
		if !isPage && !strings.HasPrefix(url, "data:") {
			return "a request for " + url
		}
	case *runtime.EventExceptionThrown, *runtime.EventConsoleAPICalled, *log.EventEntryAdded:
		text, _ := json.Marshal(event) // The event came as JSON.
		return "in the console: " + string(text)
	}
	return ""
}

func (p tab) do(steps ...chromedp.Action[chromedp.Void]) {
	p.Helper()
	must(p.T, chromedp.Do(p.ctx, steps...))
}

func (p tab) click(selector string) {
	p.Helper()
	p.do(chromedp.Click(chromedp.CSS(selector)))
}

// evaluated returns the value of an expression in JavaScript.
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
	deadline := time.Now().Add(awaitTimeout)
	for !strings.Contains(p.text(selector), text) {
		if time.Now().After(deadline) {
			p.Fatalf("%s is %q, want %q", selector, p.text(selector), text)
		}
		time.Sleep(20 * time.Millisecond)
	}
}

func (p tab) writeInput(name, text string) {
	p.Helper()
	writeFile(p.T, filepath.Join(p.folder, name), []byte(text))
}

// open writes the report of some arguments, and shows it.
func (p tab) open(args ...string) {
	p.Helper()
	mustSucceed(p.T, runIn(p.T, p.folder, "hydroeval", append([]string{"report"}, args...)...))
	p.do(chromedp.Navigate("file://" + filepath.ToSlash(filepath.Join(p.folder, "report.html"))))
}

// numbers returns the numbers of each row of a table that is shown, with all their digits.
func (p tab) numbers(tableID string) [][]string {
	p.Helper()
	return evaluated[[][]string](p, fmt.Sprintf(`
		[...document.querySelectorAll("#%s tbody tr:not([hidden])")]
			.map(row => [...row.querySelectorAll("[data-value]")].map(cell => cell.dataset.value))`, tableID))
}

// valuesOf returns the numbers that a command, such as "stats --by year", prints for some inputs.
func (p tab) valuesOf(command string, inputs []string) []string {
	p.Helper()
	args := slices.Concat(strings.Fields(command), inputs, []string{"-f", "value"})
	return strings.Fields(mustSucceed(p.T, runIn(p.T, p.folder, "hydroeval", args...)))
}

// wantValuesOf checks that numbers of the page are exactly those that a command prints.
func (p tab) wantValuesOf(command string, inputs, got []string) {
	p.Helper()
	want := p.valuesOf(command, inputs)
	if len(want) == 0 || !slices.EqualFunc(got, want, isSameNumber) {
		p.Errorf("the page has %v, but %s gives %v", got, command, want)
	}
}

func isSameNumber(a, b string) bool {
	x, errX := strconv.ParseFloat(a, 64)
	y, errY := strconv.ParseFloat(b, 64)
	if errX != nil || errY != nil {
		return false
	}
	return x == y || math.IsNaN(x) && math.IsNaN(y)
}

// pointOnHydrograph scrolls to the hydrograph, and returns the place in the window of a share of its width.
func (p tab) pointOnHydrograph(share float64) (x, y float64) {
	const belowTop = 50 // pixels
	box := evaluated[map[string]float64](p, `{
		const canvas = document.querySelector("canvas");
		canvas.scrollIntoView({block: "center"});
		canvas.getBoundingClientRect().toJSON();
	}`)
	return box["x"] + share*box["width"], box["y"] + belowTop
}

// hydrographPixels returns the picture of the hydrograph, as a data URL.
func (p tab) hydrographPixels() string {
	return evaluated[string](p, `document.querySelector("canvas").toDataURL()`)
}

func (p tab) isVisible(selector string) bool {
	p.Helper()
	return evaluated[bool](p, fmt.Sprintf(`document.querySelector(%q).checkVisibility()`, selector))
}
