package metrics

import (
	"math"

	"hydroeval/internal/numeric"
	"hydroeval/internal/series"
)

// DefaultMaxLag is how many steps the search for a lag goes in each direction by default.
const DefaultMaxLag = 10

// lagMetrics shift sim in time, and look for the shift that gives the highest correlation.
func lagMetrics() []*Metric {
	maxLag := Param{
		Name:    "max",
		Default: DefaultMaxLag,
		Meaning: "the largest shift that is tried, in steps",
		Domain:  wholeNumber,
	}
	const origin = "The peak of the cross-correlation"
	return []*Metric{
		{
			Name:    "lag",
			symbol:  "Lag (steps)",
			Title:   "Lag, in time steps",
			Formula: "the k within ±max at which r of s(t + k) and o(t) is highest",
			Scale:   signedError,
			Params:  []Param{maxLag},
			Use: "Finding wrong time stamps or routing; " +
				"positive means that sim is late. A shift counts only if it leaves enough pairs.",
			Origin:  origin,
			Traits:  UnitFree | UsesTime | Whole,
			compute: lagSteps,
			causes:  noSpread,
			copies:  1.25,
		},
		{
			Name:    "r_lag",
			symbol:  "r at the lag",
			Title:   "Correlation at the lag",
			Formula: "r of s(t + lag) and o(t)",
			Scale:   correlation,
			Params:  []Param{maxLag},
			Use:     "What r would be if the lag were removed.",
			Origin:  origin,
			Traits:  UnitFree | UsesTime,
			compute: correlationAtLag,
			causes:  noSpread,
			copies:  1.25,
		},
	}
}

func lagSteps(s *Sample, args Args) float64         { return s.BestLag(args["max"]).Steps }
func correlationAtLag(s *Sample, args Args) float64 { return s.BestLag(args["max"]).R }

// Lag is the shift at which the series agree best. Both fields are NaN where r is undefined.
type Lag struct {
	Steps float64 // positive if sim is late
	R     float64
}

// BestLag tries the shifts of up to maxSteps in both directions. If two are equally good, the smaller one wins.
func (s *Sample) BestLag(maxSteps float64) Lag {
	return s.cache.bestLag.get(maxSteps, func() Lag { return s.searchLag(maxSteps) })
}

func (s *Sample) searchLag(maxSteps float64) Lag {
	const minGain = 1e-12 // a smaller gain in r is only rounding
	best := Lag{Steps: 0, R: pearson(s)}
	if math.IsNaN(best.R) {
		return Lag{Steps: math.NaN(), R: math.NaN()}
	}
	grid := s.grid()
	stretches := grid.Stretches()
	recordSteps := float64(grid.StepAt(len(s.Obs) - 1))
	for size := 1.0; size <= min(maxSteps, recordSteps); size++ {
		for _, steps := range []float64{size, -size} {
			r := s.shiftedCorrelation(stretches, grid.Stride, int64(steps))
			if r > best.R+minGain {
				best = Lag{Steps: steps, R: r}
			}
		}
	}
	return best
}

// minShiftedPairs returns how many pairs a shift must leave, because a few pairs can correlate by chance.
// That is a tenth of the pairs and at least 10. A short record needs only half of its pairs, but at least 3.
func minShiftedPairs(pairs float64) float64 { return max(3, min(10, pairs/2), pairs/10) }

// shiftedCorrelation correlates obs with the sim of so many steps later. It is NaN if too few pairs are left.
//
// A stretch is a run of rows without a gap, and stride is the length of a step on the grid. The function walks
// through the stretches of obs and the shifted stretches of sim together, and adds up the rows where they overlap.
func (s *Sample) shiftedCorrelation(stretches []series.Span, stride, steps int64) float64 {
	sums := productSums{simMean: s.simMean(), obsMean: s.obsMean()}
	lastPlace := func(stretch series.Span) int64 { return stretch.Start + int64(stretch.End-stretch.First-1)*stride }
	rowAt := func(stretch series.Span, place int64) int { return stretch.First + int((place-stretch.Start)/stride) }
	obsIndex, simIndex := 0, 0
	for obsIndex < len(stretches) && simIndex < len(stretches) {
		obs, sim := stretches[obsIndex], stretches[simIndex]
		sim.Start -= steps * stride
		first := max(obs.Start, sim.Start)
		last := min(lastPlace(obs), lastPlace(sim))
		// Two stretches can overlap without sharing a time, if one is on the hour and the other on the half hour.
		if first <= last && (obs.Start-sim.Start)%stride == 0 {
			count := (last-first)/stride + 1
			sums.add(s.Sim[rowAt(sim, first):], s.Obs[rowAt(obs, first):][:count])
		}
		if last == lastPlace(obs) {
			obsIndex++
		} else {
			simIndex++
		}
	}
	if sums.n < minShiftedPairs(s.n()) {
		return math.NaN()
	}
	return sums.correlation()
}

// productSums collects the sums for r in one pass, with x = s − simMean and y = o − obsMean. The means are those of
// the whole sample. They are near the means of the shifted pairs, so little precision is lost.
type productSums struct {
	simMean, obsMean float64

	n          float64
	x, y       float64 // Σx and Σy
	xx, yy, xy float64 // Σx², Σy² and Σxy
}

// add pairs each value of obs with the value of sim at the same index. sim may be longer.
func (p *productSums) add(sim, obs []float64) {
	var sumX, sumY, xx, yy, xy float64
	sim = sim[:len(obs)]
	for i := range obs {
		x := sim[i] - p.simMean
		y := obs[i] - p.obsMean
		sumX += x
		sumY += y
		xx += x * x
		yy += y * y
		xy += x * y
	}
	p.n += float64(len(obs))
	p.x += sumX
	p.y += sumY
	p.xx += xx
	p.yy += yy
	p.xy += xy
}

// correlation returns r, or NaN if either series is constant.
func (p *productSums) correlation() float64 {
	const rounding = 1e-9 // of the squares of a constant series, centring leaves less than this share
	simSquares := p.xx - p.x*p.x/p.n
	obsSquares := p.yy - p.y*p.y/p.n
	if simSquares <= rounding*p.xx || obsSquares <= rounding*p.yy {
		return math.NaN()
	}
	cross := p.xy - p.x*p.y/p.n
	return numeric.Cosine(cross, math.Sqrt(simSquares)*math.Sqrt(obsSquares))
}
