package ingest

import (
	"bytes"
	"cmp"
	"slices"

	"hydroeval/internal/phrase"
	"hydroeval/internal/series"
)

// timeSearch finds the columns that hold the time, from the sampled rows.
type timeSearch struct {
	*Layout
	rows   []sampleRow
	format timeFormat
}

func (l *Layout) findTime(name string, rows []sampleRow, hints Hints) (err error) {
	search := timeSearch{l, rows, newTimeFormat(hints.TimeFormat)}
	switch {
	case len(hints.Time) > 0:
		l.Time, err = search.named(name, hints.Time)
	case search.format != "":
		if l.Time = search.byFormat(); l.Time == nil {
			err = errorAt(name, l.DataLine, "no column matches --time-format %s; correct it, or name the columns with --time", phrase.Quote(hints.TimeFormat))
		}
	default:
		l.Time = search.guess(name)
	}
	if err != nil && hints.OneOfTwo {
		l.TimeFlagsUnfit, err, search.format = err, nil, ""
		l.Time = search.guess(name)
	}
	if l.format = search.format; l.Time == nil {
		search.explainAbsence(name)
		return err
	}
	l.Time = search.withZone(l.Time)
	if stamps := (timeSearch{l, rows[:min(3, len(rows))], l.format}).stamps(l.Time); len(stamps) > 1 && !slices.ContainsFunc(stamps, func(st stamp) bool { return st.clock != series.Day }) {
		l.Warnings = append(l.Warnings, located(name, rows[0].number, "24:00 is the midnight that starts the next day, so each value counts for that day; --shift moves a simulation"))
	}
	if first := rows[0].cells[l.Time[0].Column]; !bytes.Contains(rows[0].text, append([]byte{'"'}, first...)) {
		l.bareTime = bytes.Clone(first)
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

func (s timeSearch) stamps(columns []TimeColumn) []stamp {
	reader := timeReader{columns: columns, format: s.format}
	stamps := make([]stamp, 0, len(s.rows))
	for _, row := range s.rows {
		if st, ok := reader.read(row.cells); ok {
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
		number, ok := wholeNumber(cell)
		return ok && number >= low && number <= high
	})
}

func (s timeSearch) isConstant(c int) bool {
	return len(s.rows) > 1 && s.all(c, func(cell []byte) bool { return view(cell) == view(s.rows[0].cells[c]) })
}

// named resolves --time. Columns that neither their content nor their name explains are year, month, day and so on, in that order.
func (s timeSearch) named(file string, names []string) ([]TimeColumn, error) {
	var columns []TimeColumn
	next := []Part{PartYear, PartMonth, PartDay, PartHour, PartMinute, PartSecond}
	for _, name := range names {
		c, err := s.find("--time", name)
		if err != nil {
			return nil, err
		}
		part := s.Columns[c].namedPart
		switch {
		case s.format != "" && part != PartZone, s.Columns[c].Kind == Date, len(columns) == 0 && s.reads([]TimeColumn{{c, PartDate}}):
			part, next = PartDate, next[min(3, len(next)):]
		case s.Columns[c].Kind == Clock:
			part = PartClock
		case s.Columns[c].Kind == Text && suffixPart(s.rows[0].cells[c]) != NoPart:
			part = suffixPart(s.rows[0].cells[c])
		case len(next) > 0 && next[0] == PartHour && !s.within(c, 0, 24):
			part = PartHourMinute
		case len(next) > 0 && (part == NoPart || !slices.Contains(next, part) && part <= PartDay):
			part = next[0]
		}
		next = slices.DeleteFunc(next, func(p Part) bool { return p == part })
		columns = append(columns, TimeColumn{c, part})
	}
	slices.SortStableFunc(columns, func(a, b TimeColumn) int { return cmp.Compare(a.Part, b.Part) })
	isCounter := len(columns) == 1 && columns[0].Part == PartYear && s.Columns[columns[0].Column].namedPart != PartYear && !s.within(columns[0].Column, 1000, 9999)
	if isCounter || !s.reads(columns) {
		return nil, s.unreadable(file, s.Columns[columns[0].Column])
	}
	return columns, nil
}

// byFormat finds the fewest neighbouring columns that the format reads, those with a time's name first.
func (s timeSearch) byFormat() []TimeColumn {
	starts := append(s.where(func(c ColumnInfo) bool { return c.isTimeName }), s.where(func(c ColumnInfo) bool { return c.role == noRole })...)
	for count := 1; count <= 7; count++ {
		for _, start := range starts {
			var columns []TimeColumn
			for c := start; c < min(start+count, len(s.Columns)); c++ {
				columns = append(columns, TimeColumn{c, PartDate})
			}
			if start != s.ID && s.reads(columns) {
				return s.withClock(columns)
			}
		}
	}
	return nil
}

func (s timeSearch) guess(file string) []TimeColumn {
	dates := s.where(s.holdsDates)
	if varying := slices.DeleteFunc(slices.Clone(dates), s.isConstant); len(varying) > 0 {
		dates = varying
	}
	parts := s.partsByName()
	if len(dates) == 0 || s.Columns[dates[0]].Kind == Number && len(parts) >= 3 {
		if parts == nil && len(s.where(func(c ColumnInfo) bool { return c.Name == "" })) >= 2 {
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
		s.Warnings = append(s.Warnings, located(file, 0, "several columns hold times (%s); the first is used, and --time names another", labelsOf(series.Gather(s.Columns, dates))))
	}
	return s.withClock([]TimeColumn{{dates[0], PartDate}})
}

// refines reports whether one column has the times of another, or the same days with a time of day.
func (s timeSearch) refines(fine, coarse int) bool {
	return slices.EqualFunc(s.stamps([]TimeColumn{{fine, PartDate}}), s.stamps([]TimeColumn{{coarse, PartDate}}), func(a, b stamp) bool {
		return a == b || b.covers == series.Daily && a.local()-a.clock == b.local()
	})
}

// holdsDates also knows numbers such as 20010203, by their name or by years and steps that make sense.
func (s timeSearch) holdsDates(c ColumnInfo) bool {
	if c.Index == s.ID || c.Kind != Number {
		return c.Index != s.ID && c.Kind == Date
	}
	named := c.isTimeName || c.namedPart == PartDay || c.namedPart == PartMonth
	return (named || c.Index < 3 && c.role == noRole && !c.label && !s.isConstant(c.Index)) && s.all(c.Index, func(cell []byte) bool {
		st, ok := parseStamp(cell)
		return ok && (named && len(cell) >= 8 || (named || len(cell) >= 8) && st.year >= 1700 && st.year <= 2300)
	})
}

// withClock adds the columns that hold the time of day of a date.
func (s timeSearch) withClock(date []TimeColumn) []TimeColumn {
	if slices.ContainsFunc(date, func(c TimeColumn) bool { return c.Part >= PartClock }) ||
		slices.ContainsFunc(s.stamps(date), func(st stamp) bool { return st.clock != 0 }) {
		return date
	}
	first, last := date[0].Column, date[0].Column
	for _, column := range date {
		first, last = min(first, column.Column), max(last, column.Column)
	}
	for _, c := range s.Columns {
		beside := c.Index == last+1 || c.Index == first-1
		switch {
		case c.Kind == Clock && (beside || c.isTimeName || c.namedPart == PartHour):
			date = append(date, TimeColumn{c.Index, PartClock})
			if s.all(c.Index+1, func(cell []byte) bool { return suffixPart(cell) == PartMeridiem }) {
				date = append(date, TimeColumn{c.Index + 1, PartMeridiem})
			}
			return date
		case c.Index == last+1 && (c.isTimeName || c.namedPart == PartHourMinute) && s.all(c.Index, isHourMinute):
			return append(date, TimeColumn{c.Index, PartHourMinute})
		}
	}
	return append(date, s.clockByName()...)
}

func isHourMinute(cell []byte) bool {
	var st stamp
	return len(cell) == 4 && apply(&st, PartHourMinute, cell)
}

// suffixPart tells AM or PM, and the name or offset of a zone.
func suffixPart(cell []byte) Part {
	st := stamp{clock: series.Hour}
	switch {
	case apply(&st, PartMeridiem, cell):
		return PartMeridiem
	case len(cell) >= 3 && apply(&st, PartZone, cell) && (isLetter(cell[0]) || len(cell) == len("+01:00")):
		return PartZone
	}
	return NoPart
}

// withZone adds a column of zones: one so named, or one without a name that follows a time of day.
func (s timeSearch) withZone(columns []TimeColumn) []TimeColumn {
	last := columns[len(columns)-1]
	for _, c := range s.Columns {
		follows := c.Index == last.Column+1 && c.Name == "" && last.Part >= PartClock
		if last.Part != PartZone && (c.namedPart == PartZone || follows) && c.Kind == Text {
			if s.all(c.Index, func(cell []byte) bool { return suffixPart(cell) == PartZone }) {
				return append(columns, TimeColumn{c.Index, PartZone})
			}
		}
	}
	return columns
}

// explainAbsence notes a column that is named like a time but cannot be read as one. A counter named "time" is no such column.
func (s timeSearch) explainAbsence(file string) {
	for _, c := range s.Columns {
		isCounter := c.Kind == Number && c.bare != "date" && c.bare != "datum" && c.bare != "datetime" && c.bare != "timestamp"
		if c.isTimeName && c.Kind != Empty && !isCounter {
			s.noTime = s.unreadable(file, c)
			return
		}
	}
}

func (s timeSearch) unreadable(file string, c ColumnInfo) error {
	cure := `give its spelling with --time-format, such as "%d/%m/%y %H:%M"`
	if c.Kind == Number {
		cure = `--time-format excel reads a spreadsheet's day numbers, and --time-format %s Unix seconds`
	}
	return errorAt(file, s.rows[0].number, "cannot read %s in %s as a time; %s", phrase.Quote(cellText(s.rows[0].cells[c.Index])), c.Label(), cure)
}
