package batch

import (
	"cmp"
	"encoding/binary"
	"hash/fnv"
	"math"
	"slices"

	"hydroeval/internal/numeric"
	"hydroeval/internal/option"
	"hydroeval/internal/phrase"
	"hydroeval/internal/problem"
	"hydroeval/internal/series"
)

const (
	// Observed values that differ by this share of the largest of them are equal: one file may hold them as float32.
	roundingOfObservations = 1e-6
	// Up to this share of their range they are of one gauge: the files may write them with fewer digits.
	maxDifferenceOfOneGauge = 0.01
)

// checkObservations makes sure that all runs are scored against the same values. Otherwise they get a warning.
// It is an error if the runs have observations of their own, and those are clearly not of one gauge.
func (c *PairedCase) checkObservations() error {
	first := &c.Runs[0]
	for i := range c.Runs[1:] {
		run := &c.Runs[1+i]
		row, difference := largestDifference(first.Pair.Obs, run.Pair.Obs)
		if difference == 0 {
			continue
		}
		lowest, highest := slices.Min(first.Pair.Obs), slices.Max(first.Pair.Obs)
		if difference <= roundingOfObservations*max(-lowest, highest) {
			continue
		}
		differs := problem.New(problem.ObservationsDiffer, "the observations are %g for this run and %g for %s%s",
			float32(run.Pair.Obs[row]), float32(first.Pair.Obs[row]), phrase.File(first.File), atTime(&run.Pair, row))
		if run.observedFile() == first.observedFile() {
			run.Pair.Warnings = append(run.Pair.Warnings, differs.Fix("give the runs the same step, unit and gaps"))
			continue
		}
		differs = differs.
			FixIf(run.Pair.Unit != first.Pair.Unit, "convert both with {}", option.Unit.To(first.Pair.Unit)).
			Fix("give one record of observations for all runs with {}", option.ObsFile)
		if difference > maxDifferenceOfOneGauge*(highest-lowest) {
			return run.locate(differs.Fix("if the files are different gauges, give a folder for each run, " +
				"in which each file is named for its gauge"))
		}
		run.Pair.Warnings = append(run.Pair.Warnings, differs)
	}
	return nil
}

func (i Info) observedFile() string { return cmp.Or(i.ObsFile, i.File) }

// largestDifference returns the row in which two columns differ most, and by how much.
func largestDifference(a, b []float64) (row int, largest float64) {
	for i := range a {
		if difference := math.Abs(a[i] - b[i]); difference > largest {
			row, largest = i, difference
		}
	}
	return row, largest
}

// atTime returns " at 2001-02-03", or "" for a pair without times.
func atTime(pair *series.Pair, row int) string {
	if pair.Time == nil {
		return ""
	}
	return " at " + series.ClockFor(pair.Zone, pair.Time).Format(pair.Time[row])
}

// fingerprintOf hashes the length of a series, and some of its values. It is 0 if those are all equal or missing,
// as they may be at any dry gauge.
func fingerprintOf(values []float64) uint64 {
	const maxSampled = 256
	var sampled []float64
	for row := 0; row < len(values); row += 1 + len(values)/maxSampled {
		if !math.IsNaN(values[row]) {
			sampled = append(sampled, values[row])
		}
	}
	if len(sampled) == 0 || numeric.IsConstant(sampled) {
		return 0
	}
	data := binary.LittleEndian.AppendUint64(nil, uint64(len(values)))
	for _, value := range sampled {
		rounded := float32(value) // a NetCDF file may have no more digits
		data = binary.LittleEndian.AppendUint32(data, math.Float32bits(rounded))
	}
	hash := fnv.New64a()
	hash.Write(data)
	return hash.Sum64()
}
