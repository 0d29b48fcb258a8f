package output

import (
	"iter"
	"slices"
)

// This file formats the rows of details for people. The rows of all results go into one table.

// labelsDetails reports whether each row of details starts with the label of its result.
func (d *Document) labelsDetails() bool { return len(d.Results) > 1 }

// detailColumns returns the columns of the table without their cells, and the number of rows.
// A column is aligned to the right if any of its cells is a number.
func (d *Document) detailColumns() (columns []Column, rows int) {
	for _, metric := range d.Detail.Columns {
		columns = append(columns, Column{Head: metric.Name})
	}
	for _, result := range d.Results {
		for row := range result.detailRows() {
			rows++
			for c, cell := range row {
				if _, isNumber := cell.(float64); isNumber {
					columns[c].Right = true
				}
			}
		}
	}
	if d.labelsDetails() {
		columns = slices.Insert(columns, 0, Column{Head: "result"})
	}
	return columns, rows
}

// detailCells yields the cells of each row of the table. The slice is reused for the next row.
func (d *Document) detailCells(digits int) iter.Seq[[]string] {
	return func(yield func([]string) bool) {
		var cells []string
		for i, label := range d.Labels() {
			for row := range d.Results[i].detailRows() {
				cells = cells[:0]
				if d.labelsDetails() {
					cells = append(cells, label)
				}
				for c, metric := range d.Detail.Columns {
					cells = append(cells, formatDetail(metric, row[c], digits))
				}
				if !yield(cells) {
					return
				}
			}
		}
	}
}

func formatDetail(metric Metric, cell any, digits int) string {
	switch cell := cell.(type) {
	case float64:
		return metric.Show(cell, digits)
	case string:
		return cell
	default:
		return ""
	}
}
