package pairing

import (
	"cmp"
	"math"
	"slices"

	"hydroeval/internal/option"
	"hydroeval/internal/phrase"
	"hydroeval/internal/problem"
	"hydroeval/internal/series"
	"hydroeval/internal/units"
)

// decideUnits gives each side the unit and the datum that its values are in.
func (w *work) decideUnits() error {
	for _, s := range w.sides() {
		s.unitInFile = w.unitInFile(s, s.asRead)
		s.Unit = overridden(s.unitInFile, s.options.Unit)
	}
	return nil
}

// unitInFile returns the unit of a column on the rows of a side, with the datum that its name may add.
func (w *work) unitInFile(s *side, column series.Series) units.Unit {
	unit := column.Unit
	ofRows := w.unitsOfRows(s)
	switch {
	case len(ofRows) == 1 && !unit.IsStated():
		unit = ofRows[0]
	case len(ofRows) > 1:
		w.warnOfSeveralUnits(s, ofRows)
	}
	unit.Datum = cmp.Or(unit.Datum, units.DatumInName(column.Name), units.DatumInName(column.LongName))
	return unit
}

// overridden returns the unit that the user gave, or else that of the file. A plain "m" keeps the datum of the file.
func overridden(inFile, given units.Unit) units.Unit {
	if !given.IsStated() {
		return inFile
	}
	given.Datum = cmp.Or(given.Datum, inFile.Datum)
	return given
}

// unitsOfRows returns the different units that a unit column states for the values that a side keeps.
func (w *work) unitsOfRows(s *side) []units.Unit {
	if s.RowUnits == nil {
		return nil
	}
	var found []units.Unit
	isParsed := map[string]bool{}
	for row, value := range s.Values {
		isLeftOut := s.isRejected(row) || (w.sharesRows && w.other(s).isRejected(row))
		text := s.RowUnits.At(s.OriginOf(row))
		if isLeftOut || math.IsNaN(value) || isParsed[text] {
			continue
		}
		isParsed[text] = true
		unit := units.Of(text)
		isSame := func(known units.Unit) bool { return known.Equals(unit) && !haveDifferentDatums(known, unit) }
		if unit.IsStated() && !slices.ContainsFunc(found, isSame) {
			found = append(found, unit)
		}
	}
	return found
}

func (w *work) warnOfSeveralUnits(s *side, found []units.Unit) {
	texts := make([]string, len(found))
	for i, unit := range found {
		texts[i] = unit.Text
	}
	whose := s.name
	if w.sharesRows { // a condition of either side keeps a whole row, so one warning is enough
		whose = option.Obs
	}
	w.warn(problem.New(problem.SeveralUnits,
		"%s names several units (%s), which are not converted", s.RowUnits.Column, phrase.List(texts)).
		In(s.Source).
		Fix("keep the rows of one unit with {}", option.Where.Of(whose)))
}

func haveDifferentDatums(a, b units.Unit) bool {
	return a.Datum != "" && b.Datum != "" && a.Datum != b.Datum
}

// warnOfDatums warns if a run and the observations are levels above different datums, and no option makes up for it.
func (w *work) warnOfDatums(run *side) {
	// The baseline gets the offset of sim, so no offset can fit both if their datums differ.
	if haveDifferentDatums(run.Unit, w.sim.Unit) && !w.recipe.Demean {
		w.warn(problem.New(problem.DifferentDatums,
			"%s is measured from %s and sim from %s, but both get the same offset",
			run.title, run.Unit.Datum, w.sim.Unit.Datum).
			About(run.title).
			Fix("compare only the variations with {}", option.Demean).
			Fix("bring both columns to one datum"))
		return
	}
	hasOffset := w.recipe.Sim.Offset != nil || w.recipe.Obs.Offset != nil
	if hasOffset || w.recipe.Demean || !haveDifferentDatums(run.Unit, w.obs.Unit) {
		return
	}
	w.warn(problem.New(problem.DifferentDatums,
		"%s is measured from %s and obs from %s, and the difference between these datums is scored as an error",
		run.title, run.Unit.Datum, w.obs.Unit.Datum).
		About(run.Unit.Datum, w.obs.Unit.Datum).
		Fix("add that difference to obs with {}", option.Offset.Of(option.Obs)).
		Fix("compare only the variations with {}", option.Demean))
}
