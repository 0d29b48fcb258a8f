package workbook

import (
	"slices"
	"strconv"
	"strings"

	"hydroeval/internal/io/layout"
	"hydroeval/internal/option"
	"hydroeval/internal/phrase"
	"hydroeval/internal/problem"
	"hydroeval/internal/table"
)

// previewRows is how much of each sheet is read in order to choose one.
const previewRows = 300

// chooseSheets returns the sheet that the user named, or else all those that look most like a table of series.
// It returns one sheet at least.
func (b *book) chooseSheets(name string, hints layout.Hints) ([]sheetEntry, error) {
	switch {
	case len(b.sheets) == 0:
		return nil, problem.New(problem.NoRows, "the workbook has no sheet")
	case name != "":
		entry, err := b.findSheet(name)
		return []sheetEntry{entry}, err
	case len(b.sheets) == 1:
		return b.sheets, nil
	}
	return b.bestSheets(hints)
}

// findSheet takes a name in any letter case, or else a position from 1.
func (b *book) findSheet(name string) (sheetEntry, error) {
	for _, entry := range b.sheets {
		if strings.EqualFold(entry.Name, name) {
			return entry, nil
		}
	}
	position, err := strconv.Atoi(name)
	if err == nil && position >= 1 && position <= len(b.sheets) {
		return b.sheets[position-1], nil
	}
	return sheetEntry{}, problem.New(problem.UnknownSheet, "has no sheet %s among %s",
		phrase.Quote(name), listNames(b.sheets)).
		Fix("correct {}", option.Sheet)
}

// bestSheets returns the sheets with the highest rating, or the first sheet if none holds a table.
func (b *book) bestSheets(hints layout.Hints) ([]sheetEntry, error) {
	best := b.sheets[:1]
	bestRating := 0
	for _, entry := range b.sheets {
		rating, err := b.rate(entry, hints)
		if err != nil {
			return nil, err
		}
		switch {
		case rating > bestRating:
			best = []sheetEntry{entry}
			bestRating = rating
		case rating == bestRating && rating > 0:
			best = append(best, entry)
		}
	}
	return best, nil
}

// rate says how much a sheet looks like a table of series. It returns 0 for a sheet that is hidden or has no table.
func (b *book) rate(entry sheetEntry, hints layout.Hints) (int, error) {
	const (
		pointsForTable = 1
		pointsForTimes = 2
		pointsForRoles = 1
	)
	if entry.isHidden() {
		return 0, nil
	}
	preview, err := b.readSheet(entry, previewRows)
	if err != nil {
		return 0, err
	}
	found, _ := preview.detectLayout(entry.Name, b.completeHints(hints)) // why there is no table does not matter
	if found == nil {
		return 0, nil
	}
	rating := pointsForTable
	if len(found.Time) > 0 {
		rating += pointsForTimes
	}
	// A name such as Qobs or Qsim gives its column a role.
	if slices.ContainsFunc(found.Columns, func(c table.ColumnInfo) bool { return c.Role != table.NoRole }) {
		rating += pointsForRoles
	}
	return rating, nil
}

func listNames(sheets []sheetEntry) string {
	quoted := make([]string, len(sheets))
	for i, entry := range sheets {
		quoted[i] = phrase.Quote(entry.Name)
	}
	return phrase.List(quoted)
}
