package metrics

import (
	"math"

	"hydroeval/internal/numeric"
	"hydroeval/internal/series"
)

// Sample holds finite, paired values. It caches what several metrics share, so it belongs to one goroutine.
type Sample struct {
	Sim, Obs []float64
	// SimName is what the reason for an undefined value calls Sim. It is "sim" by default.
	SimName string
	// Uncorrelated makes r count as 0 where sim is constant. Without that, the mean baseline would have no KGE.
	Uncorrelated bool

	times      []int64         // nil if the pairs have none
	zone       series.Zone     // the years follow its wall clock
	step       series.Interval // zero without times
	covers     *series.Extent  // the period of the record, including any missing values at its ends; may be nil
	startMonth int             // the month in which a year begins, from 1

	resampler   *Resampler // what made this sample, if it is a resample
	summedPairs int        // the number of pairs of a resample that holds only sums; otherwise 0

	cache cache
}

// columns holds something that was derived from each of the two series.
type columns struct{ sim, obs []float64 }

// NewSample wraps the values of a pair. startMonth begins the year of the yearly metrics.
func NewSample(p *series.Pair, startMonth int) *Sample {
	return &Sample{
		Sim:        p.Sim,
		Obs:        p.Obs,
		times:      p.Time,
		zone:       p.Zone,
		step:       p.Step,
		covers:     p.Covers,
		startMonth: startMonth,
	}
}

// NewBaselineSample is NewSample with the baseline of the pair in the place of sim.
func NewBaselineSample(p *series.Pair, startMonth int) *Sample {
	s := NewSample(p, startMonth)
	s.Sim = p.Base
	s.SimName = "the baseline"
	return s
}

// part returns some rows as a sample without times.
func (s *Sample) part(span series.Span) *Sample {
	return &Sample{Sim: s.Sim[span.First:span.End], Obs: s.Obs[span.First:span.End], Uncorrelated: s.Uncorrelated}
}

// n returns the number of pairs. A sample has either rows or summed pairs, never both.
func (s *Sample) n() float64 { return float64(len(s.Obs) + s.summedPairs) }

// hasOnlySums reports whether the sample comes from Resampler.Sums, and so has no rows.
func (s *Sample) hasOnlySums() bool { return s.summedPairs > 0 }

// Step returns the time step of the pair, which is zero if there is none.
func (s *Sample) Step() series.Interval { return s.step }

// grid places the pairs on their time steps. Without times, each row is one step.
func (s *Sample) grid() series.Grid {
	return s.cache.grid.get(func() series.Grid {
		switch {
		case s.Step().IsZero():
			return series.Rows(len(s.Obs))
		case s.resampler != nil:
			return s.resampler.grid()
		}
		return series.GridOf(s.times, s.Step())
	})
}

// yearSpans returns the rows of each year. Without times there are no years.
func (s *Sample) yearSpans() []series.Span {
	return s.cache.yearSpans.get(func() []series.Span { return series.Yearly(s.startMonth).SpansOn(s.zone, s.times) })
}

// moments returns the centred sums, with sim as X and obs as Y. Nearly every formula calls it, so it returns a
// pointer instead of a copy.
func (s *Sample) moments() *numeric.Moments {
	if !s.cache.moments.known {
		s.cache.moments.set(numeric.MomentsOf(s.Sim, s.Obs))
	}
	return &s.cache.moments.value
}

func (s *Sample) simMean() float64 { return s.moments().X.Mean }
func (s *Sample) obsMean() float64 { return s.moments().Y.Mean }

// simSquares returns Σ(s − s̄)², and obsSquares returns Σ(o − ō)².
func (s *Sample) simSquares() float64 { return s.moments().X.SumSquares }
func (s *Sample) obsSquares() float64 { return s.moments().Y.SumSquares }

func (s *Sample) simStd() float64 { return math.Sqrt(s.simSquares() / (s.n() - 1)) }
func (s *Sample) obsStd() float64 { return math.Sqrt(s.obsSquares() / (s.n() - 1)) }

// MeanNearZero reports whether |ō| < 0.1 σo. A metric that divides by ō then says little.
func (s *Sample) MeanNearZero() bool {
	const nearZero = 0.1 // in standard deviations
	return math.Abs(s.obsMean()) < nearZero*s.obsStd()
}

// sorted returns each series in ascending order. The values are then no longer paired by time.
func (s *Sample) sorted() columns {
	return s.cache.sorted.get(func() columns {
		return columns{sim: numeric.Sorted(s.Sim), obs: numeric.Sorted(s.Obs)}
	})
}

func (s *Sample) obsQuantile(p float64) float64 { return numeric.Quantile(s.sorted().obs, p) }

// percentiles pairs the quantiles at 0, 0.01, …, 0.98. The seastats package leaves out 0.99 and 1 too.
func (s *Sample) percentiles() *Sample {
	const count = 99
	return s.cache.percentiles.get(func() *Sample {
		sorted := s.sorted()
		paired := &Sample{Sim: make([]float64, count), Obs: make([]float64, count)}
		for i := range count {
			p := float64(i) / 100
			paired.Sim[i] = numeric.Quantile(sorted.sim, p)
			paired.Obs[i] = numeric.Quantile(sorted.obs, p)
		}
		return paired
	})
}

// logs returns ln(1 + x) of each series.
func (s *Sample) logs() columns {
	return s.cache.logs.get(func() columns {
		return columns{sim: mapped(s.Sim, math.Log1p), obs: mapped(s.Obs, math.Log1p)}
	})
}

// changeMoments returns the moments of the changes from each pair to the next, with sim as X and obs as Y.
func (s *Sample) changeMoments() numeric.Moments {
	return s.cache.changeMoments.get(func() numeric.Moments {
		return numeric.MomentsOf(changes(s.Sim), changes(s.Obs))
	})
}

// changes returns the first differences of at least one value.
func changes(values []float64) []float64 {
	differences := make([]float64, len(values)-1)
	for i := range differences {
		differences[i] = values[i+1] - values[i]
	}
	return differences
}

// mapped returns a new column with f of each value.
func mapped(values []float64, f func(float64) float64) []float64 {
	results := make([]float64, len(values))
	for i, value := range values {
		results[i] = f(value)
	}
	return results
}
