package roles

import (
	"maps"
	"slices"
	"strings"
)

// MatchIDs returns, for each wanted id, the place of the same id among others, or −1. Where ids are not spelt alike they
// match without leading zeros, letter case or an agency's prefix, but only if that leaves no choice.
func MatchIDs(wanted, ids []string) []int {
	places := slices.Repeat([]int{-1}, len(wanted))
	asWritten := func(id string) string { return id }
	taken := map[int]bool{}
	for _, keys := range [][2]func(string) string{{asWritten, asWritten}, {plainID, plainID}, {bareID, plainID}, {plainID, bareID}} {
		if !slices.Contains(places, -1) || len(taken) == len(ids) {
			break
		}
		wantedByKey, byKey := soleIDs(wanted, keys[0]), soleIDs(ids, keys[1])
		wasTaken := maps.Clone(taken)
		for i, id := range wanted {
			key := keys[0](id)
			if place, found := byKey[key]; places[i] < 0 && found && place >= 0 && wantedByKey[key] >= 0 && !wasTaken[place] {
				places[i], taken[place] = place, true
			}
		}
	}
	return places
}

// soleIDs gives the first place of each key, or −1 if different ids have it.
func soleIDs(ids []string, keyOf func(string) string) map[string]int {
	places := make(map[string]int, len(ids))
	for i, id := range ids {
		key := keyOf(id)
		if first, seen := places[key]; !seen {
			places[key] = i
		} else if first >= 0 && ids[first] != id {
			places[key] = -1
		}
	}
	return places
}

// plainID undoes what spreadsheets do to an id: 01013500 becomes 1013500, or 1013500.0.
func plainID(id string) string {
	id = strings.TrimSuffix(strings.ToLower(strings.TrimSpace(id)), ".0")
	for len(id) > 1 && id[0] == '0' {
		id = id[1:]
	}
	return id
}

// bareID also drops a prefix of letters, as in USGS-01013500 and camels_01013500, or USGS01013500 before a long number.
func bareID(id string) string {
	const longNumber = 5
	lower := strings.ToLower(strings.TrimSpace(id))
	digits := strings.TrimLeft(lower, "abcdefghijklmnopqrstuvwxyz-_: ")
	prefix := lower[:len(lower)-len(digits)]
	if end := strings.LastIndexAny(prefix, "-_: "); end > 0 && end+1 < len(lower) {
		return plainID(lower[end+1:])
	}
	if len(digits) >= longNumber {
		return plainID(digits)
	}
	return plainID(lower)
}
