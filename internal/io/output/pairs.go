package output

import (
	"bufio"
	"fmt"
	"io"
	"strings"

	"hydroeval/internal/series"
)

// WritePairs writes the values that would be scored as CSV: series, time, obs, sim. pairs has one for each result.
func (d *Document) WritePairs(out io.Writer, pairs []*series.Pair) error {
	buffered := bufio.NewWriterSize(out, 64<<10)
	line := []byte("series,time,obs,sim\n")
	for i, label := range d.distinctLabels() {
		p, name := pairs[i], seriesCell(label)
		clock := series.ClockFor(p.Zone, p.Time)
		for row := range p.Len() {
			line = append(append(line, name...), ',')
			if p.Time != nil {
				line = clock.Append(line, p.Time[row])
			}
			line = appendFullPrecision(append(line, ','), p.Obs[row])
			line = appendFullPrecision(append(line, ','), p.Sim[row])
			if _, err := buffered.Write(append(line, '\n')); err != nil {
				return err
			}
			line = line[:0]
		}
	}
	return buffered.Flush()
}

// distinctLabels numbers the labels that would otherwise be pooled when the pairs are read again.
func (d *Document) distinctLabels() []string {
	labels, seen := d.Labels(), map[string]int{}
	for i, label := range labels {
		if seen[label]++; seen[label] > 1 {
			labels[i] = fmt.Sprintf("%s (%d)", label, seen[label])
		}
	}
	return labels
}

// seriesCell also quotes a name that would start a comment.
func seriesCell(label string) string {
	if label = guarded(label); strings.ContainsAny(label, "\",;|\t\r\n#!%") {
		return `"` + strings.ReplaceAll(label, `"`, `""`) + `"`
	}
	return label
}
