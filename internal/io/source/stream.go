package source

import (
	"bytes"
	"errors"
	"io"

	"hydroeval/internal/problem"
)

// Stream is an input as text.
type Stream struct {
	io.Reader
	*Input
	Container string // "gzip" or ""
	Encoding  string // "" if the text is read as it is: UTF-8, or else Windows-1252

	declared string // the encoding that the user named
}

// Text unpacks and decodes the input, by its content and not by its name. An empty encoding is guessed.
func (in *Input) Text(encoding string) (*Stream, error) {
	s, head := &Stream{Input: in, declared: encoding}, in.Head
	var err error
	if s.Reader = in.raw; bytes.HasPrefix(head, []byte("\x1f\x8b")) {
		if _, err := in.Stored(); err != nil {
			return nil, err
		}
		s.Container = "gzip"
		if s.Reader, err = newGunzip(in.raw); err == nil {
			head, s.Reader, err = peek(s.Reader)
		}
	}
	if err == nil {
		s.Reader, s.Encoding, err = decoded(s.Reader, head, encoding)
	}
	if err != nil {
		return nil, Explain(in.Name, err)
	}
	return s, nil
}

// Progress returns the share of the stored bytes that has been read, or 0 if that is unknown.
func (s *Stream) Progress() float64 {
	if s.stored == nil {
		return 0
	}
	position, _ := s.stored.Seek(0, io.SeekCurrent) // cannot fail on a SectionReader
	return float64(position) / float64(s.stored.Size())
}

// CountLines reads the input anew without holding it, and stops once it has more than most lines.
func (s *Stream) CountLines(most int) (int, error) {
	stored := io.NewSectionReader(s.stored, 0, s.stored.Size())
	again, err := (&Input{Name: s.Name, Head: s.Head, raw: stored, stored: stored}).Text(s.declared)
	if err != nil {
		return 0, err
	}
	buffer := make([]byte, BlockBytes)
	feeds, returns := 0, 0
	for max(feeds, returns) <= most {
		n, err := Fill(again, buffer)
		feeds += bytes.Count(buffer[:n], []byte{'\n'})
		returns += bytes.Count(buffer[:n], []byte{'\r'})
		if errors.Is(err, io.EOF) {
			break
		} else if err != nil {
			return 0, Explain(s.Name, err)
		}
	}
	return max(feeds, returns) + 1, nil
}

// Whole returns a small text, with a line feed after each line.
func (s *Stream) Whole(limit int) ([]byte, error) {
	text, err := io.ReadAll(io.LimitReader(s, int64(limit)+1))
	switch {
	case err != nil:
		return nil, Explain(s.Name, err)
	case len(text) > limit:
		return nil, problem.ErrorAt(s.Name, 0, "is past the limit of %d MiB for such a file; split it", limit>>20)
	}
	text = append(bytes.TrimPrefix(text, ByteOrderMark), '\n')
	mendReturns(text)
	return text, nil
}
