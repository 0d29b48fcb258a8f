package delimited

// pattern describes a text of up to eight bytes, which has digits in some places and fixed bytes in the others.
// The pattern of "03T12:30" is matched by "28T23:59", but not by "28 23:59".
//
// Matching takes a few operations on one word. XOR with the template leaves at most 9 where a digit belongs,
// and 0 where a fixed byte belongs. Adding the headroom sets the top bit of any byte that is larger than that.
type pattern struct {
	template uint64 // '0' for a digit, and a fixed byte as it is
	headroom uint64 // 0x7F-9 for a digit, and 0x7F for a fixed byte
	checked  uint64 // the top bit of each byte within the text's length
	digits   uint64 // 0x0F for each digit
}

// neverMatches is a pattern that no text has. Any first byte has its top bit set, before or after 0x80 is added.
var neverMatches = pattern{headroom: 0x80, checked: 0x80}

// patternOf returns the pattern of the first length bytes of a word.
func patternOf(word uint64, length uint) pattern {
	checked := uint64(topBits) >> (64 - 8*min(length, wordBytes))
	values := word ^ zeroChars
	// The top bits are set aside for the addition, so that no byte carries over into the next.
	notDigits := ((values &^ topBits) + aboveNine) | values
	onePerDigit := (checked &^ notDigits) >> 7
	digits := onePerDigit * 0x0F
	return pattern{
		template: word &^ digits,
		headroom: 0x7F*eachByte - onePerDigit*9,
		checked:  checked,
		digits:   digits,
	}
}

// match reports whether a word has the pattern. It returns the values of the digits in their places,
// with zeros in all other places.
func (p *pattern) match(word uint64) (digits uint64, ok bool) {
	difference := word ^ p.template
	mismatches := ((difference + p.headroom) | difference) & p.checked
	return difference & p.digits, mismatches == 0
}
