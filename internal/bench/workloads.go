//go:build linux

package main

import (
	"os"
	"path/filepath"
	"slices"
)

// section is a table of the benchmark.
type section struct {
	name      string
	heads     []string
	command   string                  // set if an older hydroeval may lack the command that the section times
	workloads func() []workload       // generates the files that do not exist yet
	row       func(workload) []string // measures a workload, and returns its cells
}

// workload is a command line of hydroeval, and what its section times beside it.
type workload struct {
	name  string
	args  []string
	peers []peer

	// Some sections compare with a lighter command line, such as one for a tenth of the data.
	lighterName string
	lighterArgs []string
	// Others compare with the command lines that do the same work one after the other.
	parts [][]string
}

// peer is a script that must print the same numbers as its workload.
type peer struct {
	name    string
	command []string
}

const (
	gaugeCount = 671 // as in the CAMELS data set
	longRows   = 10_000_000
)

func (b bench) sections() []section {
	return []section{
		{
			name:      "text",
			heads:     []string{"workload", "hydroeval", "memory", "fastest script", "its time", "ratio"},
			workloads: b.textWorkloads,
			row:       b.rowBesidePeers,
		},
		{
			name:      "stations",
			heads:     []string{"workload", "hydroeval", "memory", "script", "its time", "ratio"},
			workloads: b.stationWorkloads,
			row:       b.rowBesidePeers,
		},
		{
			name:      "bootstrap",
			heads:     []string{"671 daily files", "plain", "`--bootstrap 1000`", "ratio"},
			workloads: b.bootstrapWorkloads,
			row:       b.rowOfBootstrap,
		},
		{
			name:      "runs",
			heads:     []string{"two runs", "`compare`", "memory", "`stats` twice", "memory", "ratio"},
			command:   "compare",
			workloads: b.runWorkloads,
			row:       b.rowBesideParts,
		},
		{
			name:      "growth",
			heads:     []string{"workload", "time", "memory", "a tenth of it", "growth"},
			workloads: b.growthWorkloads,
			row:       b.rowOfGrowth,
		},
	}
}

// scoreArgs asks for the three scores that the peers compute.
func scoreArgs(inputs ...string) []string {
	return append([]string{"stats", "-m", "nse,kge_2009,rmse", "-f", "value"}, inputs...)
}

func (b bench) textWorkloads() []workload {
	besidePeers := func(name string, files []string) workload {
		r := filepath.Join(b.scripts, "peer.R")
		pandas := filepath.Join(b.scripts, "peer.py")
		return workload{name: name, args: scoreArgs(files...), peers: []peer{
			{"data.table", append([]string{"Rscript", r, "threads"}, files...)},
			{"data.table, forked", append([]string{"Rscript", r, "forks"}, files...)},
			{"pandas", append([]string{b.python, pandas}, files...)},
		}}
	}
	gauges := b.gaugeFiles()
	return []workload{
		besidePeers("one daily file", gauges[:1]),
		besidePeers("671 daily files", gauges),
		besidePeers("10 million rows", []string{b.longFile(longRows)}),
		besidePeers("671 files, 17 digits", b.exactGaugeFiles()),
	}
}

func (b bench) stationWorkloads() []workload {
	besideXarray := func(name, file string) workload {
		script := []string{b.python, filepath.Join(b.scripts, "stations.py"), "score", file}
		return workload{name: name, args: scoreArgs(file), peers: []peer{{"xarray", script}}}
	}
	return []workload{
		besideXarray("NetCDF, 671 stations", b.netCDFFile(gaugeCount, "plain")),
		besideXarray("the same, deflated", b.netCDFFile(gaugeCount, "deflated")),
		besideXarray("NetCDF, 6,710 stations", b.netCDFFile(10*gaugeCount, "plain")),
		{name: "Parquet, 671 stations", args: scoreArgs(b.parquetFile(gaugeCount), "--id", "station")},
	}
}

func (b bench) bootstrapWorkloads() []workload {
	var workloads []workload
	for _, metrics := range []string{"default", "nse,kge_2009,rmse"} {
		plain := append([]string{"stats", "-m", metrics, "-f", "csv"}, b.gaugeFiles()...)
		workloads = append(workloads, workload{
			name:        "`-m " + metrics + "`",
			args:        slices.Concat(plain, []string{"--bootstrap", "1000"}),
			lighterName: "plain",
			lighterArgs: plain,
		})
	}
	return workloads
}

func (b bench) growthWorkloads() []workload {
	gauges := b.gaugeFiles()
	// firstGauges repeats the files if there are too few.
	firstGauges := func(count int) []string { return slices.Repeat(gauges, 10)[:b.shrunk(count)] }
	return []workload{
		besideATenth("6,710 daily files", 10*gaugeCount, func(count int) []string {
			return scoreArgs(firstGauges(count)...)
		}),
		besideATenth("`de` on 671 files", gaugeCount, func(count int) []string {
			return append([]string{"de", "-f", "value"}, firstGauges(count)...)
		}),
		besideATenth("`report` on 671 files", gaugeCount, func(count int) []string {
			return append([]string{"report", "-o", os.DevNull}, firstGauges(count)...)
		}),
		besideATenth("5,000 sim columns of 10 years", 5000, func(sims int) []string {
			return scoreArgs(b.wideFile(sims))
		}),
		besideATenth("5,000 stations of 5 years", 5000, func(stations int) []string {
			return scoreArgs(b.stackedFile(stations), "--id", "station")
		}),
		besideATenth("`-m all` on 10 million rows", longRows, func(rows int) []string {
			return []string{"stats", "-m", "all", "-f", "value", b.longFile(rows)}
		}),
	}
}

// besideATenth returns the workload of a size, with a tenth of that size as its lighter command line.
func besideATenth(name string, size int, argsFor func(size int) []string) workload {
	return workload{name: name, args: argsFor(size), lighterName: "a tenth", lighterArgs: argsFor(size / 10)}
}
