package plot

import "fmt"

const (
	maxScores    = 24
	scorePadding = 2.0 // between the rows of a table and the rules above and below them
)

// Score is a metric, formatted for people.
type Score struct{ Name, Value, Interval string }

// scoreTables shows the scores of runs, with a row for each metric and a column for each run.
// Runs that have no room beside the others go into a further table below.
func (s *sheet) scoreTables(runs []Run, width float64) block {
	scoreCount := len(runs[0].Scores)
	if scoreCount == 0 {
		return stack(0)
	}
	var blocks []block
	for first := 0; first < len(runs); {
		table := s.newScoreTable(runs, first, len(runs), width)
		for table.width() > width && table.runCount() > 1 {
			table = s.newScoreTable(runs, first, table.endRun-1, width)
		}
		blocks = append(blocks, table.layOut(width))
		first = table.endRun
	}
	if scoreCount > maxScores {
		text := fmt.Sprintf("The first %d of %d scores are shown.", maxScores, scoreCount)
		blocks = append(blocks, s.note(text, width))
	}
	return stack(4, blocks...)
}

// scoreTable shows the scores of runs[firstRun:endRun].
type scoreTable struct {
	*sheet
	runs             []Run // all of the figure, because the index of a run gives its colour
	firstRun, endRun int
	rows             int

	nameWidth, valueWidth, intervalWidth float64
}

// newScoreTable measures the columns.
func (s *sheet) newScoreTable(runs []Run, firstRun, endRun int, width float64) scoreTable {
	t := scoreTable{
		sheet:      s,
		runs:       runs,
		firstRun:   firstRun,
		endRun:     endRun,
		rows:       min(len(runs[0].Scores), maxScores),
		valueWidth: glyphWidth, // the colour of the run stands above its values
	}
	maxNameWidth := 0.45 * width
	for _, run := range runs[firstRun:endRun] {
		for _, score := range run.Scores[:t.rows] {
			t.nameWidth = max(t.nameWidth, min(s.widthOf(printable(score.Name)), maxNameWidth))
			t.valueWidth = max(t.valueWidth, s.widthOf(withMinusSigns(score.Value)))
			if score.Interval != "" {
				t.intervalWidth = max(t.intervalWidth, t.intervalGap()+s.widthOf(withMinusSigns(score.Interval)))
			}
		}
	}
	return t
}

func (t scoreTable) runCount() int        { return t.endRun - t.firstRun }
func (t scoreTable) intervalGap() float64 { return t.fontSize / 2 }
func (t scoreTable) runWidth() float64    { return t.fontSize + t.valueWidth + t.intervalWidth }
func (t scoreTable) width() float64       { return t.nameWidth + float64(t.runCount())*t.runWidth() }

// headerRows returns 1 if the columns need their colours, and 0 if the figure has only one run.
func (t scoreTable) headerRows() int { return min(1, len(t.runs)-1) }

// layOut cuts the rows into as many parts as fit side by side, so that the table is not higher than needed.
func (t scoreTable) layOut(width float64) block {
	space := 2 * t.fontSize
	parts := max(1, int((width+space)/(t.width()+space)))
	rowsPerPart := (t.rows + parts - 1) / parts
	height := float64(rowsPerPart+t.headerRows())*t.lineHeight() + 2*scorePadding
	return fixed(height, func(area box) {
		for part := 0; part*rowsPerPart < t.rows; part++ {
			left := area.left + float64(part)*(t.width()+space)
			firstRow := part * rowsPerPart
			t.drawPart(area.between(left, left+t.width()), firstRow, min(firstRow+rowsPerPart, t.rows))
		}
	})
}

func (t scoreTable) drawPart(area box, firstRow, endRow int) {
	if t.headerRows() > 0 {
		t.drawColours(point{area.left, area.top - t.lineHeight()/2})
		area.top -= t.lineHeight()
	}
	t.line(axisLine, point{area.left, area.top}, point{area.right, area.top})
	t.line(axisLine, point{area.left, area.bottom}, point{area.right, area.bottom})
	for row := firstRow; row < endRow; row++ {
		y := area.top - scorePadding - (float64(row-firstRow)+0.5)*t.lineHeight()
		t.drawRow(row, point{area.left, y})
	}
}

// valueEnd returns where the values of a run end, measured from the left of the table.
func (t scoreTable) valueEnd(run int) float64 {
	return t.nameWidth + float64(run-t.firstRun+1)*t.runWidth() - t.intervalWidth
}

func (t scoreTable) drawColours(left point) {
	for run := t.firstRun; run < t.endRun; run++ {
		end := left.plus(t.valueEnd(run), 0)
		t.line(solid(runColours[run], 2), end.plus(-glyphWidth, 0), end)
	}
}

func (t scoreTable) drawRow(row int, left point) {
	name := printable(t.runs[0].Scores[row].Name)
	t.write(t.shorten(name, t.nameWidth), left, t.pen())
	for run := t.firstRun; run < t.endRun; run++ {
		score := t.runs[run].Scores[row]
		end := left.plus(t.valueEnd(run), 0)
		t.write(withMinusSigns(score.Value), end, t.pen().rightAligned())
		t.write(withMinusSigns(score.Interval), end.plus(t.intervalGap(), 0), t.pen().grey())
	}
}
