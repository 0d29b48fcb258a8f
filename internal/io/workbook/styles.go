package workbook

import (
	"regexp"
	"strings"
)

// look is how a number cell is shown, which is all that tells a date from a number.
type look uint8

const (
	asNumber look = iota
	asDate
	asClock
)

func (b *book) readStyles(name string) error {
	type format struct {
		ID   int    `xml:"numFmtId,attr"`
		Code string `xml:"formatCode,attr"`
	}
	var styles struct {
		Custom []format `xml:"numFmts>numFmt"`
		Cells  []format `xml:"cellXfs>xf"`
	}
	if err := b.unmarshal(name, &styles); err != nil {
		return err
	}
	literals := regexp.MustCompile(`"[^"]*"|[\\_*].|\[[^]hms][^]]*\]|\[magenta\]|general|standard`)
	custom := map[int]look{}
	for _, f := range styles.Custom {
		custom[f.ID] = lookOfCode(literals.ReplaceAllString(strings.ToLower(f.Code), ""))
	}
	for _, f := range styles.Cells {
		shown, isCustom := custom[f.ID]
		if !isCustom {
			shown = builtInLook(f.ID)
		}
		b.looks = append(b.looks, shown)
	}
	return nil
}

// lookOfCode takes a number format in lower case, without its literal text.
func lookOfCode(code string) look {
	hasDigits := strings.ContainsAny(code, "0#?") && !strings.Contains(code, "s.0") && !strings.Contains(code, "s,0")
	switch {
	case hasDigits:
		return asNumber
	case strings.ContainsAny(code, "yd"), strings.Contains(code, "mmm"):
		return asDate
	case strings.ContainsAny(code, "hs:"):
		return asClock
	case strings.Contains(code, "m"):
		return asDate
	}
	return asNumber
}

// builtInLook knows the formats that a workbook names by number alone, the East Asian ones too.
func builtInLook(id int) look {
	switch {
	case id >= 18 && id <= 21, id >= 45 && id <= 47, id == 32, id == 33:
		return asClock
	case id >= 14 && id <= 22, id >= 27 && id <= 36, id >= 50 && id <= 58:
		return asDate
	}
	return asNumber
}
