package pairing

import (
	"cmp"
	_ "embed"
	"fmt"
	"path"
	"slices"
	"strings"
	"time"
	_ "time/tzdata" // so that zones work where the system has none

	"hydroeval/internal/io/notation"
	"hydroeval/internal/phrase"
	"hydroeval/internal/series"
)

// zoneNames lists the IANA names, for completion and for mistyped ones. Package time cannot list them.
//
//go:embed zones.txt
var zoneNames string

// ZoneNames returns the names that --zone takes.
func ZoneNames() []string { return strings.Fields(zoneNames) }

// ParseZone reads an IANA name such as America/Chicago, or an offset such as +01:00, UTC-5 or EST.
func ParseZone(text string) (*time.Location, error) {
	text = strings.TrimSpace(text)
	var st notation.Stamp
	if st.SetOffset([]byte(text)) {
		if name := st.ZoneName.String(); notation.HasSeveralMeanings(name) {
			return nil, fmt.Errorf("%s has several meanings; give a name such as America/Chicago, or an offset such as -06:00", name)
		}
		return time.FixedZone(st.Zone.String(), int(st.Zone.Offset)), nil
	}
	names := ZoneNames()
	nearest := phrase.Nearest(text, names)
	if strings.EqualFold(nearest, text) {
		return time.LoadLocation(nearest)
	}
	if i := slices.IndexFunc(names, func(name string) bool { return strings.EqualFold(path.Base(name), strings.ReplaceAll(text, " ", "_")) }); i >= 0 {
		nearest = names[i]
	}
	return nil, fmt.Errorf("no such zone; did you mean %s? An offset such as +01:00 also serves", nearest)
}

// zoneOver returns a location's clock around some ascending times.
func zoneOver(location *time.Location, times []int64) series.Zone {
	const margin = 2 * series.Day // more than any offset
	offsetAt := func(t int64) int64 {
		_, offset := time.Unix(t, 0).In(location).Zone()
		return int64(offset)
	}
	if len(times) == 0 {
		return series.Zone{Known: true, Offset: offsetAt(0)}
	}
	t, last := times[0]-margin, times[len(times)-1]+margin
	zone := series.Zone{Known: true, Offset: offsetAt(t)}
	var changes []series.Change
	for offset := zone.Offset; ; {
		_, end := time.Unix(t, 0).In(location).ZoneBounds()
		if t = max(end.Unix(), t+series.Hour); end.IsZero() || t > last {
			break
		}
		if next := offsetAt(t); next != offset {
			changes, offset = append(changes, series.Change{At: t, Offset: next}), next
		}
	}
	if changes != nil {
		zone.Changes = &changes
	}
	return zone
}

// offsetCalled returns the offset that a location calls by an abbreviation, in the year after a time.
func offsetCalled(location *time.Location, name string, t int64) (int64, bool) {
	for _, days := range []int64{0, 120, 240} {
		if own, offset := time.Unix(t+days*series.Day, 0).In(location).Zone(); own == name {
			return int64(offset), true
		}
	}
	return 0, false
}

// localised is a series whose times had no zone, as instants.
type localised struct {
	series.Series
	skipped []int // the rows at times that the clock skipped, which are left out
	unsure  []int // the rows in an hour that comes twice, where their order does not say which
}

// localise reads times without a zone on a location's clock. The order of the rows settles the hour that comes twice.
func localise(s series.Series, location *time.Location) localised {
	found := localised{Series: s}
	zone := zoneOver(location, s.Time)
	if found.Zone = zone; zone.Changes == nil {
		return found
	}
	found.Time = make([]int64, len(s.Time))
	var rows []int
	row, offset := 0, zone.Offset
	keep := func(row int, offset int64) {
		found.Time[row], rows = s.Time[row]-offset+zone.Offset, append(rows, row)
	}
	for _, change := range *zone.Changes {
		start, _ := slices.BinarySearch(s.Time, change.At+min(offset, change.Offset))
		end, _ := slices.BinarySearch(s.Time, change.At+max(offset, change.Offset))
		for ; row < start; row++ {
			keep(row, offset)
		}
		within := inFileOrder(s, start, end)
		if change.Offset > offset {
			found.skipped = append(found.skipped, within...)
		} else {
			first, second := splitAtStepBack(s.Time, within)
			for _, r := range first {
				keep(r, offset)
			}
			for _, r := range second {
				keep(r, change.Offset)
			}
			if second == nil {
				found.unsure = append(found.unsure, first...)
			}
		}
		row, offset = end, change.Offset
	}
	for ; row < len(s.Time); row++ {
		keep(row, offset)
	}
	slices.SortStableFunc(rows, func(a, b int) int { return cmp.Compare(found.Time[a], found.Time[b]) })
	found.Series = found.Pick(rows)
	return found
}

// inFileOrder returns some rows in the order in which they were logged, which is the file's or its reverse.
func inFileOrder(s series.Series, start, end int) []int {
	var rows []int
	for row := start; row < end; row++ {
		rows = append(rows, row)
	}
	slices.SortStableFunc(rows, func(a, b int) int { return s.LineOf(a) - s.LineOf(b) })
	if isNewestFirst := s.LineOf(0) > s.LineOf(len(s.Time)-1); isNewestFirst {
		slices.Reverse(rows)
	}
	return rows
}

func splitAtStepBack(times []int64, rows []int) (first, second []int) {
	for i := 1; i < len(rows); i++ {
		if times[rows[i]] <= times[rows[i-1]] {
			return rows[:i], rows[i:]
		}
	}
	return rows, nil
}
