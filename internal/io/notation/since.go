package notation

import (
	"math"
	"regexp"
	"strconv"
	"strings"
	"sync"

	"hydroeval/internal/series"
)

// Since is a time axis as NetCDF's CF convention spells it: "hours since 2011-03-10 06:00".
type Since struct {
	Unit   float64 // in seconds; 0 for months and years
	Months int     // in the unit, for those two
	Start  Stamp   // which need not be valid: other calendars have a 30 February
}

var sincePattern = sync.OnceValue(func() *regexp.Regexp {
	const (
		date  = `(?:(\d{4})(\d\d)(\d\d)|(\d{1,4})(?:[-/](\d\d?)(?:[-/](\d\d?))?)?)`
		clock = `(?:(?:[t_]|\s+)(?:(\d\d)(\d\d)(\d\d)?|(\d\d?)(?::(\d\d?)(?::(\d\d?(?:\.\d*)?))?)?))?`
		zone  = `\s*(z|utc|gmt|ut)?\s*(?:([-+]|\s|\b)(\d\d?):?(\d\d)?)?`
	)
	return regexp.MustCompile(`^\s*([a-z]+)\s+(?:since|after|from|ref)\s+` + date + clock + zone + `\s*$`)
})

// ParseSince reads such a spelling.
func ParseSince(text string) (Since, bool) {
	found := sincePattern().FindStringSubmatch(strings.ToLower(text))
	if found == nil {
		return Since{}, false
	}
	number := func(fallback int, groups ...int) int {
		for _, group := range groups {
			if value, err := strconv.ParseFloat(found[group], 64); err == nil {
				return int(math.Round(value))
			}
		}
		return fallback
	}
	since := unitOfTime(found[1])
	since.Start = Stamp{Year: number(0, 2, 5), Month: number(1, 3, 6), Day: number(1, 4, 7)}
	clock, isClock := ClockOf(number(0, 8, 11), number(0, 9, 12), number(0, 10, 13))
	offset, isOffset := ClockOf(number(0, 16), number(0, 17), 0)
	if found[15] == "-" {
		offset = -offset
	}
	since.Start.Clock, since.Start.Zone = clock, series.Zone{Known: found[14]+found[16] != "", Offset: offset}
	isDate := since.Start.Month >= 1 && since.Start.Month <= 12 && since.Start.Day >= 1 && since.Start.Day <= 31
	return since, (since.Unit > 0 || since.Months > 0) && isDate && isClock && isOffset
}

func unitOfTime(word string) Since {
	switch word {
	case "ns", "nanosecond", "nanoseconds":
		return Since{Unit: 1e-9}
	case "us", "microsecond", "microseconds":
		return Since{Unit: 1e-6}
	case "ms", "msec", "millisecond", "milliseconds":
		return Since{Unit: 1e-3}
	case "s", "sec", "secs", "second", "seconds":
		return Since{Unit: 1}
	case "min", "mins", "minute", "minutes":
		return Since{Unit: series.Minute}
	case "h", "hr", "hrs", "hour", "hours":
		return Since{Unit: series.Hour}
	case "d", "day", "days":
		return Since{Unit: series.Day}
	case "week", "weeks":
		return Since{Unit: 7 * series.Day}
	case "month", "months":
		return Since{Months: 1}
	case "yr", "year", "years":
		return Since{Months: 12}
	}
	return Since{}
}
