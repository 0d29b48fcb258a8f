package rows

import (
	"slices"

	"hydroeval/internal/io/layout"
	"hydroeval/internal/io/notation"
	"hydroeval/internal/phrase"
	"hydroeval/internal/problem"
	"hydroeval/internal/table"
)

// Table checks what only the whole file can show, and finishes the columns.
func (s *Store) Table() (*table.Table, error) {
	total := s.parsers[0]
	for i, p := range s.parsers {
		if chunks.Put(p.chunk); i > 0 {
			total.mergeTallies(p)
		}
	}
	broken := s.settleShortRows(total)
	warnings, err := s.checkLines(total, s.rows-len(broken))
	if err != nil {
		return nil, err
	}
	lines := s.lines
	draft := &table.Draft{Times: s.times, Offsets: s.offsets, Omit: broken, Texts: map[int]*table.Labels{}, Line: func(row int) int { return row + int(lines.At(row)) }}
	draft.Rows, draft.DoubtfulZone = s.rows, s.doubtfulZone(total.zoneNames)
	for i, c := range s.texts {
		if draft.Texts[c] = &s.labels[i]; c == s.layout.ID {
			draft.IDs = &s.labels[i]
		}
	}
	if err := s.settleTimes(draft, total); err != nil {
		return nil, err
	}
	draft.Columns = s.finishColumns(total.columns)
	read := draft.Table(&s.layout.Header)
	read.Warnings = slices.Concat(s.layout.Warnings, warnings)
	read.Facts = s.layout.Facts(read.Rows, s.trailing.notes.Count)
	return read, nil
}

func (s *Store) finishColumns(tallies []columnTally) []*table.Column {
	seen := make([]layout.Marks, len(tallies))
	for i := range tallies {
		seen[i] = tallies[i].Marks
	}
	doubts := s.layout.CheckMarksOf(s.wanted, s.values, seen)
	marks := notation.NumbersAmong(s.rules.NA, s.layout.HasDecimalCommas(seen))
	columns := make([]*table.Column, len(s.wanted))
	for i, c := range s.wanted {
		column := &table.Column{ColumnInfo: s.layout.Columns[c], Values: s.values[i]}
		if s.reportText(column, tallies[i].text); column.Err == nil && s.rules.Decimal == 0 {
			column.Err = doubts[i]
		}
		if cut := tallies[i].cut; cut.Count > 0 {
			column.Warnings = append(column.Warnings, problem.At(s.layout.Name, cut.Line, "%s left out, cut short before %s (first %s); mend the rows",
				phrase.Count(cut.Count, "row"), column.Label(), phrase.Quote(cut.Example)))
		}
		table.BlankMarks(column.Values, marks)
		columns[i] = column
	}
	return columns
}

func (p *Parser) mergeTallies(other *Parser) {
	p.misshapen.Merge(other.misshapen)
	p.badTime.Merge(other.badTime)
	p.zoneNames = append(p.zoneNames, other.zoneNames...)
	p.short.Merge(other.short)
	p.usesSpareNames = p.usesSpareNames || other.usesSpareNames
	p.dayFirst.Merge(other.dayFirst)
	p.monthFirst.Merge(other.monthFirst)
	p.zonedRows.Merge(other.zonedRows)
	p.zonelessRows.Merge(other.zonelessRows)
	for i, column := range other.columns {
		p.columns[i].text.Merge(column.text)
		p.columns[i].cut.Merge(column.cut)
		p.columns[i].Merge(column.Marks)
	}
}

// checkLines reports the lines that gave no row. Where those are most, the layout was wrong.
func (s *Store) checkLines(total *Parser, rows int) (warnings []problem.Problem, err error) {
	if header := s.inner.headers; header.Count > 0 {
		return nil, problem.ErrorAt(s.layout.Name, header.Line, "a second table starts here, under another header; split the file, or read from here with --skip %d", header.Line-1)
	}
	if l := s.layout; l.SpareNames != nil && !total.usesSpareNames {
		warnings = append(warnings, problem.At(l.Name, l.Line, "the header has %d names but the rows have %d cells; the names are matched from the left",
			len(l.Columns)+len(l.SpareNames), len(l.Columns)))
	}
	for _, left := range []struct {
		layout.Tally
		noun, why, cure string
		fixes           []problem.Fix
	}{
		{total.misshapen, "row", "cut short or with extra values", "fix the rows", s.rules.DelimiterFixes()},
		{total.badTime, "row", "without a readable time", s.timeCure(), nil},
		{s.inner.notes, "line", "between the rows, with no data", "remove the notes, or start them with #", nil},
	} {
		if left.Count == 0 {
			continue
		}
		message := problem.At(s.layout.Name, left.Line, "%s left out, %s (first %s)",
			phrase.Count(left.Count, left.noun), left.why, phrase.Quote(left.Example)).
			Fix(left.cure).WithFixes(left.fixes...)
		if s.layout.CountsRows {
			message.Text += " (the times count the rows, so none may be left out)"
			return nil, message
		}
		if left.Count > rows && left.noun == "row" {
			return nil, message
		}
		warnings = append(warnings, message)
	}
	if rows == 0 {
		return nil, problem.ErrorAt(s.layout.Name, 0, "has no rows of numbers; check that it is a table with data")
	}
	return warnings, nil
}

// reportText warns of the cells of text in a column. Where those are most, it is no column of numbers.
func (s *Store) reportText(column *table.Column, text layout.Tally) {
	if text.Count == 0 {
		return
	}
	if column.IsText = text.Count > column.Count(); column.IsText {
		column.Err = problem.ErrorAt(s.layout.Name, text.Line, "%s is mostly text, such as %s; choose a column of numbers, or declare the text with --na%s",
			column.Label(), phrase.Quote(text.Example), phrase.If(s.rules.Decimal == 0, " or the mark with --decimal"))
		return
	}
	column.Warnings = append(column.Warnings, problem.At(s.layout.Name, text.Line, "%s of text in %s taken as missing (first %s); --na declares such a mark",
		phrase.Count(text.Count, "cell"), column.Label(), phrase.Quote(text.Example)))
}

func (s *Store) timeCure() string {
	switch {
	case !s.layout.Format.IsZero():
		return "mend them, or correct the time format"
	case s.rules.DateOrder != "":
		return "mend them, correct the date order, or name the --time-format"
	}
	return "name the --time-format or --date-order"
}
