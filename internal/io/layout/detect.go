package layout

import (
	"bytes"
	"errors"
	"slices"
	"strings"
	"unicode/utf8"

	"hydroeval/internal/io/source"
	"hydroeval/internal/io/spelling"
	"hydroeval/internal/phrase"
	"hydroeval/internal/table"
)

const firstSample = 24 // lines; most files need no more

// ErrNeedMore asks for a longer start of the file.
var ErrNeedMore = errors.New("the start of the file does not show its table")

// Detect describes a file from its start, which must end with a line feed. final says that no more can be had.
func Detect(name string, head []byte, final bool, hints Hints) (*Layout, error) {
	from, delimiter := skipLines(head, hints.Skip), hints.Delimiter
	if declared, length := SeparatorLine(head[from.Offset:]); declared != 0 {
		from.Offset, from.Number = from.Offset+length, from.Number+1
		if delimiter == 0 {
			delimiter = declared
		}
	}
	cells := classifier{spelling.NewTimeFormat(hints.TimeFormat), hints.NA}
	for most := firstSample; ; most *= 8 {
		most = min(most, MaxPreamble+2*firstSample)
		lines, whole := SampleLines(head, from, most)
		best := bestShape(lines, delimiter, cells)
		if len(best.kinds) > MaxColumns {
			return nil, phrase.ErrorAt(name, 0, "is past the limit of 200,000 columns; split the file, or name its --delimiter")
		}
		switch exhausted := !whole && (most > MaxPreamble || allComments(lines)); {
		case best.isSure(), whole && final, exhausted:
			return best.layout(name, head, lines, whole, cells, hints)
		case whole:
			return nil, ErrNeedMore
		}
	}
}

func allComments(lines []SampleLine) bool {
	return !slices.ContainsFunc(lines, func(l SampleLine) bool { return !l.Comment && l.Number > 0 })
}

func skipLines(head []byte, count int) SampleLine {
	at := SampleLine{Number: 1}
	if bytes.HasPrefix(head, source.ByteOrderMark) {
		at.Offset = len(source.ByteOrderMark)
	}
	for ; count > 0 && at.Offset < len(head); count-- {
		at.Offset += bytes.IndexByte(head[at.Offset:], '\n') + 1
		at.Number++
	}
	return at
}

// SeparatorLine reads Excel's "sep=;", and returns the separator and the line's length.
func SeparatorLine(text []byte) (separator byte, length int) {
	length = bytes.IndexByte(text, '\n') + 1
	line := bytes.Trim(text[:length], "\"\r\n")
	if len(line) < 5 || !bytes.EqualFold(line[:4], []byte("sep=")) || len(bytes.Trim(line[5:], string(line[4:5]))) > 0 || !CanDelimit(line[4]) {
		return 0, 0
	}
	return line[4], length
}

// CanDelimit reports whether a byte can part cells.
func CanDelimit(b byte) bool {
	return b < utf8.RuneSelf && !spelling.IsDigit(b) && !spelling.IsLetter(b) && strings.IndexByte("\"\r\n.+-\x00", b) < 0
}

func (s shape) layout(name string, head []byte, lines []SampleLine, whole bool, cells classifier, hints Hints) (*Layout, error) {
	first := s.firstRow()
	switch {
	case len(lines) == 0 && whole && hints.Skip > 0:
		return nil, phrase.ErrorAt(name, 0, "has nothing after line %d; lower --skip", hints.Skip)
	case len(lines) == 0 && whole:
		return nil, phrase.ErrorAt(name, 0, "is empty; check the step that wrote it")
	case first < 0 && whole:
		return nil, phrase.ErrorAt(name, 0, "has no rows of numbers; check that it is a table with data, or name its --delimiter")
	case first < 0 || s.rows[first].Number > hints.Skip+MaxPreamble+1:
		return nil, phrase.ErrorAt(name, 0, "has no rows of numbers within the limit of 10,000 lines; pass over the rest with --skip, or name its --delimiter")
	}
	found, err := s.findHeader(name, lines, s.rows[first], cells)
	if err != nil {
		return nil, err
	}
	l := &Layout{Header: table.Header{Name: name, Line: found.Number, ID: -1}, Delimiter: s.delimiter, Preamble: map[string]bool{}}
	l.IsUTF8 = !slices.ContainsFunc(lines, func(line SampleLine) bool { return !utf8.Valid(line.Text) })
	start := s.dataStart(found, first)
	l.DataLine, l.DataOffset = start.Number, start.Offset
	for _, line := range lines {
		if line.Offset < start.Offset && !line.Comment {
			l.Preamble[string(bytes.TrimSpace(line.Text))] = true
		}
	}

	if hints.Skip > 0 && found.Number == 0 {
		last := skipLines(head, hints.Skip-1)
		last.Text = head[last.Offset:skipLines(head, hints.Skip).Offset]
		if s.fits(cells.rows([]SampleLine{last}, s.delimiter)[0]) {
			l.Warnings = append(l.Warnings, phrase.At(name, hints.Skip, "--skip passes over rows of data; it applies to every file that is read"))
		}
	}

	rows := slices.DeleteFunc(slices.Clone(s.rows[first:]), func(row sampleRow) bool { return !s.fits(row) })
	l.describeColumns(name, s.kinds, found.names, rows)
	if hints.ID != "" {
		if l.ID, err = l.Find("--id", hints.ID); err != nil {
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
func (s shape) dataStart(found header, first int) SampleLine {
	for _, row := range s.rows[:first] {
		isUnderHeader := found.Number > 0 && row.Offset > found.Offset
		isData := row.hasData() && s.isBrokenRow(row) || s.isRowOfMissing(row)
		if isUnderHeader && isData && unitShare(TextsOf(row.cells)) < 0.5 {
			return row.SampleLine
		}
	}
	return s.rows[first].SampleLine
}

func (s shape) isRowOfMissing(row sampleRow) bool {
	return row.hasWidth(len(s.kinds)) && slices.ContainsFunc(row.cells, func(cell []byte) bool { return spelling.EqualsAny(cell, spelling.MissingWords) })
}

func (l *Layout) describeColumns(name string, kinds []table.Kind, names []string, rows []sampleRow) {
	if l.SideNotes = len(names) > len(kinds) && names[len(kinds)] == ""; len(names) > len(kinds) && !l.SideNotes {
		l.SpareNames = names[len(kinds):]
		l.Warnings = append(l.Warnings, phrase.At(name, l.Line,
			"the header has %d names but the rows have %d cells; the names are matched from the left", len(names), len(kinds)))
	}
	l.Columns = make([]table.ColumnInfo, len(kinds))
	for c, kind := range kinds {
		column := table.ColumnInfo{Index: c, Kind: kind}
		if names != nil {
			column.Name, column.Words = names[c], table.WordsOf(names[c])
		}
		column.HasNumbers = slices.ContainsFunc(rows, func(row sampleRow) bool { return row.kinds[c] == table.Number })
		l.Columns[c] = column
	}
	for _, row := range rows {
		l.RowBytes += len(row.Text)
	}
	l.RowBytes /= len(rows)
}
