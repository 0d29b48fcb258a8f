package table

import (
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// Role is the side of a pair that a name points to.
type Role uint8

// The roles.
const (
	NoRole Role = iota
	SimRole
	ObsRole
)

// Words is what the name of a column says about it, whatever the column holds.
// For "Qobs_7 [m3/s]", Bare is "qobs_7", Rest is "q 7" and Role is ObsRole.
type Words struct {
	Bare          string // the name in lower case, without its unit
	Rest          string // the words of Bare without that of the role, separated by spaces
	Role          Role
	NamedPart     Part // the part of a time that the name stands for, as "year" does
	IsTimeName    bool // it has a word such as "date"
	IsIssueTime   bool // it says when a forecast was made, and not what time the forecast is for
	NamesStations bool // it is the name of a station column, such as Site_No
	IsStandIn     bool // it marks observations that are not verified yet
	// HasNoClearRole says that no word clearly gives a role. If there is a Role, it comes from a word such as "gauge"
	// or "model", which also names stations and runs.
	HasNoClearRole bool
	IsLabel        bool // the column holds an id, a count or a quality flag, and no measurement
}

// WordsOf reads the name of a column.
func WordsOf(name string) Words {
	bare := withoutUnit(strings.ToLower(norm.NFKC.String(name)))
	words := splitWords(bare)
	w := Words{
		Bare:          bare,
		NamedPart:     partsByName[strings.ReplaceAll(bare, " ", "_")],
		IsTimeName:    containsAny(words, timeWords),
		IsIssueTime:   slices.ContainsFunc(words, isIssueWord),
		NamesStations: namesStations(words),
		IsStandIn:     containsAny(words, standInWords),
		IsLabel:       labelNames[bare] || hasLabelWord(words),
	}
	strong, weak := findRoleWords(words)
	w.HasNoClearRole = !strong.hasSim && !strong.hasObs
	found := strong
	if w.HasNoClearRole {
		found = weak
	}
	w.Rest = strings.Join(found.rest, " ")
	// obs_flag and obs_date are about the observations, but do not hold them.
	if !w.IsLabel && !w.IsTimeName {
		w.Role = found.role()
	}
	return w
}

// IsSurelyPart reports whether the name can only be that of a part of a time.
// "mm" is as often a unit, and "min" a minimum.
func (w Words) IsSurelyPart() bool { return w.NamedPart != NoPart && w.Bare != "mm" && w.Bare != "min" }

// roleWords is the roles that one vocabulary finds in a name, and the words that are left.
type roleWords struct {
	hasSim, hasObs bool
	rest           []string
}

// findRoleWords reads a name twice: by its strong words such as "obs", and by its weak words such as "gauge".
// The weak reading is complete only if the name has no strong word.
func findRoleWords(words []string) (strong, weak roleWords) {
	for _, word := range words {
		if role, quantity := roleOf(word, strongRoleWords); role != NoRole {
			strong.add(role, quantity)
			continue
		}
		// Beside a strong word, a weak word stays in the rest: obs_gauge_1 goes with sim_gauge_1.
		strong.rest = append(strong.rest, word)
		if role, quantity := roleOf(word, weakRoleWords); role != NoRole {
			weak.add(role, quantity)
			strong.rest = appendUnlessEmpty(strong.rest, quantity)
			continue
		}
		weak.rest = append(weak.rest, word)
	}
	return strong, weak
}

func (r *roleWords) add(role Role, quantity string) {
	r.hasSim = r.hasSim || role == SimRole
	r.hasObs = r.hasObs || role == ObsRole
	r.rest = appendUnlessEmpty(r.rest, quantity)
}

// role returns NoRole for a name with words of both roles, such as sim_minus_obs.
func (r *roleWords) role() Role {
	switch {
	case r.hasSim == r.hasObs:
		return NoRole
	case r.hasSim:
		return SimRole
	}
	return ObsRole
}

// roleOf returns the role that a word gives. If the word is joined to a quantity, as in qobs and obsflow,
// it also returns that quantity.
func roleOf(word string, vocabulary map[string]Role) (role Role, quantity string) {
	if role := vocabulary[word]; role != NoRole {
		return role, ""
	}
	for cut := 1; cut < len(word); cut++ {
		left, right := word[:cut], word[cut:]
		if vocabulary[right] != NoRole && quantities[left] {
			return vocabulary[right], left
		}
		if vocabulary[left] != NoRole && quantities[right] {
			return vocabulary[left], right
		}
	}
	return NoRole, ""
}

func isRoleWord(word string, vocabulary map[string]Role) bool {
	role, _ := roleOf(word, vocabulary)
	return role != NoRole
}

// isIssueWord also knows joined words, such as reftime and issuedate.
func isIssueWord(word string) bool {
	word = strings.TrimSuffix(word, "time")
	word = strings.TrimSuffix(word, "date")
	return issueWords[word]
}

// hasLabelWord reports whether any word marks a label. The "id" of ID_42 does not: that is the series of station 42.
func hasLabelWord(words []string) bool {
	for i, word := range words {
		isBeforeNumber := i+1 < len(words) && isDigit(words[i+1][0])
		namesOneStation := isBeforeNumber && numberWords[word]
		if isLabelWord(word) && !namesOneStation {
			return true
		}
	}
	return false
}

// isLabelWord also knows a label's word that is joined to a quantity, as in qcode.
func isLabelWord(word string) bool {
	const minJoinedLength = 5 // shorter words split by chance, as "tno" does into t and no
	if labelWords[word] {
		return true
	}
	return len(word) >= minJoinedLength && isJoined(word, quantities, labelWords)
}

// namesStations reports whether the words are the name of a station column: station, id, Site_No or StationID.
// gauge_1 is not, because it names one station.
func namesStations(words []string) bool {
	if len(words) == 0 {
		return false
	}
	last := words[len(words)-1]
	if isJoined(last, stationWords, idWords) {
		return true
	}
	if len(words) == 1 {
		return last == "id" || stationWords[last]
	}
	return stationWords[words[len(words)-2]] && idWords[last]
}

// isJoined reports whether a word is a word of one vocabulary, directly followed by a word of another.
func isJoined(word string, left, right map[string]bool) bool {
	for cut := 1; cut < len(word); cut++ {
		if left[word[:cut]] && right[word[cut:]] {
			return true
		}
	}
	return false
}

func containsAny(words []string, vocabulary map[string]bool) bool {
	return slices.ContainsFunc(words, func(word string) bool { return vocabulary[word] })
}

func appendUnlessEmpty(words []string, word string) []string {
	if word == "" {
		return words
	}
	return append(words, word)
}

// splitWords cuts a name into runs of letters and runs of digits: "sub36_obs" has sub, 36 and obs.
func splitWords(name string) []string {
	isSeparator := func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) }
	var words []string
	for field := range strings.FieldsFuncSeq(name, isSeparator) {
		start := 0
		for i := 1; i < len(field); i++ {
			if isDigit(field[i]) != isDigit(field[i-1]) {
				words = append(words, field[start:i])
				start = i
			}
		}
		words = append(words, field[start:])
	}
	return words
}

func isDigit(char byte) bool { return '0' <= char && char <= '9' }
