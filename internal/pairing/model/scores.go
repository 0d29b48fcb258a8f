package model

import (
	"math"
	"slices"
	"time"
)

// Dropped returns the lowest and the highest number of rows or intervals that may count as having given no pair.
func (r Result) Dropped() (low, high int) {
	high = r.candidates - len(r.Pairs)
	return high - r.doubtful, high
}

// MeanError is the mean of sim − obs.
func (r Result) MeanError() float64 {
	sim, obs := columns(r.Pairs)
	return mean(sim) - mean(obs)
}

// MeanAbsoluteError is the mean of |sim − obs|.
func (r Result) MeanAbsoluteError() float64 {
	var errors []float64
	for _, pair := range r.Pairs {
		errors = append(errors, math.Abs(pair.Sim-pair.Obs))
	}
	return mean(errors)
}

// OfBaseline returns the result in which the baseline is scored in the place of sim.
func (r Result) OfBaseline() Result {
	r.Pairs = slices.Clone(r.Pairs)
	for i, pair := range r.Pairs {
		r.Pairs[i].Sim = pair.Baseline
	}
	return r
}

// HasDefiniteLag is false where the manual does not say which pairs are k steps apart: if a time repeats, or if the
// clocks change under a step of several hours or days, which may be elapsed time or follow the clock.
func (r Result) HasDefiniteLag() bool {
	if r.hasRepeatedTimes() {
		return false
	}
	hasOtherOffset := func(pair Pair) bool { return pair.Time.IsDST() != r.Pairs[0].Time.IsDST() }
	changesOffset := slices.ContainsFunc(r.Pairs, hasOtherOffset)
	isOffMidnight := func(pair Pair) bool { return !pair.Time.Equal(midnight(pair.Time)) }
	areDates := r.StandsForDates || (r.Step.isCalendar() && !slices.ContainsFunc(r.Pairs, isOffMidnight))
	return areDates || r.Step.Usual() <= time.Hour || !changesOffset
}

// hasRepeatedTimes reports whether two pairs have the same time, as two lines of one file may.
func (r Result) hasRepeatedTimes() bool { return len(r.byTime()) < len(r.Pairs) }

// Correlations returns r of s(t + k) and o(t) for each shift k that counts. The metric lag is the k of the highest.
// A shift counts only if it leaves a tenth of the pairs, and ten of them, or half of a shorter record.
func (r Result) Correlations() map[int]float64 {
	const maxLag = 10
	count := float64(len(r.Pairs))
	needed := max(count/10, min(10, count/2))
	pairAt := r.byTime()
	correlations := map[int]float64{}
	for k := -maxLag; k <= maxLag; k++ {
		var sim, obs []float64
		for _, pair := range r.Pairs {
			if later, exists := pairAt[r.key(r.Step.Add(pair.Time, k))]; exists {
				sim = append(sim, later.Sim)
				obs = append(obs, pair.Obs)
			}
		}
		if value := correlation(sim, obs); float64(len(sim)) >= needed && isFinite(value) {
			correlations[k] = value
		}
	}
	return correlations
}

func correlation(sim, obs []float64) float64 {
	simMean, obsMean := mean(sim), mean(obs)
	var products, simSquares, obsSquares float64
	for i := range sim {
		products += (sim[i] - simMean) * (obs[i] - obsMean)
		simSquares += (sim[i] - simMean) * (sim[i] - simMean)
		obsSquares += (obs[i] - obsMean) * (obs[i] - obsMean)
	}
	const rounding = 1e-20
	if simSquares < rounding || obsSquares < rounding {
		return math.NaN() // A series is constant.
	}
	return products / math.Sqrt(simSquares*obsSquares)
}

// key is the same for two times that stand for the same pair.
func (r Result) key(t time.Time) int64 {
	if r.Step.isCalendar() {
		return dateKey(t, r.Step)
	}
	return t.Unix()
}

func (r Result) byTime() map[int64]Pair {
	pairAt := map[int64]Pair{}
	for _, pair := range r.Pairs {
		pairAt[r.key(pair.Time)] = pair
	}
	return pairAt
}

func columns(pairs []Pair) (sim, obs []float64) {
	for _, pair := range pairs {
		sim = append(sim, pair.Sim)
		obs = append(obs, pair.Obs)
	}
	return sim, obs
}

func sum(values []float64) float64 {
	total := 0.0
	for _, value := range values {
		total += value
	}
	return total
}

func mean(values []float64) float64 { return sum(values) / float64(len(values)) }
