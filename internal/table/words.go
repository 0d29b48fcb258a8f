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

// Words is what a column's name says about it.
type Words struct {
	Bare          string // in lower case, without a unit
	Rest          string // the words of bare besides the role's
	Role          Role
	NamedPart     Part // of a time, whatever the column holds
	IsTimeName    bool
	IsIssueTime   bool // when a forecast was made, not what it is for
	NamesStations bool
	IsStandIn     bool // for observations that are not verified yet
	Weak          bool // the role rests on a word that also names stations and runs
	IsLabel       bool // an id, a count or a flag rather than a measurement
}

func setOf(list string) map[string]bool { return byWord(map[bool]string{true: list}) }

func byWord[T comparable](lists map[T]string) map[string]T {
	meanings := map[string]T{}
	for meaning, list := range lists {
		for _, word := range strings.Fields(list) {
			meanings[word] = meaning
		}
	}
	return meanings
}

var (
	strongWords = byWord(map[Role]string{
		ObsRole: "obs observed observation observations measured meas measurement verified gauged gaged",
		SimRole: "sim simulated simulation simulations modelled modeled predicted prediction pred",
	})
	weakWords = byWord(map[Role]string{ObsRole: "gauge", SimRole: "model mod"})

	quantities   = setOf("q qo h y z t w wl sl flow streamflow runoff level waterlevel sealevel height tide value stage discharge surge ssh")
	labelWords   = setOf("id no nr number name flag flags qc qa cd code quality qualifier status sym symbol count index idx unnamed param parameter unit units")
	labelNames   = setOf("station site basin gage row step timestep lat lon latitude longitude")
	stationWords = setOf("station stations stn sta site gauge gage basin catchment subbasin sub reach rch river location loc feature comid rivid hru " +
		"segment node outlet series pegel messstelle estacao estacion estação estación")
	idWords     = setOf("id ids no nr num number nummer name code cd codigo")
	issueWords  = setOf("reference ref issue issued init initial initialization initialisation analysis base run created updated modified")
	numberWords = setOf("id no nr number")
	timeWords   = setOf("date time datetime timestamp datum zeit zeitpunkt zeitstempel fecha dates yyyymmdd")

	partNames = byWord(map[Part]string{
		PartYear:       "year yr yyyy yy iyr jahr année annee año ano",
		PartMonth:      "month mon mnth mth mo mm imo monat mois mes",
		PartDay:        "day dy dd da tag jour día dia",
		PartDayOfYear:  "doy jday yday dayofyear day_of_year julian_day",
		PartHour:       "hour hr hh stunde heure hora",
		PartMinute:     "minute min mi mn",
		PartSecond:     "second sec ss",
		PartHourMinute: "hhmm hrmn",
		PartZone:       "tz tz_cd zone timezone time_zone utc_offset utcoffset gmt_offset tz_offset zeitzone",
	})
)

// WordsOf reads a column's name.
func WordsOf(name string) Words {
	lower := strings.ToLower(norm.NFKC.String(name))
	w := Words{Bare: withoutUnit(lower)}
	w.NamedPart = partNames[strings.ReplaceAll(w.Bare, " ", "_")]
	var rest []string
	var strong, weak [ObsRole + 1]int
	var weakAt []int
	all := tokens(w.Bare)
	for i, token := range all {
		namesStation := numberWords[token] && i+1 < len(all) && startsWithDigit(all[i+1]) // as in ID_42
		w.IsLabel, w.IsTimeName = w.IsLabel || isLabelWord(token) && !namesStation, w.IsTimeName || timeWords[token]
		if role, quantity := roleOf(token, strongWords); role != NoRole {
			strong[role]++
			token = quantity
		} else if role, quantity := roleOf(token, weakWords); role != NoRole {
			weak[role]++
			weakAt, rest, token = append(weakAt, len(rest)), append(rest, token), quantity
		}
		if token != "" {
			rest = append(rest, token)
		}
	}
	w.IsLabel, w.NamesStations = w.IsLabel || labelNames[w.Bare], namesStations(all)
	w.IsIssueTime = slices.ContainsFunc(all, func(token string) bool {
		return issueWords[strings.TrimSuffix(strings.TrimSuffix(token, "time"), "date")]
	})
	w.IsStandIn = slices.Contains(all, "preliminary") || slices.Contains(all, "provisional")
	if w.Weak = strong[SimRole]+strong[ObsRole] == 0; w.Weak {
		strong = weak
		for _, i := range slices.Backward(weakAt) {
			rest = slices.Delete(rest, i, i+1)
		}
	}
	w.Rest = strings.Join(rest, " ")
	switch {
	case w.IsLabel || w.IsTimeName:
	case strong[SimRole] > 0 && strong[ObsRole] == 0:
		w.Role = SimRole
	case strong[ObsRole] > 0 && strong[SimRole] == 0:
		w.Role = ObsRole
	}
	return w
}

// roleOf knows a role's word alone, or joined to a quantity as in qobs, which it returns.
func roleOf(token string, vocabulary map[string]Role) (Role, string) {
	if role := vocabulary[token]; role != NoRole {
		return role, ""
	}
	for cut := 1; cut < len(token); cut++ {
		if left, right := token[:cut], token[cut:]; vocabulary[right] != NoRole && quantities[left] {
			return vocabulary[right], left
		} else if vocabulary[left] != NoRole && quantities[right] {
			return vocabulary[left], right
		}
	}
	return NoRole, ""
}

// tokens cuts a name into runs of letters and runs of digits.
func tokens(name string) []string {
	var found []string
	for _, field := range strings.FieldsFunc(name, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) }) {
		start := 0
		for i := 1; i <= len(field); i++ {
			if i == len(field) || startsWithDigit(field[i:]) != startsWithDigit(field[i-1:]) {
				found, start = append(found, field[start:i]), i
			}
		}
	}
	return found
}

// withoutUnit removes a last part in brackets, unless it gives the role as in "Sub36 (observed)".
func withoutUnit(name string) string {
	name = strings.TrimSpace(name)
	open := strings.LastIndexAny(name, "[(")
	if open <= 0 || !strings.HasSuffix(name, "]") && !strings.HasSuffix(name, ")") {
		return name
	}
	if inside := tokens(name[open:]); len(inside) > 0 {
		strong, _ := roleOf(inside[0], strongWords)
		if weak, _ := roleOf(inside[0], weakWords); strong != NoRole || weak != NoRole {
			return name
		}
	}
	return strings.TrimRight(name[:open], " _")
}

// Unit returns the unit that a column's name gives in brackets, or "".
func Unit(name string) string {
	name = strings.TrimSpace(name)
	if bare := withoutUnit(strings.ToLower(name)); bare == strings.ToLower(name) {
		return ""
	}
	return strings.TrimSpace(name[strings.LastIndexAny(name, "[(")+1 : len(name)-1])
}

// IsSurelyPart reports the name of a part of a time, but for two that are as often a unit and a minimum.
func (w Words) IsSurelyPart() bool { return w.NamedPart != NoPart && w.Bare != "mm" && w.Bare != "min" }

func startsWithDigit(text string) bool { return text[0]-'0' <= 9 }

// isLabelWord also knows such a word joined to a quantity, as in QCode.
func isLabelWord(token string) bool {
	return labelWords[token] || len(token) > 4 && joins(token, quantities, labelWords)
}

// namesStations knows station, Site_No, StationID and id, but not gauge_1.
func namesStations(words []string) bool {
	if len(words) == 0 {
		return false
	}
	last := words[len(words)-1]
	isNumbered := idWords[last] && (len(words) == 1 && last == "id" || len(words) > 1 && stationWords[words[len(words)-2]])
	return isNumbered || len(words) == 1 && stationWords[last] || joins(last, stationWords, idWords)
}

// joins reports whether a token is a word of one vocabulary followed by one of another.
func joins(token string, left, right map[string]bool) bool {
	for cut := 1; cut < len(token); cut++ {
		if left[token[:cut]] && right[token[cut:]] {
			return true
		}
	}
	return false
}

// StationID returns what is left of a column's name without its unit, role and quantity: 398 of Qobs_398.
func (c ColumnInfo) StationID() string {
	name := c.Name
	if open := strings.LastIndexAny(name, "[("); Unit(name) != "" {
		name = strings.TrimSpace(name[:open])
	}
	if c.Role == NoRole || c.Weak {
		return name
	}
	words := strings.FieldsFunc(name, func(r rune) bool { return strings.ContainsRune(" _()", r) })
	return strings.Join(slices.DeleteFunc(words, func(word string) bool {
		role, _ := roleOf(strings.ToLower(word), strongWords)
		return role != NoRole || quantities[strings.ToLower(word)] && len(words) > 2
	}), "_")
}
