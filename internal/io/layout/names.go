package layout

import (
	"slices"
	"strings"

	"hydroeval/internal/io/notation"
	"hydroeval/internal/table"
	"hydroeval/internal/units"
)

// KnownNames counts the names that give a role or a time: the sign of a header.
func KnownNames(names []string) int {
	known := 0
	for _, name := range names {
		if w := table.WordsOf(name); w.Role != table.NoRole || w.IsTimeName || w.IsSurelyPart() {
			known++
		}
	}
	return known
}

func roleNames(names []string) int {
	return len(slices.DeleteFunc(slices.Clone(names), func(name string) bool { return table.WordsOf(name).Role == table.NoRole }))
}

// unitShare returns the share of the given cells that look like units, or like the formats under a USGS header.
func unitShare(cells []string) float64 {
	found, given := 0, 0
	for _, cell := range cells {
		if cell = strings.ToLower(cell); cell == "" {
			continue
		}
		given++
		isFormat := len(cell) > 1 && notation.AllDigits([]byte(cell[:len(cell)-1])) && strings.IndexByte("sdn", cell[len(cell)-1]) >= 0
		isRatio := strings.Contains(cell, "/") && len(cell) <= 10 && !strings.ContainsAny(cell, " [(")
		if slices.Contains(unitNames, cell) || units.Of(cell).Kind >= units.Volume || isFormat || isRatio || cell[0] == '[' || cell[0] == '(' || strings.Trim(cell, "-=:") == "" {
			found++
		}
	}
	return float64(found) / float64(max(1, given))
}

var unitNames = strings.Fields("unit units m cm mm km ft feet in cfs cms m3s cumecs l % - deg degc degt °c c k s h d min hpa pa utc gmt lst " +
	"yyyy-mm-dd yyyymmdd dd.mm.yyyy hh:mm hh:mm:ss string float double int integer numeric ts rn avg smp tot")
