package roles

import (
	"slices"

	"hydroeval/internal/table"
)

// The functions of this file work on lists of columns. None of them changes the list that it is given.

// prefer returns the columns that pass a test. If none does, it returns them all.
// So a preference narrows a choice, but never leaves a role without a column.
func prefer(columns []*table.Column, test func(*table.Column) bool) []*table.Column {
	passing := slices.DeleteFunc(slices.Clone(columns), func(c *table.Column) bool { return !test(c) })
	if len(passing) == 0 {
		return columns
	}
	return passing
}

// without returns the columns that are not among the excluded ones.
func without(columns, excluded []*table.Column) []*table.Column {
	isExcluded := setOf(excluded)
	return slices.DeleteFunc(slices.Clone(columns), func(c *table.Column) bool { return isExcluded[c] })
}

// inFileOrder merges two lists of columns.
func inFileOrder(a, b []*table.Column) []*table.Column {
	columns := slices.Concat(a, b)
	slices.SortFunc(columns, func(x, y *table.Column) int { return x.Index - y.Index })
	return columns
}

func setOf(columns []*table.Column) map[*table.Column]bool {
	set := make(map[*table.Column]bool, len(columns))
	for _, column := range columns {
		set[column] = true
	}
	return set
}

// anyColumn is the test that every column passes.
func anyColumn(*table.Column) bool { return true }
