package plot

import (
	"bytes"
	"sync"

	"codeberg.org/go-fonts/liberation/liberationsansregular"
	"golang.org/x/image/font/opentype"
	"gonum.org/v1/plot/font"
)

// sansFace returns Liberation Sans Regular, the only font of the figures. Its size is not set.
//
// The font is parsed here because gonum's package font/liberation links all twelve Liberation fonts,
// which adds 4 MB to the program. The root package of gonum/plot and its plotters import that package too.
var sansFace = sync.OnceValue(func() font.Face {
	parsed, err := opentype.Parse(liberationsansregular.TTF)
	if err != nil {
		panic(err) // the font is part of the program, so no input can cause this
	}
	return font.Face{Font: font.Font{Typeface: "Liberation", Variant: "Sans"}, Face: parsed}
})

// fontFile returns a copy of the font's file. It is a copy because fpdf writes to it when it makes a subset.
func fontFile() []byte { return bytes.Clone(liberationsansregular.TTF) }
