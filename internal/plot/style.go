package plot

import (
	"image/color"
	"math"
)

// The palette is that of Okabe and Ito, whose colours look different to colour-blind readers too.
var (
	blue      = rgb(0x0072B2)
	vermilion = rgb(0xD55E00)
	green     = rgb(0x009E73)
	orange    = rgb(0xE69F00)
	purple    = rgb(0xCC79A7)
	yellow    = rgb(0xF0E442)
	skyBlue   = rgb(0x56B4E9)
)

var (
	black     = rgb(0x000000)
	ink       = rgb(0x1A1A1A) // of text
	darkGrey  = rgb(0x555555)
	midGrey   = rgb(0xC8C8C8)
	lightGrey = rgb(0xE2E2E2)
	white     = rgb(0xFFFFFF)
)

// MaxRuns is the number of simulations that one panel can show, each in its own colour.
const MaxRuns = 6

var (
	obsColour  = black
	runColours = [MaxRuns]color.NRGBA{vermilion, blue, green, orange, purple, skyBlue}
)

// stroke is how a line looks.
type stroke struct {
	colour color.NRGBA
	width  float64
	dashed bool
}

func solid(colour color.NRGBA, width float64) stroke { return stroke{colour: colour, width: width} }

func dashed(colour color.NRGBA, width float64) stroke {
	return stroke{colour: colour, width: width, dashed: true}
}

var (
	axisLine  = solid(darkGrey, 0.5)
	gridLine  = solid(lightGrey, 0.4)
	guideLine = dashed(darkGrey, 0.5) // a reference, such as the 1:1 line
	edgeLine  = solid(ink, 0.35)      // around a filled mark
)

func rgb(hex uint32) color.NRGBA {
	return color.NRGBA{R: uint8(hex >> 16), G: uint8(hex >> 8), B: uint8(hex), A: 255}
}

// translucent returns a colour with an opacity from 0 to 1.
func translucent(colour color.NRGBA, opacity float64) color.NRGBA {
	colour.A = uint8(255 * opacity)
	return colour
}

// ramp is a scale of colours, given by even samples.
type ramp []uint32

// plasma is matplotlib's colour map of that name, from yellow to dark blue.
var plasma = ramp{
	0xF0F921, 0xFDCA26, 0xFB9F3A, 0xED7953, 0xD8576B, 0xBD3786, 0x9C179E, 0x7201A8, 0x46039F, 0x0D0887,
}

// at returns the colour at a share from 0 to 1. A share beyond those gets the colour of the end.
func (r ramp) at(share float64) color.NRGBA {
	position := min(max(share, 0), 1) * float64(len(r)-1)
	below := min(int(position), len(r)-2)
	return blend(rgb(r[below]), rgb(r[below+1]), position-float64(below))
}

// correlationColour runs from yellow for r ≤ 0, through magenta, to dark blue for r = 1.
func correlationColour(r float64) color.NRGBA { return plasma.at(r) }

// blend returns the colour that lies a share of the way from one colour to another.
func blend(from, to color.NRGBA, share float64) color.NRGBA {
	mix := func(a, b uint8) uint8 {
		return uint8(math.Round(float64(a) + share*(float64(b)-float64(a))))
	}
	return color.NRGBA{R: mix(from.R, to.R), G: mix(from.G, to.G), B: mix(from.B, to.B), A: 255}
}
