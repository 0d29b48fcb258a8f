package delimited

import (
	"bytes"
	"slices"
	"strings"

	"hydroeval/internal/io/notation"
	"hydroeval/internal/io/source"
)

// usgsJoiner makes one table of a file from the US Geological Survey. Such a file has a section for each site,
// with its own header, and the sites may have different columns:
//
//	agency_cd  site_no  datetime    64_00060  64_00060_cd    the header: 64 is a sensor, 00060 a parameter
//	5s         15s      20d         14n       10s            the formats of the columns
//	USGS       0123     2001-01-01  1.5       A              a row
//
// The joiner moves the cells of later sections into the first section's columns of the same parameter.
// It turns their headers into comments, so that all lines keep their numbers. Other files pass unchanged.
type usgsJoiner struct {
	hasSeenStart bool
	isUSGS       bool

	parameters     []string // those of the first header
	cellIndices    []int    // where the current section has each of them, or −1; nil if no cell has to move
	expectsFormats bool     // the previous line was a later header
	original       []byte   // a copy of the block that is being rewritten
}

const (
	usgsHeaderStart = "agency_cd\tsite_no\t"
	emptyComment    = "#\n"
)

// rewrite takes the next block of the file, which is buffer[start:]. It returns the buffer with the new block.
func (j *usgsJoiner) rewrite(buffer []byte, start int) []byte {
	if !j.hasSeenStart {
		j.hasSeenStart = true
		j.isUSGS = startsWithUSGSHeader(buffer[start:])
	}
	if !j.isUSGS {
		return buffer
	}
	j.original = append(j.original[:0], buffer[start:]...)
	buffer = buffer[:start]
	for line := range bytes.Lines(j.original) {
		buffer = j.appendLine(buffer, line)
	}
	return buffer
}

func startsWithUSGSHeader(text []byte) bool {
	for line := range bytes.Lines(bytes.TrimPrefix(text, source.ByteOrderMark)) {
		if line[0] != '#' {
			return isUSGSHeader(line)
		}
	}
	return false
}

func isUSGSHeader(line []byte) bool { return bytes.HasPrefix(line, []byte(usgsHeaderStart)) }

func (j *usgsJoiner) appendLine(buffer, line []byte) []byte {
	isHeader := isUSGSHeader(line)
	isFormats := j.expectsFormats && notation.IsDigit(line[0])
	j.expectsFormats = false
	switch {
	case isHeader && j.parameters == nil:
		j.parameters = parametersOf(line)
	case isHeader:
		j.cellIndices = findParameters(j.parameters, parametersOf(line))
		j.expectsFormats = true
		return append(buffer, emptyComment...)
	case isFormats:
		return append(buffer, emptyComment...)
	case j.cellIndices != nil && notation.IsLetter(line[0]): // a row starts with its agency
		return j.appendMovedCells(buffer, line)
	}
	return append(buffer, line...)
}

func (j *usgsJoiner) appendMovedCells(buffer, row []byte) []byte {
	cells := bytes.Split(bytes.TrimRight(row, "\r\n"), []byte{'\t'})
	for _, index := range j.cellIndices {
		if index >= 0 && index < len(cells) {
			buffer = append(buffer, cells[index]...)
		}
		buffer = append(buffer, '\t')
	}
	buffer[len(buffer)-1] = '\n'
	return buffer
}

// parametersOf returns the names in a header without the number of the sensor, which differs from site to site.
// So 64_00060_00003 becomes 00060_00003.
func parametersOf(header []byte) []string {
	names := strings.Split(strings.TrimRight(string(header), "\r\n"), "\t")
	for i, name := range names {
		names[i] = strings.TrimPrefix(strings.TrimLeft(name, "0123456789"), "_")
	}
	return names
}

// findParameters returns where a section has each of the wanted parameters, or −1 for one that it lacks.
// It returns nil if the section has the same parameters in the same order.
func findParameters(wanted, section []string) []int {
	if slices.Equal(wanted, section) {
		return nil
	}
	unused := slices.Clone(section)
	indices := make([]int, len(wanted))
	for i, parameter := range wanted {
		indices[i] = slices.Index(unused, parameter)
		if indices[i] >= 0 {
			unused[indices[i]] = "" // a second sensor of one parameter takes the next such column
		}
	}
	return indices
}
