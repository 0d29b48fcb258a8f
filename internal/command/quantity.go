package command

import (
	"slices"
	"strings"
	"unicode"

	"hydroeval/internal/batch"
	"hydroeval/internal/units"
)

// quantities gives the quantity that some words in a column's name stand for. Earlier rows win.
var quantities = []struct {
	name  string
	words []string
}{
	{"Surge", []string{"surge"}},
	{"Streamflow", []string{"streamflow"}},
	{"Discharge", []string{"discharge"}},
	{"Runoff", []string{"runoff"}},
	{"Inflow", []string{"inflow"}},
	{"Outflow", []string{"outflow"}},
	{"Flow", []string{"flow"}},
	{"Stage", []string{"stage"}},
	{"Water level", []string{"level", "waterlevel"}},
	{"Elevation", []string{"elevation", "elev"}},
	{"Precipitation", []string{"precipitation", "precip"}},
	{"Evaporation", []string{"evaporation"}},
	{"Temperature", []string{"temperature"}},
	{"Snow water equivalent", []string{"swe"}},
	{"Discharge", []string{"q", "qobs", "qsim", "qomeas"}},
}

// quantityOf says what the values are, for the axis of a figure. It is "" if nothing tells.
func quantityOf(run batch.Info, unit string) string {
	if name := quantityFromLongName(run.Quantity); name != "" {
		return name
	}
	if name := quantityFromWords(run.Quantity + " " + run.Obs + " " + run.Sim); name != "" {
		return name
	}
	if unit != "" && units.Of(unit).Kind == units.Flow {
		return "Discharge"
	}
	return ""
}

// quantityFromLongName turns "observed river_discharge" into "River discharge", if that is short enough for an axis.
func quantityFromLongName(longName string) string {
	const maxLetters = 32
	namesTheSide := func(word string) bool {
		return slices.Contains([]string{"observed", "measured", "obs"}, strings.ToLower(word))
	}
	words := slices.DeleteFunc(strings.Fields(strings.ReplaceAll(longName, "_", " ")), namesTheSide)
	letters := []rune(strings.Join(words, " "))
	if len(letters) == 0 || len(letters) > maxLetters {
		return ""
	}
	letters[0] = unicode.ToUpper(letters[0])
	return string(letters)
}

func quantityFromWords(names string) string {
	words := strings.FieldsFunc(strings.ToLower(names), func(char rune) bool { return !unicode.IsLetter(char) })
	for _, quantity := range quantities {
		for _, word := range quantity.words {
			if slices.Contains(words, word) {
				return quantity.name
			}
		}
	}
	return ""
}
