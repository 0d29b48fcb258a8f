package rows

import (
	"strconv"

	"hydroeval/internal/io/layout"
	"hydroeval/internal/option"
	"hydroeval/internal/phrase"
	"hydroeval/internal/problem"
)

// checkLines reports the lines that gave no row. goodRows is the number of rows that were read.
func (s *Store) checkLines(seen *tallies, goodRows int) ([]problem.Problem, error) {
	if s.inner.headers.Count > 0 {
		return nil, s.secondTable(s.inner.headers.Line)
	}
	var warnings []problem.Problem
	if s.layout.SpareNames != nil && !seen.usesSpareNames {
		warnings = append(warnings, s.extraHeaderNames())
	}
	for _, skipped := range s.skippedLines(seen) {
		if s.layout.CountsRows {
			skipped.problem.Text += ", but the times count the rows, so none may be left out"
			return nil, skipped.problem
		}
		// If most rows are broken, it is more likely that the layout is wrong.
		if skipped.brokenRows > goodRows {
			return nil, skipped.problem
		}
		warnings = append(warnings, skipped.problem)
	}
	if goodRows == 0 {
		return nil, problem.New(problem.NoRows, "has no rows of numbers").
			In(s.layout.Name).
			Fix("check that it is a table with data")
	}
	return warnings, nil
}

func (s *Store) secondTable(line int) problem.Problem {
	return problem.New(problem.SecondTable, "a second table starts here, under another header").
		At(s.layout.Name, line).
		Fix("split the file").
		Fix("read from here with {}", option.Skip.To(strconv.Itoa(line-1)))
}

func (s *Store) extraHeaderNames() problem.Problem {
	const sentence = "the header has %d names but the rows have %d cells, so the names are matched from the left"
	cells := len(s.layout.Columns)
	names := cells + len(s.layout.SpareNames)
	return problem.New(problem.ExtraHeaderNames, sentence, names, cells).
		At(s.layout.Name, s.layout.Line).
		Fix("remove the names that have no column")
}

// skipReport is about the lines that were left out for one reason.
type skipReport struct {
	problem    problem.Problem
	brokenRows int // how many of them were meant as rows
}

func (s *Store) skippedLines(seen *tallies) []skipReport {
	var reports []skipReport
	if rows := seen.misshapen; rows.Count > 0 {
		warning := s.leftOut(problem.BrokenRows, rows, "row", "cut short or with extra values").
			Fix("fix the rows").
			WithFixes(s.rules.DelimiterFixes()...)
		reports = append(reports, skipReport{problem: warning, brokenRows: rows.Count})
	}
	if rows := seen.unreadableTime; rows.Count > 0 {
		warning := s.leftOut(problem.RowsWithoutTime, rows, "row", "without a readable time").
			WithFixes(s.timeFixes()...)
		reports = append(reports, skipReport{problem: warning, brokenRows: rows.Count})
	}
	if notes := s.inner.notes; notes.Count > 0 {
		warning := s.leftOut(problem.NotesBetweenRows, notes, "line", "between the rows and without data").
			Fix("remove the notes").
			Fix("start them with #")
		reports = append(reports, skipReport{problem: warning})
	}
	return reports
}

// leftOut returns a problem such as `2 rows without a readable time are left out (first "2001-02-30")`.
func (s *Store) leftOut(code problem.Code, lines layout.Tally, noun, description string) problem.Problem {
	return problem.New(code, "%s %s %s left out (first %s)",
		phrase.Count(lines.Count, noun), description, phrase.IsOrAre(lines.Count), phrase.Quote(lines.Example)).
		At(s.layout.Name, lines.Line)
}

// timeFixes returns what helps with unreadable times. It does not suggest an option that the user has set.
func (s *Store) timeFixes() []problem.Fix {
	fixTimes := problem.NewFix("fix the times")
	nameFormat := problem.NewFix("name the format of the times with {}", option.TimeFormat)
	switch {
	case !s.layout.Format.IsZero():
		return []problem.Fix{fixTimes, problem.NewFix("correct the time format")}
	case s.rules.DateOrder != "":
		return []problem.Fix{fixTimes, problem.NewFix("correct the date order"), nameFormat}
	}
	// Both orders of day and month have been tried, so naming one would not help.
	return []problem.Fix{fixTimes, nameFormat}
}
