package delimited

import "encoding/binary"

// ending is what follows the numbers of a column: the delimiter, or LF, or CR LF.
type ending struct {
	repeatedFirst uint64 // its first byte, eight times
	bytes         uint16 // its one or two bytes
	mask          uint16 // covers those
	length        uint
}

// noEnding keeps shortCells away from a column. Under a mask of 0, no text gives the bytes 1.
var noEnding = ending{bytes: 1}

// endingOf takes the text between a number and the next cell. Anything but the three endings gives noEnding.
func endingOf(text []byte) ending {
	if len(text) == 1 {
		return ending{repeatedFirst: uint64(text[0]) * eachByte, bytes: uint16(text[0]), mask: 0xFF, length: 1}
	}
	if string(text) == "\r\n" {
		return ending{repeatedFirst: '\r' * eachByte, bytes: '\r' | '\n'<<8, mask: 0xFFFF, length: 2}
	}
	return noEnding
}

// standsAt reports whether a cell has the ending at an offset.
func (e *ending) standsAt(cell *window, offset uint) bool {
	return binary.LittleEndian.Uint16(cell[offset:])&e.mask == e.bytes
}

// shortCells is the first tier. It converts cell after cell and row after row, for as long as they are ISO times
// that match the timePattern, or numbers of up to eight bytes. It starts with the cell at text[start],
// and returns the start, the row and the column of the first cell that it does not take.
//
// This is the hottest loop of the program. No branch in it depends on a number's length or sign, which change
// from row to row. Every function that it calls has to be inlined, so that its variables stay in registers.
// Check that with go build -gcflags=-m after any change.
func (p *fastParser) shortCells(text []byte, start, row int, col *column) (int, int, *column) {
	known := &p.timePattern
	text = text[:len(text):len(text)] // the capacity then needs no register of its own
	for hasWindow(text, start) {
		cell := (*window)(text[start:])
		if col.action == readISOTime {
			digits, ok := known.match(wordAt(cell, dayAt))
			day, hour, minute := splitDayHourMinute(digits)
			if !ok || !known.hasDay(cell, day) {
				return start, row, col
			}
			switch {
			case known.isDateAlone():
				known.times[row] = known.origin + sinceOrigin(day, 0, 0)
			case isValidClock(hour, minute) && known.matchesTail(cell):
				known.times[row] = known.origin + sinceOrigin(day, hour, minute)
			default:
				return start, row, col
			}
			start += known.cellLength
		} else {
			// A column that holds no short numbers has noEnding, so it stops the loop here.
			word := binary.LittleEndian.Uint64(cell[:])
			length := indexInWord(word, col.ending.repeatedFirst)
			markAt := indexInWord(word, col.repeatedMark)
			shape := &col.shapes[shapeIndex(length, markAt, countMinus(cell))]
			digits, ok := shape.match(word)
			if !ok || !col.ending.standsAt(cell, length) {
				return start, row, col
			}
			col.values[row] = shape.value(digits)
			start += int(length + col.ending.length)
		}
		row += col.rowsEnded
		col = col.next
	}
	return start, row, col
}

// hasWindow reports whether a whole window fits into the text from start on.
// Its first test is always true, but it spares a bounds check where the window is taken.
func hasWindow(text []byte, start int) bool {
	return uint(start) <= uint(len(text)) && len(text)-start >= windowBytes
}

// countMinus returns 1 if a cell starts with a minus, and else 0. It compiles to code without a branch.
func countMinus(cell *window) uint {
	var count uint
	if cell[0] == '-' {
		count = 1
	}
	return count
}
