package evaluate

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"hydroeval/internal/evaluate/batch"
	"hydroeval/internal/io/output"
	"hydroeval/internal/phrase"
	"hydroeval/internal/plot"
	"hydroeval/internal/units"
)

// quantities gives the quantity that a word in a column's name stands for. Earlier words win.
var quantities = [][2]string{
	{"surge", "Surge"}, {"streamflow", "Streamflow"}, {"discharge", "Discharge"}, {"runoff", "Runoff"}, {"inflow", "Inflow"}, {"outflow", "Outflow"},
	{"flow", "Flow"}, {"stage", "Stage"}, {"level", "Water level"}, {"waterlevel", "Water level"}, {"elevation", "Elevation"}, {"elev", "Elevation"},
	{"precipitation", "Precipitation"}, {"precip", "Precipitation"}, {"evaporation", "Evaporation"}, {"temperature", "Temperature"},
	{"swe", "Snow water equivalent"}, {"q", "Discharge"}, {"qobs", "Discharge"}, {"qsim", "Discharge"}, {"qomeas", "Discharge"},
}

// quantityOf says what the values are, from the long name of obs, the columns' names or the unit. It is "" if nothing tells.
func quantityOf(task *batch.Task, unit string) string {
	sides := []string{"observed", "measured", "obs"}
	words := slices.DeleteFunc(strings.Fields(strings.ReplaceAll(task.Quantity, "_", " ")), func(word string) bool {
		return slices.Contains(sides, strings.ToLower(word))
	})
	const longest = 32 // characters that fit an axis
	if name := []rune(strings.Join(words, " ")); len(name) > 0 && len(name) <= longest {
		return string(unicode.ToUpper(name[0])) + string(name[1:])
	}
	words = strings.FieldsFunc(strings.ToLower(task.Quantity+" "+task.Obs+" "+task.Sim), func(r rune) bool { return !unicode.IsLetter(r) })
	for _, known := range quantities {
		if slices.Contains(words, known[0]) {
			return known[1]
		}
	}
	return phrase.If(unit != "" && units.Of(unit).Kind == units.Flow, "Discharge")
}

// Labelling is what the flags say of the values in a figure.
type Labelling struct {
	Label     string // replaces what the files say
	Transform string // its name, or ""
	Digits    int    // 0 is three
}

func (l Labelling) quantity(r output.Result) plot.Quantity {
	if l.Label != "" {
		return plot.ParseQuantity(l.Label)
	}
	quantity := plot.Quantity{Name: r.Quantity, Unit: plot.Raised(r.Unit)}
	if l.Transform != "" {
		quantity.Unit = l.Transform + phrase.If(r.Unit != "", " of "+quantity.Unit)
	}
	return quantity
}

func (l Labelling) digits() int { return cmp.Or(l.Digits, 3) }
