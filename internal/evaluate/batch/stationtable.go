package batch

import (
	"fmt"
	"io"
	"math"
	"strconv"
	"strings"

	"hydroeval/internal/io/ingest"
	"hydroeval/internal/phrase"
	"hydroeval/internal/roles"
	"hydroeval/internal/units"
)

// ReadStationTable reads the stations to score: id, and optionally sim_id, area and name.
func ReadStationTable(path string, stdin io.Reader) ([]roles.Gauge, error) {
	records, err := ingest.ReadRecords(path, ingest.Options{Stdin: stdin})
	if err != nil {
		return nil, err
	}
	if len(records) == 0 || !records[0].Has("id") {
		return nil, fmt.Errorf("%s: lists no stations; give it a header with id, and optionally sim_id, area and name, and a row for each", phrase.File(path))
	}
	gauges, lines := make([]roles.Gauge, len(records)), map[[2]string]int{}
	for i, record := range records {
		gauge := roles.Gauge{ID: record.Text("id"), SimID: record.Text("sim_id"), Name: record.Text("name")}
		key := [2]string{gauge.ID, gauge.SimID}
		if gauge.ID == "" {
			return nil, record.Errorf("the row has no id; give it one, or remove it")
		}
		if line, seen := lines[key]; seen {
			return nil, record.Errorf("the id %s stands on line %d too; keep one of the rows", phrase.Quote(gauge.ID), line)
		}
		if gauge.Area, err = areaOf(record); err != nil {
			return nil, err
		}
		gauges[i], lines[key] = gauge, record.Line
	}
	return gauges, nil
}

// areaOf reads a column such as area, area_mi2 or "area (ha)". A cell may have its own unit; without any, it is km².
func areaOf(record ingest.Record) (float64, error) {
	for _, name := range record.Names() {
		unit, isArea := strings.CutPrefix(name, "area")
		if unit = strings.Trim(unit, "_ []()"); !isArea || unit != "" && units.Of(unit).Kind != units.Area {
			continue
		}
		text := record.Text(name)
		if number, err := record.Number(name); err == nil && math.IsNaN(number) {
			return 0, nil
		} else if err == nil {
			text = strconv.FormatFloat(number, 'f', -1, 64) + unit
		}
		area, err := units.ParseArea(text)
		if err != nil {
			return 0, record.Errorf("%s in %s: %v", phrase.Quote(record.Text(name)), name, err)
		}
		return area, nil
	}
	return 0, nil
}
