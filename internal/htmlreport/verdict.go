package htmlreport

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"hydroeval/internal/diag"
	"hydroeval/internal/io/output"
	"hydroeval/internal/phrase"
	"hydroeval/internal/storms"
)

// This file puts one run into words. A function that has nothing to say returns "".

// title is the grade in a few words.
func (h Headline) title() string {
	switch {
	case h.Grade() == NoGrade:
		return "This run cannot be graded"
	case h.NSE <= 0:
		return "A poor fit: the observed mean would do as well or better"
	}
	return "A " + string(h.Grade()) + " fit"
}

// sentence gives the headline scores. unit is that of the values.
func (h Headline) sentence(unit string) string {
	if math.IsNaN(h.NSE) {
		return "The NSE is undefined, as there are too few pairs or the observations do not vary."
	}
	scores := fmt.Sprintf("The NSE is %s and the KGE %s", rounded(h.NSE), rounded(h.KGE))
	if h.hasVolume() {
		return scores + "; the volume is " + offBy(h.PercentBias) + "."
	}
	return scores + "; the mean error is " + strings.TrimSpace(rounded(h.MeanError)+" "+unit) + "."
}

// diagnosis says what is wrong with a run, in a sentence for each finding.
func (r *Run) diagnosis() []string {
	var sentences []string
	if r.Sentence != "" {
		sentences = append(sentences, r.Sentence)
	}
	if r.Shift.Lag != "" {
		sentences = append(sentences, "The run is "+r.Shift.String()+".")
	}
	if r.Storms != nil {
		sentences = append(sentences, describeStorms(r.Storms.Figure.Result))
	}
	return sentences
}

func describeStorms(found *storms.Result) string {
	sentence := fmt.Sprintf("The run has %d of %s, and raises %s.",
		found.Count(storms.Hit),
		phrase.Count(observedStorms(found), "observed storm"),
		phrase.Count(found.Count(storms.FalseAlarm), "false alarm"))
	var simSum, obsSum float64
	for _, event := range found.Events {
		if event.Compared() {
			simSum += event.Sim.Value
			obsSum += event.Obs.Value
		}
	}
	if obsSum > 0 {
		sentence += " Those peaks are on average " + offBy(percentError(simSum, obsSum)) + "."
	}
	return sentence
}

func observedStorms(found *storms.Result) int {
	return found.Count(storms.Hit) + found.Count(storms.Miss)
}

// errorKinds has two wordings for each kind of error that the DE tells apart.
var errorKinds = []struct {
	code   diag.Code
	word   string // for a cell of a table
	clause string // for the verdict on many runs; "" leaves the kind out there
}{
	{code: diag.ConstantPositive, word: "mostly high", clause: "most flows are too high"},
	{code: diag.ConstantNegative, word: "mostly low", clause: "most flows are too low"},
	{code: diag.HighFlowsOver, word: "flashy", clause: "the response is too flashy"},
	{code: diag.HighFlowsUnder, word: "damped", clause: "the response is too damped"},
	{code: diag.DynamicMixed, word: "uneven"},
	{code: diag.Timing, word: "timing", clause: "the timing is off"},
}

func (r *Run) hasError(kind diag.Code) bool { return slices.Contains(r.Diagnosis, string(kind)) }

// shortDiagnosis gives the diagnosis in the few words that fit a table.
func (r *Run) shortDiagnosis() string {
	var words []string
	for _, kind := range errorKinds {
		if r.hasError(kind.code) {
			words = append(words, kind.word)
		}
	}
	if r.Shift.Lag != "" {
		words = append(words, r.Shift.Lag)
	}
	if r.Storms != nil {
		found := r.Storms.Figure.Result
		words = append(words, fmt.Sprintf("%d of %d storms", found.Count(storms.Hit), observedStorms(found)))
	}
	return strings.Join(words, ", ")
}

// pointToWarnings sends the reader to the end of the page, if there is anything to read there.
func pointToWarnings(document *output.Document) string {
	switch count := len(document.Warnings()) + len(document.Errors); count {
	case 0:
		return ""
	case 1:
		return "Before you pass this on, read the warning at the end."
	default:
		return fmt.Sprintf("Before you pass this on, read the %d warnings at the end.", count)
	}
}

func percentError(sim, obs float64) float64 { return 100 * (sim/obs - 1) }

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

// rounded writes a number for a sentence.
func rounded(number float64) string {
	const digits = 3
	return withMinusSign(output.Rounded(number, digits))
}

// withMinusSign replaces the hyphen of a negative number by the sign that print uses.
func withMinusSign(number string) string { return strings.Replace(number, "-", "−", 1) }

// nonEmpty leaves out the texts that have nothing to say.
func nonEmpty(texts ...string) []string {
	return slices.DeleteFunc(texts, func(text string) bool { return text == "" })
}

func paragraph(sentences ...string) string { return strings.Join(nonEmpty(sentences...), " ") }
