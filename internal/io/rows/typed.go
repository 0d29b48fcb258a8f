package rows

import (
	"hydroeval/internal/io/layout"
	"hydroeval/internal/table"
)

// FromTyped gathers so many typed rows.
func FromTyped(l *layout.Layout, request table.Request, rules Rules, count int, row func(i int) *layout.TypedRow) (*table.Table, error) {
	const blockRows = 4096
	store := NewStore(l, request, rules, nil)
	parser := store.NewParser()
	for first := 0; first < count; first += blockRows {
		end := min(count, first+blockRows)
		parser.Begin(0, end-first)
		for i := first; i < end; i++ {
			typed := row(i)
			if !typed.IsComment() {
				parser.Line, parser.cells, parser.numbers = typed.Line, typed.Cells, typed.Numbers
				parser.readCells(typed.Text())
			}
		}
		if err := store.Add(parser, Extent{Line: l.DataLine}); err != nil {
			return nil, err
		}
	}
	return store.Table()
}
