package output

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"sync"

	"hydroeval/internal/phrase"
	"hydroeval/internal/problem"
)

const mostVariants = 3 // of one warning, before they are counted instead of shown

// particulars matches quoted text, remarks in brackets, numbers and the s of a plural.
var particulars = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`"(\\.|[^"\\])*"|\([^()]*\)|[-+]?\d[-+\d.:/]*|s\b`)
})

// warningKind gathers the warnings that differ only in their files and particulars.
type warningKind struct {
	variants []*variant // the first few
	files    map[string]bool
	results  int
}

type variant struct {
	text, source string
	labels       []string // of the results that have it, unless it names its own place in a file
}

// Warnings returns each warning once, with where it arose. If there are many of a kind, the first stands for all.
func (d *Document) Warnings() []string {
	var kinds []*warningKind
	byPattern, resultsOf := map[string]*warningKind{}, map[string]int{}
	for i, label := range d.Labels() {
		r := d.Results[i]
		resultsOf[r.source()]++
		for _, warning := range problem.Messages(r.Warnings, d.Namer) {
			bare, located := r.withoutFile(warning)
			pattern := particulars().ReplaceAllString(bare, "")
			if byPattern[pattern] == nil {
				byPattern[pattern] = &warningKind{files: map[string]bool{}}
				kinds = append(kinds, byPattern[pattern])
			}
			if located {
				byPattern[pattern].add(r, warning, "")
			} else {
				byPattern[pattern].add(r, r.source()+": "+warning, label)
			}
		}
	}
	var lines []string
	for _, kind := range kinds {
		lines = append(lines, kind.lines(resultsOf)...)
	}
	return lines
}

func (k *warningKind) add(r Result, text, label string) {
	k.files[r.File] = true
	k.results++
	i := slices.IndexFunc(k.variants, func(v *variant) bool { return v.text == text })
	if i < 0 && len(k.variants) <= mostVariants {
		i, k.variants = len(k.variants), append(k.variants, &variant{text: text, source: r.source()})
	}
	if i >= 0 && label != "" {
		k.variants[i].labels = append(k.variants[i].labels, label)
	}
}

func (k *warningKind) lines(resultsOf map[string]int) []string {
	const counted = "%s [the first of %s with this warning]"
	switch {
	case len(k.files) > 1 && len(k.variants) > 1:
		return []string{fmt.Sprintf(counted, k.variants[0].text, phrase.Count(len(k.files), "file"))}
	case len(k.variants) > mostVariants:
		return []string{fmt.Sprintf(counted, k.variants[0].text, phrase.Count(k.results, "result"))}
	}
	lines := make([]string, len(k.variants))
	for i, v := range k.variants {
		if lines[i] = v.text; len(v.labels) > 0 && len(v.labels) < resultsOf[v.source] {
			lines[i] += " [in " + phrase.List(v.labels) + "]"
		}
	}
	return lines
}

// withoutFile cuts the file's name from a warning of the reader, and reports whether it had one.
func (r Result) withoutFile(warning string) (string, bool) {
	for _, file := range []string{r.File, r.ObsFile} {
		if bare, found := strings.CutPrefix(warning, phrase.File(file)+":"); found {
			return bare, true
		}
	}
	return warning, false
}

func (r Result) source() string {
	if r.ID != "" {
		return phrase.File(r.File) + ", id " + r.ID
	}
	return phrase.File(r.File)
}
