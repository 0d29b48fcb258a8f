package hdf5

import "math"

// Class is the kind of a Type.
type Class uint8

// The classes. Compounds, arrays and their like are Other.
const (
	Other Class = iota
	Integer
	Float
	FixedText
	HeapText // a text of any length; see File.FromHeap
	HeapList // a list of any length; see File.FromHeap
)

// Type is how one element is stored.
type Type struct {
	Class     Class
	Size      int // in bytes
	Signed    bool
	BigEndian bool
}

// The classes as a datatype message numbers them.
const (
	fixedPointClass     = 0
	floatingPointClass  = 1
	stringClass         = 3
	enumeratedClass     = 8
	variableLengthClass = 9
)

// The bits in the "class bit field" of a datatype message.
const (
	bigEndianBit       = 0x01 // of a number
	signedBit          = 0x08 // of an integer
	vaxOrderBit        = 0x40 // of a float
	variableKindMask   = 0x0F // of a type of variable length
	variableKindString = 1
)

// readType reads a datatype message. Spec IV.A.2.d.
func readType(c *cursor) Type {
	const classMask = 0x0F // the other bits are the version
	class := c.int(1) & classMask
	if class == enumeratedClass { // its values are those of the integer type that follows
		c.skip(7) // class bit field, size
		class = c.int(1) & classMask
	}
	bits := c.int(3)
	size := c.int(4)
	t := Type{Size: size, BigEndian: bits&bigEndianBit != 0, Signed: bits&signedBit != 0}
	switch class {
	case fixedPointClass:
		isMachineSize := size == 1 || size == 2 || size == 4 || size == 8
		if usesAllBits(c, size) && isMachineSize {
			t.Class = Integer
		}
	case floatingPointClass:
		isIEEE := bits&vaxOrderBit == 0 && (size == 4 || size == 8)
		if usesAllBits(c, size) && isIEEE {
			t.Class = Float
		}
	case stringClass:
		if size > 0 {
			t.Class = FixedText
		}
	case variableLengthClass:
		if size == c.file.heapElementSize() {
			t.Class = heapClass(bits)
		}
	}
	return t
}

// usesAllBits reads the properties of a number, and reports whether it has no padding.
func usesAllBits(c *cursor, size int) bool {
	if bitOffset := c.int(2); bitOffset != 0 {
		return false
	}
	precision := c.int(2)
	return precision == 8*size
}

func heapClass(bits int) Class {
	if bits&variableKindMask == variableKindString {
		return HeapText
	}
	return HeapList
}

// readShape reads a dataspace message. A scalar has no dimension, and a null dataspace one of length 0.
// Spec IV.A.2.b.
func readShape(c *cursor) []int {
	const nullDataspace = 2
	version := c.int(1)
	rank := c.int(1)
	c.skip(1) // flags
	if version == 1 {
		c.skip(5) // reserved
	} else if kind := c.int(1); kind == nullDataspace {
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
