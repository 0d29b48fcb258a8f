package hdf5

import (
	"bytes"
	"fmt"
)

// cursor takes little-endian fields from a structure. After its first error every field is zero.
type cursor struct {
	file  *File
	start Address // of the structure, for messages
	data  []byte  // what is left
	err   error
}

func (c *cursor) damaged(what string) error {
	if c.err == nil {
		c.err = fmt.Errorf("the %s at byte %d is damaged", what, c.start)
	}
	return c.err
}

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

func (c *cursor) length() uint64 { return c.uint(c.file.lengthSize) }

func (c *cursor) address() Address {
	size := c.file.offsetSize
	if at := c.uint(size); at != ^uint64(0)>>(64-8*size) {
		return Address(at)
	}
	return undefined
}

// expect takes a signature, and reports whether it is there.
func (c *cursor) expect(signature, what string) bool {
	if string(c.bytes(len(signature))) != signature {
		_ = c.damaged(what) // kept in c.err
	}
	return c.err == nil
}

func padded(n int) int { return (n + 7) &^ 7 }

// untilZero returns the text before the first zero byte.
func untilZero(text []byte) string {
	before, _, _ := bytes.Cut(text, []byte{0})
	return string(before)
}
