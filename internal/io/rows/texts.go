package rows

import (
	"hydroeval/internal/io/layout"
	"hydroeval/internal/table"
)

// textCache gives an index to each distinct text that one parser sees in a column.
// Each parser has its own, so that the parsers need no lock.
type textCache struct {
	texts   []string // as they stand in the file, not yet decoded
	labels  []int32  // the number of each text in the finished column, or noLabel
	indices map[string]int32
	last    int32 // the index for the previous row, which most rows repeat
}

// noLabel marks a text that the finished column has not been asked for yet.
const noLabel = -1

// index returns the index of a cell's text. It allocates only for a new text.
func (c *textCache) index(cell []byte) int32 {
	if len(c.texts) > 0 && c.texts[c.last] == string(cell) {
		return c.last
	}
	index, isKnown := c.indices[string(cell)]
	if !isKnown {
		index = c.add(string(cell))
	}
	c.last = index
	return index
}

func (c *textCache) add(text string) int32 {
	if c.indices == nil {
		c.indices = map[string]int32{}
	}
	index := int32(len(c.texts))
	c.indices[text] = index
	c.texts = append(c.texts, text)
	c.labels = append(c.labels, noLabel)
	return index
}

// appendTo adds the rows of a block to the finished column. The blocks come in order, so the column
// numbers its texts as the file first shows them, however many parsers there are.
func (c *textCache) appendTo(column *table.Labels, indices []int32) {
	for _, index := range indices {
		if c.labels[index] == noLabel {
			c.labels[index] = column.Number(layout.CellText([]byte(c.texts[index])))
		}
		column.Rows = append(column.Rows, c.labels[index])
	}
}
