package delimited

import "encoding/binary"

// pattern is the spelling of up to eight bytes: digits in some places, and given bytes in the others.
// Checking it takes a few operations on one word.
type pattern struct {
	template uint64 // '0' for a digit, and any other byte as it is
	headroom uint64 // added to a byte's difference from the template, it sets the top bit on a mismatch
	checked  uint64 // the top bit of each byte that counts
	digits   uint64 // 0x0F for each digit
}

var matchless = pattern{headroom: 0x80, checked: 0x80} // every byte has the top bit before or after

// patternOf takes the spelling of the first bytes of a text, up to eight.
func patternOf(text []byte, length uint) pattern {
	word := binary.LittleEndian.Uint64(text)
	checked := uint64(0x80*eachByte) >> (64 - 8*min(length, 8))
	difference := word ^ '0'*eachByte
	ones := (^(difference&(0x7F*eachByte) + 0x76*eachByte | difference) & checked) >> 7 // 1 for each digit
	return pattern{word &^ (ones * 0x0F), 0x7F*eachByte - ones*9, checked, ones * 0x0F}
}

// match returns the values of the digits in their places.
func (p *pattern) match(text []byte) (digits uint64, ok bool) {
	difference := binary.LittleEndian.Uint64(text) ^ p.template
	return difference & p.digits, (difference+p.headroom|difference)&p.checked == 0
}
