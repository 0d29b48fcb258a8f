package workbook

import (
	"regexp"
	"strings"
)

// display is how a number cell is shown. Nothing else tells a date from a number.
type display uint8

const (
	asNumber display = iota
	asDate           // with or without a time of day
	asMonth          // a date without its day, such as Jan-18
	asClock          // a time of day alone
)

// numberFormat is a format's definition, or a style's reference to one.
type numberFormat struct {
	ID   int    `xml:"numFmtId,attr"`
	Code string `xml:"formatCode,attr"` // such as "dd/mm/yy"
}

// literalsPattern matches the parts of a format code, in lower case, whose letters do not stand for parts of a time.
const literalsPattern = `"[^"]*"` + // text in quotes
	`|[\\_*].` + // a character that is escaped, or used for padding
	`|\[[^]hms][^]]*\]` + // a colour, condition or language, but not elapsed time such as [h]
	`|\[magenta\]` + // the one colour that starts like elapsed time
	`|general|standard` // the default format, in English and in German

func (b *book) readStyles(part string) error {
	var styles struct {
		CustomFormats []numberFormat `xml:"numFmts>numFmt"`
		CellStyles    []numberFormat `xml:"cellXfs>xf"`
	}
	if err := b.unmarshal(part, &styles); err != nil {
		return err
	}
	literals := regexp.MustCompile(literalsPattern) // here, so that other commands do not pay for it
	custom := map[int]display{}
	for _, format := range styles.CustomFormats {
		code := literals.ReplaceAllString(strings.ToLower(format.Code), "")
		custom[format.ID] = displayOfCode(code)
	}
	for _, style := range styles.CellStyles {
		shown, isCustom := custom[style.ID]
		if !isCustom {
			shown = builtInDisplay(style.ID)
		}
		b.displays = append(b.displays, shown)
	}
	return nil
}

// displayOfCode takes a format code in lower case, without its literal text.
func displayOfCode(code string) display {
	hasDigits := strings.ContainsAny(code, "0#?")
	hasFractionOfSecond := strings.Contains(code, "s.0") || strings.Contains(code, "s,0")
	switch {
	case hasDigits && !hasFractionOfSecond:
		return asNumber
	case strings.Contains(code, "y") && !strings.ContainsAny(code, "dhs"):
		return asMonth
	case strings.ContainsAny(code, "yd"), strings.Contains(code, "mmm"):
		return asDate
	case strings.ContainsAny(code, "hs:"):
		return asClock
	case strings.Contains(code, "m"): // without hours or seconds beside it, m is the month
		return asDate
	}
	return asNumber
}

// builtInDisplay knows the formats that a workbook names only by their number in ECMA-376.
func builtInDisplay(id int) display {
	within := func(first, last int) bool { return id >= first && id <= last }
	switch {
	case within(18, 21), within(45, 47), within(32, 33): // 32 and 33 are East Asian
		return asClock
	case id == 17: // mmm-yy
		return asMonth
	case within(14, 22), within(27, 36), within(50, 58): // those from 27 on are East Asian
		return asDate
	}
	return asNumber
}
