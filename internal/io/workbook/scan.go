package workbook

import (
	"encoding/xml"
	"errors"
	"math"
	"strconv"
	"strings"

	"hydroeval/internal/numeric"
)

// The XML of a sheet looks like this:
//
//	<worksheet>
//	  <sheetData>
//	    <row r="3">
//	      <c r="B3" t="s"><v>17</v></c>             the shared text number 17
//	      <c r="C3" s="2"><f>A3*2</f><v>1.5</v></c> a formula and its value, in style number 2
//	    </row>
//	  </sheetData>
//	  <mergeCells><mergeCell ref="B3:B9"/></mergeCells>
//	</worksheet>
//
// The attribute r may be absent. The row or cell then follows the one before.

// The types of cells, as the attribute t gives them. Any other type holds its text in place.
const (
	numberType      = "n" // also if the attribute is absent
	booleanType     = "b"
	sharedTextType  = "s"
	formulaTextType = "str"
)

// rawCell is a cell as it is stored.
type rawCell struct {
	place
	cellType   string
	style      int
	value      string
	hasValue   bool // there is an element for the value, which may be empty
	hasFormula bool
}

// scan reads the XML of a sheet, until it ends or the sheet has more than maxRows rows.
// It takes raw tokens, which is faster, and so it has to count the depth of elements itself.
func (s *sheet) scan(decoder *xml.Decoder, maxRows int) error {
	var next place // of a cell that does not name its own
	depth := 0
	for len(s.rows) <= maxRows {
		token, err := decoder.RawToken()
		if err != nil {
			return err
		}
		switch element := token.(type) {
		case xml.EndElement:
			depth--
			if depth == 0 {
				return nil
			}
		case xml.StartElement:
			switch element.Name.Local {
			case "c":
				next = parseReference(attribute(element, "r"), next)
				if err := s.scanCell(decoder, element, next); err != nil {
					return err
				}
				next.column++
				continue // scanCell has read the end of the element too
			case "row":
				next = place{line: lineOfRow(element, next.line)}
			case "mergeCell":
				s.merged = append(s.merged, parseRange(attribute(element, "ref"), next))
			}
			depth++
		}
	}
	return nil
}

func attribute(element xml.StartElement, name string) string {
	for _, attr := range element.Attr {
		if attr.Name.Local == name {
			return attr.Value
		}
	}
	return ""
}

func lineOfRow(element xml.StartElement, previousLine int) int {
	line, err := strconv.Atoi(attribute(element, "r"))
	if err != nil {
		return previousLine + 1
	}
	return line
}

// parseReference reads a reference such as AB12. For any other text it returns the fallback.
func parseReference(reference string, fallback place) place {
	const alphabet = "ABCDEFGHIJKLMNOPQRSTUVWXYZ"
	const maxLetters = 3
	digits := strings.TrimLeft(reference, alphabet)
	letters := reference[:len(reference)-len(digits)]
	if len(letters) == 0 || len(letters) > maxLetters {
		return fallback
	}
	line, err := strconv.ParseInt(digits, 10, 32)
	if err != nil || line < 1 {
		return fallback
	}
	columnFromOne := 0
	for _, letter := range letters {
		columnFromOne = len(alphabet)*columnFromOne + int(letter-'A') + 1
	}
	return place{line: int(line), column: columnFromOne - 1}
}

// scanCell reads a cell from after its start to its end, and adds it to the sheet.
func (s *sheet) scanCell(decoder *xml.Decoder, start xml.StartElement, at place) error {
	raw := rawCell{place: at, cellType: attribute(start, "t")}
	raw.style, _ = strconv.Atoi(attribute(start, "s")) // a cell without a style has style 0
	inValue := false
	afterPhonetics := false // Japanese text may end with its pronunciation, which is no part of it
	for depth := 1; depth > 0; {
		token, err := decoder.RawToken()
		if err != nil {
			return err
		}
		switch element := token.(type) {
		case xml.StartElement:
			depth++
			inValue = false
			switch element.Name.Local {
			case "v", "t":
				inValue = true
				raw.hasValue = true
			case "f":
				raw.hasFormula = true
			case "rPh":
				afterPhonetics = true
			}
		case xml.EndElement:
			depth--
			inValue = false
		case xml.CharData:
			if inValue && !afterPhonetics {
				raw.value += string(element)
			}
		}
	}
	return s.addCell(raw)
}

func (s *sheet) addCell(raw rawCell) error {
	c, err := s.convert(raw)
	if err != nil {
		return err
	}
	if raw.hasFormula {
		s.formulas.note(raw, c)
	}
	c.text = strings.TrimSpace(c.text)
	if c.isText() && c.text == "" {
		return nil
	}
	isShownAsTime := c.display != asNumber && !c.isText()
	if isShownAsTime && !isWithinOneDay(c.number) {
		s.dateColumns[c.column] = true
	}
	return s.appendCell(raw.line, c)
}

// convert gives a stored cell its number or its text.
func (b *book) convert(raw rawCell) (c cell, err error) {
	c = cell{text: raw.value, number: math.NaN(), column: int32(raw.column)}
	switch raw.cellType {
	case sharedTextType:
		c.text, err = b.sharedText(raw.value)
	case booleanType:
		c.text = booleanText(raw.value)
	case numberType, "":
		number, parseErr := strconv.ParseFloat(raw.value, 64) // a cell that fails stays a text
		if parseErr == nil && numeric.IsFinite(number) {
			c.number = number
			c.text = ""
		}
		if raw.style >= 0 && raw.style < len(b.displays) {
			c.display = b.displays[raw.style]
		}
	}
	return c, err
}

// sharedText returns the text that a cell refers to by its number. A cell without a number is empty.
func (b *book) sharedText(number string) (string, error) {
	if number == "" && len(b.sharedTexts) > 0 {
		return "", nil
	}
	index, err := strconv.Atoi(number)
	if err != nil || index < 0 || index >= len(b.sharedTexts) {
		return "", errors.New("a cell refers to a text that the workbook lacks")
	}
	return b.sharedTexts[index], nil
}

func booleanText(value string) string {
	switch value {
	case "0":
		return "FALSE"
	case "1":
		return "TRUE"
	}
	return ""
}
