package series

import (
	"fmt"
	"slices"

	"hydroeval/internal/units"
)

// Series is one column at one station, in time order.
type Series struct {
	Source   string     // names the file in messages
	Name     string     // of the column
	LongName string     // what the values are, if the file describes them besides the name
	Unit     units.Unit // as the file states it
	Time     []int64    // nil without a time column
	Values   []float64  // may be shared; see memory.Guard
	Base     []float64  // the values of Run.Baseline, once pairing has put them on these rows; else nil
	Zone     Zone

	// Step is decided once, from all the times that the file has for the station. It stays the same when rows are
	// left out, so never infer a step from Time.
	Step    Step
	Meaning Meaning // as the file states it; pairing decides it where the file does not
	// RowUnits is set if the file has a column with the unit of each row.
	RowUnits *RowUnits

	// Origin gives the index that a row had when the series was read. It is nil as long as no row has moved.
	Origin func(row int) int
	Line   func(origin int) int // the line of the file; 0 if it has none
	// Files names the parts of a record of several files, and File gives the index of a row's file among them.
	// Both are nil for a single file.
	Files []string
	File  func(origin int) int

	// DoubtfulZone is the name of the times' zone, if that is unknown or has several meanings.
	DoubtfulZone string
	Bounded      bool // the file gives each value's period, and the times are their starts
	Cell         Cell
	// IsUTCByConvention says that the times have no zone, but that their format defines such times as UTC.
	IsUTCByConvention bool

	// Numbers and Texts are further columns of the file, which conditions on the rows name.
	// They are indexed by a row's Origin.
	Numbers map[string][]float64
	Texts   map[string]func(origin int) string
	// Flags and Quality are the columns of the file that judge these values.
	Flags   []Flags
	Quality []Labels
	// OtherIDs are the columns that may name stations too, although the user has not chosen them for that.
	OtherIDs []Labels
	// Counters are the columns that may take the place of Time, if that is nil.
	Counters []Counter
}

// RowUnits is a column that states a unit on each row.
type RowUnits struct {
	Column string                  // as messages name it
	At     func(origin int) string // the text of a row; "" if it states none
}

// OriginOf returns the index that a row had when the series was read.
func (s Series) OriginOf(row int) int {
	if s.Origin == nil {
		return row
	}
	return s.Origin(row)
}

// LineOf returns the line of the file that a row came from, or 0.
func (s Series) LineOf(row int) int {
	if s.Line == nil {
		return 0
	}
	return s.Line(s.OriginOf(row))
}

// FileOf returns the index of the file that a row came from. It is 0 for a single file.
func (s Series) FileOf(row int) int {
	if s.File == nil {
		return 0
	}
	return s.File(s.OriginOf(row))
}

// SourceOf names the file that a row came from, in which LineOf counts.
func (s Series) SourceOf(row int) string {
	if s.File == nil {
		return s.Source
	}
	return s.Files[s.FileOf(row)]
}

// DescribeRows says where two rows are: "on lines 3 and 4 of obs.csv", or "of obs.nc" if the file has no lines.
func (s Series) DescribeRows(first, second int) string {
	if s.FileOf(first) != s.FileOf(second) {
		return s.describeRow(first) + " and " + s.describeRow(second)
	}
	if s.LineOf(first) == 0 {
		return "of " + s.SourceOf(first)
	}
	return fmt.Sprintf("on lines %d and %d of %s", s.LineOf(first), s.LineOf(second), s.SourceOf(first))
}

func (s Series) describeRow(row int) string {
	if s.LineOf(row) == 0 {
		return "in " + s.SourceOf(row)
	}
	return fmt.Sprintf("on line %d of %s", s.LineOf(row), s.SourceOf(row))
}

// Slice returns the rows from start up to end, without a copy.
func (s Series) Slice(start, end int) Series {
	part := s
	part.Time = window(s.Time, start, end)
	part.Values = s.Values[start:end]
	part.Base = window(s.Base, start, end)
	part.Origin = func(row int) int { return s.OriginOf(start + row) }
	return part
}

// Pick returns a copy of some rows, in the given order. The caller must not change the list of rows afterwards.
func (s Series) Pick(rows []int) Series {
	part := s
	part.Time = Gather(s.Time, rows)
	part.Values = Gather(s.Values, rows)
	part.Base = Gather(s.Base, rows)
	part.Origin = func(row int) int { return s.OriginOf(rows[row]) }
	return part
}

// Between returns the rows from one time up to, but without, another.
func (s Series) Between(from, to int64) Series {
	start, _ := slices.BinarySearch(s.Time, from)
	end, _ := slices.BinarySearch(s.Time, to)
	return s.Slice(start, max(start, end))
}

// Extent describes the first and last time, for messages.
func (s Series) Extent() string {
	if len(s.Time) == 0 {
		return "nothing"
	}
	clock := ClockFor(s.Zone, s.Time)
	return fmt.Sprintf("%s to %s", clock.Format(s.Time[0]), clock.Format(s.Time[len(s.Time)-1]))
}

// window slices a column that may be absent.
func window[T any](column []T, start, end int) []T {
	if column == nil {
		return nil
	}
	return column[start:end]
}

// Gather copies some rows of a column. A column that is absent (nil) stays so.
func Gather[T any](column []T, rows []int) []T {
	if column == nil {
		return nil
	}
	picked := make([]T, len(rows))
	for i, row := range rows {
		picked[i] = column[row]
	}
	return picked
}

// Mapped returns the result of a function for each item. The result is never nil.
func Mapped[From, To any](items []From, convert func(From) To) []To {
	results := make([]To, len(items))
	for i, item := range items {
		results[i] = convert(item)
	}
	return results
}
