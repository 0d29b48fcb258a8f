package metrics

import (
	"math"

	"hydroeval/internal/numeric"
	"hydroeval/internal/series"
)

// DefaultMaxLag is how many steps the search for a lag goes either way.
const DefaultMaxLag = 10

func lagMetrics() []*Metric {
	reach := []Param{{Name: "max", Default: DefaultMaxLag, Meaning: "the largest shift that is tried, in steps", Domain: wholeNumber}}
	const origin = "The peak of the cross-correlation"
	return []*Metric{
		{Name: "lag", Title: "Lag, in time steps", Formula: "the k within ±max at which r of s(t + k) and o(t) is highest", Scale: signedError,
			Traits: UnitFree | UsesTime | Whole, Params: reach, Origin: origin, causes: flatEither,
			Use:     "Finding wrong time stamps or routing; positive means that sim is late. A shift counts only if it leaves enough pairs.",
			compute: func(s *Sample, args Args) float64 { return s.BestLag(args["max"]).Steps }},
		{Name: "r_lag", Title: "Correlation at the lag", Formula: "r of s(t + lag) and o(t)", Scale: correlation,
			Traits: UnitFree | UsesTime, Params: reach, Origin: origin, causes: flatEither,
			Use:     "What r would be if the lag were mended.",
			compute: func(s *Sample, args Args) float64 { return s.BestLag(args["max"]).R }},
	}
}

// Lag is the shift at which the series agree best. Both fields are NaN where r is undefined.
type Lag struct {
	Steps float64 // positive if sim is late
	R     float64
}

// BestLag tries the shifts of up to so many steps. Of two that are as good, the smaller wins.
func (s *Sample) BestLag(most float64) Lag {
	return remember(&s.lags, sumKey{a: most}, func() Lag {
		best := Lag{0, pearson(s)}
		if math.IsNaN(best.R) {
			return Lag{best.R, best.R}
		}
		const rounding = 1e-12
		grid := s.steps()
		stretches := grid.Stretches()
		for size := 1.0; size <= min(most, float64(grid.StepAt(len(s.Obs)-1))); size++ {
			for _, steps := range []float64{size, -size} {
				if r := s.shiftedR(stretches, grid.Stride, int64(steps)); r > best.R+rounding {
					best = Lag{steps, r}
				}
			}
		}
		return best
	})
}

// fewestShifted is how many pairs a shift must leave, since a handful correlate by chance.
func fewestShifted(pairs float64) float64 { return max(3, min(10, pairs/2), pairs/10) }

// shiftedR correlates obs with the sim of so many steps later, wherever two stretches without a gap meet.
func (s *Sample) shiftedR(stretches []series.Span, stride, steps int64) float64 {
	sums := productSums{simMean: s.simMean(), obsMean: s.obsMean()}
	length := func(stretch series.Span) int64 { return int64(stretch.End-stretch.First-1) * stride }
	for i, j := 0, 0; i < len(stretches) && j < len(stretches); {
		obs, sim := stretches[i], stretches[j]
		sim.Start -= steps * stride
		first, last := max(obs.Start, sim.Start), min(obs.Start+length(obs), sim.Start+length(sim))
		if first <= last && (obs.Start-sim.Start)%stride == 0 {
			simRow, obsRow := sim.First+int((first-sim.Start)/stride), obs.First+int((first-obs.Start)/stride)
			sums.add(s.Sim[simRow:], s.Obs[obsRow:][:(last-first)/stride+1])
		}
		if last == obs.Start+length(obs) {
			i++
		} else {
			j++
		}
	}
	if sums.n < fewestShifted(s.n()) {
		return math.NaN()
	}
	return sums.correlation()
}

// productSums takes the sums for r in one pass, about means that are near the true ones.
type productSums struct {
	simMean, obsMean    float64
	n, x, y, xx, yy, xy float64
}

func (p *productSums) add(sim, obs []float64) {
	var sumX, sumY, xx, yy, xy float64
	sim = sim[:len(obs)]
	for i, o := range obs {
		x, y := sim[i]-p.simMean, o-p.obsMean
		sumX += x
		sumY += y
		xx += x * x
		yy += y * y
		xy += x * y
	}
	p.n += float64(len(obs))
	p.x, p.y, p.xx, p.yy, p.xy = p.x+sumX, p.y+sumY, p.xx+xx, p.yy+yy, p.xy+xy
}

func (p *productSums) correlation() float64 {
	const rounding = 1e-9 // what is left of the squares of a constant
	xx, yy := p.xx-p.x*p.x/p.n, p.yy-p.y*p.y/p.n
	if xx <= rounding*p.xx || yy <= rounding*p.yy {
		return math.NaN()
	}
	return numeric.Cosine(p.xy-p.x*p.y/p.n, math.Sqrt(xx)*math.Sqrt(yy))
}
