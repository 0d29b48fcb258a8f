package table

// Part is what a column gives to the time of a row.
type Part int

// The parts of a time, in the order in which they are applied.
const (
	NoPart Part = iota
	PartDate
	PartDecimalYear  // 2011.1943, an instant
	PartDecimalMonth // 2011.0417, which stands for a month
	PartDecimalDay   // and for a day
	PartYear
	PartMonth
	PartDay
	PartDayOrMonth // with PartMonthOrDay: two columns in an order that the data must settle
	PartMonthOrDay
	PartDayOfYear
	PartClock
	PartDayFraction // 0.25
	PartHourMinute  // 1630
	PartHour
	PartMinute
	PartSecond
	PartMeridiem
	PartZone
)

func (p Part) String() string {
	return [...]string{"", "time", "decimal year", "decimal year", "decimal year", "year", "month", "day", "day or month", "month or day", "day of year",
		"time of day", "time of day", "time of day", "hour", "minute", "second", "AM or PM", "zone"}[p]
}
