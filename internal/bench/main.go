//go:build linux

// Bench times whole hydroeval processes beside scripts in R and Python, on data that it generates.
package main

import (
	"flag"
	"fmt"
	"log"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"syscall"
	"time"
)

var (
	binary  = flag.String("binary", "bin/hydroeval", "the program to time")
	data    = flag.String("data", "build/bench", "the folder for the generated files")
	scripts = flag.String("scripts", "internal/bench", "the folder of the peers")
	python  = flag.String("python", "/usr/bin/python3", "a Python that has pandas")
	runs    = flag.Int("runs", 5, "timed runs of each command, of which the median counts")
)

func main() {
	flag.Parse()
	log.SetFlags(0)
	long := table{rows: 10_000_000, sims: 1, decimals: 4, step: time.Minute, layout: time.RFC3339}
	exact := daily
	exact.decimals = -1
	gauges := generate(daily, "daily", 671)

	fmt.Println("| workload | hydroeval | memory | data.table | the same, forked | pandas | `wc -l` |\n|---|--:|--:|--:|--:|--:|--:|")
	compare("one daily file", gauges[:1])
	compare("671 daily files", gauges)
	compare("10 million rows", generate(long, "long", 1))
	compare("671 files, 17 digits", generate(exact, "exact", 671))

	fmt.Println("\n| workload | time | memory | a tenth of it | growth |\n|---|--:|--:|--:|--:|")
	scale("6,710 daily files", stats(slices.Repeat(gauges, 10)), stats(gauges))
	de := func(files []string) []string { return append([]string{*binary, "de", "-f", "value"}, files...) }
	scale("`de` on 671 files", de(gauges), de(gauges[:67]))
	wide := func(sims int) []string {
		shape := daily
		shape.rows, shape.sims = 3650, sims
		return stats(generate(shape, fmt.Sprint("wide", sims), 1))
	}
	scale("5,000 sim columns of 10 years", wide(5000), wide(500))
	stations := func(count int) []string {
		shape := daily
		shape.rows, shape.stations = 1825, count
		return append(stats(generate(shape, fmt.Sprint("stations", count), 1)), "--id", "station")
	}
	scale("5,000 stations of 5 years", stations(5000), stations(500))
	all := func(rows int) []string {
		shape := long
		shape.rows = rows
		return append([]string{*binary, "stats", "-m", "all", "-f", "value"}, generate(shape, fmt.Sprint("rows", rows), 1)...)
	}
	scale("`-m all` on 10 million rows", all(10_000_000), all(1_000_000))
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

func compare(name string, files []string) {
	commands := [][]string{
		stats(files),
		append([]string{"Rscript", filepath.Join(*scripts, "peer.R"), "threads"}, files...),
		append([]string{"Rscript", filepath.Join(*scripts, "peer.R"), "forks"}, files...),
		append([]string{*python, filepath.Join(*scripts, "peer.py")}, files...),
		append([]string{"wc", "-l"}, files...),
	}
	ours := execute(commands[0]).output
	for _, peer := range commands[1:4] {
		if !agree(ours, execute(peer).output) {
			log.Fatalf("%s: the answers of %s differ from ours", name, peer[1])
		}
	}
	m := measure(commands...)
	times := func(peer int) string {
		return fmt.Sprintf("%s (%.1f×)", m[peer].duration(), m[peer].seconds/m[0].seconds)
	}
	fmt.Printf("| %s | %s | %d MB | %s | %s | %s | %s |\n", name, m[0].duration(), m[0].megabytes, times(1), times(2), times(3), m[4].duration())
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

type measurement struct {
	output    string
	seconds   float64
	megabytes int64
}

func (m measurement) duration() string {
	if m.seconds < 1 {
		return fmt.Sprintf("%.0f ms", 1000*m.seconds)
	}
	return fmt.Sprintf("%.2f s", m.seconds)
}

// measure takes the commands in turns, so that a busy moment hits all alike. It returns each one's median time and highest memory.
func measure(commands ...[]string) []measurement {
	results, seconds := make([]measurement, len(commands)), make([][]float64, len(commands))
	for range *runs {
		for i, command := range commands {
			m := execute(command)
			seconds[i], results[i].megabytes = append(seconds[i], m.seconds), max(results[i].megabytes, m.megabytes)
		}
	}
	for i := range results {
		slices.Sort(seconds[i])
		results[i].seconds = seconds[i][*runs/2]
	}
	return results
}

func execute(command []string) measurement {
	process := exec.Command(command[0], command[1:]...)
	process.Stderr = os.Stderr
	start := time.Now()
	output, err := process.Output()
	if err != nil {
		log.Fatalf("%s: %v; the peers need Debian's r-cran-data.table and python3-pandas", command[0], err)
	}
	return measurement{string(output), time.Since(start).Seconds(), process.ProcessState.SysUsage().(*syscall.Rusage).Maxrss * 1024 / 1e6}
}
