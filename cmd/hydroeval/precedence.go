package main

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/spf13/pflag"
)

// rank says where the value of a flag comes from. A higher rank beats a lower one.
type rank int

const (
	notGiven rank = iota
	atTopLevel
	inSection
	inEnvironment
	onCommandLine
)

// givenValue is what one of the four places says about a flag.
type givenValue struct {
	value  any // a text or a list of texts; of a flag that is repeated on the command line, only the last text
	rank   rank
	source string // names the place in messages, as in "--by", "HYDROEVAL_BY" or "hydroeval.yaml: by"
}

// givenValues has the value of the highest rank for each flag that has any, by the name of the flag.
type givenValues map[string]givenValue

func (g givenValues) has(name string) bool { return g[name].rank != notGiven }

// text returns the value of a flag, or "" if it has none or a list.
func (g givenValues) text(name string) string {
	text, _ := g[name].value.(string)
	return text
}

func (g givenValues) isOn(name string) bool {
	isOn, _ := onOrOff(asTrueOrFalse(g.text(name))) // a bad value is reported when it is applied
	return isOn
}

// overrule says that a flag loses its value to some other flags, if one of them has a higher rank.
type overrule struct {
	loser   string
	winners []string
	// clash tells whether the values cannot be used together. If it is nil, the flags are two ways to set one thing.
	clash func(givenValues) bool
}

// winner returns the flag that overrules the loser, if there is one.
func (o overrule) winner(given givenValues) (name string, found bool) {
	for _, name := range o.winners {
		if given[name].rank > given[o.loser].rank {
			return name, o.clash == nil || o.clash(given)
		}
	}
	return "", false
}

// sideOverrules lets a flag for both sides, such as --stamp, beat those for one side from a lower rank.
func sideOverrules(flags []*pflag.Flag) []overrule {
	var rules []overrule
	for _, flag := range flags {
		if isForOneSide(flag) && !addsUpAcrossSides(sharedName(flag)) {
			rules = append(rules, overrule{loser: flag.Name, winners: []string{sharedName(flag)}})
		}
	}
	return rules
}

// dropOverruled removes the values that would beat or break a flag of a higher rank.
// It returns a note on each value that was dropped for a clash, since the user may not expect that.
func (g givenValues) dropOverruled(rules []overrule) (notes []string) {
	rules = slices.DeleteFunc(slices.Clone(rules), func(rule overrule) bool { return !g.has(rule.loser) })
	// Of three values that clash, it is enough to drop the lowest.
	slices.SortStableFunc(rules, func(a, b overrule) int { return cmp.Compare(g[a.loser].rank, g[b.loser].rank) })
	for _, rule := range rules {
		winner, isOverruled := rule.winner(g)
		if !isOverruled || !g.has(rule.loser) {
			continue
		}
		if rule.clash != nil {
			notes = append(notes,
				fmt.Sprintf("%s is not used, because it does not go with %s", g[rule.loser].source, g[winner].source))
		}
		delete(g, rule.loser)
	}
	return notes
}
