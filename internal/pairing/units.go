package pairing

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/stat"

	"hydroeval/internal/phrase"
	"hydroeval/internal/series"
	"hydroeval/internal/units"
)

// convertUnits applies offsets and scales, and brings both series to one unit.
func (w *work) convertUnits() error {
	for _, s := range w.sides() {
		w.convertBaseline(s)
		if offset := s.options.Offset; offset != 0 {
			s.mapValues(func(_ int, v float64) float64 { return v + offset })
			w.note("%g added to %s", offset, s.name)
		}
		if scale := s.options.Scale; scale != nil && *scale != 1 {
			s.mapValues(func(_ int, v float64) float64 { return v * *scale })
			w.note("%s multiplied by %g", s.name, *scale)
		}
	}
	if w.recipe.isScaledByHand() {
		for _, s := range w.sides() {
			if s.options.Scale == nil {
				w.record.Unit = s.Unit.Text
			}
		}
		return nil
	}
	w.sumRatesAsAmounts()
	target := cmp.Or(w.recipe.Unit, w.obs.Unit)
	w.record.Unit = target.Text
	return cmp.Or(w.convert(w.sim, target), w.convert(w.obs, target))
}

// isScaledByHand reports a scale flag without any flag that asks for a conversion.
func (r Recipe) isScaledByHand() bool {
	isAsked := r.Unit.IsStated() || r.Sim.Unit.IsStated() || r.Obs.Unit.IsStated() || r.Area > 0
	return (r.Sim.Scale != nil || r.Obs.Scale != nil) && !isAsked
}

func (w *work) convertBaseline(s *side) {
	if s.Base == nil || !s.baselineUnit.IsStated() || !s.Unit.IsStated() || w.recipe.isScaledByHand() {
		return
	}
	switch factor, err := units.Factor(s.baselineUnit, s.Unit, w.recipe.Area); {
	case err != nil:
		w.warnf("the baseline is in %s and sim in %s, so they are not alike", s.baselineUnit.Text, s.Unit.Text)
	case factor != 1:
		s.Base = slices.Clone(s.Base)
		floats.Scale(factor, s.Base)
		w.note("the baseline converted from %s", s.baselineUnit.Text)
	}
}

// sumRatesAsAmounts reads mm/h on hourly rows as millimetres, where sums over unequal steps are compared.
func (w *work) sumRatesAsAmounts() {
	if w.recipe.Aggregate != Sum || w.sharesRows || w.recipe.Interpolate || w.sim.step().Interval() == w.obs.step().Interval() {
		return
	}
	for _, s := range w.sides() {
		switch {
		case s.Unit.Kind == units.Rate && s.isPerStep(s.Unit):
			s.Unit = s.Unit.Amount()
		case s.Unit.Kind == units.Rate || s.Unit.Kind == units.Flow:
			w.warnf("%s is a rate (%s), and sums of rates over unequal steps are not alike; compare their means", s.name, s.Unit.Text)
		}
	}
}

func (s *side) isPerStep(rate units.Unit) bool { return s.step().Interval().Length() == rate.Per }

// depthPerStep returns the rate that a depth on each row stands for.
func (s *side) depthPerStep(depth units.Unit) units.Unit {
	step := s.step().Interval()
	return depth.Over(step.Length(), step.Months)
}

func (w *work) convert(s *side, to units.Unit) error {
	from := s.Unit
	if !from.IsStated() && w.recipe.Unit.IsStated() {
		return fmt.Errorf("the unit of %s is unknown, so it cannot be converted to %s; give it with --%[1]s-unit", s.name, to.Text)
	}
	if !from.IsStated() || !to.IsStated() || from.Equals(to) {
		return nil
	}
	owner := w.obs // of the unit to convert to
	if w.recipe.Unit.IsStated() {
		owner = s
	}
	switch {
	case w.isDepthPerStep(s, from, to):
		from = s.depthPerStep(from)
	case w.isDepthPerStep(owner, to, from):
		to = owner.depthPerStep(to)
	}
	factor, err := units.Factor(from, to, w.recipe.Area)
	switch {
	case errors.Is(err, units.ErrNeedsArea):
		return fmt.Errorf("%s is in %s and %s in %s: %w; give it with --area, such as --area 250km2", s.name, from.Text, w.targetName(), to.Text, err)
	case err != nil && w.recipe.Unit.IsStated():
		return fmt.Errorf("%s is in %s, which cannot be converted to %s; choose another unit for the results", s.name, from.Text, to.Text)
	case err != nil:
		w.warnf("sim is in %s and obs in %s, which cannot be converted, so the values are compared as they are; %s", from.Text, to.Text,
			phrase.Or("check the columns", phrase.If(!w.recipe.Sim.Unit.IsStated(), "give --sim-unit"), phrase.If(!w.recipe.Obs.Unit.IsStated(), "--obs-unit")))
	case !from.Equals(to):
		s.multiply(factor, from.Months, to.Months)
		w.note("%s converted from %s%s", s.name, from.Text, phrase.If(from.Kind != to.Kind, fmt.Sprintf(" over %g km2", w.recipe.Area/1e6)))
	}
	return nil
}

func (w *work) targetName() string {
	if w.recipe.Unit.IsStated() {
		return "the results"
	}
	return "obs"
}

// isDepthPerStep reports whether millimetres are those of each step: against a rate per that very step, or against a flow with an area.
func (w *work) isDepthPerStep(s *side, depth, other units.Unit) bool {
	if !depth.IsDepth() || s.step().Median == 0 {
		return false
	}
	return other.Kind == units.Rate && s.isPerStep(other) || other.Kind == units.Flow && w.recipe.Area > 0
}

// multiply applies a factor. That holds for months and years of mean length, so for units per month or year each row's own is put in.
func (s *side) multiply(factor float64, fromMonths, toMonths int) {
	if fromMonths == toMonths || s.Time == nil {
		s.mapValues(func(_ int, v float64) float64 { return v * factor })
		return
	}
	relativeLength := func(months int, t int64) float64 {
		if months == 0 {
			return 1
		}
		period := series.Interval{Months: months, StartMonth: 1}
		if _, month, day := series.Civil(t); s.Period.Months == 12 && day == 1 {
			period.StartMonth = month
		}
		start := period.Floor(t)
		return float64(period.Next(start)-start) / float64(period.Length())
	}
	s.mapValues(func(row int, v float64) float64 {
		return v * factor * relativeLength(toMonths, s.Time[row]) / relativeLength(fromMonths, s.Time[row])
	})
}

// suspectFactor is the ratio of sizes from which two series are likely in different units.
const suspectFactor = 10

// sizeRatio compares the magnitudes of two finite columns, from so many of their values.
func sizeRatio(sim, obs []float64, most int) float64 {
	size := func(values []float64) float64 {
		sum, count := 0.0, 0.0
		for i := 0; i < len(values); i += 1 + len(values)/most {
			sum, count = sum+math.Abs(values[i]), count+1
		}
		return sum / count
	}
	return size(sim) / size(obs)
}

// mayDifferInUnit is a quick look at series of which some unit is unknown.
func (w *work) mayDifferInUnit(sim, obs []float64) bool {
	const sampled, margin = 256, 3
	if w.sim.Unit.Kind != units.Unknown && w.obs.Unit.Kind != units.Unknown {
		return false
	}
	ratio := sizeRatio(sim, obs, sampled)
	return max(ratio, 1/ratio) > suspectFactor/margin
}

// warnOfSize names the likely units where well-correlated series differ in size, and in spread too: a datum changes only the first.
func (w *work) warnOfSize(sim, obs []float64) {
	const wellCorrelated, fewestPairs = 0.6, 3
	if len(obs) < fewestPairs || !w.mayDifferInUnit(sim, obs) {
		return
	}
	ratio, spreads := sizeRatio(sim, obs, math.MaxInt), stat.StdDev(sim, nil)/stat.StdDev(obs, nil)
	larger, smaller, factor := "sim", "obs", ratio
	if ratio < 1 {
		larger, smaller, factor, spreads = "obs", "sim", 1/ratio, 1/spreads
	}
	if !(factor > suspectFactor && spreads > suspectFactor/2 && stat.Correlation(sim, obs, nil) > wellCorrelated) {
		return
	}
	likely := "a depth per time against a flow, which also needs --area"
	if pairs := units.Likely(w.sim.Unit, w.obs.Unit, ratio); pairs != nil {
		var texts []string
		for _, pair := range pairs {
			texts = append(texts, fmt.Sprintf("sim in %s and obs in %s", pair.Sim, pair.Obs))
		}
		likely = phrase.Or(texts...)
	}
	var flags []string
	for _, s := range w.sides() {
		if s.Unit.Kind == units.Unknown {
			flags = append(flags, "--"+string(s.name)+"-unit")
		}
	}
	w.warnf("%s is %.3g times as large as %s, yet follows it well, so the units may differ (%s); give %s",
		larger, factor, smaller, likely, strings.Join(flags, " and "))
}
