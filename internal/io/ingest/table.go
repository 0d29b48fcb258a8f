package ingest

import (
	"errors"
	"slices"

	"hydroeval/internal/phrase"
)

// table checks what only the whole file can show, and finishes the columns.
func (s *store) table() (*Table, error) {
	total := s.parsers[0]
	for i, p := range s.parsers {
		if chunks.Put(p.chunk); i > 0 {
			total.mergeTallies(p)
		}
	}
	warnings, err := s.checkLines(total)
	if err != nil {
		return nil, err
	}
	lines := s.lines
	draft := &Draft{Times: s.times, Offsets: s.offsets, IDs: s.ids, IDRows: s.idRows, Line: func(row int) int { return row + int(lines.at(row)) }}
	draft.Rows = s.rows
	if err := s.settleTimes(draft, total); err != nil {
		return nil, err
	}
	draft.Columns = s.finishColumns(total.columns, draft.Line)
	read := draft.Table(&s.layout.Header)
	read.Warnings, read.TimeFlagsUnfit = slices.Concat(s.layout.Warnings, warnings), s.layout.TimeFlagsUnfit
	read.Facts = s.layout.Facts(s.rows, s.trailing.notes.count)
	return read, nil
}

func (s *store) finishColumns(tallies []columnTally, line func(row int) int) []*Column {
	seen := make([]marks, len(tallies))
	for i := range tallies {
		seen[i] = tallies[i].marks
	}
	doubts := s.layout.checkMarksOf(s.wanted, s.values, seen)
	columns := make([]*Column, len(s.wanted))
	for i, c := range s.wanted {
		column := &Column{ColumnInfo: s.layout.Columns[c], Values: s.values[i]}
		if s.reportText(column, tallies[i].text); column.Err == nil && s.rules.Decimal == 0 {
			column.Err = doubts[i]
		}
		blankMarks(column.Values, numbersAmong(s.rules.NA))
		if !s.rules.NoAutoNA {
			column.Warnings = append(column.Warnings, blankCodes(s.layout.Name, column, line)...)
		}
		columns[i] = column
	}
	return columns
}

func (p *rowParser) mergeTallies(other *rowParser) {
	p.misshapen.merge(other.misshapen)
	p.badTime.merge(other.badTime)
	p.dayFirst.merge(other.dayFirst)
	p.monthFirst.merge(other.monthFirst)
	p.zonedRows.merge(other.zonedRows)
	p.zonelessRows.merge(other.zonelessRows)
	for i, column := range other.columns {
		p.columns[i].text.merge(column.text)
		p.columns[i].merge(column.marks)
	}
}

// checkLines reports the lines that gave no row. Where those are most, the layout was wrong.
func (s *store) checkLines(total *rowParser) (warnings []string, err error) {
	if header := s.inner.headers; header.count > 0 {
		return nil, errorAt(s.layout.Name, header.line, "a second table starts here, under another header; split the file, or read from here with --skip %d", header.line-1)
	}
	for _, left := range []struct {
		tally
		noun, why, cure string
	}{
		{total.misshapen, "row", "cut short or with extra values", "mend the rows, or name the --delimiter"},
		{total.badTime, "row", "without a readable time", "name the --time-format or --date-order"},
		{s.inner.notes, "line", "between the rows, with no data", "remove the notes, or start them with #"},
	} {
		if left.count == 0 {
			continue
		}
		message := located(s.layout.Name, left.line, "%s left out, %s (first %s); %s",
			phrase.Count(left.count, left.noun), left.why, phrase.Quote(left.example), left.cure)
		if left.count > s.rows && left.noun == "row" {
			return nil, errors.New(message)
		}
		warnings = append(warnings, message)
	}
	if s.rows == 0 {
		return nil, errorAt(s.layout.Name, 0, "has no rows of numbers; check that it is a table with data")
	}
	return warnings, nil
}

// reportText warns of the cells of text in a column. Where those are most, it is no column of numbers.
func (s *store) reportText(column *Column, text tally) {
	if text.count == 0 {
		return
	}
	if column.isText = text.count > column.Count(); column.isText {
		column.Err = errorAt(s.layout.Name, text.line, "%s is mostly text, such as %s; choose a column of numbers, or declare the text with --na or the mark with --decimal",
			column.Label(), phrase.Quote(text.example))
		return
	}
	column.Warnings = append(column.Warnings, located(s.layout.Name, text.line, "%s of text in %s taken as missing (first %s); --na declares such a mark",
		phrase.Count(text.count, "cell"), column.Label(), phrase.Quote(text.example)))
}
