package explain

import (
	"cmp"
	"math"
	"slices"

	"hydroeval/internal/io/ingest"
	"hydroeval/internal/io/report"
	"hydroeval/internal/series"
)

// Inspection is what the reader made of some files.
type Inspection struct {
	Command string           `json:"command"`
	Files   []fileFacts      `json:"files"`
	Errors  []report.Failure `json:"errors"`
}

type fileFacts struct {
	File       string        `json:"file"`
	Container  string        `json:"container,omitempty"`
	Sheet      string        `json:"sheet,omitempty"`
	Encoding   string        `json:"encoding"`
	Delimiter  string        `json:"delimiter"`
	HeaderLine int           `json:"header_line"` // 0 without a header
	SpareNames []string      `json:"spare_names,omitempty"`
	DataLine   int           `json:"data_line"`
	Rows       int           `json:"rows"`
	Footer     int           `json:"footer_lines"`
	Stations   int           `json:"stations"`
	Time       *timeFacts    `json:"time"`
	Columns    []columnFacts `json:"columns"`
	Pairs      []pairFacts   `json:"pairs"`
	NoPairs    string        `json:"no_pairs,omitempty"`
	Warnings   []string      `json:"warnings"`
}

type timeFacts struct {
	Start     string `json:"start"`
	End       string `json:"end"`
	Step      string `json:"step"`
	Zone      string `json:"zone,omitempty"`
	DateOrder string `json:"date_order,omitempty"`
	Gaps      int    `json:"gaps"`
	Longest   string `json:"longest_gap,omitempty"`
	Repeated  int    `json:"repeated"`
}

type columnFacts struct {
	Position int      `json:"position"`
	Name     string   `json:"name"`
	Kind     string   `json:"kind"`
	Role     string   `json:"role"`
	Decimal  string   `json:"decimal,omitempty"`
	Values   *int     `json:"values,omitempty"`
	Min      *float64 `json:"min,omitempty"`
	Max      *float64 `json:"max,omitempty"`
}

type pairFacts struct {
	Sim string `json:"sim"`
	Obs string `json:"obs"`
}

// Inspect reads each file whole.
func Inspect(paths []string, options ingest.Options, selection ingest.Selection) Inspection {
	inspection := Inspection{Command: "inspect", Files: []fileFacts{}, Errors: []report.Failure{}}
	for _, path := range paths {
		table, err := ingest.Load(path, options, selection, ingest.BothSides|ingest.EveryColumn)
		if err != nil {
			inspection.Errors = append(inspection.Errors, report.Failure{File: path, Message: err.Error()})
			continue
		}
		inspection.Files = append(inspection.Files, describeFile(path, table))
		table.Release()
	}
	return inspection
}

var markNames = map[byte]string{',': "comma", ';': "semicolon", '\t': "tab", '|': "pipe", ingest.Blanks: "blanks", '.': "point"}

func describeFile(path string, table *ingest.Selected) fileFacts {
	layout := table.Layout
	facts := fileFacts{
		File: path, Container: layout.Container, Sheet: layout.Sheet, Encoding: layout.Encoding,
		Delimiter:  cmp.Or(markNames[layout.Delimiter], string(layout.Delimiter)),
		HeaderLine: layout.HeaderLine, SpareNames: layout.SpareNames, DataLine: layout.DataLine,
		Rows: table.Rows, Footer: table.Footer, Stations: len(table.Stations), Pairs: []pairFacts{},
	}
	roles := map[int]string{layout.ID: "id"}
	matches, warnings, err := table.Matches()
	if err != nil {
		facts.NoPairs = err.Error()
	}
	for _, match := range matches {
		roles[match.Sim.Index], roles[match.Obs.Index] = "sim", "obs"
		facts.Pairs = append(facts.Pairs, pairFacts{match.Sim.Title(), match.Obs.Title()})
	}
	facts.Warnings = append(append([]string{}, table.Warnings...), warnings...)
	if table.Unsettled {
		facts.Warnings = append(facts.Warnings, table.NoTime.Error())
	} else if table.NoTime == nil {
		facts.Time = describeTime(table.Table)
	}
	for _, info := range layout.Columns {
		column := columnFacts{Position: info.Index + 1, Name: info.Name, Kind: info.Kind.String(), Role: cmp.Or(roles[info.Index], info.Part.String())}
		if read := table.Column(info.Index); read != nil {
			column.describeValues(read)
			if facts.Warnings = append(facts.Warnings, read.Warnings...); read.Err != nil {
				facts.Warnings = append(facts.Warnings, read.Err.Error())
			}
		}
		facts.Columns = append(facts.Columns, column)
	}
	return facts
}

func (c *columnFacts) describeValues(column *ingest.Column) {
	values := slices.DeleteFunc(slices.Clone(column.Values), math.IsNaN)
	if c.Values = new(len(values)); len(values) > 0 {
		c.Kind, c.Decimal, c.Min, c.Max = ingest.Number.String(), markNames[column.Decimal], finite(slices.Min(values)), finite(slices.Max(values))
	}
}

// describeTime gives the step and the zone of the first station, and counts the gaps of all.
func describeTime(table *ingest.Table) *timeFacts {
	first := table.Stations[0]
	facts := &timeFacts{DateOrder: string(table.DateOrder)}
	start, end := table.Times(first)[0], table.Times(first)[0]
	var all [][]int64
	var longest [2]int64
	for _, station := range table.Stations {
		times := table.Times(station)
		step := series.StepOf(times)
		if facts.Step == "" && step.Median > 0 {
			facts.Step = step.String()
		}
		all, start, end = append(all, times), min(start, times[0]), max(end, times[len(times)-1])
		for i := 1; i < len(times); i++ {
			switch gap := times[i] - times[i-1]; {
			case gap == 0:
				facts.Repeated++
			case step.IsGap(gap):
				if facts.Gaps++; gap > longest[1]-longest[0] {
					longest = [2]int64{times[i-1], times[i]}
				}
			}
		}
	}
	clock := series.ClockFor(first.Zone, all...)
	facts.Start, facts.End, facts.Zone = clock.Format(start), clock.Format(end), first.Zone.String()
	if facts.Gaps > 0 {
		facts.Longest = clock.Format(longest[0]) + " to " + clock.Format(longest[1])
	}
	return facts
}
