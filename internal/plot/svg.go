package plot

import (
	"bytes"
	"encoding/base64"
	"slices"
	"strings"

	"codeberg.org/go-pdf/fpdf"
)

// finishSVG names fonts with the same widths as ours, for viewers that ignore an embedded one.
// A file gets the letters of our font that it uses. A figure within a page gets no prolog.
func finishSVG(svg []byte, texts []placedText, isInline bool) []byte {
	svg = bytes.ReplaceAll(svg, []byte(`style="font-family:Liberation Sans;font-variant:none;font-weight:normal;font-style:normal;`), []byte(`style="`))
	start := bytes.Index(svg, []byte("<svg"))
	end := start + bytes.IndexByte(svg[start:], '>')
	const family = ` font-family="Liberation Sans, Arial, Helvetica, sans-serif">`
	if isInline {
		return slices.Concat(svg[start:end], []byte(family), svg[end+1:])
	}
	return slices.Concat(svg[:end], []byte(family+"\n"+fontFace(texts)), svg[end+1:])
}

func fontFace(texts []placedText) string {
	var used strings.Builder
	for _, text := range texts {
		used.WriteString(strings.ReplaceAll(text.text, subscript, ""))
	}
	letters := []rune(used.String())
	slices.Sort(letters)
	letters = slices.DeleteFunc(slices.Compact(letters), func(r rune) bool { return r >= 0xFFFF }) // the subset's map has 16 bits
	subset := fpdf.UTF8CutFont(fontFile(), string(letters))
	return `<style>@font-face{font-family:"Liberation Sans";src:url(data:font/ttf;base64,` + base64.StdEncoding.EncodeToString(subset) + `)}</style>`
}
