package plot

import (
	"cmp"
	"slices"
	"strconv"
	"unicode/utf8"
)

const (
	maxLabelledRuns   = 15 // up to so many runs all get a label
	outermostLabelled = 5  // of more runs, only so many get one
)

// runLabels says what is written beside the markers.
type runLabels struct {
	texts      []string // for each run, or "" if it has no label; nil for a single run
	areNumbers bool     // a list beside the disc gives the name for each number
}

// labelledRuns returns the indexes of the runs that get a label.
func (p Polar) labelledRuns() []int {
	indexes := make([]int, len(p.Runs))
	for i := range indexes {
		indexes[i] = i
	}
	if len(indexes) <= maxLabelledRuns {
		return indexes
	}
	worstFirst := func(a, b int) int { return cmp.Compare(p.Runs[b].DE, p.Runs[a].DE) }
	slices.SortStableFunc(indexes, worstFirst)
	return indexes[:outermostLabelled]
}

// runLabels labels the runs with their names, or with numbers if any of them needs a row in the list.
func (p Polar) runLabels() runLabels {
	if len(p.Runs) == 1 {
		return runLabels{}
	}
	labelled := p.labelledRuns()
	labels := runLabels{
		texts:      make([]string, len(p.Runs)),
		areNumbers: slices.ContainsFunc(labelled, func(i int) bool { return p.Runs[i].needsRowInList() }),
	}
	for rank, i := range labelled {
		if labels.areNumbers {
			labels.texts[i] = strconv.Itoa(rank + 1)
		} else {
			labels.texts[i] = printable(p.Runs[i].Name)
		}
	}
	return labels
}

// needsRowInList reports whether the name is too long for the disc, or there is a remark to make about the run.
func (run PolarRun) needsRowInList() bool {
	const maxLettersOnDisc = 8
	return utf8.RuneCountInString(run.Name) > maxLettersOnDisc || run.hasZeroFlows()
}

// withoutSharedEnds cuts off most of what all names start or end with.
// If the names are then shortened, they still show how they differ.
func withoutSharedEnds(names []string) []string {
	letters := make([][]rune, len(names))
	for i, name := range names {
		letters[i] = []rune(name)
	}
	cutSharedStart(letters)
	reverseEach(letters)
	cutSharedStart(letters)
	reverseEach(letters)

	short := make([]string, len(names))
	for i := range letters {
		short[i] = string(letters[i])
	}
	return short
}

func cutSharedStart(names [][]rune) {
	const keptLetters = 8 // they give the differing part some context
	cut := sharedStartLength(names) - keptLetters
	if cut <= 1 { // the ellipsis takes the room of one letter
		return
	}
	for i, name := range names {
		names[i] = append([]rune{'…'}, name[cut:]...)
	}
}

func sharedStartLength(names [][]rune) int {
	for length, letter := range names[0] {
		for _, name := range names[1:] {
			if length == len(name) || name[length] != letter {
				return length
			}
		}
	}
	return len(names[0])
}

func reverseEach(names [][]rune) {
	for _, name := range names {
		slices.Reverse(name)
	}
}
