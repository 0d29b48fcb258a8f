package ingest

import (
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"

	"hydroeval/internal/phrase"
)

const (
	sniffBytes    = 1024
	maxPipedBytes = 256 << 20 // of gzip data or a workbook, which are held before they are unpacked
)

// source is an input as a stream of text.
type source struct {
	io.Reader
	file *os.File // nil for standard input

	// stored is the bytes before unpacking and decoding. It is nil for piped text, which cannot be read twice.
	stored    *io.SectionReader
	container string // "gzip", "xlsx" or ""
	encoding  string // "" if the text is read as it is: UTF-8, or else Windows-1252
	sheet     string
	warnings  []string
}

func openSource(path string, options Options) (*source, error) {
	if path == "-" {
		s := &source{}
		return s, s.start(options.Stdin, options)
	}
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	s := &source{file: file}
	info, err := file.Stat()
	switch {
	case err != nil:
	case info.IsDir():
		err = errors.New("is a folder; name the files in it, such as FOLDER/*.csv")
	case info.Mode().IsRegular() && info.Size() > 0:
		s.stored = io.NewSectionReader(file, 0, info.Size())
		err = s.start(s.stored, options)
	default:
		err = s.start(file, options)
	}
	if err != nil {
		s.close()
	}
	return s, err
}

func (s *source) close() {
	if s.file != nil {
		_ = s.file.Close() // it was only read
	}
}

// start unpacks and decodes raw bytes, known by their content and not by a name.
func (s *source) start(raw io.Reader, options Options) error {
	head, raw, err := peek(raw)
	if err != nil {
		return err
	}
	isGzip, isZip := bytes.HasPrefix(head, []byte("\x1f\x8b")), bytes.HasPrefix(head, []byte("PK\x03\x04"))
	if (isGzip || isZip) && s.stored == nil {
		if s.stored, err = hold(raw); err != nil {
			return err
		}
		raw = s.stored
	}
	switch {
	case isZip:
		return s.startWorkbook(options)
	case isGzip:
		s.container = "gzip"
		if raw, err = gzip.NewReader(raw); err != nil {
			return err
		}
		if head, raw, err = peek(raw); err != nil {
			return err
		}
	}
	s.Reader, s.encoding, err = decoded(raw, head, options.Encoding)
	return err
}

// peek returns the first bytes of a stream, and the stream whole.
func peek(r io.Reader) ([]byte, io.Reader, error) {
	head := make([]byte, sniffBytes)
	n, err := fill(r, head)
	if err != nil && !errors.Is(err, io.EOF) {
		return nil, nil, err
	}
	return head[:n], io.MultiReader(bytes.NewReader(head[:n]), r), nil
}

// fill is io.ReadFull, but tells the end of the input from a gzip stream that breaks off.
func fill(r io.Reader, buffer []byte) (n int, err error) {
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

// progress returns the share of the stored bytes that has been read, or 0 if that is unknown.
func (s *source) progress() float64 {
	if s.stored == nil {
		return 0
	}
	position, _ := s.stored.Seek(0, io.SeekCurrent) // cannot fail on a SectionReader
	return float64(position) / float64(s.stored.Size())
}

// countLines reads the input anew without holding it, and stops once it has more than most lines.
func (s *source) countLines(most int, options Options) (int, error) {
	again := source{stored: io.NewSectionReader(s.stored, 0, s.stored.Size())}
	if err := again.start(again.stored, options); err != nil {
		return 0, err
	}
	buffer := make([]byte, blockBytes)
	feeds, returns := 0, 0
	for max(feeds, returns) <= most {
		n, err := fill(again, buffer)
		feeds += bytes.Count(buffer[:n], []byte{'\n'})
		returns += bytes.Count(buffer[:n], []byte{'\r'})
		if errors.Is(err, io.EOF) {
			break
		} else if err != nil {
			return 0, err
		}
	}
	return max(feeds, returns) + 1, nil
}

// explain words an error of the system or of gzip for people.
func explain(name string, err error) error {
	pathError, isPathError := errors.AsType[*fs.PathError](err)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return errorAt(name, 0, "no such file; check the name and the folder")
	case errors.Is(err, io.ErrUnexpectedEOF), errors.Is(err, gzip.ErrChecksum), errors.Is(err, gzip.ErrHeader):
		return errorAt(name, 0, "the gzip data is cut short or damaged; get the file again")
	case isPathError:
		return errorAt(name, 0, "cannot be read: %v", pathError.Err)
	}
	return fmt.Errorf("%s: %w", name, err)
}

// ReadText returns a small file whole, unpacked and decoded, with a line feed after each line.
func ReadText(path string, limit int, options Options) ([]byte, error) {
	name := phrase.File(path)
	source, err := openSource(path, options)
	if err != nil {
		return nil, explain(name, err)
	}
	defer source.close()
	text, err := io.ReadAll(io.LimitReader(source, int64(limit)+1))
	switch {
	case err != nil:
		return nil, explain(name, err)
	case len(text) > limit:
		return nil, errorAt(name, 0, "is past the limit of %d MiB for such a file; split it", limit>>20)
	}
	text = append(bytes.TrimPrefix(text, byteOrderMark), '\n')
	mendReturns(text)
	return text, nil
}
