package main

import (
	"errors"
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

// writing is one way to put the true series into a file, with the flags that tell how.
type writing struct {
	side        string
	zone        *time.Location // of the gauge, in which its days are cut
	unit        string
	isDaily     bool
	clock       string // utc, offset or bare
	isEnd       bool
	gapEvery    int
	newestFirst bool
}

// perCumec holds what one m³/s is in each unit, over a catchment of 86.4 km².
var perCumec = map[string]float64{"m3/s": 1, "cfs": 1 / (0.3048 * 0.3048 * 0.3048), "l s-1": 1000, "ML/day": 86.4, "mm/d": 1}

// truth is a flow, in m³/s, for the hour from an instant.
func truth(t time.Time) float64 {
	hours := t.Unix() / 3600
	return 20 + 10*math.Sin(float64(hours)/31) + float64(hours*7919%13)
}

func drawWriting(t *rapid.T, side string, zone *time.Location) writing {
	return writing{
		side: side, zone: zone, unit: rapid.SampledFrom(slices.Sorted(maps.Keys(perCumec))).Draw(t, "unit"),
		isDaily: rapid.Bool().Draw(t, "daily"), clock: rapid.SampledFrom([]string{"utc", "offset", "bare"}).Draw(t, "clock"),
		isEnd: rapid.Bool().Draw(t, "stamped at the end"), gapEvery: rapid.SampledFrom([]int{1000, 131, 7}).Draw(t, "gaps"),
		newestFirst: rapid.Bool().Draw(t, "newest first"),
	}
}

func (w writing) text(start time.Time, days int, statesUnit bool) string {
	var rows []string
	for i, from := 0, start; from.Before(start.AddDate(0, 0, days)); i++ {
		to := from.Add(time.Hour)
		if w.isDaily {
			to = from.AddDate(0, 0, 1)
		}
		sum := 0.0
		for hour := from; hour.Before(to); hour = hour.Add(time.Hour) {
			sum += truth(hour)
		}
		stamp := map[bool]time.Time{false: from, true: to}[w.isEnd]
		written := map[string]string{"utc": stamp.UTC().Format(time.RFC3339), "offset": stamp.Format(time.RFC3339), "bare": stamp.Format(time.DateTime)}[w.clock]
		if i%w.gapEvery != 5 || w.gapEvery == 7 && !w.isDaily && i > 48 {
			rows = append(rows, fmt.Sprint(written, ",", sum/to.Sub(from).Hours()*perCumec[w.unit]))
		}
		from = to
	}
	if w.newestFirst {
		slices.Reverse(rows)
	}
	return "time," + w.side + map[bool]string{true: " [" + w.unit + "]"}[statesUnit] + "\n" + strings.Join(rows, "\n")
}

// One true series is written twice. With the flags that describe the files the error is 0; without one of them it is 0, or a message names that flag.
func TestOneSeriesWrittenTwiceAgreesWithItself(t *testing.T) {
	must(t, errors.Join(flag.Set("rapid.seed", "1"), flag.Set("rapid.checks", "600")))
	folder := t.TempDir()
	rapid.Check(t, func(t *rapid.T) {
		name := rapid.SampledFrom([]string{"America/Chicago", "America/Los_Angeles", "Europe/Berlin", "Europe/London", "Asia/Tokyo", "Australia/Sydney"}).Draw(t, "zone")
		zone, _ := time.LoadLocation(name)
		start := time.Date(2021, rapid.SampledFrom([]time.Month{3, 7, 10}).Draw(t, "month"), 1, 0, 0, 0, 0, zone)
		sim, obs := drawWriting(t, "sim", zone), drawWriting(t, "obs", zone)
		flags := map[string]string{"--area": "86.4", "--sim-zone": name, "--obs-zone": name, "--sim-unit": sim.unit}
		for _, w := range []writing{sim, obs} {
			flags["--"+w.side+"-stamp"] = map[bool]string{false: "start", true: "end"}[w.isEnd]
		}
		if sim.isDaily != obs.isDaily {
			flags["--resample"], flags["--resample-coverage"] = "day", "1"
		}
		// Only what the files can betray may be forgotten.
		forgettable := []string{"", "--area"}
		if ratio := perCumec[sim.unit] / perCumec[obs.unit]; max(ratio, 1/ratio) > 10 && sim.unit != "mm/d" {
			forgettable = append(forgettable, "--sim-unit")
		}
		if !sim.isDaily && !obs.isDaily {
			forgettable = append(forgettable, "--sim-zone", "--obs-zone")
		}
		forgotten := rapid.SampledFrom(forgettable).Draw(t, "forgotten")
		args := []string{"stats", "-", "--obs-file", filepath.Join(folder, "obs.csv"), "-m", "rmse,obs_mean", "-f", "value"}
		for _, name := range slices.Sorted(maps.Keys(flags)) {
			if name != forgotten {
				args = append(args, name, flags[name])
			}
		}
		if err := os.WriteFile(args[3], []byte(obs.text(start, 42, true)), 0o600); err != nil {
			t.Fatal(err)
		}
		var out, messages strings.Builder
		(&app{in: strings.NewReader(sim.text(start, 42, false)), out: &out, err: &messages}).run(args)
		var rmse, mean float64
		_, err := fmt.Sscan(out.String(), &rmse, &mean)
		isNamed := forgotten != "" && strings.Contains(messages.String(), forgotten)
		if isExact := err == nil && rmse < 1e-12*mean; !isExact && !isNamed {
			t.Fatalf("%q gives %s%s", args, &out, &messages)
		}
	})
}
