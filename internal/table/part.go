package table

// Part is what a column gives to the time of a row.
type Part int

// The parts of a time, in the order in which they are applied. Code compares parts by this order,
// so those of the date must stay before PartClock.
const (
	NoPart Part = iota
	PartDate
	PartDecimalYear  // 2011.1943, an instant
	PartDecimalMonth // 2011.0417, which stands for a month
	PartDecimalDay   // 2011.0014, which stands for a day
	PartYear
	PartMonth
	PartDay
	PartDayOrMonth // with PartMonthOrDay: two columns in an order that only the data can show
	PartMonthOrDay
	PartDayOfYear
	PartClock
	PartDayFraction // 0.25
	PartHourMinute  // 1630
	PartHour
	PartMinute
	PartSecond
	PartMeridiem // AM or PM
	PartZone
)

var partNames = [...]string{
	NoPart:           "",
	PartDate:         "time",
	PartDecimalYear:  "decimal year",
	PartDecimalMonth: "decimal year",
	PartDecimalDay:   "decimal year",
	PartYear:         "year",
	PartMonth:        "month",
	PartDay:          "day",
	PartDayOrMonth:   "day or month",
	PartMonthOrDay:   "month or day",
	PartDayOfYear:    "day of year",
	PartClock:        "time of day",
	PartDayFraction:  "time of day",
	PartHourMinute:   "time of day",
	PartHour:         "hour",
	PartMinute:       "minute",
	PartSecond:       "second",
	PartMeridiem:     "AM or PM",
	PartZone:         "zone",
}

// String describes the part for people.
func (p Part) String() string { return partNames[p] }
