package rows

// idCache numbers the station ids that one parser has seen.
type idCache struct {
	names   []string
	indices map[string]int32
	last    int32
	inTable []int32 // each one's number in the table, plus 1
}

func (c *idCache) index(cell []byte) int32 {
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
