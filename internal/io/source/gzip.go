package source

import (
	"bufio"
	"compress/gzip"
	"errors"
	"io"
)

// gunzip unpacks the members of a gzip file, one after the other. Unlike gzip.Reader alone,
// it skips the zeros with which tapes and some archives pad a member.
type gunzip struct {
	packed *bufio.Reader
	member *gzip.Reader
}

func newGunzip(packed io.Reader) (io.Reader, error) {
	const bufferBytes = 64 << 10
	g := &gunzip{packed: bufio.NewReaderSize(packed, bufferBytes), member: new(gzip.Reader)}
	return g, g.nextMember()
}

func (g *gunzip) Read(buffer []byte) (int, error) {
	n, err := g.member.Read(buffer)
	if errors.Is(err, io.EOF) {
		err = g.nextMember()
	}
	return n, err
}

// nextMember moves to the next member. It returns io.EOF after the last.
func (g *gunzip) nextMember() error {
	if err := g.skipPadding(); err != nil {
		return err
	}
	err := g.member.Reset(g.packed)
	g.member.Multistream(false)
	return err
}

func (g *gunzip) skipPadding() error {
	for {
		next, err := g.packed.ReadByte()
		if err != nil {
			return err
		}
		if next != 0 {
			return g.packed.UnreadByte()
		}
	}
}
