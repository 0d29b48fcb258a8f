package output

import (
	"bufio"
	"fmt"
	"io"
	"strings"

	"hydroeval/internal/series"
)

// WritePairs writes the values that would be scored, as CSV that this program can read again.
// There is one pair for each result.
func (d *Document) WritePairs(out io.Writer, pairs []*series.Pair) error {
	buffered := bufio.NewWriterSize(out, 64<<10)
	// The lines are built by hand, because encoding/csv needs a new string for each cell.
	// The header goes out with the first row, so nothing is written if there are no rows.
	line := []byte("series,time,obs,sim\n")
	for i, label := range d.distinctLabels() {
		pair := pairs[i]
		name := seriesCell(label)
		clock := series.ClockFor(pair.Zone, pair.Time)
		for row := range pair.Len() {
			line = append(line, name...)
			line = append(line, ',')
			if pair.Time != nil {
				line = clock.Append(line, pair.Time[row])
			}
			line = append(line, ',')
			line = appendFullPrecision(line, pair.Obs[row])
			line = append(line, ',')
			line = appendFullPrecision(line, pair.Sim[row])
			line = append(line, '\n')
			if _, err := buffered.Write(line); err != nil {
				return err
			}
			line = line[:0]
		}
	}
	return buffered.Flush()
}

// distinctLabels numbers the labels that repeat. Otherwise their pairs would be one series when they are read again.
func (d *Document) distinctLabels() []string {
	labels := d.Labels()
	uses := map[string]int{}
	for i, label := range labels {
		uses[label]++
		if uses[label] > 1 {
			labels[i] = fmt.Sprintf("%s (%d)", label, uses[label])
		}
	}
	return labels
}

// seriesCell quotes more than CSV requires, because our reader guesses the delimiter and skips comments.
func seriesCell(label string) string {
	const (
		csvSyntax     = "\"\r\n"
		delimiters    = ",;|\t"
		commentStarts = "#!%"
	)
	cell := textCell(label)
	if strings.ContainsAny(cell, csvSyntax+delimiters+commentStarts) {
		return `"` + strings.ReplaceAll(cell, `"`, `""`) + `"`
	}
	return cell
}
