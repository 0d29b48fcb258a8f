package units

import (
	"math/big"
	"strings"

	"golang.org/x/text/unicode/norm"
)

const lowerCaseLetters = "abcdefghijklmnopqrstuvwxyz"

// Of reads a unit. Its Kind is Unknown if the text is no known unit.
// The signs that files write in place of a unit, such as "-" and "1", give the zero Unit.
func Of(text string) Unit {
	text = strings.TrimSpace(text)
	if strings.Trim(text, "-1=:?") == "" {
		return Unit{}
	}
	normal := normalise(text)
	expanded, isShorthand := shorthands[normal]
	datum := ""
	if !isShorthand {
		expanded, datum = cutDatum(normal)
	}
	unit := parseProduct(expanded)
	if unit.Kind == Length {
		unit.Datum = datum
	}

	// Mm3 is a million cubic metres, and not the cubic millimetres that its lower case would be.
	hasVolume := unit.Kind == Volume || unit.Kind == Flow
	if hasVolume && strings.HasPrefix(text, "Mm") {
		unit = Unit{}
	}
	unit.Text = text
	return unit
}

// plainSymbols drops the signs of a power, and turns the signs of a product into spaces.
var plainSymbols = strings.NewReplacer(
	"**", "", "^", "", "{", "", "}", "",
	"−", "-",
	"·", " ", "⋅", " ", "*", " ", "_", " ", ".", " ",
)

// normalise turns "M³·s⁻¹" and "m**3 s**-1" into "m3 s-1".
func normalise(text string) string {
	text = norm.NFKC.String(text) // superscripts become digits
	text = plainSymbols.Replace(strings.ToLower(text))
	return strings.Join(strings.Fields(text), " ")
}

// parseProduct reads normalised text such as "m3 s-1" or "cubic feet per second". It returns the zero Unit
// if any word is unknown.
func parseProduct(text string) Unit {
	result := product{size: big.NewRat(1, 1), per: 1}
	// These two come from the words before a term, and hold only for that term.
	power := 1
	sign := 1
	for text != "" {
		word, exponent, rest := nextWord(text)
		text = strings.TrimLeft(rest, " -")
		switch word {
		case "/", "per":
			sign = -1
		case "cubic", "cu":
			power = 3
		case "square", "sq":
			power = 2
		default:
			t, isKnown := termsByName()[word]
			if !isKnown || exponent == 0 {
				return Unit{}
			}
			result.multiply(t, sign*power*exponent)
			power = 1
			sign = 1
		}
	}
	kind := kinds[result.dimension]
	endsInDivision := sign < 0
	if kind == Unknown || endsInDivision {
		return Unit{}
	}
	return Unit{Kind: kind, Per: result.per, Months: int(result.per / meanMonth), size: result.size}
}

// product is the terms of a unit that have been read so far.
type product struct {
	dimension dimension
	size      *big.Rat
	per       int64 // the seconds of the last term of time
}

// multiply adds a term, raised to a power.
func (p *product) multiply(t term, exponent int) {
	size := exact(t.size)
	if t.dimension == ofTime {
		// Time only ever divides, even without a slash, as in "mm_day" and "m3s".
		exponent = min(exponent, -exponent)
		p.per = size.Num().Int64()
	}
	p.dimension.length += t.dimension.length * exponent
	p.dimension.time += t.dimension.time * exponent

	if exponent < 0 {
		size.Inv(size)
		exponent = -exponent
	}
	for range exponent {
		p.size.Mul(p.size, size)
	}
}

// nextWord takes a slash from the start of a text, or letters with an optional exponent of one digit, as in "s-1".
// The word is "" if the text starts with anything else.
func nextWord(text string) (word string, exponent int, rest string) {
	if text[0] == '/' {
		return "/", 1, text[1:]
	}
	rest = strings.TrimLeft(text, lowerCaseLetters)
	word = text[:len(text)-len(rest)]

	digits, isNegative := strings.CutPrefix(rest, "-")
	if digits == "" || digits[0] < '0' || digits[0] > '9' {
		return word, 1, rest
	}
	exponent = int(digits[0] - '0')
	if isNegative {
		exponent = -exponent
	}
	return word, exponent, digits[1:]
}
