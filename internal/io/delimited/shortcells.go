package delimited

import (
	"encoding/binary"
	"math/bits"
)

// ending is what follows the numbers of a column.
type ending struct {
	stops       uint64 // its first byte, eight times
	bytes, mask uint16 // its one or two bytes
	length      uint
}

var noEnding = ending{bytes: 1} // nothing is 1 under a mask of 0

// endingOf takes the separator, LF or CR LF after a short number. Anything else is left to fastCell.
func endingOf(numberLength uint, text []byte) ending {
	switch {
	case numberLength > 8:
	case len(text) == 1:
		return ending{uint64(text[0]) * eachByte, uint16(text[0]), 0xFF, 1}
	case string(text) == "\r\n":
		return ending{'\r' * eachByte, '\r' | '\n'<<8, 0xFFFF, 2}
	}
	return noEnding
}

// shortCells converts ISO times and numbers of up to eight bytes, and returns where the first other cell is.
// No branch depends on a number's length or sign, which change from row to row. It calls nothing that is not
// inlined, so its variables stay in registers.
func (p *fastParser) shortCells(text []byte, i, row, c int) (int, int, int) {
	text = text[:len(text):len(text)]
	for slot := &p.slots[c]; ; row, slot = row+slot.endsRow, slot.following {
		if uint(i) > uint(len(text)) || len(text)-i < len(window{}) {
			return i, row, slot.column
		}
		cell := (*window)(text[i:])
		if slot.action == readISO {
			t := &p.time
			digits, ok := t.match(cell[8:])
			day, hour, minute := dayHourMinute(digits)
			if !ok || binary.LittleEndian.Uint64(cell[:]) != t.month || day-1 >= t.days {
				return i, row, slot.column
			}
			switch {
			case t.used[0] == 0: // a date alone
				p.Times[row] = t.origin + sinceOrigin(day, 0, 0)
			case hour <= 23 && minute <= 59 && t.matchRest(cell):
				p.Times[row] = t.origin + sinceOrigin(day, hour, minute)
			default:
				return i, row, slot.column
			}
			i += t.advance
			continue
		}

		word := binary.LittleEndian.Uint64(cell[:])
		length := placeOf(word, slot.ending.stops)
		var minus uint
		if cell[0] == '-' {
			minus = 1
		}
		shape := &slot.shapes[shapeIndex(length, placeOf(word, slot.marks), minus)]
		digits, ok := shape.match(cell[:])
		if !ok || binary.LittleEndian.Uint16(cell[length:])&slot.ending.mask != slot.ending.bytes {
			return i, row, slot.column
		}
		slot.values[row] = shape.value(digits)
		i += int(length + slot.ending.length)
	}
}

// placeOf returns where a byte, which is given eight times, first occurs in a word, or 8.
func placeOf(word, wanted uint64) uint {
	word ^= wanted
	return uint(bits.TrailingZeros64((word-eachByte)&^word&(0x80*eachByte))) / 8
}
