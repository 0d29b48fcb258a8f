package notation

import (
	"bytes"
	"math"
	"slices"
	"strings"

	"hydroeval/internal/series"
)

const (
	maxOffsetHours = 14 // no zone is further from UTC
	// The lengths of a word that may be the abbreviation of an unknown zone.
	minZoneLetters = 3
	maxZoneLetters = 5
)

// ZoneName is the name of a zone as it was written, in capitals. Its zero value is none.
// It is an array, so that a Stamp needs no allocation and can be compared. A longer name is cut short.
type ZoneName [15]byte

func (n ZoneName) String() string { return string(bytes.TrimRight(n[:], "\x00")) }

// zoneMinutes holds the abbreviations that agencies write, with their minutes east of UTC.
var zoneMinutes = map[string]int64{
	"z": 0, "utc": 0, "gmt": 0, "ut": 0,
	// Europe
	"wet": 0, "west": 60, "bst": 60, "cet": 60, "mez": 60, "cest": 120, "mesz": 120, "eet": 120, "eest": 180,
	// North America
	"nst": -210, "ndt": -150, "ast": -240, "adt": -180, "est": -300, "edt": -240, "cst": -360, "cdt": -300,
	"mst": -420, "mdt": -360, "pst": -480, "pdt": -420, "akst": -540, "akdt": -480, "hst": -600, "hdt": -540,
	// Asia, Australia and New Zealand
	"jst": 540, "kst": 540, "awst": 480, "acst": 570, "acdt": 630, "aest": 600, "aedt": 660, "nzst": 720, "nzdt": 780,
}

// ambiguousZones are in use elsewhere too, with another offset than that in zoneMinutes.
var ambiguousZones = []string{"CST", "PST", "MST", "AST", "BST"}

// HasSeveralMeanings reports a name such as CST, which is used both in North America and in China.
func HasSeveralMeanings(name string) bool { return slices.Contains(ambiguousZones, name) }

// DoubtfulZone returns the first of a file's zone names that cannot be trusted, or "".
// A name with several meanings is trusted if it is not alone: CST beside CDT is the North American one.
func DoubtfulZone(names []string) string {
	for _, name := range names {
		_, isKnown := zoneMinutes[strings.ToLower(name)]
		isAmbiguous := len(names) == 1 && HasSeveralMeanings(name)
		if !isKnown || isAmbiguous {
			return name
		}
	}
	return ""
}

// zone takes a zone such as Z, EST, +01, -0330, +05:30 or UTC+1.
// It also takes an unknown abbreviation. The stamp then gets its name, but no zone.
func (s *scanner) zone(st *Stamp) bool {
	var buffer [maxZoneLetters + 1]byte // one more, to notice a longer word
	s.skip(" ")
	written := *s
	name := s.word(buffer[:0])
	for i, letter := range name {
		st.ZoneName[i] = letter &^ lowerCaseBit // as a capital
	}
	minutes, isKnown := zoneMinutes[string(name)]
	if len(name) > 0 && !isKnown {
		isInCapitals := bytes.Equal(written[:len(name)], st.ZoneName[:len(name)])
		return isInCapitals && len(name) >= minZoneLetters && len(name) <= maxZoneLetters
	}

	st.Zone = series.Zone{Known: true, Offset: minutes * series.Minute}
	sign := s.take("+-")
	if sign == 0 {
		return isKnown
	}
	if minutes != 0 {
		return false // an offset counts from UTC, so EST+1 has no clear meaning
	}
	offset, ok := s.offset()
	if sign == '-' {
		offset = -offset
	}
	st.Zone.Offset = offset
	return ok
}

// offset takes an offset without its sign, such as 1, 01, 0330 or 05:30, and returns it in seconds.
func (s *scanner) offset() (seconds int64, ok bool) {
	var minute, second int
	hour, digits := s.number(len("0330"))
	ok = digits > 0 && digits != len("330")
	if digits == len("0330") {
		hour, minute = hour/100, hour%100
	} else if s.take(":") != 0 {
		minute, digits = s.number(2)
		ok = ok && digits == 2
		// The local mean times from before there were zones have seconds.
		if s.take(":") != 0 {
			second, digits = s.number(2)
			ok = ok && digits == 2
		}
	}
	isInRange := hour <= maxOffsetHours && minute < 60 && second < 60
	return int64(hour*series.Hour + minute*series.Minute + second), ok && isInRange
}

// SetZone reads the known name of a zone, or an offset with a sign.
func (st *Stamp) SetZone(cell []byte) bool {
	s := scanner(cell)
	st.Zone = series.Zone{}
	return s.zone(st) && len(s) == 0 && st.Zone.Known
}

// SetOffset is SetZone for a text that can only be a zone. It also reads 03:00, and hours such as 3 or -3.5.
func (st *Stamp) SetOffset(cell []byte) bool {
	if st.SetZone(cell) {
		return true
	}
	st.Zone = series.Zone{}
	st.ZoneName = ZoneName{}
	offset, ok := parseBareOffset(cell)
	if ok {
		st.Zone = series.Zone{Known: true, Offset: offset}
	}
	return ok
}

// parseBareOffset reads a number of hours, or an offset without a sign.
func parseBareOffset(cell []byte) (seconds int64, ok bool) {
	hours, _, isNumber := ParseNumber(cell, 0)
	if isNumber && math.Abs(hours) <= maxOffsetHours {
		return int64(math.Round(hours * series.Hour)), true
	}
	s := scanner(cell)
	seconds, ok = s.offset()
	return seconds, ok && len(s) == 0
}

// SetZoneColumn reads a cell in a column of zones. A text that it cannot read is the name of an unknown zone,
// so it fails only for an empty cell.
func (st *Stamp) SetZoneColumn(cell []byte) bool {
	if !st.SetOffset(cell) {
		copy(st.ZoneName[:], cell)
	}
	return len(cell) > 0
}
