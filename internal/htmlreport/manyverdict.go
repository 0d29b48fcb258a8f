package htmlreport

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"hydroeval/internal/numeric"
	"hydroeval/internal/phrase"
)

// gradedRun is a run whose NSE is defined.
type gradedRun struct {
	label string
	nse   float64
}

// verdict leads with the comparison of the runs, if there is one.
func (m *Many) verdict(labels []string) (headline string, paragraphs []string) {
	if m.Comparison != nil {
		sentences := m.Comparison.Document.Comparison.Verdict
		paragraphs = slices.Concat(sentences[1:], m.describeEachRun(), nonEmpty(pointToWarnings(m.Document)))
		if m.Comparison.warnings() != nil {
			paragraphs = append(paragraphs, "Before you rely on the comparison, read its limits below.")
		}
		return strings.TrimSuffix(sentences[0], "."), paragraphs
	}
	headline, paragraphs = m.verdictOnGrades(labels)
	if m.WhyNotCompared != "" {
		paragraphs = append(paragraphs, "The runs are not compared with each other: "+m.WhyNotCompared+
			". This page takes the results of all runs together.")
	}
	return headline, paragraphs
}

// describeEachRun grades each compared run on its own, at the stations of the comparison.
func (m *Many) describeEachRun() []string {
	compared := m.Comparison.Document
	resultsOfRun := make([][]Run, compared.Comparison.Runs)
	for i, row := range m.Comparison.Rows {
		run := compared.Comparison.RunOf(i)
		resultsOfRun[run] = append(resultsOfRun[run], m.Runs[row])
	}
	var sentences []string
	for run, results := range resultsOfRun {
		name := compared.Results[run].Run
		said := []string{name + ":", results[0].Headline.title() + "."}
		if len(results) == 1 {
			said = append(said, results[0].diagnosis()...)
		} else {
			heading := name + " at " + phrase.Count(len(results), "station") + "."
			said = nonEmpty(heading, describeGrades(results), describeErrors(results))
		}
		sentences = append(sentences, strings.Join(said, " "))
	}
	return sentences
}

// verdictOnGrades says how many runs are good, which are the weakest, and which errors are common.
func (m *Many) verdictOnGrades(labels []string) (headline string, paragraphs []string) {
	var graded []gradedRun
	satisfactory := 0
	for i := range m.Runs {
		scores := m.Runs[i].Headline
		if scores.Grade() == NoGrade {
			continue
		}
		graded = append(graded, gradedRun{label: labels[i], nse: scores.NSE})
		if scores.Grade() != Poor {
			satisfactory++
		}
	}
	if len(graded) == 0 {
		return "No result can be graded", nonEmpty("The NSE is undefined in all of them.", pointToWarnings(m.Document))
	}
	headline = fmt.Sprintf("Satisfactory or better: %d of %d", satisfactory, len(m.Runs))
	return headline, nonEmpty(
		describeGrades(m.Runs),
		describeNSE(graded),
		describeErrors(m.Runs),
		pointToWarnings(m.Document))
}

func describeGrades(runs []Run) string {
	runsByGrade := map[Grade]int{}
	for i := range runs {
		runsByGrade[runs[i].Headline.Grade()]++
	}
	var counts []string
	for _, grade := range []Grade{VeryGood, Good, Satisfactory, Poor} {
		if runsByGrade[grade] > 0 {
			counts = append(counts, fmt.Sprintf("%d %s", runsByGrade[grade], grade))
		}
	}
	if counts == nil {
		return "No fit can be graded."
	}
	if runsByGrade[NoGrade] > 0 {
		counts = append(counts, fmt.Sprintf("and %d without a grade", runsByGrade[NoGrade]))
	}
	return "Fits: " + strings.Join(counts, ", ") + "."
}

// describeNSE gives the median, and names up to three runs from the weaker half.
func describeNSE(graded []gradedRun) string {
	const maxNamed = 3
	slices.SortStableFunc(graded, func(a, b gradedRun) int { return cmp.Compare(a.nse, b.nse) })
	scores := make([]float64, len(graded))
	for i, run := range graded {
		scores[i] = run.nse
	}
	weakerHalf := (len(graded) + 1) / 2
	var weakest []string
	for _, run := range graded[:min(maxNamed, weakerHalf)] {
		weakest = append(weakest, fmt.Sprintf("%s (%s)", run.label, rounded(run.nse)))
	}
	return fmt.Sprintf("The median NSE is %s. It is lowest in %s.",
		rounded(numeric.Median(scores)), phrase.List(weakest))
}

// describeErrors counts the runs that have each kind of error.
func describeErrors(runs []Run) string {
	var clauses []string
	for _, kind := range errorKinds {
		count := 0
		for i := range runs {
			if runs[i].hasError(kind.code) {
				count++
			}
		}
		if count > 0 && kind.clause != "" {
			clauses = append(clauses, fmt.Sprintf("%s in %d", kind.clause, count))
		}
	}
	if clauses == nil {
		return ""
	}
	return "By the diagnosis, " + strings.Join(clauses, "; ") + "."
}
