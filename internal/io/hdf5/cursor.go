package hdf5

import (
	"bytes"
	"fmt"
	"math"
)

// cursor takes little-endian fields from a structure. After its first error every field is zero.
type cursor struct {
	file  *File
	start Address // of the structure, for messages
	data  []byte  // what is left
	err   error
}

// fail keeps an error, unless the cursor has one already. The error may be nil.
func (c *cursor) fail(err error) {
	if c.err == nil {
		c.err = err
	}
}

// damaged marks the structure as damaged, and returns the cursor's first error.
func (c *cursor) damaged(what string) error {
	if c.err == nil {
		c.err = fmt.Errorf("the %s at byte %d is damaged", what, c.start)
	}
	return c.err
}

// hasMore reports whether any bytes are left to read.
func (c *cursor) hasMore() bool { return c.err == nil && len(c.data) > 0 }

func (c *cursor) bytes(n int) []byte {
	if c.err != nil || n < 0 || n > len(c.data) {
		_ = c.damaged("structure") // kept in c.err
		return nil
	}
	taken := c.data[:n:n]
	c.data = c.data[n:]
	return taken
}

func (c *cursor) skip(n int) { c.bytes(n) }

// part returns a cursor over the next bytes.
func (c *cursor) part(n int) *cursor {
	data := c.bytes(n)
	return &cursor{file: c.file, start: c.start, data: data, err: c.err}
}

func (c *cursor) uint(size int) (value uint64) {
	for i, b := range c.bytes(size) {
		value |= uint64(b) << (8 * i)
	}
	return value
}

// int reads a field of at most four bytes.
func (c *cursor) int(size int) int { return int(c.uint(size)) }

// length reads a field whose size is the "size of lengths" in the superblock.
func (c *cursor) length() uint64 { return c.uint(c.file.lengthSize) }

// address reads a field whose size is the "size of offsets" in the superblock.
func (c *cursor) address() Address {
	size := c.file.offsetSize
	at := c.uint(size)
	allBitsSet := uint64(math.MaxUint64) >> (64 - 8*size)
	if at == allBitsSet {
		return undefined
	}
	return Address(at)
}

// sizedByFlags reads a field of 1, 2, 4 or 8 bytes. The two lowest bits of some flags say which.
func (c *cursor) sizedByFlags(flags int) uint64 { return c.uint(1 << (flags & 0b11)) }

// expect takes a signature, and reports whether it is there.
func (c *cursor) expect(signature, what string) bool {
	if string(c.bytes(len(signature))) != signature {
		_ = c.damaged(what) // kept in c.err
	}
	return c.err == nil
}

// untilZero returns the text before the first zero byte.
func untilZero(text []byte) string {
	before, _, _ := bytes.Cut(text, []byte{0})
	return string(before)
}
