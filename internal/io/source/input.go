// Package source gives the bytes of a file: as stored, or unpacked, decoded and cut into blocks.
package source

import (
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"

	"hydroeval/internal/phrase"
	"hydroeval/internal/problem"
)

const (
	sniffBytes    = 1024
	maxPipedBytes = 256 << 20 // of gzip data or a workbook, which are held before they are unpacked
)

// peek returns the first bytes of a stream, and the stream whole.
func peek(r io.Reader) ([]byte, io.Reader, error) {
	head := make([]byte, sniffBytes)
	n, err := Fill(r, head)
	if err != nil && !errors.Is(err, io.EOF) {
		return nil, nil, err
	}
	return head[:n], io.MultiReader(bytes.NewReader(head[:n]), r), nil
}

// Fill is io.ReadFull, but tells the end of the input from a gzip stream that breaks off.
func Fill(r io.Reader, buffer []byte) (n int, err error) {
	for n < len(buffer) && err == nil {
		var read int
		read, err = r.Read(buffer[n:])
		n += read
	}
	return n, err
}

func hold(r io.Reader) (*io.SectionReader, error) {
	data, err := io.ReadAll(io.LimitReader(r, maxPipedBytes+1))
	if len(data) > maxPipedBytes {
		return nil, errors.New("packed input from a pipe is past the limit of 256 MiB; name the file, or unpack it first")
	}
	return io.NewSectionReader(bytes.NewReader(data), 0, int64(len(data))), err
}

// Explain words an error of the system or of gzip for people.
func Explain(name string, err error) error {
	pathError, isPathError := errors.AsType[*fs.PathError](err)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return problem.ErrorAt(name, 0, "no such file; check the name and the folder")
	case errors.Is(err, io.ErrUnexpectedEOF), errors.Is(err, gzip.ErrChecksum), errors.Is(err, gzip.ErrHeader):
		return problem.ErrorAt(name, 0, "the gzip data is cut short or damaged; get the file again")
	case isPathError:
		return problem.ErrorAt(name, 0, "cannot be read: %v", pathError.Err)
	}
	return fmt.Errorf("%s: %w", name, err)
}

// Input is an open file of any format, as it is stored.
type Input struct {
	Name string // for messages
	Head []byte // the first bytes, which tell the format

	raw    io.Reader
	file   *os.File          // nil for standard input
	stored *io.SectionReader // nil for a pipe, until it is held
}

// Open opens a file, or standard input for "-". The caller closes it.
func Open(path string, stdin io.Reader) (*Input, error) {
	in := &Input{Name: phrase.File(path), raw: stdin}
	var err error
	if path != "-" {
		err = in.openFile(path)
	}
	if err == nil {
		in.Head, in.raw, err = peek(in.raw)
	}
	if err != nil {
		in.Close()
		return nil, Explain(in.Name, err)
	}
	return in, nil
}

func (in *Input) openFile(path string) (err error) {
	if in.file, err = os.Open(path); err != nil {
		return err
	}
	in.raw = in.file
	info, err := in.file.Stat()
	switch {
	case err != nil:
		return err
	case info.IsDir():
		return errors.New("is a folder; name the files in it, such as FOLDER/*.csv")
	case info.Mode().IsRegular() && info.Size() > 0:
		in.stored = io.NewSectionReader(in.file, 0, info.Size())
		in.raw = in.stored
	}
	return nil
}

// Close releases the file.
func (in *Input) Close() {
	if in.file != nil {
		_ = in.file.Close() // it was only read
	}
}

// Stored returns the bytes for reading in any order. Those of a pipe are held in memory.
func (in *Input) Stored() (*io.SectionReader, error) {
	if in.stored == nil {
		held, err := hold(in.raw)
		if err != nil {
			return nil, Explain(in.Name, err)
		}
		in.stored, in.raw = held, held
	}
	return in.stored, nil
}
