package source

import (
	"bufio"
	"compress/gzip"
	"errors"
	"io"
)

// gunzip unpacks gzip members one after the other. It passes over the zeros with which tapes and some archives pad them.
type gunzip struct {
	packed *bufio.Reader
	member *gzip.Reader
}

func newGunzip(packed io.Reader) (io.Reader, error) {
	g := &gunzip{packed: bufio.NewReaderSize(packed, 64<<10), member: new(gzip.Reader)}
	return g, g.nextMember()
}

func (g *gunzip) Read(buffer []byte) (int, error) {
	n, err := g.member.Read(buffer)
	if errors.Is(err, io.EOF) {
		err = g.nextMember()
	}
	return n, err
}

// nextMember returns io.EOF after the last.
func (g *gunzip) nextMember() error {
	for {
		next, err := g.packed.Peek(1)
		if err != nil {
			return err
		}
		if next[0] != 0 {
			break
		}
		_, _ = g.packed.Discard(1) // it was there to peek at
	}
	err := g.member.Reset(g.packed)
	g.member.Multistream(false)
	return err
}
