package layout

import "hydroeval/internal/io/notation"

// markIndex stands for the point or the comma, as an index into the arrays of Marks.
type markIndex int

const (
	point markIndex = iota
	comma
)

// indexOfMark returns comma for a comma, and point for any other byte.
func indexOfMark(mark byte) markIndex {
	if mark == ',' {
		return comma
	}
	return point
}

func (i markIndex) other() markIndex { return 1 - i }

// OtherMark returns the thousands mark that goes with a decimal mark, or 0 for 0.
func OtherMark(mark byte) byte {
	switch mark {
	case 0:
		return 0
	case ',':
		return '.'
	}
	return ','
}

// Marks counts how the numbers of a column use the point and the comma. Its fields follow notation.Marking.
type Marks struct {
	decimal [2]Tally // the mark can only be decimal: 1.5
	group   [2]Tally // the mark can only separate thousands: 1.234.567
	either  [2]Tally // the mark could be both: 1.234
}

// Note counts how a cell uses its marks.
func (m *Marks) Note(marking notation.Marking, line int, cell []byte) {
	if marking.Decimal != 0 {
		m.decimal[indexOfMark(marking.Decimal)].Add(line, cell)
	}
	if marking.Group != 0 {
		m.group[indexOfMark(marking.Group)].Add(line, cell)
	}
	if marking.Either != 0 {
		m.either[indexOfMark(marking.Either)].Add(line, cell)
	}
}

// Merge adds the counts of another part of the column.
func (m *Marks) Merge(other Marks) {
	for mark := range m.decimal {
		m.decimal[mark].Merge(other.decimal[mark])
		m.group[mark].Merge(other.group[mark])
		m.either[mark].Merge(other.either[mark])
	}
}

// proof counts the numbers that show a mark to be the decimal one. Both 1.5 and 1,234,567 show it of the point.
func (m *Marks) proof(mark markIndex) Tally {
	proof := m.decimal[mark]
	proof.Merge(m.group[mark.other()])
	return proof
}

func (m *Marks) proves(mark markIndex) bool { return m.proof(mark).Count > 0 }

// provenMark returns the decimal mark that most numbers prove, or 0 if none proves anything.
func (m *Marks) provenMark() byte {
	points := m.proof(point).Count
	commas := m.proof(comma).Count
	switch {
	case points+commas == 0:
		return 0
	case commas > points:
		return ','
	}
	return '.'
}
