package explain

import (
	"bytes"
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"hydroeval/internal/io/notation"
	"hydroeval/internal/io/output"
	"hydroeval/internal/phrase"
	"hydroeval/internal/problem"
)

// Render writes the inspection as JSON or for people.
func (in Inspection) Render(style output.Style) ([]byte, error) {
	if style.Format == output.JSON {
		var out bytes.Buffer
		err := output.WriteJSON(&out, in)
		return out.Bytes(), err
	}
	page := output.Page{Width: style.Width}
	for _, file := range in.Files {
		page.Facts(slices.Concat(file.layoutFacts(), file.Time.facts(), file.pairingFacts())...)
		page.Table(2, file.columnTable()...)
		page.Prose(file.shownWarnings()...)
	}
	return page.Bytes()
}

func (f fileFacts) layoutFacts() []output.Fact {
	facts := []output.Fact{{Name: "File", Text: f.File}}
	for _, fact := range f.Reading {
		if fact.Name != "" {
			facts = append(facts, output.Fact{Name: fact.Name, Text: fact.Text})
		}
	}
	if f.IDs != nil {
		facts = append(facts, output.Fact{Name: "Stations", Text: fmt.Sprintf("%d: %s", f.Stations, phrase.List(f.IDs))})
	}
	return facts
}

func (t *timeFacts) facts() []output.Fact {
	if t == nil {
		return []output.Fact{{Name: "Period", Text: "unknown, so rows are taken in their order"}}
	}
	gaps, repeated := "none", ""
	if t.Gaps > 0 {
		gaps = fmt.Sprintf("%d, the longest from %s", t.Gaps, t.Longest)
	}
	if t.Repeated > 0 {
		repeated = phrase.Count(t.Repeated, "row") + " with the time of another"
	}
	order := map[notation.DateOrder]string{notation.DayFirst: "day first", notation.MonthFirst: "month first"}[notation.DateOrder(t.DateOrder)]
	return []output.Fact{
		{Name: "Period", Text: t.Start + " to " + t.End}, {Name: "Dates", Text: order}, {Name: "Zone", Text: cmp.Or(t.Zone, "none")},
		{Name: "Step", Text: t.Step}, {Name: "Gaps", Text: gaps}, {Name: "Repeats", Text: repeated},
	}
}

func (f fileFacts) pairingFacts() []output.Fact {
	var pairs []string
	for _, pair := range f.Pairs {
		pairs = append(pairs, pair.Sim+" against "+pair.Obs)
	}
	why := ""
	if f.NoPairs != nil {
		why = f.NoPairs.In("").Message(f.namer)
	}
	return []output.Fact{{Name: "Pairs", Text: cmp.Or(phrase.List(pairs), why)}}
}

// shownWarnings gives the advice to use --select once, as the table has every variable's dimensions.
func (f fileFacts) shownWarnings() []string {
	advised := 0
	return slices.DeleteFunc(problem.Messages(f.Warnings, f.namer), func(warning string) bool {
		if !strings.Contains(warning, "with --select") {
			return false
		}
		advised++
		return advised > 1
	})
}

// columnTable leaves out what no column has.
func (f fileFacts) columnTable() []output.Column {
	columns := []output.Column{
		{Head: "#", Right: true}, {Head: "name"}, {Head: "holds"}, {Head: "unit"}, {Head: "taken as"},
		{Head: "values", Right: true}, {Head: "missing", Right: true}, {Head: "min", Right: true}, {Head: "max", Right: true},
		{Head: "dimensions"}, {Head: "long name"},
	}
	count := func(n *int) string {
		if n == nil {
			return ""
		}
		return strconv.Itoa(*n)
	}
	bound := func(v *float64) string {
		if v == nil {
			return ""
		}
		return strconv.FormatFloat(*v, 'g', 8, 64)
	}
	for _, c := range f.Columns {
		for i, cell := range []string{
			strconv.Itoa(c.Position), c.Name, c.Kind, c.Unit, c.Role, count(c.Values), count(c.Missing), bound(c.Min), bound(c.Max), c.Dimensions, c.LongName,
		} {
			columns[i].Cells = append(columns[i].Cells, cell)
		}
	}
	return slices.DeleteFunc(columns, func(c output.Column) bool { return c.Head != "name" && strings.Join(c.Cells, "") == "" })
}
