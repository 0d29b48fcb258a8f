package layout

import (
	"bytes"
	"slices"

	"hydroeval/internal/io/notation"
	"hydroeval/internal/problem"
	"hydroeval/internal/series"
	"hydroeval/internal/table"
)

// timeSearch finds the columns that hold the time, from the sampled rows.
type timeSearch struct {
	*Layout
	rows   []sampleRow
	format notation.TimeFormat
	hints  Hints
}

func (l *Layout) findTime(rows []sampleRow, format notation.TimeFormat, hints Hints) (err error) {
	search := timeSearch{l, rows, format, hints}
	switch {
	case len(hints.Time) > 0:
		l.Time, err = search.named(hints.Time)
	case !format.IsZero():
		l.Time, err = search.byFormat()
	default:
		l.Time = search.guess()
	}
	if err != nil && !hints.OneOfTwo {
		return err
	}
	if err != nil {
		l.Ignored.Time, search.format = err, notation.TimeFormat{}
		l.Time = search.guess()
	}
	l.Format, l.CountsRows = search.format, l.Time == nil && search.format.CountsSteps()
	if l.Time == nil {
		search.explainAbsence()
		return nil
	}
	l.Time = search.withZone(l.Time)
	if search.stampsMidnightAs24(l.Time) {
		l.Warnings = append(l.Warnings, problem.At(l.Name, rows[0].Number, "24:00 is the midnight that starts the next day, so each value counts for that day; --shift moves a simulation"))
	}
	if first := rows[0].cells[l.Time[0].Column]; !bytes.Contains(rows[0].Text, append([]byte{'"'}, first...)) {
		l.BareTime = bytes.Clone(first)
	}
	for _, column := range l.Time {
		l.Columns[column.Column].Part = column.Part
	}
	return nil
}

// reads reports whether most sampled rows give a time from these columns.
func (s timeSearch) reads(columns []TimeColumn) bool {
	return 2*len(s.stamps(columns)) > len(s.rows)
}

func (s timeSearch) stamps(columns []TimeColumn) []notation.Stamp {
	reader := TimeReader{Columns: columns, Format: s.format, Typed: s.hints.Typed}
	stamps := make([]notation.Stamp, 0, len(s.rows))
	for _, row := range s.rows {
		if st, ok := reader.Read(row.cells); ok {
			stamps = append(stamps, st)
		}
	}
	return stamps
}

// all reports whether a column exists and each of its sampled cells passes a test.
func (s timeSearch) all(c int, test func(cell []byte) bool) bool {
	return c >= 0 && c < len(s.Columns) && c != s.ID && !slices.ContainsFunc(s.rows, func(row sampleRow) bool { return !test(row.cells[c]) })
}

func (s timeSearch) within(c, low, high int) bool {
	return s.all(c, func(cell []byte) bool {
		number, ok := notation.WholeNumber(cell)
		return ok && number >= low && number <= high
	})
}

func (s timeSearch) isConstant(c int) bool {
	return len(s.rows) > 1 && s.all(c, func(cell []byte) bool { return notation.View(cell) == notation.View(s.rows[0].cells[c]) })
}

func (s timeSearch) guess() []TimeColumn {
	dates := s.Where(s.holdsDates)
	if valid := slices.DeleteFunc(slices.Clone(dates), func(c int) bool { return s.Columns[c].IsIssueTime }); len(valid) > 0 {
		dates = valid
	}
	if varying := slices.DeleteFunc(slices.Clone(dates), s.isConstant); len(varying) > 0 {
		dates = varying
	}
	parts := s.partsByName()
	if len(dates) == 0 || s.Columns[dates[0]].Kind == table.Number && len(parts) >= 3 {
		if parts == nil && len(s.Where(func(c table.ColumnInfo) bool { return c.Name == "" })) >= 2 {
			parts = s.partsByValue()
		}
		if len(parts) >= 3 {
			return s.withClock(parts)
		}
		return parts
	}
	if len(dates) == 2 && s.refines(dates[1], dates[0]) {
		dates = dates[1:]
	}
	if len(dates) > 2 || len(dates) == 2 && !s.refines(dates[0], dates[1]) {
		s.Warnings = append(s.Warnings, problem.At(s.Name, 0, "several columns hold times (%s); the first is used, and --time names another", table.LabelsOf(series.Gather(s.Columns, dates))))
	}
	return s.withClock([]TimeColumn{{dates[0], table.PartDate}})
}

// refines reports whether one column has the times of another, or the same days with a time of day.
func (s timeSearch) refines(fine, coarse int) bool {
	return slices.EqualFunc(s.stamps([]TimeColumn{{fine, table.PartDate}}), s.stamps([]TimeColumn{{coarse, table.PartDate}}), func(a, b notation.Stamp) bool {
		return a == b || b.Covers == series.Daily && a.Local()-a.Clock == b.Local()
	})
}

// holdsDates also knows numbers such as 20010203, by their name or by years and steps that make sense.
func (s timeSearch) holdsDates(c table.ColumnInfo) bool {
	if c.Index == s.ID || c.Kind != table.Number {
		return c.Index != s.ID && c.Kind == table.Date
	}
	isNamed := c.IsTimeName || c.NamedPart == table.PartDay || c.NamedPart == table.PartMonth
	leadsRow := c.Index < 3 && c.Role == table.NoRole && !c.IsLabel && !s.isConstant(c.Index)
	return (isNamed || leadsRow) && s.all(c.Index, func(cell []byte) bool {
		st, ok := notation.ParseStamp(cell)
		hasDay, isLikelyYear := len(cell) >= len("20010203"), st.Year >= 1700 && st.Year <= 2300
		return ok && (isNamed && hasDay || (isNamed || hasDay) && isLikelyYear)
	})
}

func (s timeSearch) stampsMidnightAs24(columns []TimeColumn) bool {
	s.rows = s.rows[:min(3, len(s.rows))]
	stamps := s.stamps(columns)
	return len(stamps) > 1 && !slices.ContainsFunc(stamps, func(st notation.Stamp) bool { return st.Clock != series.Day })
}
