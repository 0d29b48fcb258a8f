package layout

import (
	"bytes"
	"cmp"
	"slices"

	"hydroeval/internal/io/spelling"
	"hydroeval/internal/phrase"
	"hydroeval/internal/series"
	"hydroeval/internal/table"
)

// timeSearch finds the columns that hold the time, from the sampled rows.
type timeSearch struct {
	*Layout
	rows   []sampleRow
	format spelling.TimeFormat
}

func (l *Layout) findTime(name string, rows []sampleRow, hints Hints) (err error) {
	search := timeSearch{l, rows, spelling.NewTimeFormat(hints.TimeFormat)}
	switch {
	case len(hints.Time) > 0:
		l.Time, err = search.named(name, hints.Time)
	case search.format != "":
		if l.Time = search.byFormat(); l.Time == nil {
			err = phrase.ErrorAt(name, l.DataLine, "no column matches --time-format %s; correct it, or name the columns with --time", phrase.Quote(hints.TimeFormat))
		}
	default:
		l.Time = search.guess(name)
	}
	if err != nil && hints.OneOfTwo {
		l.TimeFlagsUnfit, err, search.format = err, nil, ""
		l.Time = search.guess(name)
	}
	if l.Format = search.format; l.Time == nil {
		search.explainAbsence(name)
		return err
	}
	l.Time = search.withZone(l.Time)
	if stamps := (timeSearch{l, rows[:min(3, len(rows))], l.Format}).stamps(l.Time); len(stamps) > 1 && !slices.ContainsFunc(stamps, func(st spelling.Stamp) bool { return st.Clock != series.Day }) {
		l.Warnings = append(l.Warnings, phrase.At(name, rows[0].Number, "24:00 is the midnight that starts the next day, so each value counts for that day; --shift moves a simulation"))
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

func (s timeSearch) stamps(columns []TimeColumn) []spelling.Stamp {
	reader := TimeReader{Columns: columns, Format: s.format}
	stamps := make([]spelling.Stamp, 0, len(s.rows))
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
		number, ok := spelling.WholeNumber(cell)
		return ok && number >= low && number <= high
	})
}

func (s timeSearch) isConstant(c int) bool {
	return len(s.rows) > 1 && s.all(c, func(cell []byte) bool { return spelling.View(cell) == spelling.View(s.rows[0].cells[c]) })
}

// named resolves --time. Columns that neither their content nor their name explains are year, month, day and so on, in that order.
func (s timeSearch) named(file string, names []string) ([]TimeColumn, error) {
	var columns []TimeColumn
	next := []table.Part{table.PartYear, table.PartMonth, table.PartDay, table.PartHour, table.PartMinute, table.PartSecond}
	for _, name := range names {
		c, err := s.Find("--time", name)
		if err != nil {
			return nil, err
		}
		part := s.Columns[c].NamedPart
		switch {
		case s.format != "" && part != table.PartZone, s.Columns[c].Kind == table.Date, len(columns) == 0 && s.reads([]TimeColumn{{c, table.PartDate}}):
			part, next = table.PartDate, next[min(3, len(next)):]
		case s.Columns[c].Kind == table.Clock:
			part = table.PartClock
		case s.Columns[c].Kind == table.Text && suffixPart(s.rows[0].cells[c]) != table.NoPart:
			part = suffixPart(s.rows[0].cells[c])
		case len(next) > 0 && next[0] == table.PartHour && !s.within(c, 0, 24):
			part = table.PartHourMinute
		case len(next) > 0 && (part == table.NoPart || !slices.Contains(next, part) && part <= table.PartDay):
			part = next[0]
		}
		next = slices.DeleteFunc(next, func(p table.Part) bool { return p == part })
		columns = append(columns, TimeColumn{c, part})
	}
	slices.SortStableFunc(columns, func(a, b TimeColumn) int { return cmp.Compare(a.Part, b.Part) })
	isCounter := len(columns) == 1 && columns[0].Part == table.PartYear && s.Columns[columns[0].Column].NamedPart != table.PartYear && !s.within(columns[0].Column, 1000, 9999)
	if isCounter || !s.reads(columns) {
		return nil, s.unreadable(file, s.Columns[columns[0].Column])
	}
	return columns, nil
}

// byFormat finds the fewest neighbouring columns that the format reads, those with a time's name first.
func (s timeSearch) byFormat() []TimeColumn {
	starts := append(s.Where(func(c table.ColumnInfo) bool { return c.IsTimeName }), s.Where(func(c table.ColumnInfo) bool { return c.Role == table.NoRole })...)
	for count := 1; count <= 7; count++ {
		for _, start := range starts {
			var columns []TimeColumn
			for c := start; c < min(start+count, len(s.Columns)); c++ {
				columns = append(columns, TimeColumn{c, table.PartDate})
			}
			if start != s.ID && s.reads(columns) {
				return s.withClock(columns)
			}
		}
	}
	return nil
}

func (s timeSearch) guess(file string) []TimeColumn {
	dates := s.Where(s.holdsDates)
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
		s.Warnings = append(s.Warnings, phrase.At(file, 0, "several columns hold times (%s); the first is used, and --time names another", table.LabelsOf(series.Gather(s.Columns, dates))))
	}
	return s.withClock([]TimeColumn{{dates[0], table.PartDate}})
}

// refines reports whether one column has the times of another, or the same days with a time of day.
func (s timeSearch) refines(fine, coarse int) bool {
	return slices.EqualFunc(s.stamps([]TimeColumn{{fine, table.PartDate}}), s.stamps([]TimeColumn{{coarse, table.PartDate}}), func(a, b spelling.Stamp) bool {
		return a == b || b.Covers == series.Daily && a.Local()-a.Clock == b.Local()
	})
}

// holdsDates also knows numbers such as 20010203, by their name or by years and steps that make sense.
func (s timeSearch) holdsDates(c table.ColumnInfo) bool {
	if c.Index == s.ID || c.Kind != table.Number {
		return c.Index != s.ID && c.Kind == table.Date
	}
	named := c.IsTimeName || c.NamedPart == table.PartDay || c.NamedPart == table.PartMonth
	return (named || c.Index < 3 && c.Role == table.NoRole && !c.IsLabel && !s.isConstant(c.Index)) && s.all(c.Index, func(cell []byte) bool {
		st, ok := spelling.ParseStamp(cell)
		return ok && (named && len(cell) >= 8 || (named || len(cell) >= 8) && st.Year >= 1700 && st.Year <= 2300)
	})
}

// withClock adds the columns that hold the time of day of a date.
func (s timeSearch) withClock(date []TimeColumn) []TimeColumn {
	if slices.ContainsFunc(date, func(c TimeColumn) bool { return c.Part >= table.PartClock }) ||
		slices.ContainsFunc(s.stamps(date), func(st spelling.Stamp) bool { return st.Clock != 0 }) {
		return date
	}
	first, last := date[0].Column, date[0].Column
	for _, column := range date {
		first, last = min(first, column.Column), max(last, column.Column)
	}
	for _, c := range s.Columns {
		beside := c.Index == last+1 || c.Index == first-1
		switch {
		case c.Kind == table.Clock && (beside || c.IsTimeName || c.NamedPart == table.PartHour):
			date = append(date, TimeColumn{c.Index, table.PartClock})
			if s.all(c.Index+1, func(cell []byte) bool { return suffixPart(cell) == table.PartMeridiem }) {
				date = append(date, TimeColumn{c.Index + 1, table.PartMeridiem})
			}
			return date
		case c.Index == last+1 && (c.IsTimeName || c.NamedPart == table.PartHourMinute) && s.all(c.Index, isHourMinute):
			return append(date, TimeColumn{c.Index, table.PartHourMinute})
		}
	}
	return append(date, s.clockByName()...)
}

func isHourMinute(cell []byte) bool {
	var st spelling.Stamp
	return len(cell) == 4 && apply(&st, table.PartHourMinute, cell)
}

// suffixPart tells AM or PM, and the name or offset of a zone.
func suffixPart(cell []byte) table.Part {
	st := spelling.Stamp{Clock: series.Hour}
	switch {
	case apply(&st, table.PartMeridiem, cell):
		return table.PartMeridiem
	case len(cell) >= 3 && apply(&st, table.PartZone, cell) && (spelling.IsLetter(cell[0]) || len(cell) == len("+01:00")):
		return table.PartZone
	}
	return table.NoPart
}

// withZone adds a column of zones: one so named, or one without a name that follows a time of day.
func (s timeSearch) withZone(columns []TimeColumn) []TimeColumn {
	last := columns[len(columns)-1]
	for _, c := range s.Columns {
		follows := c.Index == last.Column+1 && c.Name == "" && last.Part >= table.PartClock
		if last.Part != table.PartZone && (c.NamedPart == table.PartZone || follows) && c.Kind == table.Text {
			if s.all(c.Index, func(cell []byte) bool { return suffixPart(cell) == table.PartZone }) {
				return append(columns, TimeColumn{c.Index, table.PartZone})
			}
		}
	}
	return columns
}

// explainAbsence notes a column that is named like a time but cannot be read as one. A counter named "time" is no such column.
func (s timeSearch) explainAbsence(file string) {
	for _, c := range s.Columns {
		isCounter := c.Kind == table.Number && c.Bare != "date" && c.Bare != "datum" && c.Bare != "datetime" && c.Bare != "timestamp"
		if c.IsTimeName && c.Kind != table.Empty && !isCounter {
			s.NoTime = s.unreadable(file, c)
			return
		}
	}
}

func (s timeSearch) unreadable(file string, c table.ColumnInfo) error {
	cure := `give its spelling with --time-format, such as "%d/%m/%y %H:%M"`
	if c.Kind == table.Number {
		cure = `--time-format excel reads a spreadsheet's day numbers, and --time-format %s Unix seconds`
	}
	return phrase.ErrorAt(file, s.rows[0].Number, "cannot read %s in %s as a time; %s", phrase.Quote(CellText(s.rows[0].cells[c.Index])), c.Label(), cure)
}
