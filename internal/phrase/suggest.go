package phrase

import (
	"slices"
	"strings"
)

// Closest returns the name that a mistyped one most likely stands for, or false if no name is close.
// Letter case does not count. Of names that are equally close, the first is taken.
func Closest(typed string, names []string) (closest string, found bool) {
	typed = strings.ToLower(typed)
	var best int
	for _, name := range names {
		lower := strings.ToLower(name)
		distance := editDistance(typed, lower)
		if distance > allowedTypos(typed) && !isPartOfOther(typed, lower) {
			continue
		}
		// At equal distance, swapped letters are the more likely mistake: "nes" is nse, and not ned.
		// And the last word counts more than the first: "timezone" is zone, and not time.
		rank := 2 * distance
		if hasSameLetters(typed, lower) || strings.HasSuffix(typed, lower) {
			rank--
		}
		if !found || rank < best {
			closest = name
			best = rank
			found = true
		}
	}
	return closest, found
}

// DidYouMean returns "; did you mean NAME?" for the closest name, or "" if no name is close.
func DidYouMean(typed string, names []string) string {
	closest, found := Closest(typed, names)
	if !found {
		return ""
	}
	return "; did you mean " + closest + "?"
}

// allowedTypos allows one mistake for every five letters or part of them.
// It allows none in two letters, since one mistake would be half of the name.
func allowedTypos(typed string) int {
	if len(typed) <= 2 {
		return 0
	}
	return (len(typed) + 4) / 5
}

// isPartOfOther reports a name that is cut short, as "spearman" for spearman_r, or that has a word added,
// as "timezone" for zone.
func isPartOfOther(typed, name string) bool {
	const minLetters = 4 // fewer are a part of too many names
	if min(len(typed), len(name)) < minLetters {
		return false
	}
	return strings.HasPrefix(name, typed) || strings.HasPrefix(typed, name) || strings.HasSuffix(typed, name)
}

func hasSameLetters(a, b string) bool {
	return slices.Equal(slices.Sorted(slices.Values([]byte(a))), slices.Sorted(slices.Values([]byte(b))))
}

// editDistance counts the insertions, deletions, changes and swaps of neighbours that turn a into b.
func editDistance(a, b string) int {
	// distance[i][j] is the distance between a[:i] and b[:j].
	distance := make([][]int, len(a)+1)
	for i := range distance {
		distance[i] = make([]int, len(b)+1)
		distance[i][0] = i
	}
	for j := range distance[0] {
		distance[0][j] = j
	}
	for i := 1; i <= len(a); i++ {
		for j := 1; j <= len(b); j++ {
			change := distance[i-1][j-1]
			if a[i-1] != b[j-1] {
				change++
			}
			distance[i][j] = min(change, distance[i-1][j]+1, distance[i][j-1]+1)
			isSwap := i > 1 && j > 1 && a[i-1] == b[j-2] && a[i-2] == b[j-1]
			if isSwap {
				distance[i][j] = min(distance[i][j], distance[i-2][j-2]+1)
			}
		}
	}
	return distance[len(a)][len(b)]
}
