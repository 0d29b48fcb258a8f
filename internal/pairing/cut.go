package pairing

import (
	"math"

	"hydroeval/internal/series"
)

// cutToPeriod keeps the rows from the start of the period up to its end.
func (w *work) cutToPeriod() error {
	for _, s := range w.sides() {
		s.uncut = s.Series
		if !w.recipe.limitsPeriod() || w.needsRowsOutsidePeriod(s) {
			continue
		}
		s.Series = s.Between(w.periodOn(s.Zone))
	}
	return nil
}

// needsRowsOutsidePeriod reports whether values are taken from the lines between the rows of a side.
// The first and the last line then reach to a row outside the period.
func (w *work) needsRowsOutsidePeriod(s *side) bool {
	isInterpolated := w.recipe.Interpolate && s == w.sim
	return isInterpolated || w.usesTrapezoids(s)
}

// periodOn returns the start and the end of the period as times of a series with the given zone.
func (w *work) periodOn(zone series.Zone) (from, to int64) {
	from, to = math.MinInt64, math.MaxInt64
	if w.recipe.From != nil {
		from = boundOn(zone, *w.recipe.From)
	}
	if w.recipe.To != nil {
		to = boundOn(zone, *w.recipe.To)
	}
	return from, to
}

// boundOn returns one end of the period as a time of a series with the given zone.
func boundOn(zone series.Zone, bound series.Bound) int64 {
	if !bound.Zone.Known {
		return zone.FromWall(bound.Time)
	}
	utc := bound.UTC()
	if zone.AsWritten {
		// The series is on the wall clock, so the bound needs the offset that held at that moment.
		return utc + zone.OffsetAt(utc+zone.Offset)
	}
	return utc + zone.Offset
}
