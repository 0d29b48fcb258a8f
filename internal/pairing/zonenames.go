package pairing

import (
	_ "embed"
	"errors"
	"fmt"
	"path"
	"strings"
	"time"
	_ "time/tzdata" // so that zones work where the system has none

	"hydroeval/internal/io/notation"
	"hydroeval/internal/phrase"
)

// zoneNames lists the IANA names, for completion and for mistyped ones. Package time cannot list them.
//
//go:embed zones.txt
var zoneNames string

// zoneExamples ends the message about a zone that cannot be used.
const zoneExamples = "give a name such as America/Chicago, or an offset such as -06:00"

// ZoneNames returns the IANA names that ParseZone accepts.
func ZoneNames() []string { return strings.Fields(zoneNames) }

// ParseZone reads an IANA name such as America/Chicago in any letter case, or an offset such as +01:00, UTC-5 or EST.
func ParseZone(text string) (*time.Location, error) {
	text = strings.TrimSpace(text)
	var stamp notation.Stamp
	isOffset := stamp.SetOffset([]byte(text))
	if isOffset {
		abbreviation := stamp.ZoneName.String()
		if notation.HasSeveralMeanings(abbreviation) {
			return nil, fmt.Errorf("%s has several meanings; %s", abbreviation, zoneExamples)
		}
		return time.FixedZone(stamp.Zone.String(), int(stamp.Zone.Offset)), nil
	}

	names := ZoneNames()
	for _, name := range names {
		if strings.EqualFold(name, text) {
			return time.LoadLocation(name)
		}
	}
	if name, found := suggestZone(text, names); found {
		return nil, fmt.Errorf("there is no such zone; did you mean %s?", name)
	}
	return nil, errors.New("there is no such zone; " + zoneExamples)
}

// suggestZone finds the zone that is named after a city such as "New York", or else one whose name is close.
func suggestZone(text string, names []string) (name string, found bool) {
	city := strings.ReplaceAll(text, " ", "_")
	for _, name := range names {
		if strings.EqualFold(path.Base(name), city) {
			return name, true
		}
	}
	return phrase.Closest(text, names)
}
