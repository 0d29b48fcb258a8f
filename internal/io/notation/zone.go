package notation

import (
	"bytes"
	"math"
	"slices"
	"strings"

	"hydroeval/internal/series"
)

// ZoneName is the name of a zone as it was written, in capitals, and cut short if it is long. Its zero value is none.
type ZoneName [15]byte

func (n ZoneName) String() string { return string(bytes.TrimRight(n[:], "\x00")) }

// zoneMinutes holds the abbreviations that agencies write. Where one has several meanings it is the North American one.
var zoneMinutes = map[string]int64{
	"z": 0, "utc": 0, "gmt": 0, "ut": 0, "wet": 0, "west": 60, "bst": 60,
	"cet": 60, "mez": 60, "cest": 120, "mesz": 120, "eet": 120, "eest": 180,
	"nst": -210, "ndt": -150, "ast": -240, "adt": -180, "est": -300, "edt": -240, "cst": -360, "cdt": -300,
	"mst": -420, "mdt": -360, "pst": -480, "pdt": -420, "akst": -540, "akdt": -480, "hst": -600, "hdt": -540,
	"jst": 540, "kst": 540, "awst": 480, "acst": 570, "acdt": 630, "aest": 600, "aedt": 660, "nzst": 720, "nzdt": 780,
}

// HasSeveralMeanings reports a name such as CST, which is also China's.
func HasSeveralMeanings(name string) bool {
	return slices.Contains([]string{"CST", "PST", "MST", "AST", "BST"}, name)
}

// DoubtfulZone returns the name among those of a file that is unknown, or that has several meanings and stands alone; or "".
func DoubtfulZone(names []string) string {
	for _, name := range names {
		if _, isKnown := zoneMinutes[strings.ToLower(name)]; !isKnown || len(names) == 1 && HasSeveralMeanings(name) {
			return name
		}
	}
	return ""
}

// zone takes Z, EST, +01, -0330, +05:30 or UTC+1. Other capitals are an unknown zone, which leaves the stamp without one.
func (s *scanner) zone(st *Stamp) bool {
	var buffer [6]byte
	s.skip(" ")
	written := *s
	name := s.word(buffer[:0])
	for i, letter := range name {
		st.ZoneName[i] = letter &^ 0x20
	}
	minutes, isKnown := zoneMinutes[string(name)]
	if len(name) > 0 && !isKnown {
		return len(name) >= 3 && len(name) <= 5 && bytes.Equal(written[:len(name)], st.ZoneName[:len(name)])
	}
	sign := s.take("+-")
	if sign == 0 || minutes != 0 {
		st.Zone = series.Zone{Known: true, Offset: minutes * series.Minute}
		return isKnown && sign == 0
	}
	offset, ok := s.offset()
	if sign == '-' {
		offset = -offset
	}
	st.Zone = series.Zone{Known: true, Offset: offset}
	return ok
}

func (s *scanner) offset() (int64, bool) {
	hour, digits := s.number(4)
	minute, second, ok := 0, 0, digits > 0 && digits != 3
	if digits == 4 {
		hour, minute = hour/100, hour%100
	} else if s.take(":") != 0 {
		minute, digits = s.number(2)
		ok = ok && digits == 2
		if s.take(":") != 0 { // local mean times, before there were zones
			second, digits = s.number(2)
			ok = ok && digits == 2 && second < 60
		}
	}
	return int64(hour*series.Hour + minute*series.Minute + second), ok && hour <= 14 && minute < 60
}

// SetZone reads the known name or the signed offset of a zone.
func (st *Stamp) SetZone(cell []byte) bool {
	s := scanner(cell)
	st.Zone = series.Zone{}
	return s.zone(st) && len(s) == 0 && st.Zone.Known
}

// SetOffset is SetZone where nothing else can be meant. It also takes 03:00, and hours as a number: 3, -3.5.
func (st *Stamp) SetOffset(cell []byte) bool {
	if st.SetZone(cell) {
		return true
	}
	s := scanner(cell)
	offset, ok := s.offset()
	if hours, _, isNumber := ParseNumber(cell, 0); isNumber && math.Abs(hours) <= 14 {
		offset, ok, s = int64(math.Round(hours*series.Hour)), true, nil
	}
	ok = ok && len(s) == 0
	if st.Zone, st.ZoneName = (series.Zone{}), (ZoneName{}); ok {
		st.Zone = series.Zone{Known: true, Offset: offset}
	}
	return ok
}

// SetZoneColumn reads a cell of a column of zones. What it cannot read is the name of an unknown one.
func (st *Stamp) SetZoneColumn(cell []byte) bool {
	if !st.SetOffset(cell) {
		copy(st.ZoneName[:], cell)
	}
	return len(cell) > 0
}
