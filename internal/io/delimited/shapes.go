package delimited

import "sync"

// shape is one of the ways to spell a number in up to eight bytes: its length, the place of its decimal mark, and its sign.
type shape struct {
	pattern
	whole   uint64  // the bytes before the mark
	align   uint64  // moves the last digit to the highest byte, by multiplication
	divisor float64 // has the number's sign
}

// shapes holds every shape, and patterns that match nothing for what is no number.
type shapes [2 * 9 * 9]shape

// shapeIndex finds a shape. A mark at or past the length is not the number's own.
func shapeIndex(length, markAt, minus uint) uint { return length*18 + markAt*2 + minus }

var (
	pointShapes = sync.OnceValue(func() *shapes { return shapesWith('.') })
	commaShapes = sync.OnceValue(func() *shapes { return shapesWith(',') })
)

// shapesFor returns the shapes for a decimal mark, and the mark eight times. Without one, only whole numbers match.
func shapesFor(mark byte) (*shapes, uint64) {
	switch mark {
	case '.':
		return pointShapes(), '.' * eachByte
	case ',':
		return commaShapes(), ',' * eachByte
	}
	return pointShapes(), 0 // a NUL is then taken for the mark, and fails to match the point
}

func shapesWith(mark byte) *shapes {
	var all shapes
	for length := range uint(9) {
		for markAt := range uint(9) {
			for minus := range uint(2) {
				all[shapeIndex(length, markAt, minus)] = shapeOf(length, markAt, minus, mark)
			}
		}
	}
	return &all
}

func shapeOf(length, markAt, minus uint, mark byte) shape {
	s, sample := shape{align: 1 << (64 - 8*length), divisor: 1}, []byte("00000000")
	if markAt < length {
		sample[markAt], s.whole, s.divisor = mark, 1<<(8*markAt)-1, float64(powersOfTen[length-1-markAt])
	}
	if minus == 1 {
		sample[0], s.divisor = '-', -s.divisor
	}
	if s.pattern = patternOf(sample, length); s.digits == 0 {
		s.pattern = matchless
	}
	return s
}

// value closes the gap that the mark left. Up to eight digits are exact, so the division rounds once, as strconv does.
func (s *shape) value(digits uint64) float64 {
	return float64(int64(valueOfDigits((digits+(digits&s.whole)*0xFF)*s.align))) / s.divisor
}
