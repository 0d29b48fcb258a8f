package units

import (
	"math"
	"strings"
)

// usgsParameters holds the units of the USGS parameter codes for flows and levels.
var usgsParameters = map[string]string{
	"00060": "ft3/s", "00061": "ft3/s", "72137": "ft3/s", "30208": "m3/s", "30209": "m3/s", "00065": "ft", "30207": "m",
}

// InName returns the unit that ends a column's name, as in flow_cfs and q_mm_day, or that a USGS parameter code in it stands for.
func InName(name string) Unit {
	words := strings.FieldsFunc(name, func(r rune) bool { return r == '_' || r == ' ' || r == '.' })
	for i, word := range words {
		if text := usgsParameters[word]; text != "" && isParameterCode(words, i) {
			return Of(text)
		}
	}
	for start := max(0, len(words)-4); start < len(words); start++ {
		unit := Of(strings.Join(words[start:], "_"))
		isLength := unit.Kind == Length && start > 0 && start == len(words)-1 && !strings.EqualFold(unit.Text, "in") // mostly an inflow
		isPerTime := unit.Kind >= Rate && !namesARun(words[len(words)-1])
		if isLength || isPerTime {
			return withSlash(unit)
		}
	}
	return afterCapitals(name)
}

// isParameterCode tells the 00060 of "64_00060_00003" and "X_00060_00003" from a station's number in "Qsim_00060".
func isParameterCode(words []string, i int) bool {
	return i == 0 || i == 1 && (words[0] == "X" || strings.Trim(words[0], "0123456789") == "")
}

// namesARun reports the letters that would be years in a unit, but tell runs apart in sim_mm_a.
func namesARun(word string) bool { return strings.EqualFold(word, "a") || strings.EqualFold(word, "y") }

// withSlash spells mm_day as mm/day.
func withSlash(unit Unit) Unit {
	if slashed := Of(strings.Replace(strings.Replace(unit.Text, "_per_", "_", 1), "_", "/", 1)); slashed.Equals(unit) {
		return slashed
	}
	return Of(strings.ReplaceAll(unit.Text, "_", " "))
}

// afterCapitals reads SWAT's FLOW_OUTcms.
func afterCapitals(name string) Unit {
	stem := strings.TrimRight(name, "abcdefghijklmnopqrstuvwxyz")
	if unit := Of(name[len(stem):]); unit.Kind == Flow && stem != "" && stem == strings.ToUpper(stem) {
		return unit
	}
	return Unit{}
}

// usualPairs are the units that are mixed up, the commonest first.
var usualPairs = [][2]string{
	{"m3/s", "ft3/s"}, {"m3/s", "l/s"}, {"m", "mm"}, {"m", "cm"}, {"cm", "mm"}, {"m3/s", "ML/day"}, {"m3/s", "m3/day"}, {"mm/h", "mm/day"},
	{"mm/s", "mm/day"}, {"m/day", "mm/day"}, {"m3/s", "m3/h"}, {"ft3/s", "l/s"}, {"ft", "cm"}, {"ft", "mm"}, {"in/day", "mm/day"},
}

// Likely returns the units of sim and obs that would make the values of sim about ratio times those of obs: the commonest
// such pair, and any with the same factor. A unit that is stated narrows its side.
func Likely(sim, obs Unit, ratio float64) [][2]string {
	const within = 1.4
	fits := func(stated Unit, text string) bool { return stated.Kind == Unknown || stated.Equals(Of(text)) }
	var pairs [][2]string
	first := 0.0
	for _, usual := range usualPairs {
		for _, pair := range [][2]string{usual, {usual[1], usual[0]}} {
			factor, _ := Factor(Of(pair[0]), Of(pair[1]), 0) // the two are of one kind
			isNear := math.Abs(math.Log(factor*ratio)) < math.Log(within)
			if isNear && fits(sim, pair[0]) && fits(obs, pair[1]) && (pairs == nil || factor == first) {
				pairs, first = append(pairs, pair), factor
			}
		}
	}
	return pairs[:min(2, len(pairs))]
}
