package pairing

import (
	"cmp"
	"slices"

	"hydroeval/internal/series"
)

// loggedOrder knows in which order the rows of a series were logged. Only that order tells the two passes of a
// repeated hour apart. The files of a record may be given in any order, and each may start with its newest row.
type loggedOrder struct {
	wall    series.Series
	extents []fileExtent // by the index of the file
}

// fileExtent is the earliest and the latest row that a file gives to a series.
type fileExtent struct{ earliest, latest int }

func loggedOrderOf(s series.Series) loggedOrder {
	if s.File == nil {
		return loggedOrder{wall: s, extents: []fileExtent{{earliest: 0, latest: len(s.Time) - 1}}}
	}
	extents := slices.Repeat([]fileExtent{{earliest: len(s.Time)}}, len(s.Files))
	for row := range s.Time {
		extent := &extents[s.FileOf(row)]
		extent.earliest = min(extent.earliest, row)
		extent.latest = row
	}
	return loggedOrder{wall: s, extents: extents}
}

// sorted returns the rows from start up to end, which are those of one hour, in the order in which they were logged.
func (o loggedOrder) sorted(start, end int) []int {
	hour := series.Span{First: start, End: end}
	rows := rowsBetween(start, end)
	slices.SortStableFunc(rows, func(a, b int) int {
		fileA, fileB := o.wall.FileOf(a), o.wall.FileOf(b)
		if fileA != fileB {
			return o.compareFiles(fileA, fileB, hour)
		}
		return o.directionOfLines(fileA, hour) * cmp.Or(o.wall.LineOf(a)-o.wall.LineOf(b), a-b)
	})
	return rows
}

// compareFiles puts a file that begins before the hour first, and one that goes on after it last.
// The times cannot order files that lie within the hour, so these follow the direction of the list of files.
func (o loggedOrder) compareFiles(a, b int, hour series.Span) int {
	lastRow := len(o.wall.Time) - 1
	listDirection := direction(o.wall.FileOf(0), o.wall.FileOf(lastRow))
	return cmp.Or(o.extents[a].sideOf(hour)-o.extents[b].sideOf(hour), listDirection*(a-b))
}

// sideOf returns −1 for a file that reaches out of the hour only before it, 1 for only after it, and else 0.
func (e fileExtent) sideOf(hour series.Span) int {
	side := 0
	if e.earliest < hour.First {
		side--
	}
	if e.latest >= hour.End {
		side++
	}
	return side
}

// directionOfLines returns 1 for a file that starts with its oldest row, and −1 for the reverse.
// The times of a file that lies within the hour do not show that, so the longest other file decides for it.
func (o loggedOrder) directionOfLines(file int, hour series.Span) int {
	extent := o.extents[file]
	if extent.liesWithin(hour) {
		others := slices.DeleteFunc(slices.Clone(o.extents), func(e fileExtent) bool { return e.liesWithin(hour) })
		if len(others) > 0 {
			extent = slices.MaxFunc(others, func(a, b fileExtent) int { return a.length() - b.length() })
		}
	}
	return direction(o.wall.LineOf(extent.earliest), o.wall.LineOf(extent.latest))
}

func (e fileExtent) liesWithin(hour series.Span) bool {
	return e.earliest >= hour.First && e.latest < hour.End
}

func (e fileExtent) length() int { return e.latest - e.earliest }

// direction returns 1 if the positions rise or stay from the earliest row to the latest, and −1 if they fall.
func direction(ofEarliest, ofLatest int) int {
	if ofEarliest > ofLatest {
		return -1
	}
	return 1
}
