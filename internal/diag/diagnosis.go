package diag

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"
)

// DefaultLimit is the size below which a term is not worth a diagnosis.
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

// finding is a term above the limit.
type finding struct {
	code    Code
	size    float64
	symptom string
	suspect string
}

func (r Result) findings(limit float64) []finding {
	if r.DE <= limit*math.Sqrt(3) {
		return nil
	}
	return slices.DeleteFunc([]finding{r.constantError(), r.dynamicError(), r.timingError()}, func(f finding) bool { return !(f.size > limit) })
}

func (r Result) constantError() finding {
	code, way, otherWay, sign := ConstantPositive, "high", "low", "+"
	suspect := "the water balance (too much input, or too little loss)"
	if r.BrelMean < 0 {
		code, way, otherWay, sign = ConstantNegative, "low", "high", "-"
		suspect = "the water balance (too little input, or too much loss)"
	}
	bias := fmt.Sprintf("(mean relative bias %s%s)", sign, percent(r.BrelMean))
	symptom := fmt.Sprintf("flows are too %s %s", way, bias)
	if r.BrelMean*r.VolumeError < 0 { // the relative bias weighs every step alike, and the volume weighs floods
		symptom = fmt.Sprintf("flows are too %s on most %s %s, yet the volume is %s too %s", way, cmp.Or(r.Steps, "steps"), bias, percent(r.VolumeError), otherWay)
		suspect = "how the water is shared between high and low flows (storage and runoff parameters)"
	}
	return finding{code, math.Abs(r.BrelMean), symptom, suspect}
}

func (r Result) dynamicError() finding {
	switch {
	case r.BDir < 0:
		return finding{HighFlowsOver, r.BArea, "high flows are overestimated relative to low flows",
			"storage and runoff parameters (the response is too flashy)"}
	case r.BDir > 0:
		return finding{HighFlowsUnder, r.BArea, "high flows are underestimated relative to low flows",
			"storage and runoff parameters (the response is too damped)"}
	}
	return finding{DynamicMixed, r.BArea, "the bias changes with the flow, in no one direction", "storage and runoff parameters"}
}

func (r Result) timingError() finding {
	if r.Shift.Explains(r.R) {
		return finding{Timing, 1 - r.R, fmt.Sprintf("the timing is off (r = %.2f: %s)", r.R, r.Shift), "the time stamps, and then routing"}
	}
	return finding{Timing, 1 - r.R, fmt.Sprintf("the timing is off (r = %.2f)", r.R), "routing, snowmelt and the time stamps of the forcing"}
}

// Shift is the lag at which the series agree best, in words. The zero value is none.
type Shift struct {
	Lag    string // "1 day late"
	Advice string // how to take the lag away, as the user would type it
	R      float64
}

// Explains reports whether the shift removes at least a third of the timing error, 1 − r, and leaves series that are alike.
func (s Shift) Explains(r float64) bool { return s.Lag != "" && s.R-r >= (1-r)/3 && s.R >= 0.5 }

func (s Shift) String() string { return fmt.Sprintf("%s; with %s, r is %.2f", s.Lag, s.Advice, s.R) }

func percent(share float64) string {
	share = 100 * math.Abs(share)
	if share >= 99.5 && share < 1e6 {
		return fmt.Sprintf("%.0f%%", share)
	}
	return fmt.Sprintf("%.2g%%", share)
}

// Diagnosis lists the kinds of error that exceed the limit. It is empty if DE ≤ limit·√3.
func (r Result) Diagnosis(limit float64) []Code {
	codes := []Code{}
	for _, f := range r.findings(limit) {
		codes = append(codes, f.code)
	}
	return codes
}

// Summary puts the diagnosis into one sentence, with where to look for the largest error.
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
	return fmt.Sprintf("%s%s; look first at %s.", strings.ToUpper(sentence[:1]), sentence[1:], largest.suspect)
}
