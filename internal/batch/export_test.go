package batch

import (
	"testing"

	"hydroeval/internal/series"
)

// LimitMemory lets a test decide whether so many bytes fit.
func LimitMemory(t *testing.T, check func(bytes int) error) {
	original := checkMemory
	checkMemory = check
	t.Cleanup(func() { checkMemory = original })
}

// SeriesOf returns the two series of a run as they were read.
func SeriesOf(run *Run) (sim, obs series.Series) {
	return run.data.Runs[run.index].Series, run.data.Obs
}
