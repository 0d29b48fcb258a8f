package layout

import (
	"bytes"
	"cmp"
	"errors"
	"slices"
	"strings"
	"unicode/utf8"

	"hydroeval/internal/io/notation"
	"hydroeval/internal/io/source"
	"hydroeval/internal/phrase"
	"hydroeval/internal/problem"
)

const firstSample = 24 // lines; most files need no more

// ErrNeedMore asks for a longer start of the file.
var ErrNeedMore = errors.New("the start of the file does not show its table")

// detection is the search for one file's layout.
type detection struct {
	name        string
	hints       Hints
	cells       classifier
	delimiter   byte       // 0 if it is to be found
	lastSkipped SampleLine // the last line that --skip passes over
	listed      header     // names that stand on lines of their own
}

func newDetection(name string, hints Hints) *detection {
	format := notation.NewTimeFormat(hints.TimeFormat)
	format.From1904 = hints.From1904
	return &detection{name: name, hints: hints, cells: classifier{format, hints}, delimiter: hints.Delimiter}
}

// Detect describes a file from its start, which must end with a line feed. final says that no more can be had.
func Detect(name string, head []byte, final bool, hints Hints) (*Layout, error) {
	d, from := newDetection(name, hints), skipLines(head, hints.Skip)
	if hints.Skip > 0 {
		d.lastSkipped = skipLines(head, hints.Skip-1)
		d.lastSkipped.Text = head[d.lastSkipped.Offset:from.Offset]
	}
	if declared, length := SeparatorLine(head[from.Offset:]); declared != 0 {
		from.Offset, from.Number = from.Offset+length, from.Number+1
		d.delimiter = cmp.Or(d.delimiter, declared)
	}
	if names, next := listedNames(head, from); names != nil && cmp.Or(d.delimiter, Blanks) == Blanks {
		d.listed = header{SampleLine: SampleLine{Number: from.Number + 2}, names: names}
		from, d.delimiter = next, Blanks
		d.hints.Skip = next.Number - 1 // so that the names do not count towards the limit on a preamble
	}
	return d.run(final, func(most int) ([]SampleLine, bool) { return SampleLines(head, from, most) })
}

// run widens the sample until it shows one table.
func (d *detection) run(final bool, sample func(most int) (lines []SampleLine, whole bool)) (*Layout, error) {
	for most := firstSample; ; most *= 8 {
		most = min(most, MaxPreamble+2*firstSample)
		lines, whole := sample(most)
		best := bestShape(lines, d.delimiter, d.cells)
		if len(best.kinds) > MaxColumns {
			return nil, problem.ErrorAt(d.name, 0, "is past the limit of 200,000 columns; %s", phrase.Or("split the file", d.hints.DelimiterCure()))
		}
		switch exhausted := !whole && (most > MaxPreamble || allComments(lines)); {
		case best.isSure(), whole && final, exhausted:
			first := best.firstRow()
			if err := d.checkRows(best, first, len(lines) == 0, whole); err != nil {
				return nil, err
			}
			return d.layout(best, first, lines)
		case whole:
			return nil, ErrNeedMore
		}
	}
}

func (d *detection) checkRows(s shape, first int, isEmpty, whole bool) error {
	switch skip := d.hints.Skip; {
	case isEmpty && whole && skip > 0:
		return problem.ErrorAt(d.name, 0, "has nothing after line %d; lower --skip", skip)
	case isEmpty && whole:
		return problem.ErrorAt(d.name, 0, "is empty; check the step that wrote it")
	case first < 0 && whole:
		return problem.ErrorAt(d.name, 0, "has no rows of numbers; %s", phrase.Or("check that it is a table with data", d.hints.DelimiterCure()))
	case first < 0 || s.rows[first].Number > skip+MaxPreamble+1:
		return problem.ErrorAt(d.name, 0, "has no rows of numbers within the limit of 10,000 lines; %s", phrase.Or("pass over more of them with --skip", d.hints.DelimiterCure()))
	}
	return nil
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
	return b < utf8.RuneSelf && !notation.IsDigit(b) && !notation.IsLetter(b) && strings.IndexByte("\"\r\n.+-\x00", b) < 0
}
