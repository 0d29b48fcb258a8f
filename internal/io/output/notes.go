package output

import (
	"fmt"
	"slices"

	"hydroeval/internal/phrase"
)

const (
	maxSentences = 12 // the diagnoses of more results are shown as codes
	maxNotes     = 6  // of those that only some results have
)

const (
	skillFootnote = "skill: 1 is perfect, 0 is as good as the baseline; " +
		"n/a if there is no ideal, or the baseline reaches it"
	betterFootnote = "better: the share of resamples in which the run beats the baseline"
)

func (d *Document) showsSentences() bool { return len(d.Results) <= maxSentences }

// sentences returns the diagnoses in words, if there are few results.
func (d *Document) sentences() []string {
	if !d.showsSentences() {
		return nil
	}
	var sentences []string
	for i, label := range d.Labels() {
		sentence := d.Results[i].Sentence
		if sentence == "" {
			continue
		}
		if len(d.Results) > 1 {
			sentence = label + ": " + sentence
		}
		sentences = append(sentences, sentence)
	}
	return sentences
}

// Footnotes returns the lines below a table: the notes that only some results have, the cause of each n/a,
// and what the columns of a baseline or a comparison mean.
func (d *Document) Footnotes() []string {
	_, footnotes := d.notes()
	for _, cause := range d.undefinedCauses() {
		footnotes = append(footnotes, cause.footnote(len(d.Results)))
	}
	if d.hasBaseline() {
		footnotes = append(footnotes, skillFootnote)
	}
	if d.hasBetter() {
		footnotes = append(footnotes, betterFootnote)
	}
	return append(footnotes, d.comparisonFootnotes()...)
}

// undefinedCause is one reason why values are undefined, with the values that it affects.
type undefinedCause struct {
	text    string
	metrics []string
	labels  []string // of the results
}

// undefinedCauses returns the causes in the order in which they first occur.
func (d *Document) undefinedCauses() []*undefinedCause {
	var causes []*undefinedCause
	byText := map[string]*undefinedCause{}
	record := func(text, metric, label string) {
		if byText[text] == nil {
			byText[text] = &undefinedCause{text: text}
			causes = append(causes, byText[text])
		}
		byText[text].add(metric, label)
	}
	for i, label := range d.Labels() {
		for m, metric := range d.Metrics {
			value := d.Results[i].Values[m]
			if value.Cause != "" {
				record(value.Cause, metric.Name, label)
			}
			if d.Comparison != nil && value.Cause == "" && value.GainCause != "" {
				record(value.GainCause, "the gain in "+metric.Name, label)
			}
			if d.hasBaseline() && value.BaselineCause != "" {
				record(value.BaselineCause, "the baseline of "+metric.Name, label)
			}
		}
	}
	return causes
}

func (c *undefinedCause) add(metric, label string) {
	if !slices.Contains(c.metrics, metric) {
		c.metrics = append(c.metrics, metric)
	}
	// The values come result by result, so only the last label can be the same.
	if len(c.labels) == 0 || c.labels[len(c.labels)-1] != label {
		c.labels = append(c.labels, label)
	}
}

// footnote reads "n/a for nse, kge in 1999: obs is constant". It names no result if all of them are affected.
func (c *undefinedCause) footnote(allResults int) string {
	where := ""
	if len(c.labels) < allResults {
		where = " in " + phrase.List(c.labels)
	}
	return fmt.Sprintf("%s for %s%s: %s", undefinedText, phrase.List(c.metrics), where, c.text)
}

// notes returns the notes that every result has, and the other notes, each after the labels of its results.
func (d *Document) notes() (shared, others []string) {
	var distinct []string
	labelsOf := map[string][]string{}
	for i, label := range d.Labels() {
		for _, note := range d.Results[i].Notes {
			if labelsOf[note] == nil {
				distinct = append(distinct, note)
			}
			labelsOf[note] = append(labelsOf[note], d.labelOfNote(i, label, note))
		}
	}
	for _, note := range distinct {
		if len(labelsOf[note]) == len(d.Results) {
			shared = append(shared, note)
		} else {
			others = append(others, phrase.List(slices.Compact(labelsOf[note]))+": "+note)
		}
	}
	if len(others) > maxNotes {
		rest := fmt.Sprintf("and %d more such notes, which JSON lists", len(others)-maxNotes)
		others = append(others[:maxNotes], rest)
	}
	return shared, others
}

// labelOfNote returns the label of a result, or only its station if all runs of a comparison have the note there.
func (d *Document) labelOfNote(result int, label, note string) string {
	id := d.Results[result].ID
	if d.Comparison == nil || id == "" {
		return label
	}
	first, end := d.Comparison.runsBeside(result)
	lacksNote := func(r Result) bool { return !slices.Contains(r.Notes, note) }
	if slices.ContainsFunc(d.Results[first:end], lacksNote) {
		return label
	}
	return id
}

// FileNotes returns the note of each file that has one, and those of a comparison.
func (d *Document) FileNotes() []string {
	var notes []string
	for _, r := range d.Results {
		if r.FileNote != "" {
			notes = append(notes, phrase.File(r.File)+": "+r.FileNote)
		}
	}
	notes = slices.Compact(notes) // the results of one file follow each other
	if d.Comparison != nil {
		notes = append(notes, d.Comparison.Notes...)
	}
	return notes
}
