package plot

import (
	"image/color"
	"math"
)

// The palette is that of Okabe and Ito, which colour-blind readers can tell apart.
var (
	blue       = rgb(0x0072B2)
	vermilion  = rgb(0xD55E00)
	green      = rgb(0x009E73)
	orange     = rgb(0xE69F00)
	purple     = rgb(0xCC79A7)
	yellow     = rgb(0xF0E442)
	sky        = rgb(0x56B4E9)
	runColours = []color.NRGBA{vermilion, blue, green, orange, purple, sky}

	observed = rgb(0x000000)
	ink      = rgb(0x1A1A1A)
	muted    = rgb(0x555555)
	faint    = rgb(0xE2E2E2)
	paper    = rgb(0xFFFFFF)
)

// MostRuns is the number of simulations that one panel can tell apart by colour.
const MostRuns = 6

// stroke is how a line looks.
type stroke struct {
	colour color.NRGBA
	width  float64
	dashed bool
}

var (
	axisLine  = stroke{colour: muted, width: 0.5}
	gridLine  = stroke{colour: faint, width: 0.4}
	guideLine = stroke{colour: muted, width: 0.5, dashed: true}
	edgeLine  = stroke{colour: ink, width: 0.35}
)

func rgb(hex uint32) color.NRGBA {
	return color.NRGBA{uint8(hex >> 16), uint8(hex >> 8), uint8(hex), 255}
}

func translucent(colour color.NRGBA, opacity float64) color.NRGBA {
	colour.A = uint8(255 * opacity)
	return colour
}

// plasma samples matplotlib's colour map of that name, from yellow to dark blue.
var plasma = []uint32{0xF0F921, 0xFDCA26, 0xFB9F3A, 0xED7953, 0xD8576B, 0xBD3786, 0x9C179E, 0x7201A8, 0x46039F, 0x0D0887}

// correlationColour is yellow for r ≤ 0, through magenta, to dark blue for r = 1.
func correlationColour(r float64) color.NRGBA {
	position := min(max(r, 0), 1) * float64(len(plasma)-1)
	below := min(int(position), len(plasma)-2)
	from, to := rgb(plasma[below]), rgb(plasma[below+1])
	mix := func(a, b uint8) uint8 {
		return uint8(math.Round(float64(a) + (position-float64(below))*(float64(b)-float64(a))))
	}
	return color.NRGBA{mix(from.R, to.R), mix(from.G, to.G), mix(from.B, to.B), 255}
}
