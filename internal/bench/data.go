//go:build linux

package main

import (
	"bufio"
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strconv"
	"time"
)

const days = 12_510 // 34 years

var firstDay = time.Date(1980, 10, 1, 0, 0, 0, 0, time.UTC)

// river makes skewed, autocorrelated flows, and a simulation with bias and noise.
type river struct {
	random *rand.Rand
	level  float64
}

func newRiver(seed int) *river { return &river{random: rand.New(rand.NewPCG(uint64(seed), 7))} }

func (r *river) observe() float64 {
	r.level = 0.95*r.level + 0.3*r.random.NormFloat64()
	return 5 * math.Exp(r.level)
}

func (r *river) simulate(obs float64) float64 {
	return 1.05 * obs * math.Exp(0.2*r.random.NormFloat64())
}

// table describes a generated file.
type table struct {
	rows, sims, stations int
	isExact              bool // all 17 digits, and not up to four decimals
	step                 time.Duration
	layout               string
}

var daily = table{rows: days, sims: 1, step: 24 * time.Hour, layout: time.DateOnly}

func (t table) header() string {
	header := "time,obs"
	if t.stations > 0 {
		header = "station," + header
	}
	if t.sims == 1 {
		return header + ",sim\n"
	}
	for i := range t.sims {
		header += ",sim_" + strconv.Itoa(i)
	}
	return header + "\n"
}

// appendCell writes a number as R and pandas do: without trailing zeros.
func (t table) appendCell(line []byte, value float64) []byte {
	if !t.isExact {
		value = math.Round(value*1e4) / 1e4
	}
	return strconv.AppendFloat(append(line, ','), value, 'f', -1, 64)
}

// write generates the file unless it exists.
func (t table) write(path string, seed int) error {
	if _, err := os.Stat(path); err == nil {
		return nil
	}
	if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
		return err
	}
	file, err := os.Create(path + ".part")
	if err != nil {
		return err
	}
	out, flows := bufio.NewWriter(file), newRiver(seed)
	line := []byte(t.header())
	for station := range max(1, t.stations) {
		when := firstDay
		for range t.rows {
			if t.stations > 0 {
				line = fmt.Appendf(line, "%08d,", station)
			}
			obs := flows.observe()
			line = t.appendCell(when.AppendFormat(line, t.layout), obs)
			for range t.sims {
				line = t.appendCell(line, flows.simulate(obs))
			}
			_, _ = out.Write(append(line, '\n')) // Flush reports an error
			line, when = line[:0], when.Add(t.step)
		}
	}
	if err := errors.Join(out.Flush(), file.Close()); err != nil {
		return err
	}
	return os.Rename(path+".part", path)
}

// files generates so many files in a folder, and returns their names.
func (t table) files(folder string, count int) ([]string, error) {
	names := make([]string, count)
	for i := range names {
		names[i] = filepath.Join(folder, fmt.Sprintf("%04d.csv", i))
		if err := t.write(names[i], i); err != nil {
			return nil, err
		}
	}
	return names, nil
}
