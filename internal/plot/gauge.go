package plot

// Gauge names the observations that some runs are compared with.
type Gauge struct {
	Heading string // needed only if the figure has several gauges
	Obs     string
	Quantity
}

// Run is a simulation with its scores.
type Run struct {
	Name   string
	Scores []Score // the same metrics for each run of a figure
}

// header returns the heading, and a legend with the observations, the runs and any further entries.
func (g Gauge) header(s *sheet, width float64, runs []Run, more ...entry) block {
	const maxHeadingLines = 2
	heading := s.paragraph(printable(g.Heading), width, s.pen().larger(1), maxHeadingLines)
	entries := []entry{s.seriesEntry(obsColour, "Observed: "+printable(g.Obs))}
	for i, run := range runs {
		entries = append(entries, s.seriesEntry(runColours[i], "Simulated: "+printable(run.Name)))
	}
	entries = append(entries, more...)
	return stack(2, heading, s.legend(width, entries...))
}
