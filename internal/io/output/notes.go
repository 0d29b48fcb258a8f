package output

import (
	"fmt"
	"slices"

	"hydroeval/internal/phrase"
)

// sentences returns the diagnoses in words, if they are few.
func (d *Document) sentences() []string {
	var sentences []string
	for i, label := range d.Labels() {
		switch sentence := d.Results[i].Sentence; {
		case sentence == "" || len(d.Results) > mostSentences:
		case len(d.Results) == 1:
			sentences = append(sentences, sentence)
		default:
			sentences = append(sentences, label+": "+sentence)
		}
	}
	return sentences
}

// Footnotes gives the notes that only some results have, and explains every n/a, a cause at a time, and the columns of a baseline.
func (d *Document) Footnotes() []string {
	var causes []string
	names, results := map[string][]string{}, map[string][]string{}
	note := func(cause, name, label string) {
		if cause == "" {
			return
		}
		if names[cause] == nil {
			causes = append(causes, cause)
		}
		if !slices.Contains(names[cause], name) {
			names[cause] = append(names[cause], name)
		}
		if n := len(results[cause]); n == 0 || results[cause][n-1] != label {
			results[cause] = append(results[cause], label)
		}
	}
	for i, label := range d.Labels() {
		for m, metric := range d.Metrics {
			value := d.Results[i].Values[m]
			if note(value.Cause, metric.Name, label); d.Baseline != "" {
				note(value.BaselineCause, "the baseline of "+metric.Name, label)
			}
		}
	}
	_, notes := d.notes()
	for _, cause := range causes {
		where := ""
		if len(results[cause]) < len(d.Results) {
			where = " in " + phrase.List(results[cause])
		}
		notes = append(notes, fmt.Sprintf("%s for %s%s: %s", undefinedText, phrase.List(names[cause]), where, cause))
	}
	if d.Baseline != "" {
		notes = append(notes, "skill: 1 is perfect, 0 is as good as the baseline; n/a if there is no ideal, or the baseline reaches it")
	}
	if d.Baseline != "" && d.Confidence > 0 {
		notes = append(notes, "better: the share of resamples in which the run beats the baseline")
	}
	return notes
}

// notes returns what was done to every result, and what only to some, with their names.
func (d *Document) notes() (shared, others []string) {
	const mostNotes = 6
	var all []string
	labels := map[string][]string{}
	for i, label := range d.Labels() {
		for _, note := range d.Results[i].Notes {
			if labels[note] == nil {
				all = append(all, note)
			}
			labels[note] = append(labels[note], label)
		}
	}
	for _, note := range all {
		if len(labels[note]) == len(d.Results) {
			shared = append(shared, note)
		} else {
			others = append(others, phrase.List(labels[note])+": "+note)
		}
	}
	if len(others) > mostNotes {
		others = append(others[:mostNotes], fmt.Sprintf("and %d more such notes, which JSON lists", len(others)-mostNotes))
	}
	return shared, others
}

// FileNotes returns the note of each file that has one.
func (d *Document) FileNotes() []string {
	var notes []string
	for _, r := range d.Results {
		if r.FileNote != "" {
			notes = append(notes, phrase.File(r.File)+": "+r.FileNote)
		}
	}
	return slices.Compact(notes)
}
