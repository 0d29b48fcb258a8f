package main

import (
	"flag"
	"fmt"
	"maps"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"pgregory.net/rapid"
)

// writtenDays is the length of the written series. From the chosen starts, it passes a change of the clocks.
const writtenDays = 42

var (
	gaugeZones = []string{
		"America/Chicago", "America/Los_Angeles", "Europe/Berlin", "Europe/London", "Asia/Tokyo", "Australia/Sydney",
	}
	startMonths = []time.Month{time.March, time.July, time.October}
)

// perCumec holds what one m³/s is in each unit, over a catchment of 86.4 km².
var perCumec = map[string]float64{
	"m3/s":   1,
	"cfs":    1 / (0.3048 * 0.3048 * 0.3048),
	"l s-1":  1000,
	"ML/day": 86.4,
	"mm/d":   1,
}

// How many rows there are from one missing row to the next.
const (
	rareGaps     = 1000
	someGaps     = 131
	frequentGaps = 7
)

// trueFlow is a flow, in m³/s, for the hour from an instant.
func trueFlow(t time.Time) float64 {
	hours := t.Unix() / 3600
	return 20 + 10*math.Sin(float64(hours)/31) + float64(hours*7919%13)
}

func meanTrueFlow(from, to time.Time) float64 {
	sum := 0.0
	for hour := from; hour.Before(to); hour = hour.Add(time.Hour) {
		sum += trueFlow(hour)
	}
	return sum / to.Sub(from).Hours()
}

// writing is one way to put the true series into a file.
type writing struct {
	unit          string
	isDaily       bool   // or else hourly
	clock         string // utc, offset or bare
	stamp         string // start or end
	gapEvery      int
	isNewestFirst bool
}

func drawWriting(t *rapid.T) writing {
	return writing{
		unit:          rapid.SampledFrom(slices.Sorted(maps.Keys(perCumec))).Draw(t, "unit"),
		isDaily:       rapid.Bool().Draw(t, "daily"),
		clock:         rapid.SampledFrom([]string{"utc", "offset", "bare"}).Draw(t, "clock"),
		stamp:         rapid.SampledFrom([]string{"start", "end"}).Draw(t, "stamp"),
		gapEvery:      rapid.SampledFrom([]int{rareGaps, someGaps, frequentGaps}).Draw(t, "gaps"),
		isNewestFirst: rapid.Bool().Draw(t, "newest first"),
	}
}

// text returns the file, with one column of values. Its days are cut in the zone of start.
func (w writing) text(column string, start time.Time) string {
	var rows []string
	end := start.AddDate(0, 0, writtenDays)
	from := start
	for row := 0; from.Before(end); row++ {
		to := w.endOfStep(from)
		if !w.isMissing(row) {
			rows = append(rows, fmt.Sprint(w.formatTime(from, to), ",", meanTrueFlow(from, to)*perCumec[w.unit]))
		}
		from = to
	}
	if w.isNewestFirst {
		slices.Reverse(rows)
	}
	return "time," + column + "\n" + strings.Join(rows, "\n")
}

func (w writing) endOfStep(from time.Time) time.Time {
	if w.isDaily {
		return from.AddDate(0, 0, 1)
	}
	return from.Add(time.Hour)
}

func (w writing) isMissing(row int) bool {
	// Frequent gaps in hourly rows would leave no whole day, so they end after two days.
	if w.gapEvery == frequentGaps && !w.isDaily && row > 48 {
		return false
	}
	return row%w.gapEvery == 5
}

func (w writing) formatTime(from, to time.Time) string {
	stamp := from
	if w.stamp == "end" {
		stamp = to
	}
	switch w.clock {
	case "utc":
		return stamp.UTC().Format(time.RFC3339)
	case "offset":
		return stamp.Format(time.RFC3339)
	default:
		return stamp.Format(time.DateTime)
	}
}

// describingFlags returns the flags that tell how two files are written. The file of obs states its own unit.
func describingFlags(sim, obs writing, zone string) map[string]string {
	flags := map[string]string{
		"--area":      "86.4",
		"--sim-unit":  sim.unit,
		"--sim-zone":  zone,
		"--obs-zone":  zone,
		"--sim-stamp": sim.stamp,
		"--obs-stamp": obs.stamp,
	}
	if sim.isDaily != obs.isDaily {
		flags["--resample"] = "day"
		flags["--resample-coverage"] = "1"
	}
	return flags
}

// forgettableFlags returns the flags whose lack hydroeval can notice in the files. The empty name forgets none.
func forgettableFlags(sim, obs writing) []string {
	names := []string{"", "--area"}
	ratio := perCumec[sim.unit] / perCumec[obs.unit]
	differsTenfold := max(ratio, 1/ratio) > 10
	if differsTenfold && sim.unit != "mm/d" {
		names = append(names, "--sim-unit")
	}
	if !sim.isDaily && !obs.isDaily {
		names = append(names, "--sim-zone", "--obs-zone")
	}
	return names
}

// One true series is written twice. With the flags that describe the files, the error is 0.
// Without one of these flags, the error is 0 or a message names that flag.
func TestOneSeriesWrittenTwiceAgreesWithItself(t *testing.T) {
	t.Parallel()
	must(t, flag.Set("rapid.seed", "1"))
	must(t, flag.Set("rapid.checks", "600"))
	obsFile := filepath.Join(t.TempDir(), "obs.csv")
	rapid.Check(t, func(t *rapid.T) { checkTwoWritings(t, obsFile) })
}

func checkTwoWritings(t *rapid.T, obsFile string) {
	zone, err := time.LoadLocation(rapid.SampledFrom(gaugeZones).Draw(t, "zone"))
	if err != nil {
		t.Fatal(err)
	}
	start := time.Date(2021, rapid.SampledFrom(startMonths).Draw(t, "month"), 1, 0, 0, 0, 0, zone)
	sim := drawWriting(t)
	obs := drawWriting(t)
	flags := describingFlags(sim, obs, zone.String())
	forgotten := rapid.SampledFrom(forgettableFlags(sim, obs)).Draw(t, "forgotten")
	delete(flags, forgotten)

	args := []string{"stats", "-", "--obs-file", obsFile, "-m", "rmse,obs_mean", "-f", "value"}
	for _, name := range slices.Sorted(maps.Keys(flags)) {
		args = append(args, name, flags[name])
	}
	if err := os.WriteFile(obsFile, []byte(obs.text("obs ["+obs.unit+"]", start)), 0o600); err != nil {
		t.Fatal(err)
	}
	got := callWithInput(sim.text("sim", start), args...)

	var rmse, mean float64
	_, err = fmt.Sscan(got.stdout, &rmse, &mean)
	isExact := err == nil && rmse < 1e-12*mean
	namesTheFlag := forgotten != "" && strings.Contains(got.stderr, forgotten)
	if !isExact && !namesTheFlag {
		t.Fatalf("%q gives %s%s", args, got.stdout, got.stderr)
	}
}
