package plot

import (
	"fmt"
	"slices"

	"hydroeval/internal/phrase"
)

// symbolWidth is the room for a sample of a marker in the legend.
const symbolWidth = 26

// legend explains the colours, and those symbols that occur.
func (p Polar) legend(s *sheet, width float64, scale rings) block {
	const maxLines = 4
	textWidth := width - symbolWidth
	text := func(words string) block { return s.paragraph(words, textWidth, s.pen(), maxLines) }
	blocks := []block{s.colourBar()}
	explain := func(sample glyph, explanation block) {
		blocks = append(blocks, indented(symbolWidth, sample, explanation))
	}

	if p.hasSymbol(wedgedDot) {
		explain(p.sampleOf(s, wedgedDot), stack(1,
			text("Above: share of high flows, |"+highShareSymbol+"|"),
			text("Below: share of low flows, |"+lowShareSymbol+"|"),
			s.note("A half circle is all of the bias.", textWidth)))
	}
	if p.hasSymbol(goodDot) {
		explain(p.sampleOf(s, goodDot), text("Errors too small to diagnose"))
	}
	if p.hasSymbol(timingRing) {
		explain(p.sampleOf(s, timingRing), text("Timing error alone: the angle means nothing"))
	}
	if pinned := p.describePinned(scale); pinned != "" {
		explain(func(at point) { s.pin(at, rightward) }, text(pinned))
	}
	if p.showsKGE() {
		blocks = append(blocks, s.note(fmt.Sprintf("The KGE of %d is 1 at the centre.", p.KGE), width))
	}
	blocks = append(blocks, s.notes(p.Notes, width)...)
	return stack(5, blocks...)
}

func (p Polar) hasSymbol(wanted symbol) bool {
	return slices.ContainsFunc(p.Runs, func(run PolarRun) bool { return p.symbolOf(run) == wanted })
}

// sampleOf returns a symbol in grey, as it appears in this plot.
func (p Polar) sampleOf(s *sheet, shown symbol) glyph {
	if shown == timingRing && len(p.Runs) == 1 {
		return func(at point) { s.doubleArrow(at, 10, darkGrey) }
	}
	sample := marker{dotStyle: s.markerStyle(1), symbol: shown, colour: darkGrey, highShare: 0.3, lowShare: 0.6}
	return func(at point) { sample.draw(s, at) }
}

// describePinned tells how many runs lie beyond the rim, and how far. It returns "" if there is none.
func (p Polar) describePinned(scale rings) string {
	count := 0
	farthest := scale.rim()
	for _, run := range p.Runs {
		if run.DE > scale.rim() {
			count++
			farthest = max(farthest, run.DE)
		}
	}
	if count == 0 {
		return ""
	}
	format := "%s pinned to the rim, with a DE of up to %s"
	if p.showsKGE() {
		format = "%s pinned to the rim, with a KGE down to %s"
	}
	return fmt.Sprintf(format, phrase.Count(count, "run"), formatValue(p.scoreAt(farthest)))
}

// colourBar shows which colour stands for which correlation.
func (s *sheet) colourBar() block {
	const thickness, maxLength = 7, 180
	labels := []string{"≤ 0", "0.25", "0.5", "0.75", "1"}
	return fixed(2*s.lineHeight()+thickness+tickLength+2, func(area box) {
		s.write("Timing: correlation r", point{area.left, area.top - s.lineHeight()/2}, s.pen())
		top := area.top - s.lineHeight() - 1
		bar := box{
			left:   area.left + s.fontSize,
			bottom: top - thickness,
			right:  min(area.right-s.fontSize, area.left+maxLength),
			top:    top,
		}
		xOf := func(r float64) float64 { return bar.left + r*bar.width() }
		s.fillWithRamp(bar, plasma)
		for i, label := range labels {
			at := point{xOf(float64(i) / float64(len(labels)-1)), bar.bottom}
			s.line(axisLine, at, at.plus(0, -tickLength))
			s.write(label, at.plus(0, -tickLength-s.lineHeight()/2), s.pen().centred())
		}
	})
}
