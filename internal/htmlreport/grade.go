package htmlreport

import "math"

// Grade is a word for how good a fit is.
type Grade string

// The grades.
const (
	VeryGood     Grade = "very good"
	Good         Grade = "good"
	Satisfactory Grade = "satisfactory"
	Poor         Grade = "poor"
	NoGrade      Grade = "" // the NSE is undefined
)

// gradeLimits are those of Moriasi et al. (2015) for river flow, from the best grade down.
var gradeLimits = []struct {
	grade     Grade
	nseAbove  float64
	biasBelow float64 // the size of the percent bias
}{
	{grade: VeryGood, nseAbove: 0.8, biasBelow: 5},
	{grade: Good, nseAbove: 0.7, biasBelow: 10},
	{grade: Satisfactory, nseAbove: 0.5, biasBelow: 15},
}

const gradeNote = "The grade follows Moriasi et al. (2015), who set it for river flow: " +
	"very good is an NSE above 0.8 with a volume error under 5%, good 0.7 and 10%, satisfactory 0.5 and 15%. " +
	"A series around zero is graded by its NSE alone. What is good enough depends on the purpose."

// Grade returns the best grade whose limits the scores meet.
func (h Headline) Grade() Grade {
	if math.IsNaN(h.NSE) {
		return NoGrade
	}
	for _, limit := range gradeLimits {
		meetsVolume := !h.hasVolume() || math.Abs(h.PercentBias) < limit.biasBelow
		if h.NSE > limit.nseAbove && meetsVolume {
			return limit.grade
		}
	}
	return Poor
}

// hasVolume reports whether the percent bias says anything about the run.
func (h Headline) hasVolume() bool { return !h.IsAroundZero && !math.IsNaN(h.PercentBias) }
