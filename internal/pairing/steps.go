package pairing

import (
	"hydroeval/internal/formula"
	"hydroeval/internal/memory"
	"hydroeval/internal/phrase"
	"hydroeval/internal/problem"
	"hydroeval/internal/series"
)

// run takes the steps in order, up to the first that fails.
func (w *work) run(steps ...func() error) error {
	for _, step := range steps {
		if err := step(); err != nil {
			return err
		}
	}
	return nil
}

// makeAlike takes the steps that each series goes through on its own.
func (w *work) makeAlike() error {
	return w.run(
		w.keepRows,    // --sim-where, --obs-where
		w.placeInTime, // --zone, --stamp; days, months and years as written
		w.convertBaseline,
		w.offsetAndScale,
		w.convertUnits, // --sim-offset, --sim-scale and their twins; units and --area
		w.shiftSim,     // --shift
		w.shareClock,
		w.cutToPeriod, // --from, --to
	)
}

// Pair takes one run of a case and its observations to the values that are scored.
// It may overwrite the columns of the case that the guard does not protect. A nil guard protects them all.
func (r Recipe) Pair(c *series.Case, run int, guard *memory.Guard) (series.Pair, error) {
	w := newWork(r, c, run, guard)
	err := w.run(
		w.makeAlike,
		w.join,         // on equal times, by --interpolate, or after --resample where the steps differ
		w.filterRows,   // --where on times and other columns
		w.resamplePair, // --resample, where the steps are equal
		w.clean,        // --replace-nan, --where on the values, --remove-neg, --transform, --demean
	)
	return w.recordedPair(), err
}

// warnf records a warning that has no code yet.
func (w *work) warnf(format string, args ...any) { w.warn(problem.New(problem.Other, format, args...)) }

// zoneFlag returns "--obs-zone", or "--zone" where both sides share their rows.
func (w *work) zoneFlag(s *side) string {
	return "--" + phrase.If(!w.sharesRows, string(s.name)+"-") + "zone"
}

// Column is a further column of a series' file, for filters. It has a value for each Origin.
type Column struct {
	Numbers []float64
	Text    func(origin int) string
}

func (s *side) columns() map[formula.Variable]Column {
	columns := map[formula.Variable]Column{}
	for name, numbers := range s.Numbers {
		columns[formula.Variable{Name: name}] = Column{Numbers: numbers}
	}
	for name, text := range s.Texts {
		columns[formula.Variable{Name: name, IsText: true}] = Column{Text: text}
	}
	return columns
}
