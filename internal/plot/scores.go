package plot

import "fmt"

const mostScores = 24

// Score is a metric as people read it.
type Score struct{ Name, Value, Interval string }

// scoresOf sets the runs' scores as a table: a row for each metric, and a column for each run, under its colour.
// Runs that have no room beside the others go below.
func (s *sheet) scoresOf(runs []Run, width float64) block {
	if len(runs[0].Scores) == 0 {
		return stack(0)
	}
	var blocks []block
	for first := 0; first < len(runs); {
		table := s.scoreTable(runs, first, len(runs), width)
		for table.width() > width && table.end > first+1 {
			table = s.scoreTable(runs, first, table.end-1, width)
		}
		blocks, first = append(blocks, table.folded(width)), table.end
	}
	if count := len(runs[0].Scores); count > mostScores {
		blocks = append(blocks, s.note(fmt.Sprintf("The first %d of %d scores are shown.", mostScores, count), width))
	}
	return stack(4, blocks...)
}

// scoreTable shows the runs from first up to end.
type scoreTable struct {
	*sheet
	runs                     []Run
	first, end, rows         int
	names, values, intervals float64 // the widths
}

func (s *sheet) scoreTable(runs []Run, first, end int, width float64) scoreTable {
	t := scoreTable{sheet: s, runs: runs, first: first, end: end, rows: min(len(runs[0].Scores), mostScores), values: glyphWidth}
	for _, run := range runs[first:end] {
		for _, score := range run.Scores[:t.rows] {
			t.names = max(t.names, min(s.widthOf(clean(score.Name), s.size), 0.45*width))
			t.values = max(t.values, s.widthOf(trueMinus(score.Value), s.size))
			if score.Interval != "" {
				t.intervals = max(t.intervals, s.size/2+s.widthOf(trueMinus(score.Interval), s.size))
			}
		}
	}
	return t
}

func (t scoreTable) runWidth() float64 { return t.size + t.values + t.intervals }
func (t scoreTable) width() float64    { return t.names + float64(t.end-t.first)*t.runWidth() }

// folded cuts the table into parts that stand side by side.
func (t scoreTable) folded(width float64) block {
	space := 2 * t.size
	parts := max(1, int((width+space)/(t.width()+space)))
	rows, heads := (t.rows+parts-1)/parts, min(1, len(t.runs)-1)
	const padding = 2.0
	return fixed(float64(rows+heads)*t.lineHeight()+2*padding, func(area box) {
		for first := 0; first < t.rows; first += rows {
			left := area.left + float64(first/rows)*(t.width()+space)
			top := area.top - float64(heads)*t.lineHeight()
			if heads > 0 {
				t.drawColours(point{left, area.top - t.lineHeight()/2})
			}
			for _, y := range []float64{top, area.bottom} {
				t.line(axisLine, point{left, y}, point{left + t.width(), y})
			}
			for row := first; row < min(first+rows, t.rows); row++ {
				t.drawRow(row, point{left, top - padding - (float64(row-first)+0.5)*t.lineHeight()})
			}
		}
	})
}

// valueEnd returns where the numbers of a run end, from the left of the table.
func (t scoreTable) valueEnd(run int) float64 {
	return t.names + float64(run-t.first+1)*t.runWidth() - t.intervals
}

func (t scoreTable) drawColours(left point) {
	for run := t.first; run < t.end; run++ {
		end := left.plus(t.valueEnd(run), 0)
		t.line(stroke{colour: runColours[run], width: 2}, end.plus(-glyphWidth, 0), end)
	}
}

func (t scoreTable) drawRow(row int, left point) {
	t.write(t.shorten(clean(t.runs[0].Scores[row].Name), t.names, t.size), left, t.pen())
	for run := t.first; run < t.end; run++ {
		score, end := t.runs[run].Scores[row], left.plus(t.valueEnd(run), 0)
		t.write(trueMinus(score.Value), end, t.pen().ending())
		t.write(trueMinus(score.Interval), end.plus(t.size/2, 0), t.pen().muted())
	}
}
