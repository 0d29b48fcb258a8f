package units

import (
	"errors"
	"fmt"
	"math"
	"math/big"
	"strconv"
	"strings"

	"hydroeval/internal/phrase"
)

// Common lists the units that messages and completion offer.
var Common = []string{
	"m3/s", "ft3/s", "cfs", "cms", "cumecs", "l/s", "ML/day", "m3/day",
	"mm/day", "mm/h", "mm/month", "mm/year", "in/day",
	"m", "cm", "mm", "ft", "in", "metres", "feet",
}

// areaUnits lists the units of area that messages offer.
var areaUnits = []string{"km2", "mi2", "m2", "ha", "acres"}

// Parse reads the unit that a user gives for a series. Unlike Of, it refuses one that cannot be converted.
func Parse(text string) (Unit, error) {
	unit := Of(text)
	if unit.Kind == Unknown || unit.Kind == Area {
		hint := suggest(text, Common, "m3/s, cfs, cumecs, mm/day or m")
		return unit, errors.New("it is not a known unit of flow, depth per time or length" + hint)
	}
	return unit, nil
}

// ParseArea reads "250km2", "100 mi2" or "30ha", and returns square metres. A bare number is in km².
func ParseArea(text string) (float64, error) {
	numberText, unitText := splitArea(strings.TrimSpace(text))
	number, isNumber := new(big.Rat).SetString(numberText)
	if !isNumber || number.Sign() <= 0 {
		return 0, errors.New("use a number above zero, such as 250km2, 100mi2 or 30ha")
	}
	unit := Of(unitText)
	if unit.Kind != Area {
		hint := suggest(unitText, areaUnits, "km2, mi2 or ha")
		return 0, fmt.Errorf("%s is not a unit of area%s", phrase.Quote(unitText), hint)
	}
	area, _ := number.Mul(number, unit.size).Float64()
	if math.IsInf(area, 0) {
		return 0, errors.New("the area is too large")
	}
	return area, nil
}

// splitArea separates the number from the unit. Only a bare number may have an exponent, as in 8.64e1.
func splitArea(text string) (number, unit string) {
	if bare, err := strconv.ParseFloat(text, 64); err == nil {
		return strconv.FormatFloat(bare, 'f', -1, 64), "km2"
	}
	unit = strings.TrimLeft(text, "0123456789.")
	number = strings.TrimSuffix(text, unit)
	if unit == "" {
		return number, "km2"
	}
	return number, strings.TrimSpace(unit)
}

// suggest ends a message with the name that is close to a mistyped one, or else with examples.
func suggest(typed string, names []string, examples string) string {
	if hint := phrase.DidYouMean(typed, names); hint != "" {
		return hint
	}
	return "; use one such as " + examples
}
