// Package metrics holds the goodness-of-fit formulas and the catalogue that names and describes them.
//
// In the formulas s is simulated, o observed and e = s − o. A formula returns a
// value that is not finite where it is undefined; its catalogue entry finds the cause.
package metrics

import (
	"math"

	"hydroeval/internal/numeric"
	"hydroeval/internal/series"
)

// Sample is finite, paired values. What several metrics share is computed once, on
// first use, so a Sample belongs to one goroutine.
type Sample struct {
	Sim, Obs []float64
	// Uncorrelated makes r count as 0 where sim is constant, as the mean baseline needs.
	Uncorrelated bool
	// Covers is the record with the missing values at its ends, or nil.
	Covers *series.Extent

	time       []int64
	startMonth int
	drawn      *Resampler // what a resample was drawn from
	count      int        // of a resample that holds sums and no rows

	step          lazy[series.Interval]
	grid          lazy[series.Grid]
	top           lazy[*Sample]
	lags          map[sumKey]Lag
	years         lazy[[]series.Span]
	moments       lazy[numeric.Moments]
	absError      lazy[float64]
	centredErrors lazy[float64]
	rankR         lazy[float64]
	sorted        lazy[twin]
	log1p         lazy[twin]
	absErrors     lazy[[]float64]
	changes       lazy[numeric.Moments]
	percentile    lazy[*Sample]
	sums          map[sumKey]float64
	relative      map[sumKey]means
}

// twin is something derived from each series.
type twin struct{ sim, obs []float64 }

// sumKey names a shared sum, with the parameters that it depends on.
type sumKey struct {
	name string
	a, b float64
}

type lazy[T any] struct {
	value T
	known bool
}

func (l *lazy[T]) get(compute func() T) T {
	if !l.known {
		l.set(compute())
	}
	return l.value
}

func (l *lazy[T]) set(value T) { l.value, l.known = value, true }

func remember[T any](cache *map[sumKey]T, key sumKey, compute func() T) T {
	value, ok := (*cache)[key]
	if !ok {
		value = compute()
		if *cache == nil {
			*cache = map[sumKey]T{}
		}
		(*cache)[key] = value
	}
	return value
}

// NewSample wraps paired values. times may be nil; startMonth begins the year of yearly metrics.
func NewSample(sim, obs []float64, times []int64, startMonth int) *Sample {
	return &Sample{Sim: sim, Obs: obs, time: times, startMonth: startMonth}
}

// Step returns the time step, which is zero if there is none.
func (s *Sample) Step() series.Interval {
	return s.step.get(func() series.Interval { return series.StepOf(s.time).Interval() })
}

// steps places the pairs on their time steps. Without times a step is a row.
func (s *Sample) steps() series.Grid {
	return s.grid.get(func() series.Grid {
		switch {
		case s.Step().IsZero():
			return series.Rows(len(s.Obs))
		case s.drawn != nil:
			return s.drawn.grid()
		}
		return series.GridOf(s.time, s.Step())
	})
}

func (s *Sample) yearSpans() []series.Span {
	return s.years.get(func() []series.Span { return series.Yearly(s.startMonth).Spans(s.time) })
}

func (s *Sample) part(span series.Span) *Sample {
	return &Sample{Sim: s.Sim[span.First:span.End], Obs: s.Obs[span.First:span.End], Uncorrelated: s.Uncorrelated}
}

func (s *Sample) n() float64 { return float64(len(s.Obs) + s.count) }

func (s *Sample) holdsSums() bool { return s.count > 0 }

// centred holds sim as X and obs as Y.
func (s *Sample) centred() *numeric.Moments {
	s.moments.get(func() numeric.Moments { return numeric.MomentsOf(s.Sim, s.Obs) })
	return &s.moments.value
}

func (s *Sample) simMean() float64 { return s.centred().X.Mean }
func (s *Sample) obsMean() float64 { return s.centred().Y.Mean }
func (s *Sample) simStd() float64  { return math.Sqrt(s.centred().X.SumSquares / (s.n() - 1)) }
func (s *Sample) obsStd() float64  { return math.Sqrt(s.centred().Y.SumSquares / (s.n() - 1)) }

// MeanNearZero reports whether |ō| < 0.1 σo, where dividing by ō says little.
func (s *Sample) MeanNearZero() bool { return math.Abs(s.obsMean()) < 0.1*s.obsStd() }

func (s *Sample) sum(term func(sim, obs float64) float64) float64 {
	var total float64
	for i, o := range s.Obs {
		total += term(s.Sim[i], o)
	}
	return total
}

func (s *Sample) mean(term func(sim, obs float64) float64) float64 { return s.sum(term) / s.n() }

func (s *Sample) sharedSum(key sumKey, term func(sim, obs float64) float64) float64 {
	return remember(&s.sums, key, func() float64 { return s.sum(term) })
}

// errorPower returns Σ|e|ʲ.
func (s *Sample) errorPower(j float64) float64 {
	switch j {
	case 1:
		return s.absError.get(func() float64 { return s.sum(func(sim, obs float64) float64 { return math.Abs(sim - obs) }) })
	case 2:
		return s.centred().SumSquaredDiff
	}
	return s.sharedSum(sumKey{name: "error", a: j}, func(sim, obs float64) float64 { return power(sim-obs, j) })
}

// errorSquares returns Σ(e − ē)².
func (s *Sample) errorSquares() float64 {
	return s.centredErrors.get(func() float64 {
		bias := meanError(s)
		return s.sum(func(sim, obs float64) float64 { return square(sim - obs - bias) })
	})
}

// deviationPower returns Σ|o − ref|ʲ. On sums, j is 1.
func (s *Sample) deviationPower(j, ref float64) float64 {
	if s.holdsSums() {
		return s.drawn.distance(s.centred().Y, s.drawn.obsDistances(), ref)
	}
	return s.sharedSum(sumKey{"deviation", j, ref}, func(_, obs float64) float64 { return power(obs-ref, j) })
}

// potentialPower returns Σ(|s − ref| + |o − ref|)ʲ, Willmott's potential error.
func (s *Sample) potentialPower(j, ref float64) float64 {
	if s.holdsSums() {
		return s.drawn.distance(s.centred().X, s.drawn.simDistances(), ref) + s.deviationPower(1, ref)
	}
	return s.sharedSum(sumKey{"potential", j, ref}, func(sim, obs float64) float64 {
		return power(math.Abs(sim-ref)+math.Abs(obs-ref), j)
	})
}

// power returns |x|ʲ, sparing the usual exponents the cost of math.Pow.
func power(x, j float64) float64 {
	switch j {
	case 1:
		return math.Abs(x)
	case 2:
		return x * x
	}
	return math.Pow(math.Abs(x), j)
}

func (s *Sample) ascending() twin {
	return s.sorted.get(func() twin { return twin{numeric.Sorted(s.Sim), numeric.Sorted(s.Obs)} })
}

func (s *Sample) obsQuantile(p float64) float64 { return numeric.Quantile(s.ascending().obs, p) }

func (s *Sample) logs() twin {
	return s.log1p.get(func() twin { return twin{mapped(s.Sim, math.Log1p), mapped(s.Obs, math.Log1p)} })
}

// differences holds the moments of the first differences.
func (s *Sample) differences() numeric.Moments {
	return s.changes.get(func() numeric.Moments {
		sim, obs := make([]float64, len(s.Obs)-1), make([]float64, len(s.Obs)-1)
		for i := range obs {
			sim[i], obs[i] = s.Sim[i+1]-s.Sim[i], s.Obs[i+1]-s.Obs[i]
		}
		return numeric.MomentsOf(sim, obs)
	})
}

// percentiles pairs the quantiles at 0, 0.01, …, 0.98, as seastats takes them.
func (s *Sample) percentiles() *Sample {
	return s.percentile.get(func() *Sample {
		p := &Sample{Sim: make([]float64, 99), Obs: make([]float64, 99)}
		for i := range p.Obs {
			p.Sim[i], p.Obs[i] = numeric.Quantile(s.ascending().sim, float64(i)/100), s.obsQuantile(float64(i)/100)
		}
		return p
	})
}

func mapped(x []float64, f func(float64) float64) []float64 {
	out := make([]float64, len(x))
	for i, v := range x {
		out[i] = f(v)
	}
	return out
}

func square(x float64) float64 { return x * x }
