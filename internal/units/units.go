// Package units knows how people spell flows, depths per time, lengths and areas, and the exact factors between them.
package units

import (
	"errors"
	"math/big"
	"strings"
)

// Kind is what a unit measures.
type Kind uint8

// The kinds.
const (
	Unknown Kind = iota
	Length
	Area
	Volume
	Rate // a depth per time
	Flow
)

// Unit is a unit as a file or a flag spells it. The zero Unit is none.
type Unit struct {
	Text   string
	Kind   Kind  // Unknown if the text means nothing here
	Per    int64 // the seconds that a rate or a flow is per; the mean length of a month or year
	Months int   // 1 or 12, if it is per month or per year

	size *big.Rat // in metres and seconds
}

// Reasons why two units have no factor.
var (
	ErrNeedsArea = errors.New("a depth per time and a flow differ by an area")
	ErrUnlike    = errors.New("the units measure different things")
)

// IsStated reports whether there is a unit at all, known or not.
func (u Unit) IsStated() bool { return u.Text != "" }

// Equals reports whether two units are the same, however they are spelt.
func (u Unit) Equals(other Unit) bool {
	if u.Kind == Unknown || other.Kind == Unknown {
		return u.Kind == other.Kind && plain(u.Text) == plain(other.Text)
	}
	return u.Kind == other.Kind && u.size.Cmp(other.size) == 0
}

// plain makes "°C", "degC" and "deg_C" alike.
func plain(text string) string {
	text = strings.NewReplacer("degrees", "", "degree", "", "deg", "", "celsius", "c").Replace(normalise(text))
	return strings.Map(func(r rune) rune {
		if strings.ContainsRune(" _.°", r) {
			return -1
		}
		return r
	}, text)
}

// Factor returns what turns values in one unit into another, rounded once. area is in m², and 0 if unknown.
func Factor(from, to Unit, area float64) (float64, error) {
	if from.Equals(to) {
		return 1, nil
	}
	spreads, gathers := from.Kind == Flow && to.Kind == Rate, from.Kind == Rate && to.Kind == Flow
	switch {
	case from.Kind == Unknown, from.Kind != to.Kind && !spreads && !gathers:
		return 0, ErrUnlike
	case from.Kind != to.Kind && area == 0:
		return 0, ErrNeedsArea
	}
	ratio := new(big.Rat).Quo(from.size, to.size)
	if spreads {
		ratio.Quo(ratio, new(big.Rat).SetFloat64(area))
	} else if gathers {
		ratio.Mul(ratio, new(big.Rat).SetFloat64(area))
	}
	factor, _ := ratio.Float64()
	return factor, nil
}

// IsDepth reports millimetres and inches, in which runoff is given per step.
func (u Unit) IsDepth() bool {
	return u.Kind == Length && (u.size.Cmp(exact(millimetre)) == 0 || u.size.Cmp(exact(inch)) == 0)
}

// Over returns the rate of a depth that is gathered in so many seconds, which may be the mean length of so many months.
func (u Unit) Over(seconds int64, months int) Unit {
	return Unit{Text: u.Text, Kind: Rate, Per: seconds, Months: months, size: new(big.Rat).Quo(u.size, big.NewRat(seconds, 1))}
}

// Amount returns the depth that a rate gathers in its own unit of time: mm for mm/h.
func (u Unit) Amount() Unit {
	return Unit{Text: u.Text, Kind: Length, size: new(big.Rat).Mul(u.size, big.NewRat(u.Per, 1))}
}
