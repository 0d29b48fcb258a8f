package plot

import (
	"fmt"
	"regexp"
	"slices"

	"hydroeval/internal/numeric"
	"hydroeval/internal/phrase"
)

// description returns the text about the runs that stands beside the disc.
func (p Polar) description(s *sheet, width float64, labels runLabels) block {
	if len(p.Runs) == 1 {
		return p.describeSingleRun(s, width)
	}
	list := p.listRuns(s, width, labels)
	if len(p.Runs) <= maxLabelledRuns {
		return list
	}
	const maxSummaryLines = 8
	return stack(4,
		s.paragraph(p.summary(), width, s.pen(), maxSummaryLines),
		stack(0, s.note("The outermost:", width), list))
}

// describeSingleRun gives the name, the score, the terms and the diagnosis.
func (p Polar) describeSingleRun(s *sheet, width float64) block {
	const maxLines, maxDiagnosisLines = 2, 12
	run := p.Runs[0]
	name := s.paragraph(printable(run.Name), width, s.pen().grey(), maxLines)
	score := s.paragraph(equation(p.metricName(), p.scoreAt(run.DE)), width, s.pen().larger(3), 1)
	var terms []block
	for _, line := range p.termLines(run) {
		terms = append(terms, s.paragraph(line, width, s.pen(), maxLines))
	}
	var diagnosis block
	if !p.showsKGE() {
		diagnosis = s.paragraph(withSignsInSentence(run.Summary(p.Limit)), width, s.pen(), maxDiagnosisLines)
	}
	return stack(4, stack(0, name, score), stack(1, terms...), diagnosis)
}

// withSignsInSentence gives the negative numbers of a diagnosis a minus sign.
// Other hyphens stay, because the sentence may advise an option that the user has to type as it is shown.
func withSignsInSentence(sentence string) string {
	hyphenOfNumber := regexp.MustCompile(`(bias |= |is )-`)
	return hyphenOfNumber.ReplaceAllString(sentence, "$1−")
}

// listRuns gives the score of each run that has a label.
func (p Polar) listRuns(s *sheet, width float64, labels runLabels) block {
	const numberGap = 4 // between a number and its name
	indent := s.widthOf("00") + numberGap
	roomForScore := 6 * s.fontSize
	names := p.namesWithin(s, width-indent-roomForScore)
	scoreOf := func(i int) string { return p.metricName() + " " + p.formatScore(p.Runs[i]) }

	if !labels.areNumbers {
		var entries []entry
		for _, i := range p.labelledRuns() {
			entries = append(entries, entry{text: names[i] + ": " + scoreOf(i)})
		}
		return stack(0, s.legend(width, entries...))
	}

	var rows []block
	for _, i := range p.labelledRuns() {
		score := scoreOf(i)
		name := s.shorten(names[i], width-indent-s.widthOf(score)-s.fontSize)
		rows = append(rows, fixed(s.lineHeight(), func(area box) {
			y := area.centre().y
			s.write(labels.texts[i], point{area.left + indent - numberGap, y}, s.pen().rightAligned())
			s.write(name, point{area.left + indent, y}, s.pen())
			s.write(score, point{area.right, y}, s.pen().rightAligned().grey())
		}))
		if run := p.Runs[i]; run.hasZeroFlows() {
			remark := s.note("zero flows: "+formatZeroShares(run.ObsZeros, run.SimZeros), width-indent)
			rows = append(rows, indented(indent, nil, remark))
		}
	}
	return stack(0, rows...)
}

// namesWithin returns the names of the runs. If any is too wide, they all lose the ends that they share.
func (p Polar) namesWithin(s *sheet, width float64) []string {
	names := make([]string, len(p.Runs))
	for i, run := range p.Runs {
		names[i] = printable(run.Name)
	}
	if slices.ContainsFunc(names, func(name string) bool { return s.widthOf(name) > width }) {
		return withoutSharedEnds(names)
	}
	return names
}

// summary describes runs that are too many to list.
func (p Polar) summary() string {
	scores := make([]float64, len(p.Runs))
	for i, run := range p.Runs {
		scores[i] = p.scoreAt(run.DE)
	}
	scores = numeric.Sorted(scores)
	quantile := func(share float64) string { return formatValue(numeric.Quantile(scores, share)) }
	text := fmt.Sprintf("%d runs. The median %s is %s; the middle half lies from %s to %s.",
		len(scores), p.metricName(), quantile(0.5), quantile(0.25), quantile(0.75))

	runsWithZeros := 0
	var maxObsZeros, maxSimZeros float64
	for _, run := range p.Runs {
		if run.hasZeroFlows() {
			runsWithZeros++
			maxObsZeros = max(maxObsZeros, run.ObsZeros)
			maxSimZeros = max(maxSimZeros, run.SimZeros)
		}
	}
	if runsWithZeros > 0 {
		text += fmt.Sprintf(" Zero flows in %s: up to %s.",
			phrase.Count(runsWithZeros, "run"), formatZeroShares(maxObsZeros, maxSimZeros))
	}
	return text
}
