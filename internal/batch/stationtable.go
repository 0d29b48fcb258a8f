package batch

import (
	"io"
	"math"
	"slices"
	"strconv"
	"strings"

	"hydroeval/internal/io/ingest"
	"hydroeval/internal/phrase"
	"hydroeval/internal/problem"
	"hydroeval/internal/roles"
	"hydroeval/internal/series"
	"hydroeval/internal/units"
)

// ReadStationTable reads the stations to score. The table has the column id, and may have sim_id, area, name, lat
// and lon. A position that cannot be read is an error only if it is needed. Otherwise it stays unknown.
func ReadStationTable(path string, stdin io.Reader, needsPositions bool) ([]roles.Gauge, error) {
	records, err := ingest.ReadRecords(path, ingest.Options{Stdin: stdin})
	if err != nil {
		return nil, err
	}
	if len(records) == 0 || !records[0].Has("id") {
		return nil, problem.New(problem.BadStationTable, "lists no stations").
			In(phrase.File(path)).
			Fix("give it a header with id, and optionally sim_id, area, name, lat and lon, " +
				"and then a row for each station")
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
		gauge.Position, err = positionOf(record)
		if err != nil && needsPositions {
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

// The names of the columns for a position. Those that start with gauge are the ones of CAMELS and Caravan.
var (
	latitudeNames  = []string{"lat", "latitude", "gauge_lat"}
	longitudeNames = []string{"lon", "longitude", "long", "lng", "gauge_lon"}
)

// positionOf returns an unknown position if the table lacks a column for it, or a cell is empty.
func positionOf(record ingest.Record) (series.Position, error) {
	lat, err := degreesIn(record, latitudeNames, series.MaxLatitude)
	if err != nil {
		return series.Position{}, err
	}
	lon, err := degreesIn(record, longitudeNames, series.MaxLongitude)
	if err != nil {
		return series.Position{}, err
	}
	return series.PositionAt(lat, lon), nil
}

// degreesIn reads the first column that has one of some names. Without any it returns NaN.
func degreesIn(record ingest.Record, names []string, limit float64) (float64, error) {
	index := slices.IndexFunc(names, record.Has)
	if index < 0 {
		return math.NaN(), nil
	}
	column := names[index]
	degrees, err := record.Number(column)
	if err != nil || math.Abs(degrees) > limit {
		return 0, badRow(record, "%s in %s is not a number from -%g to %[3]g",
			phrase.Quote(record.Text(column)), column, limit).
			Fix("write it in decimal degrees, with a minus sign for south and west")
	}
	return degrees, nil
}
