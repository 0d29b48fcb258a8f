package layout

import (
	"bytes"
	"slices"
	"unicode/utf8"

	"hydroeval/internal/io/notation"
	"hydroeval/internal/numeric"
	"hydroeval/internal/option"
	"hydroeval/internal/phrase"
	"hydroeval/internal/problem"
	"hydroeval/internal/table"
)

// layout describes the table that the sample shows, whose rows are sure from one on.
func (d *detection) layout(s shape, first int, lines []SampleLine) (l *Layout, err error) {
	found := d.listed
	if found.names == nil {
		if found, err = s.findHeader(d.name, lines, s.rows[first], d.cells); err != nil {
			return nil, err
		}
	}
	first = s.dataStart(found, first, d.cells.format.CountsSteps())
	start := s.rows[first]
	l = &Layout{Header: table.Header{Name: d.name, Line: found.Number, ID: -1}, Delimiter: s.delimiter, DataLine: start.Number, DataOffset: start.Offset}
	l.IsUTF8 = !slices.ContainsFunc(lines, func(line SampleLine) bool { return !utf8.Valid(line.Text) })
	l.Preamble = map[string]bool{}
	for _, line := range lines {
		if line.Offset < start.Offset && !line.Comment {
			l.Preamble[string(bytes.TrimSpace(line.Text))] = true
		}
	}
	l.Warnings = d.warnOfSkippedRows(s, found, first)

	s = s.widened(found.names, first)
	rows, isRagged := s.dataRows(first)
	l.describeColumns(s.kinds, found, rows)
	if d.hints.ID != "" {
		if l.ID, l.Ignored.ID = l.Find(option.IDColumn, d.hints.ID); l.Ignored.ID != nil && !d.hints.MayLackID {
			return nil, l.Ignored.ID
		}
	}
	if err = l.findTime(rows, d.cells.format, d.hints); err != nil {
		return nil, err
	}
	l.chooseDecimals(rows, d.hints)
	l.findDayGroups(rows)
	l.IsRagged = isRagged || l.DayGroups != nil
	return l, nil
}

// dataStart returns the first row that holds data, even if it is broken or ragged, unless onlyFullRows is set.
func (s shape) dataStart(found header, first int, onlyFullRows bool) int {
	if found.Number == 0 {
		for slices.Contains(s.kinds, table.Date) && first > 0 && s.isRagged(s.rows[first-1]) {
			first--
		}
		return first
	}
	for i, row := range s.rows[:first] {
		isData := row.hasData() && (s.isBrokenRow(row) || s.isRagged(row)) || s.isRowOfMissing(row)
		if row.Offset > found.Offset && isData && (!onlyFullRows || row.hasWidth(len(s.kinds))) && unitShare(TextsOf(row.cells)) < 0.5 {
			return i
		}
	}
	return first
}

func (s shape) isRowOfMissing(row sampleRow) bool {
	return row.hasWidth(len(s.kinds)) && slices.ContainsFunc(row.cells, func(cell []byte) bool { return notation.EqualsAny(cell, notation.MissingWords) })
}

func (d *detection) warnOfSkippedRows(s shape, found header, first int) (warnings []problem.Problem) {
	if d.lastSkipped.Text != nil && found.Number == 0 && s.fits(d.cells.cut(d.lastSkipped, d.lastSkipped.Text, s.delimiter, 0)) {
		warnings = append(warnings, problem.At(d.name, d.hints.Skip, "--skip passes over rows of data; --sim-skip and --obs-skip apply to one file alone"))
	}
	var above Tally
	last := 0
	for _, row := range s.rows[:first] {
		if row.Number != found.Number && s.isRowOfNumbers(row) {
			above.Add(row.Number, bytes.TrimSpace(row.Text))
			last = row.Number
		}
	}
	if above.Count > 0 {
		warnings = append(warnings, problem.At(d.name, above.Line, "%s of numbers above the table left out (first %s); mend them if they are data, or pass over them with --skip %d",
			phrase.Count(above.Count, "row"), phrase.Quote(above.Example), last))
	}
	return warnings
}

// isRowOfNumbers tells data of another shape from metadata such as "Station;4711".
func (s shape) isRowOfNumbers(row sampleRow) bool {
	numbers := numeric.Count(row.kinds, func(kind table.Kind) bool { return kind == table.Number })
	return numbers >= 2 && row.typedShare() >= 0.6 || numbers >= 1 && len(s.kinds) > 1 && s.startsAlike(row)
}

func (l *Layout) describeColumns(kinds []table.Kind, found header, rows []sampleRow) {
	names := found.names
	if len(names) > len(kinds) {
		if l.SideNotes = names[len(kinds)] == ""; !l.SideNotes {
			l.SpareNames = names[len(kinds):]
		}
	}
	l.Columns = make([]table.ColumnInfo, len(kinds))
	for c, kind := range kinds {
		column := table.ColumnInfo{Index: c, Kind: kind}
		if names != nil {
			column.Name, column.Words = names[c], table.WordsOf(names[c])
		}
		if c < len(found.units) {
			column.Unit = found.units[c]
		}
		column.HasNumbers = slices.ContainsFunc(rows, func(row sampleRow) bool { return row.kinds[c] == table.Number })
		first := rows[0].cells[c]
		column.RepeatsALabel = len(first) > 2 && slices.ContainsFunc(rows[1:], func(row sampleRow) bool { return bytes.Equal(row.cells[c], first) })
		l.Columns[c] = column
	}
	for _, row := range rows {
		l.RowBytes += len(row.Text)
	}
	l.RowBytes /= len(rows)
}
