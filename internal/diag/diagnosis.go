package diag

import (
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

func (t Terms) findings(limit float64) []finding {
	if t.DE <= limit*math.Sqrt(3) {
		return nil
	}
	constant := finding{ConstantPositive, math.Abs(t.BrelMean),
		fmt.Sprintf("flows are too high (mean relative bias +%s)", percent(t.BrelMean)),
		"the water balance (too much input, or too little loss)"}
	if t.BrelMean < 0 {
		constant.code = ConstantNegative
		constant.symptom = fmt.Sprintf("flows are too low (mean relative bias -%s)", percent(t.BrelMean))
		constant.suspect = "the water balance (too little input, or too much loss)"
	}
	dynamic := finding{DynamicMixed, t.BArea, "the bias changes with the flow, in no one direction", "storage and runoff parameters"}
	switch {
	case t.BDir < 0:
		dynamic = finding{HighFlowsOver, t.BArea, "high flows are overestimated relative to low flows",
			"storage and runoff parameters (the response is too flashy)"}
	case t.BDir > 0:
		dynamic = finding{HighFlowsUnder, t.BArea, "high flows are underestimated relative to low flows",
			"storage and runoff parameters (the response is too damped)"}
	}
	timing := finding{Timing, 1 - t.R, fmt.Sprintf("the timing is off (r = %.2f)", t.R),
		"routing, snowmelt and the time stamps of the forcing"}
	return slices.DeleteFunc([]finding{constant, dynamic, timing}, func(f finding) bool { return !(f.size > limit) })
}

func percent(share float64) string {
	share = 100 * math.Abs(share)
	if share >= 99.5 && share < 1e6 {
		return fmt.Sprintf("%.0f%%", share)
	}
	return fmt.Sprintf("%.2g%%", share)
}

// Diagnosis lists the kinds of error that exceed the limit. It is empty if DE ≤ limit·√3.
func (t Terms) Diagnosis(limit float64) []Code {
	codes := []Code{}
	for _, f := range t.findings(limit) {
		codes = append(codes, f.code)
	}
	return codes
}

// Summary puts the diagnosis into one sentence, with where to look for the largest error.
func (t Terms) Summary(limit float64) string {
	findings := t.findings(limit)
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
