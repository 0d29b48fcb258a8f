package evaluate

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"
	"time"

	"hydroeval/internal/diag"
	"hydroeval/internal/io/output"
	"hydroeval/internal/phrase"
	"hydroeval/internal/series"
	"hydroeval/internal/storms"
)

// grades go from the best to the worst. The limits are those of Moriasi et al. (2015) for flow.
var grades = []struct {
	word       string
	nse, pbias float64 // the NSE is above, and the size of the percent bias below
}{{"very good", 0.8, 5}, {"good", 0.7, 10}, {"satisfactory", 0.5, 15}, {"poor", math.Inf(-1), math.Inf(1)}}

const gradeNote = "The grade follows Moriasi et al. (2015), who set it for river flow: very good is an NSE above 0.8 with a volume error under 5%, " +
	"good 0.7 and 10%, satisfactory 0.5 and 15%. A series around zero is graded by its NSE alone. What is good enough depends on the purpose."

// grade is "" where the NSE is undefined.
func (r *review) grade() string {
	for _, grade := range grades {
		if r.nse > grade.nse && (r.isAroundZero || !(math.Abs(r.pbias) >= grade.pbias)) {
			return grade.word
		}
	}
	return ""
}

func (r *review) headlineText() string {
	switch {
	case r.grade() == "":
		return "This run cannot be graded"
	case r.nse <= 0:
		return "A poor fit: the observed mean would do as well or better"
	}
	return "A " + r.grade() + " fit"
}

func inWords(number float64) string { return strings.Replace(output.Rounded(number, 3), "-", "−", 1) }

// offBy puts a relative error, in percent, into words.
func offBy(percent float64) string {
	switch {
	case math.Abs(percent) < 0.5:
		return "right to within 0.5%"
	case percent < 0:
		return fmt.Sprintf("%.0f%% too low", -percent)
	}
	return fmt.Sprintf("%.0f%% too high", percent)
}

// overall gives the headline scores. unit is that of the values.
func (r *review) overall(unit string) string {
	if math.IsNaN(r.nse) {
		return "The NSE is undefined, as there are too few pairs or the observations do not vary."
	}
	sentence := fmt.Sprintf("The NSE is %s and the KGE %s", inWords(r.nse), inWords(r.kge))
	if r.isAroundZero || math.IsNaN(r.pbias) {
		return sentence + "; the mean error is " + strings.TrimSpace(inWords(r.bias)+" "+unit) + "."
	}
	return sentence + "; the volume is " + offBy(r.pbias) + "."
}

// diagnosis says what is wrong with a run.
func (e *evaluation) diagnosis() []string {
	var sentences []string
	if e.Sentence != "" {
		sentences = append(sentences, e.Sentence)
	}
	if shift := e.review.shift; shift.Lag != "" {
		sentences = append(sentences, "The run is "+shift.String()+".")
	}
	if e.review.storms != nil {
		sentences = append(sentences, describeStorms(e.review.storms.storms))
	}
	return sentences
}

func describeStorms(found *storms.Result) string {
	hits, misses := found.Count(storms.Hit), found.Count(storms.Miss)
	sentence := fmt.Sprintf("The run has %d of %s, and raises %s.", hits,
		phrase.Count(hits+misses, "observed storm"), phrase.Count(found.Count(storms.FalseAlarm), "false alarm"))
	var sim, obs float64
	for _, event := range found.Events {
		if event.Compared() {
			sim, obs = sim+event.Sim.Value, obs+event.Obs.Value
		}
	}
	if obs > 0 {
		sentence += " Those peaks are on average " + offBy(100*(sim/obs-1)) + "."
	}
	return sentence
}

func describeSkill(nse, climatology float64) string {
	comparison := "The run beats"
	if nse <= climatology {
		comparison = "The run does not beat"
	}
	return fmt.Sprintf("%s the observed mean of each calendar day (climatology), which has an NSE of %s.", comparison, inWords(climatology))
}

// describeSeasons names the month that adds most to the error in volume, if its own is large.
func describeSeasons(pair *series.Pair) string {
	const large = 10 // percent
	sim, obs := pair.MonthlyMeans()
	worst := -1
	for month := range obs {
		if obs[month] > 0 && (worst < 0 || math.Abs(sim[month]-obs[month]) > math.Abs(sim[worst]-obs[worst])) {
			worst = month
		}
	}
	if worst < 0 || 100*math.Abs(sim[worst]/obs[worst]-1) < large {
		return ""
	}
	return fmt.Sprintf("Of the months, %s is farthest off: %s.", time.Month(worst+1), offBy(100*(sim[worst]/obs[worst]-1)))
}

// describeYears names the weakest of the years that are nearly whole.
func describeYears(years []yearScores) string {
	const fewest = 3
	whole := slices.DeleteFunc(slices.Clone(years), func(year yearScores) bool { return year.isPart || math.IsNaN(year.nse) })
	if len(whole) < fewest {
		return ""
	}
	weakest := slices.MinFunc(whole, func(a, b yearScores) int { return cmp.Compare(a.nse, b.nse) })
	return fmt.Sprintf("The weakest year is %s, with an NSE of %s.", weakest.Group, inWords(weakest.nse))
}

// findings gives a diagnosis in the few words that fit a table.
func (e *evaluation) findings() string {
	words := map[diag.Code]string{
		diag.ConstantPositive: "mostly high", diag.ConstantNegative: "mostly low", diag.HighFlowsOver: "flashy", diag.HighFlowsUnder: "damped",
		diag.DynamicMixed: "uneven", diag.Timing: "timing",
	}
	var found []string
	for _, code := range e.Diagnosis {
		found = append(found, words[diag.Code(code)])
	}
	if e.review.shift.Lag != "" {
		found = append(found, e.review.shift.Lag)
	}
	if e.review.storms != nil {
		result := e.review.storms.storms
		found = append(found, fmt.Sprintf("%d of %d storms", result.Count(storms.Hit), result.Count(storms.Hit)+result.Count(storms.Miss)))
	}
	return strings.Join(found, ", ")
}

// nonEmpty leaves out what has nothing to say.
func nonEmpty(texts ...string) []string {
	return slices.DeleteFunc(texts, func(text string) bool { return text == "" })
}

func sentences(all ...string) string { return strings.Join(nonEmpty(all...), " ") }
