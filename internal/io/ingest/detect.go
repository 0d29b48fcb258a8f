package ingest

import (
	"bytes"
	"errors"
	"slices"
	"strings"
	"unicode/utf8"
)

const firstSample = 24 // lines; most files need no more

// errNeedMore asks for a longer start of the file.
var errNeedMore = errors.New("the start of the file does not show its table")

// detect describes a file from its start, which must end with a line feed. final says that no more can be had.
func detect(name string, head []byte, final bool, hints Hints) (*Layout, error) {
	from, delimiter := skipLines(head, hints.Skip), hints.Delimiter
	if declared, length := separatorLine(head[from.offset:]); declared != 0 {
		from.offset, from.number = from.offset+length, from.number+1
		if delimiter == 0 {
			delimiter = declared
		}
	}
	cells := classifier{newTimeFormat(hints.TimeFormat), hints.NA}
	for most := firstSample; ; most *= 8 {
		most = min(most, maxPreamble+2*firstSample)
		lines, whole := sampleLines(head, from, most)
		best := bestShape(lines, delimiter, cells)
		if len(best.kinds) > maxColumns {
			return nil, errorAt(name, 0, "is past the limit of 200,000 columns; split the file, or name its --delimiter")
		}
		switch exhausted := !whole && (most > maxPreamble || allComments(lines)); {
		case best.isSure(), whole && final, exhausted:
			return best.layout(name, head, lines, whole, cells, hints)
		case whole:
			return nil, errNeedMore
		}
	}
}

func allComments(lines []sampleLine) bool {
	return !slices.ContainsFunc(lines, func(l sampleLine) bool { return !l.comment && l.number > 0 })
}

func skipLines(head []byte, count int) sampleLine {
	at := sampleLine{number: 1}
	if bytes.HasPrefix(head, byteOrderMark) {
		at.offset = len(byteOrderMark)
	}
	for ; count > 0 && at.offset < len(head); count-- {
		at.offset += bytes.IndexByte(head[at.offset:], '\n') + 1
		at.number++
	}
	return at
}

// separatorLine reads Excel's "sep=;", and returns the separator and the line's length.
func separatorLine(text []byte) (separator byte, length int) {
	length = bytes.IndexByte(text, '\n') + 1
	line := bytes.Trim(text[:length], "\"\r\n")
	if len(line) < 5 || !bytes.EqualFold(line[:4], []byte("sep=")) || len(bytes.Trim(line[5:], string(line[4:5]))) > 0 || !CanDelimit(line[4]) {
		return 0, 0
	}
	return line[4], length
}

// CanDelimit reports whether a byte can part cells.
func CanDelimit(b byte) bool {
	return b < utf8.RuneSelf && !isDigit(b) && !isLetter(b) && strings.IndexByte("\"\r\n.+-\x00", b) < 0
}

func (s shape) layout(name string, head []byte, lines []sampleLine, whole bool, cells classifier, hints Hints) (*Layout, error) {
	first := s.firstRow()
	switch {
	case len(lines) == 0 && whole && hints.Skip > 0:
		return nil, errorAt(name, 0, "has nothing after line %d; lower --skip", hints.Skip)
	case len(lines) == 0 && whole:
		return nil, errorAt(name, 0, "is empty; check the step that wrote it")
	case first < 0 && whole:
		return nil, errorAt(name, 0, "has no rows of numbers; check that it is a table with data, or name its --delimiter")
	case first < 0 || s.rows[first].number > hints.Skip+maxPreamble+1:
		return nil, errorAt(name, 0, "has no rows of numbers within the limit of 10,000 lines; pass over the rest with --skip, or name its --delimiter")
	}
	found, err := s.findHeader(name, lines, s.rows[first], cells)
	if err != nil {
		return nil, err
	}
	l := &Layout{Header: Header{Name: name, Line: found.number, ID: -1}, Delimiter: s.delimiter, preamble: map[string]bool{}}
	l.isUTF8 = !slices.ContainsFunc(lines, func(line sampleLine) bool { return !utf8.Valid(line.text) })
	start := s.dataStart(found, first)
	l.DataLine, l.dataOffset = start.number, start.offset
	for _, line := range lines {
		if line.offset < start.offset && !line.comment {
			l.preamble[string(bytes.TrimSpace(line.text))] = true
		}
	}

	if hints.Skip > 0 && found.number == 0 {
		last := skipLines(head, hints.Skip-1)
		last.text = head[last.offset:skipLines(head, hints.Skip).offset]
		if s.fits(cells.rows([]sampleLine{last}, s.delimiter)[0]) {
			l.Warnings = append(l.Warnings, located(name, hints.Skip, "--skip passes over rows of data; it applies to every file that is read"))
		}
	}

	rows := slices.DeleteFunc(slices.Clone(s.rows[first:]), func(row sampleRow) bool { return !s.fits(row) })
	l.describeColumns(name, s.kinds, found.names, rows)
	if hints.ID != "" {
		if l.ID, err = l.find("--id", hints.ID); err != nil {
			return nil, err
		}
	}
	if err := l.findTime(name, rows, hints); err != nil {
		return nil, err
	}
	l.chooseDecimals(rows, hints)
	return l, nil
}

// dataStart returns the first line under the header that holds data, even if it is broken.
func (s shape) dataStart(found header, first int) sampleLine {
	for _, row := range s.rows[:first] {
		isData := row.hasData() && s.isBrokenRow(row) ||
			row.hasWidth(len(s.kinds)) && slices.ContainsFunc(row.cells, func(cell []byte) bool { return equalsAny(cell, missingWords) })
		if found.number > 0 && row.offset > found.offset && isData && unitShare(textsOf(row.cells)) < 0.5 {
			return row.sampleLine
		}
	}
	return s.rows[first].sampleLine
}

func (l *Layout) describeColumns(name string, kinds []Kind, names []string, rows []sampleRow) {
	if l.sideNotes = len(names) > len(kinds) && names[len(kinds)] == ""; len(names) > len(kinds) && !l.sideNotes {
		l.SpareNames = names[len(kinds):]
		l.Warnings = append(l.Warnings, located(name, l.Line,
			"the header has %d names but the rows have %d cells; the names are matched from the left", len(names), len(kinds)))
	}
	l.Columns = make([]ColumnInfo, len(kinds))
	for c, kind := range kinds {
		column := ColumnInfo{Index: c, Kind: kind}
		if names != nil {
			column.Name, column.words = names[c], wordsOf(names[c])
		}
		column.hasNumbers = slices.ContainsFunc(rows, func(row sampleRow) bool { return row.kinds[c] == Number })
		l.Columns[c] = column
	}
	for _, row := range rows {
		l.rowBytes += len(row.text)
	}
	l.rowBytes /= len(rows)
}
