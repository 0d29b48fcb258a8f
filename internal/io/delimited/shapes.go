package delimited

import (
	"encoding/binary"
	"sync"
)

// shape is one way to write a number in up to eight bytes: its length, the place of its decimal mark, and its sign.
// "-12.5" and "-80.0" have the same shape. A shape holds all that is needed to convert a number without a branch.
type shape struct {
	pattern
	wholePart uint64  // a mask of the bytes before the decimal mark
	align     uint64  // a factor that moves the last digit into the highest byte
	divisor   float64 // a power of ten, with the number's sign
}

// places counts the values from 0 to 8, which a length or an index in a word can have.
const places = wordBytes + 1

// shapeTable holds every shape for one decimal mark. The entries for texts such as "-." match nothing.
type shapeTable [places * places * 2]shape

// shapeIndex finds a shape in its table. minus is 0 or 1. If markAt is not below length,
// the number has no decimal mark: the mark belongs to the next cell, or the word has none.
func shapeIndex(length, markAt, minus uint) uint { return length*(2*places) + markAt*2 + minus }

var (
	pointShapes = sync.OnceValue(func() *shapeTable { return newShapeTable('.') })
	commaShapes = sync.OnceValue(func() *shapeTable { return newShapeTable(',') })
)

// shapesFor returns the shapes for a decimal mark, and that mark eight times.
// For anything but a point or a comma, only whole numbers will match.
func shapesFor(decimalMark byte) (shapes *shapeTable, repeatedMark uint64) {
	switch decimalMark {
	case '.':
		return pointShapes(), '.' * eachByte
	case ',':
		return commaShapes(), ',' * eachByte
	}
	// The search for the mark then looks for a zero byte. If it finds one, that fails to match the point.
	return pointShapes(), 0
}

func newShapeTable(decimalMark byte) *shapeTable {
	var shapes shapeTable
	for length := range uint(places) {
		for markAt := range uint(places) {
			for minus := range uint(2) {
				shapes[shapeIndex(length, markAt, minus)] = newShape(length, markAt, minus, decimalMark)
			}
		}
	}
	return &shapes
}

func newShape(length, markAt, minus uint, decimalMark byte) shape {
	s := shape{align: 1 << (64 - 8*length), divisor: 1}
	sample := []byte("00000000")
	if markAt < length {
		decimals := length - 1 - markAt
		sample[markAt] = decimalMark
		s.wholePart = 1<<(8*markAt) - 1
		s.divisor = float64(powersOfTen[decimals])
	}
	if minus == 1 {
		sample[0] = '-'
		s.divisor = -s.divisor
	}
	s.pattern = patternOf(binary.LittleEndian.Uint64(sample), length)
	if s.digits == 0 {
		s.pattern = neverMatches
	}
	return s
}

// value converts the digits that match has returned. For "12.5" the steps are:
//
//	1 2 0 5 0 0 0 0  →  0 1 2 5 0 0 0 0  →  0 0 0 0 0 1 2 5  →  125  →  12.5
//
// Eight digits are exact in a float64, so only the division rounds. The result is that of strconv.
func (s *shape) value(digits uint64) float64 {
	// Adding 255 times the whole part makes it 256 times as large. That moves it one byte on, over the mark.
	withoutMark := digits + (digits&s.wholePart)*0xFF
	return float64(int64(valueOfDigits(withoutMark*s.align))) / s.divisor
}
