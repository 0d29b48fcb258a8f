//go:build linux

package main

import (
	"bufio"
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"time"
)

// runWorkloads compare two runs, beside a call of stats for each of them.
func (b bench) runWorkloads() []workload {
	ofNetCDF := func(name string, stations int) workload {
		older, newer := b.netCDFFile(stations, "old"), b.netCDFFile(stations, "new")
		return besideStats(name, []string{older, newer}, [][]string{{older}, {newer}}, b.netCDFFile(stations, "obs"))
	}
	older, newer := b.runFolder("old"), b.runFolder("new")
	filesOfRuns := [][]string{{filepath.Join(older, "*.csv")}, {filepath.Join(newer, "*.csv")}}
	obsFiles := filepath.Join(b.runFolder("obs"), "{name}.csv")
	return []workload{
		besideStats("folders, 671 gauges", []string{older, newer}, filesOfRuns, obsFiles),
		ofNetCDF("NetCDF, 671 stations", gaugeCount),
		ofNetCDF("NetCDF, 6,710 stations", 10*gaugeCount),
	}
}

func besideStats(name string, runs []string, filesOfRuns [][]string, obsFile string) workload {
	flags := []string{"--obs-file", obsFile, "-f", "csv"}
	work := workload{name: name, args: slices.Concat([]string{"compare"}, runs, flags)}
	for _, files := range filesOfRuns {
		work.parts = append(work.parts, slices.Concat([]string{"stats"}, files, flags))
	}
	return work
}

// rowBesideParts adds up the times of the parts, and takes the highest memory of any.
func (b bench) rowBesideParts(work workload) []string {
	commands := [][]string{commandLine(b.binary, work.args)}
	for _, args := range work.parts {
		commands = append(commands, commandLine(b.binary, args))
	}
	measured := measureInTurns(b.runs, execute, commands...)
	whole := measured[0]
	var parts measurement
	for _, part := range measured[1:] {
		parts.seconds += part.seconds
		parts.peakBytes = max(parts.peakBytes, part.peakBytes)
	}
	return []string{
		work.name, whole.formatTime(), whole.formatMemory(), parts.formatTime(), parts.formatMemory(),
		fmt.Sprintf("%.2f", whole.seconds/parts.seconds),
	}
}

// runFolder has a file with one series for each gauge. content is obs, old or new.
func (b bench) runFolder(content string) string {
	folder := filepath.Join(b.data, "runs", content)
	for gauge := range b.shrunk(gaugeCount) {
		path := filepath.Join(folder, fmt.Sprintf("%04d.csv", gauge))
		check(generateOnce(path, toFile(func(out io.Writer) error { return writeOneSeries(out, gauge, content) })))
	}
	return folder
}

func writeOneSeries(out io.Writer, gauge int, content string) error {
	// A buffered writer keeps its first error, and Flush returns it.
	buffered := bufio.NewWriter(out)
	_, _ = buffered.WriteString("time,flow\n")
	flows := newRiver(gauge)
	for day := range days {
		obs := flows.observe()
		values := map[string]float64{"obs": obs, "old": flows.simulate(obs), "new": flows.simulate(obs)}
		_, _ = fmt.Fprintf(buffered, "%s,%.5g\n", firstDay.AddDate(0, 0, day).Format(time.DateOnly), values[content])
	}
	return buffered.Flush()
}
