package plot

import (
	"bytes"
	"encoding/binary"
	"encoding/xml"
	"image/color"
	"image/png"
	"slices"
	"strings"
	"testing"

	"hydroeval/internal/option"
	"hydroeval/internal/problem"
)

var twoRuns = polarOf(runWith("a", 0.25, 0, 1), runWith("b", 0, 0.1, 1))

func render(t *testing.T, options Options) []byte {
	t.Helper()
	file, err := Render(twoRuns, options)
	if err != nil {
		t.Fatal(err)
	}
	return file
}

func TestAPNGHasItsSizeItsResolutionAndItsMarks(t *testing.T) {
	// So wide a figure is laid out at 20 cm, and then scaled.
	options := Options{Format: PNG, Width: 10 * Inch, Height: 6 * Inch, DPI: 50}
	file := render(t, options)
	picture, err := png.Decode(bytes.NewReader(file)) // this also checks the checksum of each chunk
	if err != nil {
		t.Fatal(err)
	}
	if size := picture.Bounds().Size(); size.X != 500 || size.Y != 300 {
		t.Errorf("the size is %v, want 500 by 300", size)
	}
	_, resolution, _ := bytes.Cut(file, []byte("pHYs"))
	if got := binary.BigEndian.Uint32(resolution); got != 1969 { // 50 / 0.0254
		t.Errorf("got %d pixels per metre, want 1969", got)
	}

	d := drawWith(t, twoRuns, options)
	dot := d.fills(darkBlue)[0].centre()
	pixel := d.page.sheet.pixel
	got := picture.At(int(dot.x/pixel), int((d.page.area().top-dot.y)/pixel))
	if color.NRGBAModel.Convert(got) != darkBlue {
		t.Errorf("the pixel of the first run is %v, want %v", got, darkBlue)
	}
}

func TestAnSVGFileHasItsTextsAndASubsetOfTheFont(t *testing.T) {
	file := render(t, Options{Format: SVG, Title: "φ <b> & 😀", Width: 400, DPI: DefaultDPI})
	var svg struct {
		Width string   `xml:"width,attr"`
		Style string   `xml:"style"`
		Texts []string `xml:"g>g>g>text"`
	}
	if err := xml.Unmarshal(file, &svg); err != nil {
		t.Fatal(err)
	}
	if svg.Width != "400pt" || !slices.Contains(svg.Texts, "φ <b> & 😀") {
		t.Errorf("got the width %s and the texts %q", svg.Width, svg.Texts)
	}
	if !strings.HasPrefix(svg.Style, "@font-face") || len(svg.Style) > len(fontFile())/5 {
		t.Errorf("the style has %d bytes, and starts with %.20q", len(svg.Style), svg.Style)
	}
}

func TestAnInlineSVGHasNoPrologAndNoFont(t *testing.T) {
	file := render(t, Options{Format: SVG, Width: 400, DPI: DefaultDPI, Inline: true})
	if !bytes.HasPrefix(file, []byte("<svg")) || bytes.Contains(file, []byte("@font-face")) {
		t.Errorf("got %.300s", file)
	}
}

func TestAPDFHasItsSizeAndItsFont(t *testing.T) {
	file := render(t, Options{Format: PDF, Width: 400, Height: 300, DPI: DefaultDPI})
	for _, want := range []string{"%PDF-", "/MediaBox [0 0 400.00 300.00]", "/FontFile2", "D:19700101"} {
		if !bytes.Contains(file, []byte(want)) {
			t.Errorf("%q is missing", want)
		}
	}
}

func TestTheSameInputGivesTheSameBytes(t *testing.T) {
	for _, format := range []Format{PNG, SVG, PDF} {
		t.Run(string(format), func(t *testing.T) {
			options := Options{Format: format, Title: "φ ≤ 長 😀", Width: 8 * Centimetre, DPI: 30}
			first, second := render(t, options), render(t, options)
			if !bytes.Equal(first, second) {
				t.Error("the two files differ")
			}
		})
	}
}

func TestCheckSize(t *testing.T) {
	tests := []struct {
		name       string
		options    Options
		isTooLarge bool
	}{
		{"100 megapixels", Options{Width: 10_000, Height: 10_000, DPI: Inch}, false},
		{"one row more", Options{Width: 10_000, Height: 10_001, DPI: Inch}, true},
		{"fits if it is flat", Options{Width: 20_000, DPI: Inch}, false},
		{"too large even if it is flat", Options{Width: 20_001, DPI: Inch}, true},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			err := test.options.CheckSize()
			if problem.Has(err, problem.FigureTooLarge) != test.isTooLarge {
				t.Errorf("got %v", err)
			}
		})
	}
}

func TestRenderChecksTheSizeThatTheContentNeeds(t *testing.T) {
	_, err := Render(twoRuns, Options{Format: SVG, Width: 20_000, DPI: Inch})
	if !problem.Has(err, problem.FigureTooLarge) || !problem.From(err).Suggests(option.DPI) {
		t.Errorf("got %v", err)
	}
}

func TestFormatOf(t *testing.T) {
	for path, want := range map[string]Format{"a.png": PNG, "b.c.SVG": SVG, "c.pdf": PDF, "d.jpg": "", "png": ""} {
		t.Run(path, func(t *testing.T) {
			got, isKnown := FormatOf(path)
			if isKnown != (want != "") || isKnown && got != want {
				t.Errorf("got %q and %v, want %q", got, isKnown, want)
			}
		})
	}
}
