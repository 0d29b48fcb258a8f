package layout

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"hydroeval/internal/io/notation"
	"hydroeval/internal/option"
	"hydroeval/internal/phrase"
	"hydroeval/internal/problem"
	"hydroeval/internal/series"
	"hydroeval/internal/table"
)

// named resolves --time. Columns that neither their content nor their name explains are year, month, day and so on, in that order.
func (s timeSearch) named(names []string) ([]TimeColumn, error) {
	var columns []TimeColumn
	next := []table.Part{table.PartYear, table.PartMonth, table.PartDay, table.PartHour, table.PartMinute, table.PartSecond}
	for _, name := range names {
		c, err := s.Find(option.TimeColumn, name)
		if err != nil {
			return nil, err
		}
		part := s.Columns[c].NamedPart
		switch {
		case !s.format.IsZero() && part != table.PartZone, s.Columns[c].Kind == table.Date, len(columns) == 0 && s.reads([]TimeColumn{{c, table.PartDate}}):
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
	if len(columns) == 1 && columns[0].Part == table.PartYear && !s.within(columns[0].Column, 0, 9999) {
		columns[0].Part = s.decimalYears(columns[0].Column)
	}
	isCounter := len(columns) == 1 && columns[0].Part == table.PartYear && s.Columns[columns[0].Column].NamedPart != table.PartYear && !s.within(columns[0].Column, 1000, 9999)
	if isCounter || !s.reads(columns) {
		return nil, s.unreadable(s.Columns[columns[0].Column])
	}
	return columns, nil
}

// decimalYears returns what numbers such as 2011.0417 stand for, by their step, or PartYear if they are none such.
func (s timeSearch) decimalYears(c int) table.Part {
	step, previous, mayBeYearAndMonth := math.Inf(1), math.NaN(), true
	for _, row := range s.rows {
		year, _, ok := notation.ParseNumber(row.cells[c], 0)
		if !ok || year < 1000 || year > 3000 {
			return table.PartYear
		}
		if gap := math.Abs(year - previous); gap > 0 {
			step = min(step, gap)
		}
		hundredths := 100 * (year - math.Floor(year))
		mayBeYearAndMonth = mayBeYearAndMonth && hundredths > 0.5 && hundredths < 12.5 && math.Abs(hundredths-math.Round(hundredths)) < 1e-6
		previous = year
	}
	isAbout := func(perYear float64) bool { return step*perYear > 0.7 && step*perYear < 1.3 }
	switch {
	case mayBeYearAndMonth: // 2011.03
		return table.PartYear
	case isAbout(12):
		return table.PartDecimalMonth
	case isAbout(365):
		return table.PartDecimalDay
	}
	return table.PartDecimalYear
}

// byFormat finds the columns that --time-format reads. There are none, and no error, if the rows are to be counted.
func (s timeSearch) byFormat() ([]TimeColumn, error) {
	var columns []TimeColumn
	hasDates := s.format.IsNumeric() && s.hasPlainTimes()
	if s.format.IsNumeric() {
		columns = s.byNumber(hasDates)
	} else {
		columns = s.byPattern()
	}
	if columns == nil && (!s.format.CountsSteps() || hasDates) {
		return nil, problem.ErrorAt(s.Name, s.DataLine, "no column matches --time-format %s; correct it, or name the columns with --time", phrase.Quote(s.hints.TimeFormat))
	}
	return columns, nil
}

// hasPlainTimes reports whether the table has times that need no format.
func (s timeSearch) hasPlainTimes() bool {
	s.Layout, s.format = new(*s.Layout), notation.TimeFormat{} // the copy takes any warning
	return s.guess() != nil
}

// byPattern finds the fewest neighbouring columns that the format reads, those with a time's name first.
func (s timeSearch) byPattern() []TimeColumn {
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

var stepNames = strings.Fields("step steps timestep t days hours minutes seconds")

// byNumber finds the column for a format that any number fits: one named for a time, or else one that rises.
// Where a table has plain times, the format is more likely meant for the other file.
func (s timeSearch) byNumber(hasDates bool) []TimeColumn {
	isNamed := func(c table.ColumnInfo) bool {
		return c.IsTimeName || slices.Contains(stepNames, c.Bare) || c.IsSurelyPart() && c.NamedPart >= table.PartDay && !hasDates
	}
	rises := func(c table.ColumnInfo) bool {
		return !hasDates && len(s.Columns) > 1 && c.Role == table.NoRole && s.runsOneWay(c.Index)
	}
	for _, test := range []func(table.ColumnInfo) bool{isNamed, rises} {
		for _, c := range s.Where(test) {
			columns := []TimeColumn{{c, table.PartDate}}
			isForOtherFile := hasDates && s.hints.OneOfTwo && s.format.CountsSteps()
			if c != s.ID && s.Columns[c].Kind == table.Number && s.reads(columns) && !isForOtherFile {
				return s.withClock(columns)
			}
		}
	}
	return nil
}

// runsOneWay reports whether the times of a column seldom turn. Step numbers must also rise evenly, as a recession falls without a turn.
func (s timeSearch) runsOneWay(c int) bool {
	var times []int64
	for _, st := range s.stamps([]TimeColumn{{c, table.PartDate}}) {
		times = append(times, st.Local())
	}
	if len(times) < 2 || times[0] == times[len(times)-1] {
		return false
	}
	isEven := len(times) > 2 && times[1] > times[0] && max(times[2]-2*times[1]+times[0], 2*times[1]-times[2]-times[0]) <= series.Minute
	return 5*Turns(times) < len(times) && (isEven || !s.format.CountsSteps())
}

// explainAbsence notes a column that is named like a time but cannot be read as one. A counter named "time" is no such column.
func (s timeSearch) explainAbsence() {
	for _, c := range s.Columns {
		isCounter := c.Kind == table.Number && !slices.Contains([]string{"date", "datum", "datetime", "timestamp"}, c.Bare)
		switch {
		case s.CountsRows:
		case c.IsTimeName && c.Kind != table.Empty && !isCounter:
			s.NoTime = cmp.Or(s.Ignored.Time, s.unreadable(c))
			return
		case (c.IsTimeName || c.NamedPart == table.PartDay || slices.Contains(stepNames, c.Bare)) && s.holdsDayNumbers(c.Index):
			s.Warnings = append(s.Warnings, problem.At(s.Name, s.rows[0].Number, "%s is taken as a counter, but looks like a spreadsheet's day numbers; --time-format excel reads those", c.Label()))
			return
		}
	}
}

// holdsDayNumbers reports numbers that a spreadsheet would show as dates from 1913 to 2119.
func (s timeSearch) holdsDayNumbers(c int) bool {
	return s.all(c, func(cell []byte) bool {
		number, _, ok := notation.ParseNumber(cell, 0)
		return ok && number >= 5000 && number <= 80_000
	})
}

func (s timeSearch) unreadable(c table.ColumnInfo) error {
	cure := `give its spelling with --time-format, such as "%d/%m/%y %H:%M"`
	switch {
	case s.hints.TimeFormat != "":
		cure = "it does not fit the format " + phrase.Quote(s.hints.TimeFormat) + ", so correct that"
	case c.Kind == table.Number && len(s.hints.Time) == 0 && s.decimalYears(c.Index) != table.PartYear:
		cure = "--time " + phrase.Quote(c.Title()) + " reads decimal years"
	case c.Kind == table.Number:
		cure = `--time-format excel reads a spreadsheet's day numbers, %s Unix seconds, and "days since 2011-03-10" step numbers`
	}
	return problem.ErrorAt(s.Name, s.rows[0].Number, "cannot read %s in %s as a time; %s", phrase.Quote(CellText(s.rows[0].cells[c.Index])), c.Label(), cure)
}
