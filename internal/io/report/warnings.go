package report

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"hydroeval/internal/phrase"
)

const mostVariants = 3 // of one warning, before they are counted instead of shown

// Warnings returns each warning once, with where it arose. Warnings that differ only in their
// files, numbers and quoted text are one warning: if there are many, the first stands for all.
func (d *Document) Warnings() []string {
	type group struct {
		variants []string
		files    map[string]bool
		results  int
	}
	var groups []*group
	byPattern := map[string]*group{}
	var particulars *regexp.Regexp
	for _, r := range d.Results {
		for _, warning := range r.Warnings {
			if particulars == nil {
				particulars = regexp.MustCompile(`"(\\.|[^"\\])*"|\([^()]*\)|[-+]?\d[-+\d.:/]*|s\b`)
			}
			pattern := warning
			for _, file := range []string{r.File, r.ObsFile} {
				if file != "" {
					pattern = strings.TrimPrefix(pattern, file+":")
				}
			}
			text := warning
			if pattern == warning && !strings.HasPrefix(warning, "standard input:") {
				text = r.source() + ": " + warning
			}
			pattern = particulars.ReplaceAllString(pattern, "")
			g := byPattern[pattern]
			if g == nil {
				g = &group{files: map[string]bool{}}
				byPattern[pattern], groups = g, append(groups, g)
			}
			g.files[r.File] = true
			g.results++
			if len(g.variants) <= mostVariants && !slices.Contains(g.variants, text) {
				g.variants = append(g.variants, text)
			}
		}
	}
	var lines []string
	for _, g := range groups {
		switch {
		case len(g.files) > 1 && len(g.variants) > 1:
			lines = append(lines, fmt.Sprintf("%s [the first of %s with this warning]", g.variants[0], phrase.Count(len(g.files), "file")))
		case len(g.variants) > mostVariants:
			lines = append(lines, fmt.Sprintf("%s [the first of %s with this warning]", g.variants[0], phrase.Count(g.results, "result")))
		default:
			lines = append(lines, g.variants...)
		}
	}
	return lines
}

func (r Result) source() string {
	source := r.File
	if source == "-" {
		source = "standard input"
	}
	if r.ID != "" {
		source += ", id " + r.ID
	}
	return source
}
