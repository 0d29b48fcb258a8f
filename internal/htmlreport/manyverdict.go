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

// verdict says how many runs are good, which are the weakest, and which errors are common.
func (m *Many) verdict(labels []string) (headline string, paragraphs []string) {
	var graded []gradedRun
	runsByGrade := map[Grade]int{}
	for i := range m.Runs {
		scores := m.Runs[i].Headline
		runsByGrade[scores.Grade()]++
		if scores.Grade() != NoGrade {
			graded = append(graded, gradedRun{label: labels[i], nse: scores.NSE})
		}
	}
	if len(graded) == 0 {
		return "No result can be graded", nonEmpty("The NSE is undefined in all of them.", pointToWarnings(m.Document))
	}
	headline = fmt.Sprintf("Satisfactory or better: %d of %d", len(graded)-runsByGrade[Poor], len(m.Runs))
	return headline, nonEmpty(
		describeGrades(runsByGrade),
		describeNSE(graded),
		m.describeErrors(),
		pointToWarnings(m.Document))
}

func describeGrades(runsByGrade map[Grade]int) string {
	var counts []string
	for _, grade := range []Grade{VeryGood, Good, Satisfactory, Poor} {
		if runsByGrade[grade] > 0 {
			counts = append(counts, fmt.Sprintf("%d %s", runsByGrade[grade], grade))
		}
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
func (m *Many) describeErrors() string {
	var clauses []string
	for _, kind := range errorKinds {
		count := 0
		for i := range m.Runs {
			if m.Runs[i].hasError(kind.code) {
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
