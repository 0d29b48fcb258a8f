package units

import "strings"

// usgsParameters holds the units of the USGS parameter codes for flows and levels.
var usgsParameters = map[string]string{
	"00060": "ft3/s", // discharge
	"00061": "ft3/s", // instantaneous discharge
	"72137": "ft3/s", // tidally filtered discharge
	"30208": "m3/s",  // discharge
	"30209": "m3/s",  // instantaneous discharge
	"00065": "ft",    // gauge height
	"30207": "m",     // gauge height
}

// maxUnitWords is the length of the longest unit that ends a name, such as cubic_feet_per_second.
const maxUnitWords = 4

// InName returns the unit that a column's name states, or the zero Unit. The unit may end the name, as in flow_cfs,
// q_mm_day and FLOW_OUTcms, or a USGS parameter code may stand for it.
func InName(name string) Unit {
	words := strings.FieldsFunc(name, func(r rune) bool { return r == '_' || r == ' ' || r == '.' })
	for i, word := range words {
		text, isCode := usgsParameters[word]
		if isCode && isPlaceOfParameterCode(words, i) {
			return Of(text)
		}
	}
	// The longest ending comes first, so that q_l_s_km2 is a rate.
	for start := max(0, len(words)-maxUnitWords); start < len(words); start++ {
		unit := Of(strings.Join(words[start:], "_"))
		if isMeantAsUnit(unit, words, start) {
			return withSlash(unit)
		}
	}
	return flowAfterCapitals(name)
}

// isPlaceOfParameterCode tells the 00060 of "64_00060_00003" and "X_00060_00003" from a station's number,
// as in "Qsim_00060". A code is the first word, or it follows the number of a time series or the X that R puts there.
func isPlaceOfParameterCode(words []string, i int) bool {
	if i != 1 {
		return i == 0
	}
	isNumber := strings.Trim(words[0], "0123456789") == ""
	return isNumber || words[0] == "X"
}

// isMeantAsUnit reports whether the words from start on, which read as a unit, are likely meant as one.
func isMeantAsUnit(unit Unit, words []string, start int) bool {
	lastWord := words[len(words)-1]
	switch unit.Kind {
	case Length:
		// A column that is only called "m" states no unit, and flow_in is an inflow.
		isSuffix := start > 0 && start == len(words)-1
		return isSuffix && !strings.EqualFold(lastWord, "in")
	case Rate, Flow:
		// These letters would be years in a unit, but in sim_mm_a they name a run.
		namesRun := strings.EqualFold(lastWord, "a") || strings.EqualFold(lastWord, "y")
		return !namesRun
	}
	return false
}

// withSlash writes mm_day and mm_per_day as mm/day. If a slash would change the meaning, it uses spaces.
func withSlash(unit Unit) Unit {
	text := strings.Replace(unit.Text, "_per_", "_", 1)
	slashed := Of(strings.Replace(text, "_", "/", 1))
	if slashed.Equals(unit) {
		return slashed
	}
	return Of(strings.ReplaceAll(unit.Text, "_", " "))
}

// flowAfterCapitals reads the unit in a name such as FLOW_OUTcms, which the model SWAT writes.
func flowAfterCapitals(name string) Unit {
	stem := strings.TrimRight(name, lowerCaseLetters)
	unit := Of(name[len(stem):])
	isInCapitals := stem != "" && stem == strings.ToUpper(stem)
	if isInCapitals && unit.Kind == Flow {
		return unit
	}
	return Unit{}
}
