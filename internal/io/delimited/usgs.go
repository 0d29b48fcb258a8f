package delimited

import (
	"bytes"
	"slices"
	"strings"

	"hydroeval/internal/io/notation"
	"hydroeval/internal/io/source"
)

// siteBlocks makes one table of a USGS file, which has a block with a header of its own for each site.
// A later block's cells move to the first block's columns of the same parameter. Lines keep their numbers.
type siteBlocks struct {
	checked, isUSGS bool
	first           []string // the parameters of the first header
	sources         []int    // for each of those, its cell in the current block or −1; nil if they are the same
	atFormats       bool     // the next line is the one of formats, under a later header
	text            []byte
}

var usgsHeader = []byte("agency_cd\tsite_no\t")

// join rewrites buffer from start on.
func (s *siteBlocks) join(buffer []byte, start int) []byte {
	if !s.checked {
		s.checked, s.isUSGS = true, startsWithUSGSHeader(buffer[start:])
	}
	if !s.isUSGS {
		return buffer
	}
	s.text, buffer = append(s.text[:0], buffer[start:]...), buffer[:start]
	for line := range bytes.Lines(s.text) {
		buffer = s.appendLine(buffer, line)
	}
	return buffer
}

func startsWithUSGSHeader(text []byte) bool {
	for line := range bytes.Lines(bytes.TrimPrefix(text, source.ByteOrderMark)) {
		if line[0] != '#' {
			return bytes.HasPrefix(line, usgsHeader)
		}
	}
	return false
}

func (s *siteBlocks) appendLine(buffer, line []byte) []byte {
	isHeader, isFormats := bytes.HasPrefix(line, usgsHeader), s.atFormats && notation.IsDigit(line[0])
	s.atFormats = false
	switch {
	case isHeader && s.first == nil:
		s.first = parametersOf(line)
	case isHeader:
		s.follow(parametersOf(line))
		return append(buffer, "#\n"...)
	case isFormats:
		return append(buffer, "#\n"...)
	case s.sources != nil && notation.IsLetter(line[0]):
		cells := bytes.Split(bytes.TrimRight(line, "\r\n"), []byte{'\t'})
		for _, from := range s.sources {
			if from >= 0 && from < len(cells) {
				buffer = append(buffer, cells[from]...)
			}
			buffer = append(buffer, '\t')
		}
		return append(buffer[:len(buffer)-1], '\n')
	}
	return append(buffer, line...)
}

// parametersOf drops the number of the sensor, which differs from site to site: 64_00060_00003 is 00060_00003.
func parametersOf(header []byte) []string {
	names := strings.Split(strings.TrimRight(string(header), "\r\n"), "\t")
	for i, name := range names {
		names[i] = strings.TrimPrefix(strings.TrimLeft(name, "0123456789"), "_")
	}
	return names
}

func (s *siteBlocks) follow(parameters []string) {
	s.atFormats, s.sources = true, nil
	if slices.Equal(parameters, s.first) {
		return
	}
	for _, parameter := range s.first {
		from := slices.Index(parameters, parameter)
		if s.sources = append(s.sources, from); from >= 0 {
			parameters[from] = "" // a second sensor of one parameter takes the next such column
		}
	}
}
