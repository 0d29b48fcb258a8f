package layout

import "bytes"

const (
	probeCount     = 12             // lines from further down, which check what the first lines suggest
	maxSampleCells = 5 * MaxColumns // bounds the memory that a very wide file takes
)

// SampleLine is a record from the start of a file.
type SampleLine struct {
	Number  int    // of its first line, counted from 1; 0 for a probe, since the lines above it are not counted
	Offset  int    // in bytes; in a table with types, the index of the row
	Text    []byte // with its line feed
	Comment bool

	typed *TypedRow // nil in a text file
}

func (l SampleLine) isProbe() bool { return l.Number == 0 }

// SampleLines returns the records from a line on, until size of them are not comments. Probes follow, spread
// over the rest of head. Blank records are left out. isWhole says that the records reach the end of head.
func SampleLines(head []byte, from SampleLine, size int) (lines []SampleLine, isWhole bool) {
	offset := from.Offset
	number := from.Number
	taken := 0
	for offset < len(head) && taken < size {
		length, lineCount := NextRecord(head[offset:])
		text := head[offset : offset+length]
		if !isBlankRecord(text) {
			line := SampleLine{Number: number, Offset: offset, Text: text, Comment: IsComment(text)}
			lines = append(lines, line)
			if !line.Comment {
				taken++
			}
		}
		offset += length
		number += lineCount
		if taken == 0 && number > from.Number+MaxPreamble+1 {
			return lines, false // only comments and blank lines so far, and they are past the limit
		}
	}
	return appendProbes(lines, head, offset), offset == len(head)
}

// isBlankRecord also reports ",,,", which is how a spreadsheet writes an empty row.
func isBlankRecord(text []byte) bool { return len(bytes.Trim(text, cellBorders+`"`)) == 0 }

// appendProbes appends lines at even distances, from an offset to the end of head.
func appendProbes(lines []SampleLine, head []byte, offset int) []SampleLine {
	stride := (len(head) - offset) / probeCount
	for offset < len(head) {
		text := firstLine(head[offset:])
		if !IsComment(text) && len(bytes.TrimSpace(text)) > 0 {
			lines = append(lines, SampleLine{Offset: offset, Text: text})
		}
		// Jump to the last byte of the stride, and go on to the start of the next line.
		offset = min(len(head), offset+max(stride, len(text))-1)
		offset += max(1, len(firstLine(head[offset:])))
	}
	return lines
}
