package units

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"math/big"
	"slices"
	"strconv"
	"strings"
	"sync"

	"golang.org/x/text/unicode/norm"

	"hydroeval/internal/phrase"
)

// Lengths in metres, by definition.
const (
	millimetre = "0.001"
	inch       = "0.0254"
	foot       = "0.3048"
)

// Mean lengths on the Gregorian calendar, in seconds.
const (
	meanMonth = 2629746
	meanYear  = 12 * meanMonth
)

// term is one factor of a unit, such as ft or day.
type term struct {
	size         string // in metres and seconds
	length, time int    // the powers of the two
}

var terms = sync.OnceValue(func() map[string]term {
	byName := map[string]term{}
	for names, meaning := range map[string]term{
		"m meter meters metre metres": {"1", 1, 0},
		"dm":                          {"0.1", 1, 0},
		"cm centimeter centimeters centimetre centimetres": {"0.01", 1, 0},
		"mm millimeter millimeters millimetre millimetres": {millimetre, 1, 0},
		"km kilometer kilometers kilometre kilometres":     {"1000", 1, 0},
		"ft foot feet":                {foot, 1, 0},
		"in inch inches":              {inch, 1, 0},
		"mi mile miles":               {"1609.344", 1, 0},
		"hm":                          {"100", 1, 0},
		"ha hectare hectares":         {"10000", 2, 0},
		"ac acre acres":               {"4046.8564224", 2, 0},
		"l liter liters litre litres": {"0.001", 3, 0},
		"ml megaliter megaliters megalitre megalitres": {"1000", 3, 0},
		"gl gigaliter gigaliters gigalitre gigalitres": {"1000000", 3, 0},
		"af":                        {"1233.48183754752", 3, 0},
		"cms cumec cumecs":          {"1", 3, -1},
		"cfs cusec cusecs":          {"0.028316846592", 3, -1},
		"kcfs":                      {"28.316846592", 3, -1},
		"lps":                       {"0.001", 3, -1},
		"s sec secs second seconds": {"1", 0, 1},
		"min minute minutes":        {"60", 0, 1},
		"h hr hrs hour hours":       {"3600", 0, 1},
		"d day days tag":            {"86400", 0, 1},
		"mo mon month months":       {strconv.Itoa(meanMonth), 0, 1},
		"a y yr year years":         {strconv.Itoa(meanYear), 0, 1},
	} {
		for name := range strings.FieldsSeq(names) {
			byName[name] = meaning
		}
	}
	return byName
})

var shorthands = map[string]string{
	"mmd": "mm/d", "mmday": "mm/d", "mmpd": "mm/d", "mmh": "mm/h", "mmhr": "mm/h", "mld": "ml/d", "m3ps": "m3/s",
	// A kilogram of water on a square metre is a millimetre deep.
	"kg m-2 s-1": "mm/s", "kg/m2/s": "mm/s", "kg m-2": "mm", "kg/m2": "mm",
}

func exact(decimal string) *big.Rat {
	number, _ := new(big.Rat).SetString(decimal) // the constants are well-formed
	return number
}

var symbols = strings.NewReplacer("**", "", "^", "", "{", "", "}", "", "−", "-", "·", " ", "⋅", " ", "*", " ", "_", " ", ".", " ")

func normalise(text string) string {
	return strings.Join(strings.Fields(symbols.Replace(strings.ToLower(norm.NFKC.String(text)))), " ")
}

// Of reads a unit. Its Kind is Unknown if the text is none that is known; "-" and "1" are no unit at all.
func Of(text string) Unit {
	text = strings.TrimSpace(text)
	if strings.Trim(text, "-1=:?") == "" {
		return Unit{}
	}
	spelt := normalise(text)
	unit := product(cmp.Or(shorthands[spelt], withoutDatum(spelt)))
	if isMillionCubicMetres := strings.HasPrefix(text, "Mm") && unit.Kind >= Volume && unit.Kind != Rate; isMillionCubicMetres {
		unit = Unit{} // not the cubic millimetres that its lower case would be
	}
	unit.Text = text
	return unit
}

// withoutDatum makes "m" of "m NAP" and "m above sea level".
func withoutDatum(spelt string) string {
	words := strings.Fields(strings.ReplaceAll(spelt, "+", " "))
	datums := "above asl amsl msl aod od odn nap nn nhn taw ahd cd mllw mhhw lat navd navd88 ngvd ngvd29 ü"
	if len(words) > 1 && (slices.Contains(strings.Fields(datums), words[1]) || strings.HasSuffix(spelt, " a s l")) {
		return words[0]
	}
	return spelt
}

// product multiplies the terms of a text such as "m3 s-1" or "cubic feet per second".
func product(spelt string) Unit {
	unit, total := Unit{size: big.NewRat(1, 1), Per: 1}, term{}
	power, sign := 1, 1
	for rest := spelt; rest != ""; rest = strings.TrimLeft(rest, " -") {
		var name string
		var exponent int
		switch name, exponent, rest = nextTerm(rest); name {
		case "/", "per":
			sign = -1
			continue
		case "cubic", "cu":
			power = 3
			continue
		case "square", "sq":
			power = 2
			continue
		}
		meaning, known := terms()[name]
		if !known || exponent == 0 {
			return Unit{}
		}
		exponent *= power * sign
		if meaning.time == 1 { // time only ever divides, also in "mm_day" and "m3s"
			exponent = min(exponent, -exponent)
			unit.Per = exact(meaning.size).Num().Int64()
		}
		unit.scale(exact(meaning.size), exponent)
		total.length += meaning.length * exponent
		total.time += meaning.time * exponent
		power, sign = 1, 1
	}
	if unit.Kind = kinds[total]; unit.Kind == Unknown || sign < 0 {
		return Unit{}
	}
	unit.Months = int(unit.Per / meanMonth)
	return unit
}

var kinds = map[term]Kind{{length: 1}: Length, {length: 2}: Area, {length: 3}: Volume, {length: 1, time: -1}: Rate, {length: 3, time: -1}: Flow}

func (u *Unit) scale(size *big.Rat, exponent int) {
	if exponent < 0 {
		size, exponent = size.Inv(size), -exponent
	}
	for range exponent {
		u.size.Mul(u.size, size)
	}
}

// nextTerm takes a slash, or letters with a one-digit exponent. The name is "" for anything else.
func nextTerm(text string) (name string, exponent int, rest string) {
	if text[0] == '/' {
		return "/", 1, text[1:]
	}
	rest = strings.TrimLeft(text, "abcdefghijklmnopqrstuvwxyz")
	name = text[:len(text)-len(rest)]
	digits, isNegative := strings.CutPrefix(rest, "-")
	if digits == "" || digits[0]-'0' > 9 {
		return name, 1, rest
	}
	if exponent = int(digits[0] - '0'); isNegative {
		exponent = -exponent
	}
	return name, exponent, digits[1:]
}

// Usual lists the spellings that messages and completion offer.
var Usual = strings.Fields("m3/s ft3/s cfs cms cumecs l/s ML/day m3/day mm/day mm/h mm/month mm/year in/day m cm mm ft in metres feet")

// Parse reads the unit that a flag gives.
func Parse(text string) (Unit, error) {
	unit := Of(text)
	if unit.Kind == Unknown || unit.Kind == Area {
		return unit, fmt.Errorf("it is no flow, depth per time or length; did you mean %s?", phrase.Nearest(text, Usual))
	}
	return unit, nil
}

// ParseArea reads "250km2", "100 mi2" or "30ha", and returns square metres. A bare number is in km².
func ParseArea(text string) (float64, error) {
	text = strings.TrimSpace(text)
	spelt := strings.TrimLeft(text, "0123456789.")
	if number, err := strconv.ParseFloat(text, 64); err == nil {
		text, spelt = strconv.FormatFloat(number, 'f', -1, 64), ""
	}
	number, isNumber := new(big.Rat).SetString(strings.TrimSuffix(text, spelt))
	unit := Of(cmp.Or(strings.TrimSpace(spelt), "km2"))
	switch {
	case !isNumber || number.Sign() <= 0:
		return 0, errors.New("use a number above zero, such as 250km2, 100mi2 or 30ha")
	case unit.Kind != Area:
		return 0, fmt.Errorf("%s is no unit of area; did you mean %s?", phrase.Quote(spelt), phrase.Nearest(spelt, []string{"km2", "mi2", "m2", "ha", "acres"}))
	}
	area, _ := number.Mul(number, unit.size).Float64()
	if math.IsInf(area, 0) {
		return 0, errors.New("the area is too large")
	}
	return area, nil
}
