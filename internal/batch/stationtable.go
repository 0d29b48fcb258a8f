package batch

import (
	"io"
	"math"
	"strconv"
	"strings"

	"hydroeval/internal/io/ingest"
	"hydroeval/internal/phrase"
	"hydroeval/internal/problem"
	"hydroeval/internal/roles"
	"hydroeval/internal/units"
)

// ReadStationTable reads the stations to score. The table has the column id, and may have sim_id, area and name.
func ReadStationTable(path string, stdin io.Reader) ([]roles.Gauge, error) {
	records, err := ingest.ReadRecords(path, ingest.Options{Stdin: stdin})
	if err != nil {
		return nil, err
	}
	if len(records) == 0 || !records[0].Has("id") {
		return nil, problem.New(problem.BadStationTable, "lists no stations").
			In(phrase.File(path)).
			Fix("give it a header with id, and optionally sim_id, area and name, and then a row for each station")
	}
	// A gauge may stand twice, if each row pairs it with another simulated station.
	type idPair struct{ id, simID string }
	lineOf := map[idPair]int{}
	var gauges []roles.Gauge
	for _, record := range records {
		gauge := roles.Gauge{ID: record.Text("id"), SimID: record.Text("sim_id"), Name: record.Text("name")}
		if gauge.ID == "" {
			return nil, badRow(record, "the row has no id").Fix("give it one").Fix("remove the row")
		}
		ids := idPair{gauge.ID, gauge.SimID}
		if line, isRepeated := lineOf[ids]; isRepeated {
			return nil, badRow(record, "the id %s is also on line %d", phrase.Quote(gauge.ID), line).
				Fix("keep only one of the two rows")
		}
		lineOf[ids] = record.Line
		gauge.Area, err = areaOf(record)
		if err != nil {
			return nil, err
		}
		gauges = append(gauges, gauge)
	}
	return gauges, nil
}

func badRow(record ingest.Record, format string, args ...any) problem.Problem {
	return problem.New(problem.BadStationTable, format, args...).At(record.File, record.Line)
}

// areaOf returns the area of a station in m², or 0 if the table does not give it.
// A cell may have its own unit. Otherwise the unit is that in the column's name, or else km².
func areaOf(record ingest.Record) (float64, error) {
	column, unit, found := findAreaColumn(record)
	if !found {
		return 0, nil
	}
	text := record.Text(column)
	if number, err := record.Number(column); err == nil {
		if math.IsNaN(number) {
			return 0, nil
		}
		text = strconv.FormatFloat(number, 'f', -1, 64) + unit
	}
	area, err := units.ParseArea(text)
	if err != nil {
		why := problem.From(err)
		return 0, badRow(record, "%s in %s: %s", phrase.Quote(record.Text(column)), column, why.Text).
			WithFixes(why.Fixes...)
	}
	return area, nil
}

// findAreaColumn finds a column such as "area", "area_mi2" or "area (ha)", and the unit in its name.
func findAreaColumn(record ingest.Record) (column, unit string, found bool) {
	for _, name := range record.Names() {
		rest, startsWithArea := strings.CutPrefix(name, "area")
		if !startsWithArea {
			continue
		}
		unit := strings.Trim(rest, "_ []()")
		if unit == "" || units.Of(unit).Kind == units.Area {
			return name, unit, true
		}
	}
	return "", "", false
}
