package workbook

import (
	"cmp"
	"encoding/xml"
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"time"

	"hydroeval/internal/io/layout"
	"hydroeval/internal/io/notation"
	"hydroeval/internal/numeric"
	"hydroeval/internal/phrase"
	"hydroeval/internal/series"
)

const maxSheetCells = 30_000_000 // with the empty ones, which cost a workbook nothing

var errSheetSpan = errors.New("the sheet spans more than the limit of 30 million cells; clear the cells far from the table, or save it as CSV")

// cell holds a number or a text.
type cell struct {
	text   string
	number float64 // NaN for a text
	column int32
	look   look
}

// row holds the cells that are not empty, from left to right.
type row struct {
	line  int
	cells []cell
}

// place is a cell's line, from 1, and column, from 0.
type place struct{ line, column int }

// sheet is the cells of one sheet.
type sheet struct {
	*book
	name   string
	rows   []row
	width  int
	merged [][2]place // the corners of each range

	uncalculated []place // formulas without a stored value
	zeroFormulas []place
	isCalculated bool           // some formula has another value than zero
	hasDays      map[int32]bool // the columns with a date or time past the first day
}

// rawCell is a cell as it is stored.
type rawCell struct {
	place
	kind, value          string
	style                int
	hasFormula, hasValue bool
}

// readSheet reads up to so many rows.
func (b *book) readSheet(entry sheetEntry, most int) (*sheet, error) {
	s := &sheet{book: b, name: entry.Name, hasDays: map[int32]bool{}}
	err := b.decode(entry.part, func(decoder *xml.Decoder) error { return s.scan(decoder, most) })
	if err == nil {
		s.dropPlaceholders()
		err = s.fillMerged()
	}
	if err != nil && !errors.Is(err, errSheetSpan) {
		return nil, fmt.Errorf("sheet %s breaks off or is damaged after %s (%w); get the file again", phrase.Quote(s.name), phrase.Count(len(s.rows), "row"), err)
	}
	return s, err
}

func (s *sheet) scan(decoder *xml.Decoder, most int) error {
	at := place{}
	for depth := 0; len(s.rows) <= most; {
		token, err := decoder.RawToken()
		if err != nil {
			return err
		}
		switch element := token.(type) {
		case xml.EndElement:
			if depth--; depth == 0 {
				return nil
			}
		case xml.StartElement:
			switch depth++; element.Name.Local {
			case "row":
				at = place{line: at.line + 1}
				if line, err := strconv.Atoi(attribute(element, "r")); err == nil {
					at.line = line
				}
			case "mergeCell":
				from, to, _ := strings.Cut(attribute(element, "ref"), ":")
				s.merged = append(s.merged, [2]place{placeOf(from, at), placeOf(cmp.Or(to, from), at)})
			case "c":
				at, depth = placeOf(attribute(element, "r"), at), depth-1
				if err := s.scanCell(decoder, element, at); err != nil {
					return err
				}
				at.column++
			}
		}
	}
	return nil
}

func attribute(element xml.StartElement, name string) string {
	for _, a := range element.Attr {
		if a.Name.Local == name {
			return a.Value
		}
	}
	return ""
}

// placeOf reads a reference such as AB12.
func placeOf(reference string, fallback place) place {
	digits := strings.TrimLeft(reference, "ABCDEFGHIJKLMNOPQRSTUVWXYZ")
	letters := reference[:len(reference)-len(digits)]
	line, err := strconv.ParseInt(digits, 10, 32)
	if err != nil || line < 1 || len(letters) == 0 || len(letters) > 3 {
		return fallback
	}
	column := 0
	for _, letter := range letters {
		column = 26*column + int(letter-'A') + 1
	}
	return place{int(line), column - 1}
}

// scanCell reads a cell up to its end.
func (s *sheet) scanCell(decoder *xml.Decoder, start xml.StartElement, at place) error {
	raw := rawCell{place: at, kind: attribute(start, "t")}
	raw.style, _ = strconv.Atoi(attribute(start, "s")) // without one it has the first
	inValue, inPhonetics := false, false
	for depth := 1; depth > 0; {
		token, err := decoder.RawToken()
		if err != nil {
			return err
		}
		switch element := token.(type) {
		case xml.StartElement:
			name := element.Name.Local
			depth, inValue, inPhonetics = depth+1, name == "v" || name == "t", inPhonetics || name == "rPh"
			raw.hasFormula, raw.hasValue = raw.hasFormula || name == "f", raw.hasValue || inValue
		case xml.EndElement:
			depth, inValue = depth-1, false
		case xml.CharData:
			if inValue && !inPhonetics {
				raw.value += string(element)
			}
		}
	}
	return s.add(raw)
}

func (s *sheet) add(raw rawCell) error {
	c := cell{text: raw.value, number: math.NaN(), column: int32(raw.column)}
	switch raw.kind {
	case "s":
		i, err := strconv.Atoi(cmp.Or(raw.value, "0"))
		if err != nil || i < 0 || i >= len(s.texts) {
			return errors.New("a cell refers to a text that the workbook lacks")
		}
		c.text = phrase.If(raw.value != "", s.texts[i])
	case "b":
		c.text = map[string]string{"0": "FALSE", "1": "TRUE"}[raw.value]
	case "", "n":
		if number, err := strconv.ParseFloat(raw.value, 64); err == nil && numeric.IsFinite(number) {
			c.text, c.number = "", number
		}
		if raw.style >= 0 && raw.style < len(s.looks) {
			c.look = s.looks[raw.style]
		}
	}
	if raw.hasFormula {
		s.noteFormula(raw, c)
	}
	if c.text = strings.TrimSpace(c.text); c.text == "" && math.IsNaN(c.number) {
		return nil
	}
	if c.look != asNumber && (c.number < 0 || c.number > 1) {
		s.hasDays[c.column] = true
	}
	return s.append(raw.line, c)
}

func (s *sheet) append(line int, c cell) error {
	if n := len(s.rows); n == 0 || s.rows[n-1].line < line {
		s.rows = append(s.rows, row{line: line})
	}
	last := &s.rows[len(s.rows)-1]
	if n := len(last.cells); last.line > line || n > 0 && last.cells[n-1].column >= c.column {
		return errors.New("its cells are out of order")
	}
	last.cells, s.width = append(last.cells, c), max(s.width, int(c.column)+1)
	if s.width*len(s.rows) > maxSheetCells {
		return errSheetSpan
	}
	return nil
}

// typedRow returns a row at the width of the sheet.
func (s *sheet) typedRow(i int) *layout.TypedRow {
	typed := &layout.TypedRow{Line: s.rows[i].line, Cells: make([][]byte, s.width), Numbers: slices.Repeat([]float64{math.NaN()}, s.width)}
	for _, c := range s.rows[i].cells {
		switch {
		case math.IsNaN(c.number):
			typed.Cells[c.column] = []byte(strings.ReplaceAll(c.text, `"`, `""`)) // as a quoted cell of text has them
		case c.look == asNumber || math.Abs(c.number) > lastDayNumber:
			typed.Cells[c.column], typed.Numbers[c.column] = strconv.AppendFloat(nil, c.number, 'f', -1, 64), c.number
		default:
			typed.Cells[c.column] = s.timeText(c)
		}
	}
	return typed
}

const lastDayNumber = 2958466 // the end of the year 9999

func (s *sheet) timeText(c cell) []byte {
	if isClock := c.number >= 0 && c.number <= 1 && (c.look == asClock || !s.hasDays[c.column]); isClock {
		seconds := int(math.Round(c.number * series.Day))
		return fmt.Appendf(nil, "%02d:%02d:%02d", seconds/series.Hour, seconds/series.Minute%60, seconds%60)
	}
	t := notation.SerialTime(c.number, s.from1904)
	if s.skipsLeapBug && !s.from1904 && c.number > 0 && c.number < 61 {
		t -= series.Day
	}
	return time.Unix(t, 0).UTC().AppendFormat(nil, time.DateTime)
}
