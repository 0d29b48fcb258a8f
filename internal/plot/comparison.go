package plot

import (
	"math"
	"slices"

	"hydroeval/internal/numeric"
)

// Comparison shows runs beside a reference at many stations. Each metric gets two panels: the distribution of each
// run, and each station against the reference.
type Comparison struct {
	Runs    []string // the reference and then the others, up to MaxRuns in all
	Metrics []MetricAtStations
	Notes   []string
}

// MetricAtStations is one score of each run at each station.
type MetricAtStations struct {
	Name   string
	Ideal  float64     // NaN if the metric has none
	Values [][]float64 // by run, and then by station; NaN is undefined
}

// distribution leaves out the stations at which the reference has no score, as the comparison does.
func (m MetricAtStations) distribution() Distribution {
	d := Distribution{Name: m.Name, Ideal: m.Ideal, Counts: "stations"}
	for run := range m.Values {
		_, values := m.againstReference(run)
		d.Values = append(d.Values, numeric.Sorted(values))
	}
	return d
}

// againstReference returns the scores at the stations where both runs have one.
func (m MetricAtStations) againstReference(run int) (reference, values []float64) {
	for station, value := range m.Values[run] {
		if ofReference := m.Values[0][station]; !math.IsNaN(value) && !math.IsNaN(ofReference) {
			reference = append(reference, ofReference)
			values = append(values, value)
		}
	}
	return reference, values
}

func (c Comparison) layOut(s *sheet, width float64) block {
	var curves, clouds []blockMaker
	hasOutliers := false
	for _, metric := range c.Metrics {
		d := metric.distribution()
		hasOutliers = hasOutliers || d.hasOutliers()
		curves = append(curves, func(width float64) block {
			return panel(squarePanelHeight(width), func(area box) { d.draw(s, area) })
		})
		clouds = append(clouds, func(width float64) block {
			return panel(squarePanelHeight(width), func(area box) { c.drawStations(s, area, metric, d.axis()) })
		})
	}
	blocks := []block{c.legend(s, width), arrangePanels(width, curves, clouds, s.isWide)}
	notes := slices.Clone(c.Notes)
	if hasOutliers {
		notes = append(notes, outlierNote)
	}
	blocks = append(blocks, s.notes(notes, width)...)
	return stack(gap, blocks...)
}

// squarePanelHeight makes the frame about square, after the labels have taken their room.
func squarePanelHeight(width float64) float64 { return min(0.92*width, 165) }

// arrangePanels keeps the two panels of a metric together. On a wide sheet, several metrics stand side by side,
// each with one panel above the other. Otherwise a metric has a row of its own.
func arrangePanels(width float64, curves, clouds []blockMaker, isWide bool) block {
	var rows []block
	if !isWide || len(curves) == 1 {
		for i := range curves {
			rows = append(rows, grid(width, 2, []blockMaker{curves[i], clouds[i]}))
		}
		return stack(gap, rows...)
	}
	columns := gridColumns(len(curves), isWide)
	for first := 0; first < len(curves); first += columns {
		end := min(first+columns, len(curves))
		rows = append(rows, grid(width, columns, curves[first:end]), grid(width, columns, clouds[first:end]))
	}
	return stack(gap, rows...)
}

func (c Comparison) legend(s *sheet, width float64) block {
	entries := []entry{s.seriesEntry(runColours[0], printable(c.Runs[0])+" (reference)")}
	for run := 1; run < len(c.Runs); run++ {
		entries = append(entries, s.seriesEntry(runColours[run], printable(c.Runs[run])))
	}
	return s.legend(width, append(entries, s.medianEntry(), s.lineEntry(guideLine, "Ideal, or no change"))...)
}

// drawStations gives each station a dot for each run. Both axes have the range of the metric's distribution.
func (c Comparison) drawStations(s *sheet, area box, metric MetricAtStations, scores axis) {
	x, y := scores, scores
	x.label = printable(metric.Name + " of " + c.Runs[0])
	y.label = printable(metric.Name + " of each run")
	if len(c.Runs) == 2 {
		y.label = printable(metric.Name + " of " + c.Runs[1])
	}
	f := s.drawSquareAxes(area, x, y)
	f.diagonal()
	for run := 1; run < len(c.Runs); run++ {
		var insideX, insideY []float64
		reference, values := metric.againstReference(run)
		for i, value := range values {
			if scores.contains(value) && scores.contains(reference[i]) {
				insideX = append(insideX, reference[i])
				insideY = append(insideY, value)
			} else {
				f.offAxisMark(f.at(reference[i], value), f.directionBeyond(reference[i], value), runColours[run])
			}
		}
		f.drawCloud(insideX, insideY, runColours[run])
	}
}

// directionBeyond returns the direction in which a pair of values lies beyond the frame.
func (f frame) directionBeyond(x, y float64) float64 {
	beyond := func(a axis, v float64) float64 {
		switch {
		case v < a.low:
			return -1
		case v > a.high:
			return 1
		}
		return 0
	}
	return math.Atan2(beyond(f.y, y), beyond(f.x, x))
}
