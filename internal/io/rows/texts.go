package rows

import (
	"hydroeval/internal/io/layout"
	"hydroeval/internal/table"
)

// textCache numbers the texts that one parser has seen in a column.
type textCache struct {
	names   []string
	indices map[string]int32
	last    int32
	inTable []int32 // each one's number in the table, plus 1
}

func (c *textCache) index(cell []byte) int32 {
	if len(c.names) > 0 && c.names[c.last] == string(cell) {
		return c.last
	}
	index, known := c.indices[string(cell)]
	if !known {
		if c.indices == nil {
			c.indices = map[string]int32{}
		}
		index = int32(len(c.names))
		c.names, c.inTable = append(c.names, string(cell)), append(c.inTable, 0)
		c.indices[c.names[index]] = index
	}
	c.last = index
	return index
}

// appendTo adds a block's rows to a column, which numbers its texts in the order in which the file first shows them.
func (c *textCache) appendTo(labels *table.Labels, rows []int32) {
	for _, local := range rows {
		if c.inTable[local] == 0 {
			c.inTable[local] = labels.Number(layout.CellText([]byte(c.names[local]))) + 1
		}
		labels.Rows = append(labels.Rows, c.inTable[local]-1)
	}
}
