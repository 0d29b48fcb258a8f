//go:build linux

package main

import (
	"bufio"
	"fmt"
	"io"
	"math"
	"path/filepath"
	"strconv"
	"time"
)

// textShape describes a generated CSV file.
type textShape struct {
	rows       int // of each station
	sims       int
	stations   int  // 0 for a file without a column of stations
	isExact    bool // all 17 digits, and not up to four decimals
	step       time.Duration
	timeLayout string
}

var daily = textShape{rows: days, sims: 1, step: 24 * time.Hour, timeLayout: time.DateOnly}

func (b bench) gaugeFiles() []string { return b.textFiles("trimmed", daily, b.shrunk(gaugeCount)) }

func (b bench) exactGaugeFiles() []string {
	shape := daily
	shape.isExact = true
	return b.textFiles("exact", shape, b.shrunk(gaugeCount))
}

// longFile has a row for each minute.
func (b bench) longFile(rows int) string {
	shape := textShape{rows: b.shrunk(rows), sims: 1, step: time.Minute, timeLayout: time.RFC3339}
	return b.textFiles(fmt.Sprint("minutes", shape.rows), shape, 1)[0]
}

// wideFile has ten years of many simulations.
func (b bench) wideFile(sims int) string {
	shape := daily
	shape.rows = 10 * 365
	shape.sims = b.shrunk(sims)
	return b.textFiles(fmt.Sprint("columns", shape.sims), shape, 1)[0]
}

// stackedFile has five years of many stations, one below the other.
func (b bench) stackedFile(stations int) string {
	shape := daily
	shape.rows = 5 * 365
	shape.stations = b.shrunk(stations)
	return b.textFiles(fmt.Sprint("stacked", shape.stations), shape, 1)[0]
}

// textFiles returns the paths of so many files in a folder. Each file has its own river.
func (b bench) textFiles(folder string, shape textShape, count int) []string {
	paths := make([]string, count)
	for i := range paths {
		paths[i] = filepath.Join(b.data, folder, fmt.Sprintf("%04d.csv", i))
		check(generateOnce(paths[i], toFile(func(out io.Writer) error { return shape.write(out, newRiver(i)) })))
	}
	return paths
}

func (s textShape) write(out io.Writer, flows *river) error {
	// A buffered writer keeps its first error, and Flush returns it.
	buffered := bufio.NewWriter(out)
	_, _ = buffered.WriteString(s.header())
	var line []byte
	for station := range max(1, s.stations) {
		when := firstDay
		for range s.rows {
			line = s.appendRow(line[:0], station, when, flows)
			_, _ = buffered.Write(line)
			when = when.Add(s.step)
		}
	}
	return buffered.Flush()
}

func (s textShape) header() string {
	header := "time,obs"
	if s.stations > 0 {
		header = "station," + header
	}
	if s.sims == 1 {
		return header + ",sim\n"
	}
	for i := range s.sims {
		header += ",sim_" + strconv.Itoa(i)
	}
	return header + "\n"
}

func (s textShape) appendRow(line []byte, station int, when time.Time, flows *river) []byte {
	if s.stations > 0 {
		line = fmt.Appendf(line, "%08d,", station)
	}
	line = when.AppendFormat(line, s.timeLayout)
	obs := flows.observe()
	line = s.appendCell(line, obs)
	for range s.sims {
		line = s.appendCell(line, flows.simulate(obs))
	}
	return append(line, '\n')
}

// appendCell writes a number as R and pandas do: without trailing zeros.
func (s textShape) appendCell(line []byte, value float64) []byte {
	if !s.isExact {
		value = math.Round(value*1e4) / 1e4
	}
	return strconv.AppendFloat(append(line, ','), value, 'f', -1, 64)
}
