// Package rows gathers the cells of rows into a Table, following a Layout.
// It alone decides whether a line is a row, a broken row or a note.
//
// A file is read in blocks. A Parser converts the lines of one block to values, and a Store then adds them to its
// columns. Several parsers can work at the same time, but their blocks are added in the order of the file:
//
//	store := rows.NewStore(layout, request, rules, countLines)
//	parser := store.NewParser()
//	for each block {
//		parser.Begin(firstLine, maxRows)
//		for each record {
//			parser.AnyRow(record)
//			parser.Line += linesOfRecord
//		}
//		store.Add(parser, extent)
//	}
//	store.Table()
//
// AnyRow takes any line, but it is slow. Package delimited converts ordinary rows by itself: it writes into the
// parser's Values and Times, and then calls KeepRows. Cells that have types, as in a workbook, go through FromTyped.
//
// A parser reports nothing. It only counts what is unusual, and keeps the first example of each kind.
// Store.Table judges those counts, because only the whole file shows whether a short row is broken or normal,
// whether a line of text is a footer, and whether the day or the month comes first in 03/02/2001.
package rows
