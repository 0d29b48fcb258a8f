package explain

import (
	"bytes"
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"hydroeval/internal/io/report"
	"hydroeval/internal/io/spelling"
	"hydroeval/internal/phrase"
)

// Render writes the inspection as JSON or for people.
func (in Inspection) Render(style report.Style) ([]byte, error) {
	if style.Format == report.JSON {
		var out bytes.Buffer
		err := report.WriteJSON(&out, in)
		return out.Bytes(), err
	}
	page := report.Page{Width: style.Width}
	for _, file := range in.Files {
		page.Facts(slices.Concat(file.layoutFacts(), file.Time.facts(), file.pairingFacts())...)
		page.Table(2, file.columnTable()...)
		page.Prose(file.Warnings...)
	}
	return page.Bytes()
}

func (f fileFacts) layoutFacts() []report.Fact {
	facts := []report.Fact{{Name: "File", Text: f.File}}
	for _, fact := range f.Reading {
		if fact.Name != "" {
			facts = append(facts, report.Fact{Name: fact.Name, Text: fact.Text})
		}
	}
	if f.Stations > 1 {
		facts = append(facts, report.Fact{Name: "Stations", Text: strconv.Itoa(f.Stations)})
	}
	return facts
}

func (t *timeFacts) facts() []report.Fact {
	if t == nil {
		return []report.Fact{{Name: "Period", Text: "unknown, so rows are taken in their order"}}
	}
	gaps, repeated := "none", ""
	if t.Gaps > 0 {
		gaps = fmt.Sprintf("%d, the longest from %s", t.Gaps, t.Longest)
	}
	if t.Repeated > 0 {
		repeated = phrase.Count(t.Repeated, "row") + " with the time of another"
	}
	order := map[spelling.DateOrder]string{spelling.DayFirst: "day first", spelling.MonthFirst: "month first"}[spelling.DateOrder(t.DateOrder)]
	return []report.Fact{
		{Name: "Period", Text: t.Start + " to " + t.End}, {Name: "Dates", Text: order}, {Name: "Zone", Text: cmp.Or(t.Zone, "none")},
		{Name: "Step", Text: t.Step}, {Name: "Gaps", Text: gaps}, {Name: "Repeats", Text: repeated},
	}
}

func (f fileFacts) pairingFacts() []report.Fact {
	var pairs []string
	for _, pair := range f.Pairs {
		pairs = append(pairs, pair.Sim+" against "+pair.Obs)
	}
	_, why, _ := strings.Cut(strings.TrimPrefix(f.NoPairs, phrase.File(f.File)), ": ")
	return []report.Fact{{Name: "Pairs", Text: cmp.Or(phrase.List(pairs), why)}}
}

func (f fileFacts) columnTable() []report.Column {
	table := []report.Column{
		{Head: "#", Right: true}, {Head: "name"}, {Head: "holds"}, {Head: "taken as"},
		{Head: "values", Right: true}, {Head: "missing", Right: true}, {Head: "min", Right: true}, {Head: "max", Right: true},
	}
	for _, column := range f.Columns {
		cells := []string{strconv.Itoa(column.Position), column.Name, column.Kind, column.Role, "", "", "", ""}
		if column.Values != nil {
			cells[4], cells[5] = strconv.Itoa(*column.Values), strconv.Itoa(f.Rows-*column.Values)
		}
		for i, bound := range []*float64{column.Min, column.Max} {
			if bound != nil {
				cells[6+i] = strconv.FormatFloat(*bound, 'g', 8, 64)
			}
		}
		for c, cell := range cells {
			table[c].Cells = append(table[c].Cells, cell)
		}
	}
	return table
}
