package diag

import (
	"cmp"
	"fmt"
	"math"
	"strings"
)

// DefaultLimit is the size up to which an error gets no diagnosis.
const DefaultLimit = 0.05

// Code names one kind of error.
type Code string

// The kinds of error, in the order in which they are reported.
const (
	ConstantPositive Code = "constant_positive"
	ConstantNegative Code = "constant_negative"
	HighFlowsOver    Code = "high_flows_over"
	HighFlowsUnder   Code = "high_flows_under"
	DynamicMixed     Code = "dynamic_mixed"
	Timing           Code = "timing"
)

// Diagnosis lists the kinds of error that exceed the limit. It is empty if DE ≤ limit·√3, but never nil.
func (r Result) Diagnosis(limit float64) []Code {
	codes := []Code{}
	for _, f := range r.findings(limit) {
		codes = append(codes, f.code)
	}
	return codes
}

// Summary puts the diagnosis into one sentence, which ends with the usual cause of the largest error.
func (r Result) Summary(limit float64) string {
	findings := r.findings(limit)
	if len(findings) == 0 {
		return "The errors are too small to diagnose."
	}
	symptoms := make([]string, len(findings))
	largest := findings[0]
	for i, f := range findings {
		symptoms[i] = f.symptom
		if f.size > largest.size {
			largest = f
		}
	}
	if last := len(symptoms) - 1; last > 0 {
		symptoms[last] = "and " + symptoms[last]
	}
	sentence := strings.Join(symptoms, ", ")
	return fmt.Sprintf("%s%s; look first at %s.", strings.ToUpper(sentence[:1]), sentence[1:], largest.cause)
}

// finding describes one of the three errors.
type finding struct {
	code    Code
	size    float64
	symptom string // what is wrong with the run
	cause   string // the part of a model that usually causes it
}

// findings returns the errors that exceed the limit.
func (r Result) findings(limit float64) []finding {
	// This is the DE of a run whose three errors are all at the limit.
	if r.DE <= limit*math.Sqrt(3) {
		return nil
	}
	var large []finding
	for _, f := range []finding{r.constantError(), r.dynamicError(), r.timingError()} {
		if f.size > limit {
			large = append(large, f)
		}
	}
	return large
}

func (r Result) constantError() finding {
	f := finding{
		code:  ConstantPositive,
		size:  math.Abs(r.BrelMean),
		cause: "the water balance (too much input, or too little loss)",
	}
	sign := "+"
	if r.BrelMean < 0 {
		f.code = ConstantNegative
		f.cause = "the water balance (too little input, or too much loss)"
		sign = "-"
	}
	bias := fmt.Sprintf("(mean relative bias %s%s)", sign, absPercent(r.BrelMean))
	f.symptom = fmt.Sprintf("flows are %s %s", tooHighOrLow(r.BrelMean), bias)

	// Every step counts the same in the relative bias, but floods dominate the volume. So the signs can differ.
	if r.BrelMean*r.VolumeError < 0 {
		f.symptom = fmt.Sprintf("flows are %s on most %s %s, yet the volume is %s %s",
			tooHighOrLow(r.BrelMean), cmp.Or(r.Steps, "steps"), bias,
			absPercent(r.VolumeError), tooHighOrLow(r.VolumeError))
		f.cause = "how the water is shared between high and low flows (storage and runoff parameters)"
	}
	return f
}

func (r Result) dynamicError() finding {
	f := finding{size: r.BArea}
	switch {
	case r.BDir < 0:
		f.code = HighFlowsOver
		f.symptom = "high flows are overestimated relative to low flows"
		f.cause = "storage and runoff parameters (the response is too flashy)"
	case r.BDir > 0:
		f.code = HighFlowsUnder
		f.symptom = "high flows are underestimated relative to low flows"
		f.cause = "storage and runoff parameters (the response is too damped)"
	default:
		f.code = DynamicMixed
		f.symptom = "the bias changes with the flow, in no one direction"
		f.cause = "storage and runoff parameters"
	}
	return f
}

func (r Result) timingError() finding {
	f := finding{code: Timing, size: 1 - r.R}
	if r.Shift.Explains(r.R) {
		f.symptom = fmt.Sprintf("the timing is off (r = %.2f: %s)", r.R, r.Shift)
		f.cause = "the time stamps, and then routing"
	} else {
		f.symptom = fmt.Sprintf("the timing is off (r = %.2f)", r.R)
		f.cause = "routing, snowmelt and the time stamps of the forcing"
	}
	return f
}

func tooHighOrLow(bias float64) string {
	if bias < 0 {
		return "too low"
	}
	return "too high"
}

// absPercent formats the size of a share with two significant digits, such as "4.2%" or "28%".
func absPercent(share float64) string {
	percent := 100 * math.Abs(share)
	// From 99.5 on, two digits would need an exponent, as in "1e+02%". Only huge values are easier to read so.
	if percent >= 99.5 && percent < 1e6 {
		return fmt.Sprintf("%.0f%%", percent)
	}
	return fmt.Sprintf("%.2g%%", percent)
}

// Shift describes the lag at which the series agree best. The zero value means that there is no lag.
type Shift struct {
	Lag    string  // such as "1 day late"
	Advice string  // how to remove the lag, as the user would type it
	R      float64 // the correlation after the shift
}

// Explains reports whether the shift is the likely cause of the timing error, 1 − r. For that it must remove at
// least a third of the error, and the shifted series must be similar.
func (s Shift) Explains(r float64) bool {
	if s.Lag == "" {
		return false
	}
	const minShiftedR = 0.5
	removesAThird := s.R-r >= (1-r)/3
	return removesAThird && s.R >= minShiftedR
}

// String describes the lag, and what removing it would gain.
func (s Shift) String() string { return fmt.Sprintf("%s; with %s, r is %.2f", s.Lag, s.Advice, s.R) }
