package output

import (
	"cmp"
	"fmt"
	"strings"
)

// SharedFacts says once what all results have in common. There must be a result.
// A fact that does not apply may have an empty text.
func (d *Document) SharedFacts(digits int) []Fact {
	first := d.Results[0]
	facts := d.comparisonFacts()
	add := func(name, text string) { facts = append(facts, Fact{Name: capitalised(name), Text: text}) }
	addShared := func(keys ...key) {
		for _, k := range keys {
			if !d.varies(k) {
				add(k.name, k.of(first))
			}
		}
	}

	if d.varies(fileKey) {
		add("folder", d.sharedFolder())
	}
	addShared(d.keys()...)
	addShared(nameKey, obsFileKey)
	sharesPeriod := !d.varies(startKey) && !d.varies(endKey)
	if sharesPeriod && first.Start != "" {
		add("period", first.Start+" to "+first.End)
	}
	sharesCounts := !d.varies(nKey) && !d.varies(droppedKey)
	switch {
	case sharesCounts:
		add(cmp.Or(d.Counts, "pairs"), fmt.Sprintf("%d used, %d dropped", first.N, first.Dropped))
	case d.Comparison != nil && !d.varies(nKey): // each run may have dropped other rows
		add("pairs", fmt.Sprintf("%d used", first.N))
	}
	addShared(epsilonKey(digits), unitKey)
	sharedNotes, _ := d.notes()
	notesName := "notes"
	if d.Comparison != nil && d.Comparison.Stations > 1 { // a count in a note is not the total
		notesName = "each station"
	}
	add(notesName, strings.Join(sharedNotes, "; "))
	add("baseline", d.Baseline)
	// The table of a single result gives the confidence in its heading.
	if d.hasIntervals() && len(d.Results) > 1 {
		add("intervals", FormatConfidence(d.Confidence))
	}
	return facts
}

func capitalised(name string) string { return strings.ToUpper(name[:1]) + name[1:] }
