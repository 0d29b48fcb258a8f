package skill

import (
	"math"

	"hydroeval/internal/metrics"
	"hydroeval/internal/series"
)

// roundingOf returns the difference that rounding can make between two equal scores.
func roundingOf(scale metrics.Scale, model, baseline float64) float64 {
	const share = 1e-9
	return share * max(math.Abs(model), math.Abs(baseline), math.Abs(scale.Ideal))
}

// noiseProbe finds the size of a score that is nothing but rounding, such as an RMSE of 1e-16 after a unit was
// converted. No fixed number would do, because that size depends on the unit of the data and on the metric.
//
// It scores two runs that differ from the observations only in their last digits, one twice as much as the other.
// The difference of the two scores is the floor. A jump that both share, as where ties in ranks break, cancels out.
type noiseProbe struct {
	near, far *metrics.Sample
}

func newNoiseProbe(p *series.Pair, startMonth int) noiseProbe {
	const (
		maxRows = 256   // enough for an order of magnitude
		noise   = 1e-12 // as a share of a value; some thousand times the rounding of one operation
	)
	var rows []int
	for row := 0; row < len(p.Obs); row += 1 + len(p.Obs)/maxRows {
		rows = append(rows, row)
	}
	obs := series.Gather(p.Obs, rows)
	times := series.Gather(p.Time, rows)
	sampleWith := func(share float64) *metrics.Sample {
		probe := series.Pair{Time: times, Sim: disturbed(obs, share), Obs: obs, Zone: p.Zone, Step: p.Step}
		return metrics.NewSample(&probe, startMonth)
	}
	return noiseProbe{near: sampleWith(noise), far: sampleWith(2 * noise)}
}

// disturbed raises each value by one, two or three times a share of it, so that both bias and scatter arise.
func disturbed(values []float64, share float64) []float64 {
	raised := make([]float64, len(values))
	for row, value := range values {
		raised[row] = value + float64(1+row%3)*share*math.Abs(value)
	}
	return raised
}

// floorOf returns the largest lead in a metric that counts as noise.
func (n noiseProbe) floorOf(request metrics.Request) float64 {
	if request.IsAngle() {
		// An angle is an arc cosine, which turns a rounding of 1e-16 into one of 1e-8.
		const noiseOfAngles = 1e-6
		return noiseOfAngles
	}
	floor := math.Abs(request.Value(n.far) - request.Value(n.near))
	if math.IsNaN(floor) {
		return 0
	}
	return floor
}
