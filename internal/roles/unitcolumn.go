package roles

import (
	"slices"

	"hydroeval/internal/series"
	"hydroeval/internal/table"
	"hydroeval/internal/units"
)

// unitColumns returns the columns in which a table may state the unit of each row.
func unitColumns(header *table.Header) []int { return header.Where(table.ColumnInfo.MayStateUnits) }

// UnitColumn is the column of a table that states the unit of each row.
type UnitColumn struct {
	table.ColumnInfo
	Units []string // the different units, as the file first writes them; at least one

	labels *table.Labels
	texts  []string // one for each name of the labels; "" for a mark such as "-", which states no unit
}

// At returns the unit that a row of the table states, or "".
func (c *UnitColumn) At(row int) string { return c.texts[c.labels.Rows[row]] }

// hasSeveralDatums reports rows such as "m NAP" and "m TAW". They have one unit, but neither text fits all rows.
func (c *UnitColumn) hasSeveralDatums() bool {
	datum := units.Of(c.Units[0]).Datum
	return slices.ContainsFunc(c.texts, func(text string) bool { return text != "" && units.Of(text).Datum != datum })
}

// findUnitColumn returns the first column that states any unit, or nil.
func findUnitColumn(read *table.Table) *UnitColumn {
	for _, index := range unitColumns(read.Header) {
		labels := read.Text(index)
		if labels == nil {
			continue
		}
		texts := series.Mapped(labels.Names, func(name string) string { return units.Of(name).Text })
		if stated := distinctUnits(texts); stated != nil {
			return &UnitColumn{ColumnInfo: read.Columns[index], Units: stated, labels: labels, texts: texts}
		}
	}
	return nil
}

// distinctUnits keeps one text for each unit, so m3/s stands for m³/s too.
func distinctUnits(texts []string) []string {
	const maxUnits = 100 // more than any message lists, and each text is compared with all before it
	var distinct []string
	var seen []units.Unit
	for _, text := range texts {
		unit := units.Of(text)
		if unit.IsStated() && len(seen) < maxUnits && !slices.ContainsFunc(seen, unit.Equals) {
			seen = append(seen, unit)
			distinct = append(distinct, text)
		}
	}
	return distinct
}

// applyUnitColumn gives the columns without a unit the one that all rows state.
// If the rows state several, pairing decides for each station, when the conditions have chosen the rows.
func (s *Selected) applyUnitColumn() {
	if s.UnitColumn == nil || len(s.UnitColumn.Units) > 1 || s.UnitColumn.hasSeveralDatums() {
		return
	}
	for _, column := range s.Filter(anyColumn) {
		if !column.StatedUnit().IsStated() {
			column.Unit = s.UnitColumn.Units[0]
		}
	}
}
