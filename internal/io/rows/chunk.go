package rows

import (
	"slices"

	"hydroeval/internal/memory"
	"hydroeval/internal/table"
)

// chunk holds the rows of one block until a Store adds them. Its rows are counted from 0.
type chunk struct {
	Rows  int     // how many are complete
	Times []int64 // in UTC, if they have a zone

	maxRows     int
	values      []float64 // column after column, each with room for maxRows
	textIndices []int32   // laid out like values; they point into the parser's textCaches

	lineShifts  table.Runs // a row's line, minus its number
	zoneOffsets table.Runs // in seconds
	swaps       []swap
	shortRows   []int // the first few rows that lack their last cells

	// Lines that are no rows matter only if rows follow them. Otherwise they are a footer.
	inner    strays // above the last row
	trailing strays // below it
}

var chunks memory.Scratch[chunk]

// reset empties the chunk, and makes room for a block. It keeps the buffers.
func (c *chunk) reset(maxRows, valueColumns, textColumns int) {
	*c = chunk{
		Times:       resized(c.Times, maxRows),
		maxRows:     maxRows,
		values:      resized(c.values, maxRows*valueColumns),
		textIndices: resized(c.textIndices, maxRows*textColumns),
		lineShifts:  c.lineShifts[:0],
		zoneOffsets: c.zoneOffsets[:0],
		swaps:       c.swaps[:0],
	}
}

func resized[T any](buffer []T, length int) []T { return slices.Grow(buffer[:0], length)[:length] }

// Values returns the block's part of the i-th column of those that are read as numbers.
// It has room for all the rows that the block may have.
func (c *chunk) Values(i int) []float64 { return c.values[i*c.maxRows:][:c.maxRows] }

// textColumn is like Values, for the i-th column of those that are read as text.
func (c *chunk) textColumn(i int) []int32 { return c.textIndices[i*c.maxRows:][:c.maxRows] }
