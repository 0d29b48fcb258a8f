package plot

import (
	"bytes"
	"encoding/base64"
	"slices"
	"strings"

	"codeberg.org/go-pdf/fpdf"
)

// fontFamilies lists fonts whose letters have the same widths as ours.
const fontFamilies = ` font-family="Liberation Sans, Arial, Helvetica, sans-serif"`

// finishSVG adds the fonts to what gonum has written. A file gets those letters of our font that it uses.
// A figure inside an HTML page gets no font of its own, and it loses its XML prolog.
func finishSVG(svg []byte, texts []placedText, isInline bool) []byte {
	tagStart := bytes.Index(svg, []byte("<svg"))
	tagEnd := tagStart + bytes.IndexByte(svg[tagStart:], '>')
	prolog := svg[:tagStart]
	tag := slices.Concat(svg[tagStart:tagEnd], []byte(fontFamilies+">"))
	body := svg[tagEnd+1:]
	if isInline {
		return slices.Concat(tag, body)
	}
	return slices.Concat(prolog, tag, []byte("\n"+embeddedFont(texts)), body)
}

// embeddedFont returns a style element with the part of the font that the texts need.
func embeddedFont(texts []placedText) string {
	subset := fpdf.UTF8CutFont(fontFile(), distinctLetters(texts))
	url := "data:font/ttf;base64," + base64.StdEncoding.EncodeToString(subset)
	return `<style>@font-face{font-family:"Liberation Sans";src:url(` + url + `)}</style>`
}

func distinctLetters(texts []placedText) string {
	var letters []rune
	for _, placed := range texts {
		letters = append(letters, []rune(strings.ReplaceAll(placed.text, subscriptMark, ""))...)
	}
	slices.Sort(letters)
	letters = slices.Compact(letters)
	// The character map of a subset has only 16 bits for a letter.
	letters = slices.DeleteFunc(letters, func(r rune) bool { return r >= 0xFFFF })
	return string(letters)
}
