package evaluate

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"hydroeval/internal/diag"
	"hydroeval/internal/evaluate/htmlreport"
	"hydroeval/internal/numeric"
	"hydroeval/internal/phrase"
	"hydroeval/internal/plot"
)

func (r *Report) pageOfMany(o *Outcome) *htmlreport.Page {
	o.Summarise()
	labels := o.Labels()
	p := &htmlreport.Page{Title: phrase.Count(len(o.Results), "result"), Subtitle: describeInputs(o)}
	p.Headline, p.Verdict = verdictOfMany(o, labels)
	for i, e := range o.evaluations {
		quantity := r.quantity(e.Result)
		gauge := htmlreport.Gauge{Name: phrase.Printable(strings.TrimSpace(labels[i] + " " + e.Name)), Label: quantity.Label(), Series: e.review.series}
		compared := fmt.Sprintf("%s in %s against %s%s: %s%s, %d dropped.",
			e.Sim, phrase.File(e.File), e.Obs, phrase.If(e.ObsFile != "", " in "+e.ObsFile),
			phrase.Count(e.N, "pair"), phrase.If(e.Start != "", " from "+e.Start+" to "+e.End), e.Dropped)
		lines := slices.Concat([]string{compared, e.review.headlineText() + ". " + e.review.overall(quantity.Unit)}, e.diagnosis())
		for _, note := range e.Notes {
			lines = append(lines, "Note: "+note)
		}
		for _, warning := range e.Warnings {
			lines = append(lines, "Warning: "+warning.Message(o.Namer))
		}
		for _, line := range lines {
			gauge.Diagnosis = append(gauge.Diagnosis, phrase.Printable(line))
		}
		p.Gauges = append(p.Gauges, gauge)
	}
	p.Sections = []htmlreport.Section{
		{Heading: "Summary", Table: summaryTable(o.Summary), Notes: []string{gradeNote}},
		{Heading: "Distributions", Figures: []htmlreport.Figure{{Figure: o.distributions()}}},
	}
	if fitInDetail(o.byGauge()) {
		p.Sections = append(p.Sections, htmlreport.Section{Heading: "The runs side by side", Figures: []htmlreport.Figure{{Figure: o.Figure(r.Labelling)}}})
	}
	if polar := polarOf(o, labels); polar.Runs != nil {
		p.Sections = append(p.Sections, htmlreport.Section{Heading: "The kinds of error", Figures: []htmlreport.Figure{{Figure: polar}}, Notes: []string{polarNote}})
	}
	p.Sections = append(p.Sections,
		htmlreport.Section{Heading: "Each result", Table: resultTable(o, labels), Notes: o.Footnotes()},
		htmlreport.Section{Heading: "The chosen row", Hydrograph: true})
	return p
}

func describeInputs(o *Outcome) string {
	files, pairs := map[string]bool{}, 0
	for _, result := range o.Results {
		files[result.File] = true
		pairs += result.N
	}
	return phrase.Count(pairs, "pair") + " from " + phrase.Count(len(files), "simulation file")
}

func polarOf(o *Outcome, labels []string) plot.Polar {
	polar := plot.Polar{Limit: diag.DefaultLimit}
	for i, e := range o.evaluations {
		if e.de != nil {
			polar.Runs = append(polar.Runs, plot.PolarRun{Name: labels[i], Result: *e.de})
		}
	}
	if others := len(labels) - len(polar.Runs); others > 0 {
		polar.Notes = []string{"Not drawn, as DE is undefined or the series lies around zero: " + phrase.Count(others, "run") + "."}
	}
	return polar
}

func verdictOfMany(o *Outcome, labels []string) (headline string, verdict []string) {
	var graded []int
	var scores []float64
	byGrade, byCode := map[string]int{}, map[diag.Code]int{}
	for i, e := range o.evaluations {
		if byGrade[e.review.grade()]++; e.review.grade() != "" {
			graded, scores = append(graded, i), append(scores, e.review.nse)
		}
		for _, code := range e.Diagnosis {
			byCode[diag.Code(code)]++
		}
	}
	if graded == nil {
		return "No result can be graded", nonEmpty("The NSE is undefined in all of them.", describeWarnings(o))
	}
	var counts []string
	for _, grade := range grades {
		if byGrade[grade.word] > 0 {
			counts = append(counts, fmt.Sprintf("%d %s", byGrade[grade.word], grade.word))
		}
	}
	slices.SortStableFunc(graded, func(a, b int) int { return cmp.Compare(o.evaluations[a].review.nse, o.evaluations[b].review.nse) })
	var weakest []string
	for _, i := range graded[:min(3, (len(graded)+1)/2)] {
		weakest = append(weakest, fmt.Sprintf("%s (%s)", labels[i], inWords(o.evaluations[i].review.nse)))
	}
	headline = fmt.Sprintf("Satisfactory or better: %d of %d", len(graded)-byGrade["poor"], len(labels))
	return headline, nonEmpty(
		"Fits: "+strings.Join(counts, ", ")+phrase.If(byGrade[""] > 0, fmt.Sprintf(", and %d without a grade", byGrade[""]))+".",
		fmt.Sprintf("The median NSE is %s. It is lowest in %s.", inWords(numeric.Median(scores)), phrase.List(weakest)),
		describeCodes(byCode), describeWarnings(o),
	)
}

func describeCodes(counts map[diag.Code]int) string {
	var found []string
	for _, kind := range []struct {
		code diag.Code
		text string
	}{
		{diag.ConstantPositive, "most flows are too high"}, {diag.ConstantNegative, "most flows are too low"},
		{diag.HighFlowsOver, "the response is too flashy"}, {diag.HighFlowsUnder, "the response is too damped"}, {diag.Timing, "the timing is off"},
	} {
		if counts[kind.code] > 0 {
			found = append(found, fmt.Sprintf("%s in %d", kind.text, counts[kind.code]))
		}
	}
	return phrase.If(found != nil, "By the diagnosis, "+strings.Join(found, "; ")+".")
}
