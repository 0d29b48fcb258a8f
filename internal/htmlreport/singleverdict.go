package htmlreport

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"time"

	"hydroeval/internal/numeric"
	"hydroeval/internal/series"
)

// verdict says how good the run is, what is wrong with it, and when. Each text is a paragraph.
func (s *Single) verdict() []string {
	paragraphs := []string{paragraph(s.Run.Headline.sentence(s.Run.Axis.Unit), s.describeSkill())}
	paragraphs = append(paragraphs, s.Run.diagnosis()...)
	paragraphs = append(paragraphs, paragraph(s.describeFlowRegime(), describeWeakestYear(s.Years)))
	paragraphs = append(paragraphs, pointToWarnings(s.Document))
	return nonEmpty(paragraphs...)
}

func (s *Single) describeSkill() string {
	nse := s.Run.Headline.NSE
	if s.Skill == nil || math.IsNaN(nse) {
		return ""
	}
	comparison := "The run beats"
	if nse <= s.Skill.ClimatologyNSE {
		comparison = "The run does not beat"
	}
	return fmt.Sprintf("%s the observed mean of each calendar day (climatology), which has an NSE of %s.",
		comparison, rounded(s.Skill.ClimatologyNSE))
}

// describeFlowRegime speaks of the peaks and the seasons of a flow, if the record has several full years.
func (s *Single) describeFlowRegime() string {
	fullYears := s.FullYears()
	if len(fullYears) < 2 || s.Run.Headline.IsAroundZero {
		return ""
	}
	peaks := ""
	if bias := fullYears.Bias(); numeric.IsFinite(bias) {
		peaks = "The annual peaks are on average " + offBy(100*bias) + "."
	}
	return paragraph(peaks, describeWorstMonth(s.Pair))
}

// describeWorstMonth names the month that adds most to the error in volume, if its own error is large.
func describeWorstMonth(pair *series.Pair) string {
	const largePercent = 10
	sim, obs := pair.MonthlyMeans()
	errorOf := func(month int) float64 { return math.Abs(sim[month] - obs[month]) }
	worst := -1
	for month := range obs {
		if obs[month] > 0 && (worst < 0 || errorOf(month) > errorOf(worst)) {
			worst = month
		}
	}
	if worst < 0 {
		return ""
	}
	percent := percentError(sim[worst], obs[worst])
	if math.Abs(percent) < largePercent {
		return ""
	}
	return fmt.Sprintf("Of the months, %s is farthest off: %s.", time.Month(worst+1), offBy(percent))
}

// describeWeakestYear compares only the full years, since a part of a year can score badly by chance.
func describeWeakestYear(years []Year) string {
	const minYears = 3
	compared := slices.DeleteFunc(slices.Clone(years), func(year Year) bool {
		return !year.IsFull || math.IsNaN(year.Headline.NSE)
	})
	if len(compared) < minYears {
		return ""
	}
	weakest := slices.MinFunc(compared, func(a, b Year) int { return cmp.Compare(a.Headline.NSE, b.Headline.NSE) })
	return fmt.Sprintf("The weakest year is %s, with an NSE of %s.", weakest.Label, rounded(weakest.Headline.NSE))
}
