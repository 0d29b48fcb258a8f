//go:build linux

// Bench times whole hydroeval processes beside scripts in R and Python, on data that it generates.
// Arguments choose among its sections: text, stations, bootstrap and growth.
package main

import (
	"cmp"
	"flag"
	"fmt"
	"log"
	"maps"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"time"
)

var (
	binary  = flag.String("binary", "bin/hydroeval", "the program to time")
	data    = flag.String("data", "build/bench", "the folder for the generated files")
	scripts = flag.String("scripts", "internal/bench", "the folder of the peers")
	python  = flag.String("python", "/usr/bin/python3", "a Python that has pandas and xarray")
	runs    = flag.Int("runs", 5, "timed runs of each command, of which the median counts")
)

func main() {
	flag.Parse()
	log.SetFlags(0)
	for _, section := range []struct {
		name string
		run  func()
	}{{"text", compareText}, {"stations", compareStations}, {"bootstrap", compareBootstrap}, {"growth", showGrowth}} {
		if flag.NArg() == 0 || slices.Contains(flag.Args(), section.name) {
			section.run()
			fmt.Println()
		}
	}
}

const gaugeCount = 671

var long = table{rows: 10_000_000, sims: 1, step: time.Minute, layout: time.RFC3339}

func gaugeFiles() []string { return generate(daily, "trimmed", gaugeCount) }

func longFile(rows int) []string {
	shape := long
	shape.rows = rows
	return generate(shape, fmt.Sprint("minutes", rows), 1)
}

func printHead(first ...string) {
	fmt.Printf("| %s |\n|---|%s\n", strings.Join(first, " | "), strings.Repeat("--:|", len(first)-1))
}

func compareText() {
	printHead("workload", "hydroeval", "memory", "fastest script", "its time", "ratio")
	compare := func(name string, files []string) {
		race(name, stats(files), map[string][]string{
			"data.table":         append([]string{"Rscript", filepath.Join(*scripts, "peer.R"), "threads"}, files...),
			"data.table, forked": append([]string{"Rscript", filepath.Join(*scripts, "peer.R"), "forks"}, files...),
			"pandas":             append([]string{*python, filepath.Join(*scripts, "peer.py")}, files...),
		})
	}
	exact := daily
	exact.isExact = true
	compare("one daily file", gaugeFiles()[:1])
	compare("671 daily files", gaugeFiles())
	compare("10 million rows", longFile(long.rows))
	compare("671 files, 17 digits", generate(exact, "exact", gaugeCount))
}

func compareStations() {
	printHead("workload", "hydroeval", "memory", "script", "its time", "ratio")
	compare := func(name string, count int, packing string) {
		file := netCDFFile(count, packing)
		race(name, stats([]string{file}), map[string][]string{"xarray": {*python, filepath.Join(*scripts, "stations.py"), "score", file}})
	}
	compare("NetCDF, 671 stations", gaugeCount, "plain")
	compare("the same, deflated", gaugeCount, "deflated")
	compare("NetCDF, 6,710 stations", 10*gaugeCount, "plain")
	m := measure(append(stats([]string{parquetFile(gaugeCount)}), "--id", "station"))[0]
	fmt.Printf("| Parquet, 671 stations | %s | %d MB | | | |\n", m.duration(), m.megabytes)
}

func compareBootstrap() {
	printHead("671 daily files", "plain", "`--bootstrap 1000`", "ratio")
	for _, metrics := range []string{"default", "nse,kge_2009,rmse"} {
		plain := append([]string{*binary, "stats", "-m", metrics, "-f", "csv"}, gaugeFiles()...)
		m := measure(plain, append(slices.Clone(plain), "--bootstrap", "1000"))
		fmt.Printf("| `-m %s` | %s | %s | %.1f× |\n", metrics, m[0].duration(), m[1].duration(), m[1].seconds/m[0].seconds)
	}
}

func showGrowth() {
	printHead("workload", "time", "memory", "a tenth of it", "growth")
	gauges := gaugeFiles()
	scale("6,710 daily files", stats(slices.Repeat(gauges, 10)), stats(gauges))
	de := func(files []string) []string { return append([]string{*binary, "de", "-f", "value"}, files...) }
	scale("`de` on 671 files", de(gauges), de(gauges[:67]))
	report := func(files []string) []string { return append([]string{*binary, "report", "-o", os.DevNull}, files...) }
	scale("`report` on 671 files", report(gauges), report(gauges[:67]))
	wide := func(sims int) []string {
		shape := daily
		shape.rows, shape.sims = 3650, sims
		return stats(generate(shape, fmt.Sprint("columns", sims), 1))
	}
	scale("5,000 sim columns of 10 years", wide(5000), wide(500))
	stations := func(count int) []string {
		shape := daily
		shape.rows, shape.stations = 1825, count
		return append(stats(generate(shape, fmt.Sprint("stacked", count), 1)), "--id", "station")
	}
	scale("5,000 stations of 5 years", stations(5000), stations(500))
	all := func(rows int) []string {
		return append([]string{*binary, "stats", "-m", "all", "-f", "value"}, longFile(rows)...)
	}
	scale("`-m all` on 10 million rows", all(long.rows), all(long.rows/10))
}

func generate(shape table, name string, count int) []string {
	files, err := shape.files(filepath.Join(*data, name), count)
	if err != nil {
		log.Fatal(err)
	}
	return files
}

func stats(files []string) []string {
	return append([]string{*binary, "stats", "-m", "nse,kge_2009,rmse", "-f", "value"}, files...)
}

// race checks that the peers give our answers, and reports the fastest.
func race(name string, ours []string, peers map[string][]string) {
	names, commands, answers := slices.Sorted(maps.Keys(peers)), [][]string{ours}, execute(ours).output
	for _, peer := range names {
		if !agree(answers, execute(peers[peer]).output) {
			log.Fatalf("%s: the answers of %s differ from ours", name, peer)
		}
		commands = append(commands, peers[peer])
	}
	m := measure(commands...)
	fastest := slices.MinFunc(m[1:], func(a, b measurement) int { return cmp.Compare(a.seconds, b.seconds) })
	fmt.Printf("| %s | %s | %d MB | %s | %s | %.1f× |\n", name, m[0].duration(), m[0].megabytes,
		names[slices.Index(m[1:], fastest)], fastest.duration(), fastest.seconds/m[0].seconds)
}

func scale(name string, whole, tenth []string) {
	m := measure(whole, tenth)
	fmt.Printf("| %s | %s | %d MB | %s | %.1f× |\n", name, m[0].duration(), m[0].megabytes, m[1].duration(), m[0].seconds/m[1].seconds)
}

func agree(ours, theirs string) bool {
	return ours != "" && slices.EqualFunc(strings.Fields(ours), strings.Fields(theirs), func(a, b string) bool {
		x, errX := strconv.ParseFloat(a, 64)
		y, errY := strconv.ParseFloat(b, 64)
		return errX == nil && errY == nil && math.Abs(x-y) <= 1e-9*math.Abs(y)
	})
}
