package explain

import (
	"cmp"
	"context"
	"math"
	"slices"

	"hydroeval/internal/io/ingest"
	"hydroeval/internal/io/output"
	"hydroeval/internal/option"
	"hydroeval/internal/phrase"
	"hydroeval/internal/problem"
	"hydroeval/internal/roles"
	"hydroeval/internal/series"
	"hydroeval/internal/table"
)

// Inspection is what the reader made of some files.
type Inspection struct {
	Files  []fileFacts
	Errors []output.Failure
	namer  option.Namer
}

// MarshalJSON writes the errors with their fixes.
func (in Inspection) MarshalJSON() ([]byte, error) {
	var o output.Object
	o.Add("command", "inspect")
	o.Add("files", in.Files)
	o.Add("errors", output.ErrorObjects(in.Errors, in.namer))
	return o.MarshalJSON()
}

type fileFacts struct {
	File     string
	Reading  []table.Fact // as the reader gives them
	Stations int
	IDs      []string
	Time     *timeFacts
	Columns  []columnFacts
	Pairs    []pairFacts
	NoPairs  *problem.Problem
	namer    option.Namer
	Warnings []problem.Problem
}

// MarshalJSON sets the reader's facts among the others.
func (f fileFacts) MarshalJSON() ([]byte, error) {
	var o output.Object
	o.Add("file", f.File)
	for _, fact := range f.Reading {
		if fact.Key != "" {
			o.Add(fact.Key, fact.Value)
		}
	}
	o.Add("stations", f.Stations)
	if f.IDs != nil {
		o.Add("ids", f.IDs)
	}
	o.Add("time", f.Time)
	o.Add("columns", f.Columns)
	o.Add("pairs", f.Pairs)
	if f.NoPairs != nil {
		o.Add("no_pairs", f.NoPairs.Message(f.namer))
	}
	o.Add("warnings", problem.Messages(f.Warnings, f.namer))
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
	Position   int      `json:"position"`
	Name       string   `json:"name"`
	Kind       string   `json:"kind"`
	Role       string   `json:"role"`
	Unit       string   `json:"unit,omitempty"`
	LongName   string   `json:"long_name,omitempty"`
	Dimensions string   `json:"dimensions,omitempty"`
	Missing    *int     `json:"missing,omitempty"`
	Decimal    string   `json:"decimal,omitempty"`
	Values     *int     `json:"values,omitempty"`
	Min        *float64 `json:"min,omitempty"`
	Max        *float64 `json:"max,omitempty"`
}

type pairFacts struct {
	Sim string `json:"sim"`
	Obs string `json:"obs"`
}

// Inspect reads each file whole.
func Inspect(ctx context.Context, paths []string, options ingest.Options, selection roles.Selection, namer option.Namer) Inspection {
	inspection := Inspection{Files: []fileFacts{}, namer: namer}
	for _, path := range paths {
		facts, err := inspect(ctx, path, options, selection)
		if err != nil {
			inspection.Errors = append(inspection.Errors, output.Failure{File: path, Problem: problem.From(err)})
			continue
		}
		facts.namer = namer
		inspection.Files = append(inspection.Files, facts)
	}
	return inspection
}

func inspect(ctx context.Context, path string, options ingest.Options, selection roles.Selection) (fileFacts, error) {
	file, err := ingest.Open(path, options)
	if err != nil {
		return fileFacts{}, err
	}
	defer file.Close()
	whole, err := roles.Read(ctx, file, selection, roles.BothSides|roles.EveryColumn)
	if err != nil {
		return fileFacts{}, err
	}
	facts := fileFacts{File: path, Reading: whole.Facts, Pairs: []pairFacts{}, Warnings: slices.Clone(whole.Warnings)}
	takenAs, frame := facts.describePairs(whole)
	if facts.Stations = len(frame.Stations); frame.HasIDs {
		facts.IDs = frame.IDs()
	}
	if frame.HasAmbiguousTimes {
		facts.Warnings = append(facts.Warnings, problem.From(frame.NoTime))
	} else if frame.Times(frame.Stations[0]) != nil {
		facts.Time = describeTime(frame)
	}
	for _, info := range whole.Columns {
		column := columnFacts{
			Position: info.Index + 1, Name: info.Name, Kind: info.Kind.String(), Role: cmp.Or(takenAs[info.Index], info.Part.String()),
			LongName: info.LongName, Dimensions: info.Dimensions, Unit: phrase.If(info.Part == table.NoPart, info.StatedUnit().Text),
		}
		if read := whole.Column(info.Index); read != nil {
			facts.warn(column.describeValues(ctx, whole.Table, read, options.Workers)...)
		}
		facts.Columns = append(facts.Columns, column)
	}
	return facts, nil
}

func (f *fileFacts) warn(warnings ...problem.Problem) {
	f.Warnings = problem.AppendNew(f.Warnings, warnings...)
}

// describePairs returns what each column is taken for, and the stations and times to show: those of the first pair, or else of the most columns.
func (f *fileFacts) describePairs(whole *roles.Selected) (takenAs map[int]string, frame *table.Frame) {
	takenAs, frame = map[int]string{whole.ID: "id"}, whole.Frame
	counts := map[*table.Frame]int{}
	for _, column := range whole.Filter(func(c *table.Column) bool { return c.Err == nil }) {
		if counts[column.Frame]++; counts[column.Frame] > counts[frame] {
			frame = column.Frame
		}
	}
	matches, warnings, err := whole.Matches()
	if f.warn(warnings...); err != nil {
		f.NoPairs = new(problem.From(err))
	}
	for _, match := range matches {
		takenAs[match.Sim.Index], takenAs[match.Obs.Index] = "sim", "obs"
		f.Pairs = append(f.Pairs, pairFacts{match.Sim.Title(), match.Obs.Title()})
	}
	if len(matches) > 0 && matches[0].Obs.Err == nil {
		frame = matches[0].Obs.Frame
	}
	if column, stations := whole.Pooled(func(c int) bool { return takenAs[c] != "" }); stations != nil {
		f.warn(problem.At(whole.Name, whole.Line, "%s names %s; --id tells them apart", column.Label(), phrase.Count(len(stations), "station")))
	}
	return takenAs, frame
}

// describeValues counts a column's values at all its stations, and returns the warnings about it.
func (c *columnFacts) describeValues(ctx context.Context, whole *table.Table, column *table.Column, workers int) []problem.Problem {
	const mostWarnings = 3
	warnings, err := slices.Clone(column.Warnings), column.Err
	values, missing, low, high := 0, 0, math.Inf(1), math.Inf(-1)
	if err == nil || !column.IsDeferred() {
		err = cmp.Or(err, whole.EachSeries(ctx, column, column.AllStations(), workers, func(_ int, s series.Series, own []problem.Problem) {
			if len(warnings) < mostWarnings {
				warnings = append(warnings, own...)
			}
			for _, v := range s.Values {
				if math.IsNaN(v) {
					missing++
				} else {
					values, low, high = values+1, min(low, v), max(high, v)
				}
			}
		}))
		c.Values, c.Missing = &values, &missing
	}
	if values > 0 {
		c.Kind, c.Decimal, c.Min, c.Max = table.Number.String(), column.Notation, finite(low), finite(high)
	}
	if err != nil {
		warnings = append(warnings, problem.From(err))
	}
	return warnings
}

// describeTime gives the step and the zone of the first station, and counts the gaps of all.
func describeTime(whole *table.Frame) *timeFacts {
	first := whole.Stations[0]
	facts := &timeFacts{DateOrder: whole.DateOrder}
	start, end := whole.Times(first)[0], whole.Times(first)[0]
	var all [][]int64
	var longest [2]int64
	for _, station := range whole.Stations {
		times := whole.Times(station)
		if isShared := len(all) > 0 && &times[0] == &all[0][0]; isShared {
			break
		}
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
