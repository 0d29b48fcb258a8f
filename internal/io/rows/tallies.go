package rows

import "hydroeval/internal/io/layout"

// tallies count what can only be judged when the whole file has been read.
type tallies struct {
	columns []columnTally // one for each column that is read as numbers

	misshapen      layout.Tally // rows that were left out, because their cells do not stand in the columns
	unreadableTime layout.Tally // rows that were left out for their time
	short          layout.Tally // rows that were kept, although they lack their last cells
	usesSpareNames bool         // some row has a cell under the header's names past the last column

	dayFirst    layout.Tally // dates that are valid only with the day first, such as 13/01/2001
	monthFirst  layout.Tally // and only with the month first, such as 01/13/2001
	withZone    layout.Tally // rows at which the times change to a zone
	withoutZone layout.Tally // and to no zone
	zoneNames   []string     // such as EST
}

type columnTally struct {
	text   layout.Tally // cells that are neither a number nor a mark for missing
	absent layout.Tally // rows that end before the column
	marks  layout.Marks // how the numbers use the point and the comma
}

// merge adds the counts of another parser.
func (t *tallies) merge(other *tallies) {
	for i, column := range other.columns {
		t.columns[i].text.Merge(column.text)
		t.columns[i].absent.Merge(column.absent)
		t.columns[i].marks.Merge(column.marks)
	}

	t.misshapen.Merge(other.misshapen)
	t.unreadableTime.Merge(other.unreadableTime)
	t.short.Merge(other.short)
	t.usesSpareNames = t.usesSpareNames || other.usesSpareNames

	t.dayFirst.Merge(other.dayFirst)
	t.monthFirst.Merge(other.monthFirst)
	t.withZone.Merge(other.withZone)
	t.withoutZone.Merge(other.withoutZone)
	t.zoneNames = append(t.zoneNames, other.zoneNames...)
}
