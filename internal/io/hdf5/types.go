package hdf5

import (
	"math"
	"slices"
)

// Class is the kind of a Type.
type Class uint8

// The classes. Compounds, arrays and their like are Other.
const (
	Other Class = iota
	Integer
	Float
	FixedText
	HeapText // of any length; see File.FromHeap
	HeapList // likewise
)

// Type is how one element is stored.
type Type struct {
	Class     Class
	Size      int // in bytes
	Signed    bool
	BigEndian bool
}

func readType(c *cursor) Type {
	const integer, float, text, enumeration, variable = 0, 1, 3, 8, 9
	class := c.int(1) & 0x0F
	if class == enumeration { // its values are those of the integer type that follows
		c.skip(7)
		class = c.int(1) & 0x0F
	}
	bits := c.int(3)
	t := Type{Size: c.int(4), BigEndian: bits&0x01 != 0, Signed: bits&0x08 != 0}
	fillsItsBytes := class <= float && c.int(2) == 0 && c.int(2) == 8*t.Size
	isVAX := bits&0x40 != 0
	switch {
	case class == integer && fillsItsBytes && slices.Contains([]int{1, 2, 4, 8}, t.Size):
		t.Class = Integer
	case class == float && fillsItsBytes && !isVAX && (t.Size == 4 || t.Size == 8):
		t.Class = Float
	case class == text && t.Size > 0:
		t.Class = FixedText
	case class == variable && t.Size == 8+c.file.offsetSize:
		if t.Class = HeapList; bits&0x0F == 1 {
			t.Class = HeapText
		}
	}
	return t
}

// readShape reads a dataspace. A scalar has no dimension, and an empty dataspace one of length 0.
func readShape(c *cursor) []int {
	const empty = 2
	version, rank := c.int(1), c.int(1)
	c.skip(1)
	if version == 1 {
		c.skip(5)
	} else if c.int(1) == empty {
		return []int{0}
	}
	if rank > maxRank {
		_ = c.damaged("dataspace") // kept in c.err
		return nil
	}
	shape := make([]int, rank)
	for i := range shape {
		shape[i] = int(min(c.length(), math.MaxInt))
	}
	return shape
}

// Product multiplies some lengths, and reports whether the result is at most a limit.
func Product(lengths []int, limit int) (product int, fits bool) {
	if slices.Contains(lengths, 0) {
		return 0, true
	}
	product = 1
	for _, length := range lengths {
		if length > limit/product {
			return 0, false
		}
		product *= length
	}
	return product, product <= limit
}
