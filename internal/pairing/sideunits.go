package pairing

import (
	"cmp"
	"math"
	"slices"

	"hydroeval/internal/formula"
	"hydroeval/internal/option"
	"hydroeval/internal/phrase"
	"hydroeval/internal/problem"
	"hydroeval/internal/series"
	"hydroeval/internal/units"
)

// decideUnits gives each side the unit and the datum that its values are in.
func (w *work) decideUnits() error {
	for _, s := range w.sides() {
		var err error
		s.unitsOfRows, err = w.findUnitsOfRows(s)
		if err != nil {
			return err
		}
		if len(s.unitsOfRows) > 1 {
			w.warnOfSeveralUnits(s)
		}
		s.unitInFile = s.unitOf(s.asRead)
		s.Unit = overridden(s.unitInFile, s.options.Unit)
	}
	return nil
}

// unitOf returns the unit of a column on the rows of a side, with the datum that its name may add.
func (s *side) unitOf(column series.Series) units.Unit {
	unit := column.Unit
	if !unit.IsStated() && len(s.unitsOfRows) == 1 {
		unit = s.unitsOfRows[0]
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

// findUnitsOfRows returns the different units that a unit column states for the values that can be scored.
func (w *work) findUnitsOfRows(s *side) ([]units.Unit, error) {
	if s.RowUnits == nil {
		return nil, nil
	}
	isChosen, err := w.rowsChosenByColumns(s)
	if err != nil {
		return nil, err
	}
	rows := rowsWhere(len(s.Values), func(row int) bool { return isChosen(row) && !math.IsNaN(s.Values[row]) })
	if found := distinctUnits(s.Series, rows); found != nil || len(rows) > 0 {
		return found, nil
	}
	// Without any value it does not matter which unit it is. But an unknown one could be an error for the whole file.
	found := distinctUnits(s.asRead, rowsBetween(0, len(s.asRead.Values)))
	return found[:min(1, len(found))], nil
}

// rowsChosenByColumns returns a test for the rows of a side that no condition on the file's columns will leave out.
func (w *work) rowsChosenByColumns(s *side) (func(row int) bool, error) {
	if !w.sharesRows {
		return func(row int) bool { return !s.isRejected(row) }, nil
	}
	onColumnsAlone := conditionsThat(partsOf(w.recipe.Where), func(part *formula.Formula) bool {
		hasQuantile := slices.ContainsFunc(part.Variables, func(v formula.Variable) bool { return v.IsQuantile })
		return !hasQuantile && !slices.ContainsFunc(part.Names(), isPairName)
	})
	rows := testedRows{count: len(s.Values), numberColumns: w.obs.Numbers, textColumns: w.obs.Texts, origin: s.OriginOf}
	holds, err := rows.test(onColumnsAlone)
	return func(row int) bool { return holds[row] && !w.sim.isRejected(row) && !w.obs.isRejected(row) }, err
}

// distinctUnits returns the first few different units of some rows.
func distinctUnits(s series.Series, rows []int) []units.Unit {
	const maxUnits = 10 // more than a message lists; a column called "unit" may also name thousands of places
	var found []units.Unit
	isParsed := map[string]bool{}
	for _, row := range rows {
		text := s.RowUnits.At(s.OriginOf(row))
		if isParsed[text] || len(found) == maxUnits {
			continue
		}
		isParsed[text] = true
		unit := units.Of(text)
		if unit.IsStated() && !slices.ContainsFunc(found, unit.AgreesWith) {
			found = append(found, unit)
		}
	}
	return found
}

func (w *work) warnOfSeveralUnits(s *side) {
	texts := make([]string, len(s.unitsOfRows))
	for i, unit := range s.unitsOfRows {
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

// warnOfDatums warns if a run and the observations are levels above different datums, and no option makes up for it.
func (w *work) warnOfDatums(run *side) {
	// The baseline gets the offset of sim, so no offset can fit both if their datums differ.
	if run.Unit.HasOtherDatum(w.sim.Unit) && !w.recipe.Demean {
		w.warn(problem.New(problem.DifferentDatums,
			"%s is measured from %s and sim from %s, but both get the same offset",
			run.title, run.Unit.Datum, w.sim.Unit.Datum).
			About(run.title).
			Fix("compare only the variations with {}", option.Demean).
			Fix("bring both columns to one datum"))
		return
	}
	hasOffset := w.recipe.Sim.Offset != nil || w.recipe.Obs.Offset != nil
	if hasOffset || w.recipe.Demean || !run.Unit.HasOtherDatum(w.obs.Unit) {
		return
	}
	w.warn(problem.New(problem.DifferentDatums,
		"%s is measured from %s and obs from %s, and the difference between these datums is scored as an error",
		run.title, run.Unit.Datum, w.obs.Unit.Datum).
		About(run.Unit.Datum, w.obs.Unit.Datum).
		Fix("add that difference to obs with {}", option.Offset.Of(option.Obs)).
		Fix("compare only the variations with {}", option.Demean))
}
