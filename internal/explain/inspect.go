package explain

import (
	"cmp"
	"math"
	"slices"

	"hydroeval/internal/io/ingest"
	"hydroeval/internal/io/report"
	"hydroeval/internal/roles"
	"hydroeval/internal/series"
	"hydroeval/internal/table"
)

// Inspection is what the reader made of some files.
type Inspection struct {
	Command string           `json:"command"`
	Files   []fileFacts      `json:"files"`
	Errors  []report.Failure `json:"errors"`
}

type fileFacts struct {
	File     string
	Reading  []table.Fact // as the reader gives them
	Rows     int
	Stations int
	Time     *timeFacts
	Columns  []columnFacts
	Pairs    []pairFacts
	NoPairs  string
	Warnings []string
}

// MarshalJSON sets the reader's facts among the others.
func (f fileFacts) MarshalJSON() ([]byte, error) {
	var o report.Object
	o.Add("file", f.File)
	for _, fact := range f.Reading {
		if fact.Key != "" {
			o.Add(fact.Key, fact.Value)
		}
	}
	o.Add("stations", f.Stations)
	o.Add("time", f.Time)
	o.Add("columns", f.Columns)
	o.Add("pairs", f.Pairs)
	if f.NoPairs != "" {
		o.Add("no_pairs", f.NoPairs)
	}
	o.Add("warnings", f.Warnings)
	return o.MarshalJSON()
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
func Inspect(paths []string, options ingest.Options, selection roles.Selection) Inspection {
	inspection := Inspection{Command: "inspect", Files: []fileFacts{}, Errors: []report.Failure{}}
	for _, path := range paths {
		whole, err := readWhole(path, options, selection)
		if err != nil {
			inspection.Errors = append(inspection.Errors, report.Failure{File: path, Message: err.Error()})
			continue
		}
		inspection.Files = append(inspection.Files, describeFile(path, whole))
		whole.Release()
	}
	return inspection
}

func describeFile(path string, whole *roles.Selected) fileFacts {
	facts := fileFacts{File: path, Reading: whole.Facts, Rows: whole.Rows, Stations: len(whole.Stations), Pairs: []pairFacts{}}
	takenAs := map[int]string{whole.ID: "id"}
	matches, warnings, err := whole.Matches()
	if err != nil {
		facts.NoPairs = err.Error()
	}
	for _, match := range matches {
		takenAs[match.Sim.Index], takenAs[match.Obs.Index] = "sim", "obs"
		facts.Pairs = append(facts.Pairs, pairFacts{match.Sim.Title(), match.Obs.Title()})
	}
	facts.Warnings = append(append([]string{}, whole.Warnings...), warnings...)
	if whole.Unsettled {
		facts.Warnings = append(facts.Warnings, whole.NoTime.Error())
	} else if whole.NoTime == nil {
		facts.Time = describeTime(whole.Table)
	}
	for _, info := range whole.Columns {
		column := columnFacts{Position: info.Index + 1, Name: info.Name, Kind: info.Kind.String(), Role: cmp.Or(takenAs[info.Index], info.Part.String())}
		if read := whole.Column(info.Index); read != nil {
			column.describeValues(read)
			if facts.Warnings = append(facts.Warnings, read.Warnings...); read.Err != nil {
				facts.Warnings = append(facts.Warnings, read.Err.Error())
			}
		}
		facts.Columns = append(facts.Columns, column)
	}
	return facts
}

func (c *columnFacts) describeValues(column *table.Column) {
	values := slices.DeleteFunc(slices.Clone(column.Values), math.IsNaN)
	if c.Values = new(len(values)); len(values) > 0 {
		c.Kind, c.Decimal, c.Min, c.Max = table.Number.String(), column.Notation, finite(slices.Min(values)), finite(slices.Max(values))
	}
}

// describeTime gives the step and the zone of the first station, and counts the gaps of all.
func describeTime(whole *table.Table) *timeFacts {
	first := whole.Stations[0]
	facts := &timeFacts{DateOrder: whole.DateOrder}
	start, end := whole.Times(first)[0], whole.Times(first)[0]
	var all [][]int64
	var longest [2]int64
	for _, station := range whole.Stations {
		times := whole.Times(station)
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

func readWhole(path string, options ingest.Options, selection roles.Selection) (*roles.Selected, error) {
	file, err := ingest.Open(path, options)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	return roles.Read(file, selection, roles.BothSides|roles.EveryColumn)
}
