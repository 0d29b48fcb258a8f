package plot

import (
	"cmp"
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"

	"hydroeval/internal/numeric"
	"hydroeval/internal/phrase"
)

var (
	highShare = sub("ε", "hf")
	lowShare  = sub("ε", "lf")
)

func term(value float64) string {
	if math.Abs(value) >= 1e4 {
		return trueMinus(strconv.FormatFloat(value, 'g', 3, 64))
	}
	decimals := 2
	if math.Abs(value) < 0.1 && value != 0 {
		decimals = 3
	}
	return trueMinus(strconv.FormatFloat(value+0, 'f', decimals, 64))
}

func zeroShares(obs, sim float64) string {
	return fmt.Sprintf("%.3g%% of obs, %.3g%% of sim", 100*obs, 100*sim)
}

// describeRun gives a single run's score, terms and diagnosis.
func (p Polar) describeRun(s *sheet, width float64) block {
	run := p.Runs[0]
	var terms []block
	for _, line := range p.termsOf(run) {
		terms = append(terms, s.paragraph(line, width, s.pen(), 2))
	}
	score := s.paragraph(p.metric()+" = "+term(p.scoreAt(run.DE)), width, pen{size: s.size + 3, colour: ink}, 1)
	blocks := []block{stack(0, s.paragraph(clean(run.Name), width, s.pen().muted(), 2), score), stack(1, terms...)}
	if p.KGE == 0 {
		// A minus before a digit is a sign; that of a flag, or of its value, must stay as it is typed.
		sentence := regexp.MustCompile(`(bias |= |is )-`).ReplaceAllString(run.Summary(p.Limit), "$1−")
		blocks = append(blocks, s.paragraph(sentence, width, s.pen(), 12))
	}
	return stack(4, blocks...)
}

// describeRuns lists the runs that have a label, after a summary if there are more.
func (p Polar) describeRuns(s *sheet, width float64, labels []string, numbered bool) block {
	list := p.listRuns(s, width, labels, numbered)
	if len(p.Runs) > mostNamed {
		return stack(4, p.sumUp(s, width), stack(0, s.note("The outermost:", width), list))
	}
	return list
}

func (p Polar) listRuns(s *sheet, width float64, labels []string, numbered bool) block {
	var rows []block
	var entries []entry
	indent := s.widthOf("00", s.size) + 4
	names := p.names()
	if slices.ContainsFunc(names, func(name string) bool { return s.widthOf(name, s.size) > width-indent-6*s.size }) {
		names = withoutSharedEnds(names)
	}
	for _, i := range p.named() {
		run := p.Runs[i]
		value := p.metric() + " " + term(p.scoreAt(run.DE))
		if !numbered {
			entries = append(entries, entry{text: names[i] + ": " + value})
			continue
		}
		name := s.shorten(names[i], width-indent-s.widthOf(value, s.size)-s.size, s.size)
		rows = append(rows, fixed(s.lineHeight(), func(area box) {
			y := area.centre().y
			s.write(labels[i], point{area.left + indent - 4, y}, s.pen().ending())
			s.write(name, point{area.left + indent, y}, s.pen())
			s.write(value, point{area.right, y}, s.pen().ending().muted())
		}))
		if run.hasZeros() {
			rows = append(rows, explained(indent, func(point) {}, s.note("zero flows: "+zeroShares(run.ObsZeros, run.SimZeros), width-indent)))
		}
	}
	return stack(0, append(rows, s.legend(width, entries...))...)
}

func (p Polar) sumUp(s *sheet, width float64) block {
	var values []float64
	var dry int
	var obsZeros, simZeros float64
	for _, run := range p.Runs {
		if values = append(values, p.scoreAt(run.DE)); run.hasZeros() {
			dry, obsZeros, simZeros = dry+1, max(obsZeros, run.ObsZeros), max(simZeros, run.SimZeros)
		}
	}
	values = numeric.Sorted(values)
	text := fmt.Sprintf("%d runs. The median %s is %s; the middle half lies from %s to %s.", len(values), p.metric(),
		term(numeric.Quantile(values, 0.5)), term(numeric.Quantile(values, 0.25)), term(numeric.Quantile(values, 0.75)))
	if dry > 0 {
		text += fmt.Sprintf(" Zero flows in %s: up to %s.", phrase.Count(dry, "run"), zeroShares(obsZeros, simZeros))
	}
	return s.paragraph(text, width, s.pen(), 8)
}

// legend explains the colours, and the symbols that occur.
func (p Polar) legend(s *sheet, width float64, scale rings) block {
	const indent = 26
	look := markerLook{radius: 0.36 * s.size, opacity: 1}
	text := func(words string) block { return s.paragraph(words, width-indent, s.pen(), 4) }
	occurs := func(kind symbol) bool {
		return slices.ContainsFunc(p.Runs, func(run PolarRun) bool { return p.symbolOf(run) == kind })
	}
	sample := func(kind symbol) func(point) { return func(at point) { s.markerIn(muted, at, 0.3, 0.6, kind, look) } }

	blocks := []block{s.colourBar()}
	if occurs(wedged) {
		blocks = append(blocks, explained(indent, sample(wedged), stack(1,
			text("Above: share of high flows, |"+highShare+"|"), text("Below: share of low flows, |"+lowShare+"|"),
			s.note("A half circle is all of the bias.", width-indent))))
	}
	if occurs(plainDot) {
		blocks = append(blocks, explained(indent, sample(plainDot), text("Errors too small to diagnose")))
	}
	if glyph := sample(timingOnly); occurs(timingOnly) {
		if len(p.Runs) == 1 {
			glyph = func(at point) { s.arrow(at, 0, 10, muted); s.arrow(at, math.Pi, 10, muted) }
		}
		blocks = append(blocks, explained(indent, glyph, text("Timing error alone: the angle means nothing")))
	}
	if pinned := slices.DeleteFunc(slices.Clone(p.Runs), func(run PolarRun) bool { return run.DE <= scale.rim() }); len(pinned) > 0 {
		worst := slices.MaxFunc(pinned, func(a, b PolarRun) int { return cmp.Compare(a.DE, b.DE) })
		blocks = append(blocks, explained(indent, func(at point) { s.pin(at, 0) },
			text(fmt.Sprintf("%s pinned to the rim, with a %s %s", phrase.Count(len(pinned), "run"), cmp.Or(phrase.If(p.KGE != 0, "KGE down to"), "DE of up to"), term(p.scoreAt(worst.DE))))))
	}
	if p.KGE != 0 {
		blocks = append(blocks, s.note(fmt.Sprintf("The KGE of %d is 1 at the centre.", p.KGE), width))
	}
	for _, note := range p.Notes {
		blocks = append(blocks, s.note(clean(note), width))
	}
	return stack(5, blocks...)
}

func (s *sheet) colourBar() block {
	const thickness, strips = 7, 64
	return fixed(2*s.lineHeight()+thickness+tickLength+2, func(area box) {
		s.write("Timing: correlation r", point{area.left, area.top - s.lineHeight()/2}, s.pen())
		top := area.top - s.lineHeight() - 1
		bar := box{area.left + s.size, top - thickness, min(area.right-s.size, area.left+180), top}
		x := func(r float64) float64 { return bar.left + r*bar.width() }
		for i := range strips { // each strip runs on under the next, so that no seam shows
			s.fill(box{x(float64(i) / strips), bar.bottom, bar.right, bar.top}.outline(), correlationColour((float64(i)+0.5)/strips))
		}
		s.loop(edgeLine, bar.outline())
		for i, label := range []string{"≤ 0", "0.25", "0.5", "0.75", "1"} {
			at := point{x(float64(i) / 4), bar.bottom}
			s.line(axisLine, at, at.plus(0, -tickLength))
			s.write(label, at.plus(0, -tickLength-s.lineHeight()/2), s.pen().centred())
		}
	})
}
