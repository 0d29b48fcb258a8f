package main

// This file draws one whole comparison with the model: a layout, its stations, and flags.

import (
	"math/rand/v2"
	"slices"
	"time"

	"hydroeval/internal/pairing/model"
)

// The ways in which the records are put into files.
const (
	oneFile        = "one file"
	twoFiles       = "two files"
	concatPieces   = "--concat of pieces with both sides"
	concatSim      = "--concat of pieces of sim"
	obsFileTwice   = "--obs-file twice"
	longFile       = "one long file with --id"
	twoLongFiles   = "two long files with --id"
	reachInOneFile = "sim_id in one file"
	leadsInOneFile = "lead times beside obs"
	leadsInSimFile = "lead times in the file of sim"
)

var modelLayouts = []string{
	oneFile, oneFile, twoFiles, twoFiles, twoFiles, concatPieces, concatSim, obsFileTwice,
	longFile, twoLongFiles, reachInOneFile, leadsInOneFile, leadsInSimFile,
}

// modelStation holds the records of one gauge.
type modelStation struct {
	id       string
	sim, obs model.Record
}

// modelDraw is one random case.
type modelDraw struct {
	layout   string
	scale    timeScale
	zone     *time.Location
	firstDay time.Time
	days     int
	sim, obs logger
	stations []modelStation
	flags    []modelFlag
	// baseline is the value of --baseline for stats, if any.
	baseline string
}

func (m modelDraw) hasLayout(layouts ...string) bool { return slices.Contains(layouts, m.layout) }

func (m modelDraw) sharesRows() bool {
	return m.hasLayout(oneFile, concatPieces, longFile, leadsInOneFile)
}

func (m modelDraw) hasLeads() bool { return m.hasLayout(leadsInOneFile, leadsInSimFile) }

func (m modelDraw) hasIDs() bool { return m.hasLayout(longFile, twoLongFiles, reachInOneFile) }

func newModelDraw(seed, attempt uint64) modelDraw {
	d := dice{rand.New(rand.NewPCG(seed, attempt))}
	m := modelDraw{layout: pickOne(d, modelLayouts...), zone: pickOne(d, modelZones...)}
	if d.chance(0.3) {
		m.zone = modelZones[0] // This one has summer time.
	}
	m.scale = pickOne(d, timeScales...)
	m.firstDay = drawFirstDay(d, m.zone)
	m.days = m.scale.minDays + d.IntN(m.scale.maxDays-m.scale.minDays)
	m.drawLoggers(d)

	units := pickOne(d, modelUnits...)
	m.stations = []modelStation{m.drawStation(d, "G1", units)}
	if m.hasIDs() {
		m.stations = append(m.stations, m.drawStation(d, "G2", units))
	}
	m.flags = m.drawFlags(d, units)
	m.baseline = pickOne(d, "", "", "persistence", "ref")
	return m
}

func (m *modelDraw) drawLoggers(d dice) {
	m.obs = drawLogger(d, m.scale, m.zone)
	m.sim = drawLogger(d, m.scale, pickOne(d, m.zone, m.zone, m.zone, pickOne(d, modelZones...)))
	switch {
	case m.sharesRows() || d.chance(0.2):
		m.sim = m.obs
	case m.layout == reachInOneFile:
		// One file writes all its times in one way.
		m.sim.zone, m.sim.clock = m.obs.zone, m.obs.clock
	case d.chance(0.3):
		m.sim.step, m.sim.phase = m.obs.step, m.sim.phase%m.obs.step.Usual()
	}
}

func (m modelDraw) drawStation(d dice, id string, units []string) modelStation {
	simFlaws, obsFlaws := drawFlaws(d), drawFlaws(d)
	obsRows := drawRows(d, m.obs, m.obs.times(d, m.firstDay, m.days), obsFlaws)
	simRows := obsRows
	if !m.sharesRows() {
		firstDay := m.firstDay.AddDate(0, 0, pickOne(d, 0, 0, -m.days/4, m.days/4))
		simRows = drawRows(d, m.sim, m.sim.times(d, firstDay, m.days), simFlaws)
	}
	obsRows = withValues(d, obsRows, obsFlaws)
	// A longer lead time may have a longer step.
	stride := 1
	if m.sim.step == stepOfHours(1) {
		stride = pickOne(d, 1, 3)
	}
	if m.hasLeads() {
		simRows = stackLeads(simRows, stride)
	}
	if m.layout == leadsInOneFile {
		obsRows = stackLeads(obsRows, stride)
	}
	simRows = withValues(d, simRows, simFlaws)
	for i, row := range withValues(d, simRows, drawFlaws(d)) {
		simRows[i].Baseline = row.Value
	}
	return modelStation{
		id:  id,
		sim: model.Record{Rows: simRows, Clock: m.sim.clock, Unit: units[0], BaselineUnit: units[1]},
		obs: model.Record{Rows: obsRows, Clock: m.obs.clock, Unit: units[2]},
	}
}

// stackLeads gives all rows the lead time 6, and repeats one in every stride with the lead time 12.
func stackLeads(rows []model.Row, stride int) []model.Row {
	var short, long []model.Row
	for i, row := range rows {
		row.Lead = 6
		short = append(short, row)
		if i%stride == 0 {
			row.Lead = 12
			long = append(long, row)
		}
	}
	return append(short, long...)
}

// options returns the flags as the model takes them.
func (m modelDraw) options() model.Options {
	options := model.Options{SharesRows: m.sharesRows()}
	for _, flag := range m.flags {
		flag.apply(&options)
	}
	return options
}

// without returns the same draw, less one flag.
func (m modelDraw) without(flag int) modelDraw {
	m.flags = slices.Delete(slices.Clone(m.flags), flag, flag+1)
	return m
}
