package main

// This file writes the records of a draw as CSV files, in the layout of the draw.

import (
	"math"
	"slices"
	"strconv"
	"strings"
	"time"

	"hydroeval/internal/pairing/model"
)

// modelLine is one line of a file. A value that the line lacks is NaN.
type modelLine struct {
	id            string
	row           model.Row
	sim, ref, obs float64
}

// lines returns the lines of sim and those of obs. If the two share their rows, the lines of sim hold both.
func (m modelDraw) lines() (simLines, obsLines []modelLine) {
	missing := math.NaN()
	for _, station := range m.stations {
		simID := station.id
		if m.layout == reachInOneFile {
			simID = "R" + station.id
		}
		for i, row := range station.sim.Rows {
			line := modelLine{id: simID, row: row, sim: row.Value, ref: row.Baseline, obs: missing}
			if m.sharesRows() {
				line.obs = station.obs.Rows[i].Value
			}
			simLines = append(simLines, line)
		}
		for _, row := range station.obs.Rows {
			obsLines = append(obsLines, modelLine{id: station.id, row: row, sim: missing, ref: missing, obs: row.Value})
		}
	}
	return simLines, obsLines
}

// files returns the text of each file, and the arguments that name the files and their columns.
func (m modelDraw) files() (files map[string]string, args []string) {
	simLines, obsLines := m.lines()
	both := func(lines []modelLine) string { return m.csv(lines, m.sim, m.hasLeads(), "sim", "ref", "obs") }
	sim := func(lines []modelLine) string { return m.csv(lines, m.sim, m.hasLeads(), "sim", "ref") }
	obs := func(lines []modelLine) string { return m.csv(lines, m.obs, false, "obs") }
	simCut, obsCut := len(simLines)/3, len(obsLines)/3

	files = map[string]string{}
	switch m.layout {
	case oneFile, longFile, leadsInOneFile:
		files["q.csv"] = both(simLines)
		args = []string{"q.csv"}
	case concatPieces:
		files["q1.csv"], files["q2.csv"] = both(simLines[:simCut]), both(simLines[simCut:])
		args = []string{"q1.csv", "q2.csv", "--concat"}
	case concatSim:
		files["s1.csv"], files["s2.csv"] = sim(simLines[:simCut]), sim(simLines[simCut:])
		files["o.csv"] = obs(obsLines)
		args = []string{"s1.csv", "s2.csv", "--concat", "--obs-file", "o.csv"}
	case obsFileTwice:
		files["s.csv"] = sim(simLines)
		files["o1.csv"], files["o2.csv"] = obs(obsLines[:obsCut]), obs(obsLines[obsCut:])
		args = []string{"s.csv", "--obs-file", "o1.csv", "--obs-file", "o2.csv"}
	case reachInOneFile:
		files["q.csv"] = both(slices.Concat(simLines, obsLines))
		files["t.csv"] = "id,sim_id\nG1,RG1\nG2,RG2\n"
		args = []string{"q.csv", "--station-table", "t.csv"}
	default:
		files["s.csv"], files["o.csv"] = sim(simLines), obs(obsLines)
		args = []string{"s.csv", "--obs-file", "o.csv"}
	}
	if m.hasIDs() {
		args = append(args, "--id", "id")
	}
	return files, append(args, "--sim", "sim", "--obs", "obs")
}

func (m modelDraw) csv(lines []modelLine, l logger, hasLeads bool, values ...string) string {
	names := slices.Concat([]string{"time"}, values, []string{"flag"})
	if m.hasIDs() {
		names = slices.Insert(names, 0, "id")
	}
	if hasLeads {
		names = append(names, "lead")
	}

	var text strings.Builder
	writeLine := func(cellOf func(name string) string) {
		var cells []string
		for _, name := range names {
			cells = append(cells, cellOf(name))
		}
		text.WriteString(strings.Join(cells, ",") + "\n")
	}
	writeLine(m.heading)
	format := timeFormatOf(lines, l)
	for _, line := range lines {
		writeLine(func(name string) string { return line.cell(name, format) })
	}
	return text.String()
}

func (m modelDraw) heading(name string) string {
	station := m.stations[0]
	unit := map[string]string{"sim": station.sim.Unit, "ref": station.sim.BaselineUnit, "obs": station.obs.Unit}[name]
	if unit == "" {
		return name
	}
	return name + " [" + unit + "]"
}

func timeFormatOf(lines []modelLine, l logger) string {
	hasTimeOfDay := func(line modelLine) bool { return line.row.Time.Hour() != 0 || line.row.Time.Minute() != 0 }
	switch {
	case l.clock != nil:
		return time.RFC3339
	case slices.ContainsFunc(lines, hasTimeOfDay):
		return "2006-01-02 15:04"
	}
	return time.DateOnly
}

func (l modelLine) cell(name, timeFormat string) string {
	switch name {
	case "id":
		return l.id
	case "time":
		return l.row.Time.Format(timeFormat)
	case "flag":
		return l.row.Flag
	case "lead":
		return numberCell(l.row.Lead)
	case "sim":
		return numberCell(l.sim)
	case "ref":
		return numberCell(l.ref)
	}
	return numberCell(l.obs)
}

func numberCell(value float64) string {
	switch {
	case math.IsNaN(value):
		return ""
	case math.IsInf(value, 1):
		return "inf"
	}
	return strconv.FormatFloat(value, 'f', -1, 64)
}
