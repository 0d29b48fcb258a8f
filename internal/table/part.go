package table

// Part is what a column gives to the time of a row.
type Part int

// The parts of a time, in the order in which they are applied.
const (
	NoPart Part = iota
	PartDate
	PartYear
	PartMonth
	PartDay
	PartDayOrMonth // with PartMonthOrDay: two columns in an order that the data must settle
	PartMonthOrDay
	PartDayOfYear
	PartClock
	PartHourMinute // 1630
	PartHour
	PartMinute
	PartSecond
	PartMeridiem
	PartZone
)

func (p Part) String() string {
	return [...]string{"", "time", "year", "month", "day", "day or month", "month or day", "day of year",
		"time of day", "time of day", "hour", "minute", "second", "AM or PM", "zone"}[p]
}
