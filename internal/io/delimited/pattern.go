package delimited

import (
	"encoding/binary"

	"hydroeval/internal/io/spelling"
	"hydroeval/internal/series"
)

// Most cells are spelt like the one above them: digits in the same places, and the same
// bytes between. Checking that takes a few operations on one word, and then the value
// can be picked out without looking at single bytes.

// pattern is the spelling of up to eight bytes.
type pattern struct {
	template uint64 // '0' for a digit, and any other byte as it is
	headroom uint64 // added to a byte's difference from the template, it sets the top bit on a mismatch
	checked  uint64 // the top bit of each byte that counts
	digits   uint64 // 0x0F for each digit
	advance  int    // from the start of a cell that matches to that of the next
}

var matchless = pattern{headroom: 0x80, checked: 0x80} // every byte has the top bit before or after

// patternOf takes the spelling of the first bytes of a text, up to eight.
func patternOf(text []byte, length uint, advance int) pattern {
	word := binary.LittleEndian.Uint64(text)
	checked := uint64(0x80*eachByte) >> (64 - 8*min(length, 8))
	difference := word ^ '0'*eachByte
	ones := (^(difference&(0x7F*eachByte) + 0x76*eachByte | difference) & checked) >> 7 // 1 for each digit
	return pattern{word &^ (ones * 0x0F), 0x7F*eachByte - ones*9, checked, ones * 0x0F, advance}
}

// match returns the values of the digits in their places.
func (p *pattern) match(text []byte) (digits uint64, ok bool) {
	difference := binary.LittleEndian.Uint64(text) ^ p.template
	return difference & p.digits, (difference+p.headroom|difference)&p.checked == 0
}

// numberPattern reads numbers of up to eight bytes.
type numberPattern struct {
	pattern
	whole   uint64  // the bytes before the decimal mark
	align   uint64  // moves the last digit to the highest byte, by multiplication
	divisor float64 // has the number's sign
	length  uint
	next    byte // follows the number
}

// learn takes the spelling of a plain number of up to eight bytes.
func (p *numberPattern) learn(cell *window, length uint, advance int, mark byte) {
	p.pattern, p.whole, p.divisor = matchless, 0, 1
	for i, b := range cell[:length] {
		if b == mark && !spelling.IsDigit(b) {
			p.whole, p.divisor = 1<<(8*i)-1, float64(powersOfTen[int(length)-1-i])
		} else if !spelling.IsDigit(b) && (i > 0 || b != '-') {
			return // an exponent
		}
	}
	if cell[0] == '-' {
		p.divisor = -p.divisor
	}
	p.pattern, p.align, p.length, p.next = patternOf(cell[:], length, advance), 1<<(64-8*length), length, cell[length]
}

func (p *numberPattern) matchCell(cell *window) (digits uint64, ok bool) {
	digits, ok = p.match(cell[:])
	return digits, ok && cell[p.length&15] == p.next
}

// value closes the gap that the mark left. Up to eight digits are exact, so the division rounds once, as strconv does.
func (p *numberPattern) value(digits uint64) float64 {
	return float64(int64(valueOfDigits((digits+(digits&p.whole)*0xFF)*p.align))) / p.divisor
}

// timePattern reads ISO times that differ from the last only in day, hour and minute.
type timePattern struct {
	month      uint64    // the bytes of "2001-02-"
	pattern              // of "03T12:30", or of "03,"
	rest, used [2]uint64 // the seconds, the zone and the byte that follows them
	origin     int64     // the time of day 0 at 00:00
	days       uint64
}

// learn takes the spelling of a time of the given length, and of the byte after it.
func (p *timePattern) learn(cell *window, length uint, advance int, instant int64, days uint) {
	p.month, p.pattern, p.days = binary.LittleEndian.Uint64(cell[:]), patternOf(cell[8:], length+1-8, advance), uint64(days)
	for i := range p.rest {
		start := uint(16 + 8*i)
		p.used[i] = 1<<(8*(max(length+1, start)-start)) - 1
		p.rest[i] = binary.LittleEndian.Uint64(cell[start:]) & p.used[i]
	}
	digits, _ := p.match(cell[8:])
	p.origin = instant - sinceOrigin(dayHourMinute(digits))
}

func dayHourMinute(digits uint64) (day, hour, minute uint64) {
	pairs := digits*10 + digits>>8
	return pairs & 0xFF, pairs >> 24 & 0xFF, pairs >> 48 & 0xFF
}

func sinceOrigin(day, hour, minute uint64) int64 {
	return int64(day*series.Day + hour*series.Hour + minute*series.Minute)
}

// alikeCells converts cells for as long as they match their columns' patterns, and returns where the first other one is.
// It calls nothing that is not inlined, so its variables stay in registers.
func (p *fastParser) alikeCells(text []byte, i, row, c int) (int, int, int) {
	text = text[:len(text):len(text)]
	for slot := &p.slots[c]; ; row, slot = row+slot.endsRow, slot.following {
		if uint(i) > uint(len(text)) || len(text)-i < len(window{}) {
			return i, row, slot.column
		}
		cell := (*window)(text[i:])
		if slot.action != readISO {
			digits, ok := slot.number.matchCell(cell)
			if !ok { // values mostly go back and forth between two lengths
				if digits, ok = slot.earlier.matchCell(cell); !ok {
					return i, row, slot.column
				}
				slot.number, slot.earlier = slot.earlier, slot.number
			}
			slot.values[row] = slot.number.value(digits)
			i += slot.number.advance
			continue
		}
		t := &p.time
		digits, ok := t.match(cell[8:])
		day, hour, minute := dayHourMinute(digits)
		if !ok || binary.LittleEndian.Uint64(cell[:]) != t.month || day-1 >= t.days {
			return i, row, slot.column
		}
		switch {
		case t.used[0] == 0: // a date alone
			p.Times[row] = t.origin + sinceOrigin(day, 0, 0)
		case hour <= 23 && minute <= 59 &&
			binary.LittleEndian.Uint64(cell[16:])&t.used[0] == t.rest[0] && binary.LittleEndian.Uint64(cell[24:])&t.used[1] == t.rest[1]:
			p.Times[row] = t.origin + sinceOrigin(day, hour, minute)
		default:
			return i, row, slot.column
		}
		i += t.advance
	}
}
