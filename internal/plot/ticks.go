package plot

import "math"

// roundingSlack keeps a rounding error from pushing a value past a whole step or a power of ten.
const roundingSlack = 1e-9

// roundFactors are the first digits of the steps that people count in.
var roundFactors = []float64{1, 2, 5}

// tick is a labelled value on an axis.
type tick struct {
	value float64
	label string
}

// ticker returns ascending ticks within a range. It may exceed maxTicks by one or two.
type ticker func(low, high float64, maxTicks int) []tick

// roundStep returns the smallest step that is at least minStep, and is 1, 2 or 5 times a power of ten.
func roundStep(minStep float64) float64 {
	power := math.Pow(10, math.Floor(math.Log10(minStep)))
	for _, factor := range roundFactors {
		if factor*power >= minStep*(1-roundingSlack) {
			return factor * power
		}
	}
	return 10 * power
}

// linearTicks returns the multiples of a round step.
func linearTicks(low, high float64, maxTicks int) []tick {
	step := roundStep((high - low) / float64(maxTicks))
	firstMultiple := math.Ceil(low/step - roundingSlack)
	var ticks []tick
	for i := range maxTicks + 1 {
		value := (firstMultiple + float64(i)) * step
		isOnAxis := value <= high+roundingSlack*step
		if !isOnAxis {
			break
		}
		ticks = append(ticks, tick{value, formatTick(value, step)})
	}
	return ticks
}

// wholeTicks is linearTicks with a step of at least 1.
func wholeTicks(low, high float64, maxTicks int) []tick {
	return linearTicks(low, high, max(1, min(maxTicks, int(high-low))))
}

// logTicks returns powers of ten. If there is room, it adds two and five times each of them.
func logTicks(low, high float64, maxTicks int) []tick {
	decades := math.Log10(high) - math.Log10(low)
	if decades < 0.8 { // so short an axis may hold only one of those ticks
		return linearTicks(low, high, min(maxTicks, 4))
	}
	factors := []float64{1}
	stride := math.Ceil(decades / float64(maxTicks)) // in decades
	hasRoomForAll := float64(len(roundFactors))*decades <= float64(maxTicks)+1
	hasFewPowers := decades < 1.8
	if hasRoomForAll || hasFewPowers {
		factors = roundFactors
		stride = 1
	}
	var ticks []tick
	firstExponent := stride * math.Floor(math.Log10(low)/stride)
	for exponent := firstExponent; exponent <= math.Log10(high); exponent += stride {
		for _, factor := range factors {
			value := factor * math.Pow(10, exponent)
			if value >= low && value <= high {
				ticks = append(ticks, tick{value, formatTick(value, value)})
			}
		}
	}
	return ticks
}
