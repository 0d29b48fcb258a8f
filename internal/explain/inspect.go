package explain

import (
	"context"

	"hydroeval/internal/io/ingest"
	"hydroeval/internal/io/output"
	"hydroeval/internal/option"
	"hydroeval/internal/phrase"
	"hydroeval/internal/problem"
	"hydroeval/internal/roles"
	"hydroeval/internal/table"
)

// Inspection is how some files are understood.
type Inspection struct {
	Files  []fileFacts
	Errors []output.Failure // the files that could not be read

	namer option.Namer // writes the options in the fixes of problems
}

// fileFacts is how one file is understood.
type fileFacts struct {
	File     string
	Reading  []table.Fact // as the reader gives them, such as the format and the encoding
	Stations int
	IDs      []string   // nil if the stations have none
	Time     *timeFacts // nil if the file has no usable times
	Columns  []columnFacts
	Pairs    []pairFacts
	NoPairs  *problem.Problem // why there are no Pairs
	Warnings []problem.Problem
}

type pairFacts struct {
	Sim string `json:"sim"`
	Obs string `json:"obs"`
}

// Inspect reads each file whole. A file that cannot be read does not stop the others.
func Inspect(
	ctx context.Context, paths []string, options ingest.Options, selection roles.Selection, namer option.Namer,
) Inspection {
	inspection := Inspection{namer: namer}
	for _, path := range paths {
		facts, err := inspectFile(ctx, path, options, selection)
		if err != nil {
			inspection.Errors = append(inspection.Errors, output.Failure{File: path, Problem: problem.From(err)})
			continue
		}
		inspection.Files = append(inspection.Files, facts)
	}
	return inspection
}

// Render writes the inspection as JSON or for people.
func (in Inspection) Render(style output.Style) ([]byte, error) {
	if style.Format == output.JSON {
		return jsonOf(in)
	}
	return in.text(style.Width)
}

func inspectFile(ctx context.Context, path string, options ingest.Options, named roles.Selection) (fileFacts, error) {
	file, err := ingest.Open(path, options)
	if err != nil {
		return fileFacts{}, err
	}
	defer file.Close()
	read, err := roles.Read(ctx, file, named, roles.BothSides|roles.EveryColumn)
	if err != nil {
		return fileFacts{}, err
	}
	in := inspector{
		table:     read,
		facts:     fileFacts{File: path, Reading: read.Facts, Pairs: []pairFacts{}},
		takenAs:   map[int]string{read.ID: "id"},
		hasWarned: map[warningKey]bool{},
	}
	in.warn(read.Warnings...)
	in.warnOfSeveralUnits()
	matches := in.describePairs()
	in.warnOfPooledStations()
	in.describeFrame(mainFrame(read, matches))
	in.describeColumns(ctx, options.Workers)
	return in.facts, nil
}

// inspector gathers the facts of one file.
type inspector struct {
	table     *roles.Selected
	facts     fileFacts
	takenAs   map[int]string // "id", "sim" or "obs", by the index of the column
	hasWarned map[warningKey]bool
}

// warningKey identifies a warning. A wide file can have thousands, which are too many to compare one by one.
type warningKey struct {
	code    problem.Code
	message string
}

func keyOf(warning problem.Problem) warningKey {
	return warningKey{code: warning.Code, message: warning.Message(nil)}
}

func (in *inspector) warn(warnings ...problem.Problem) {
	for _, warning := range warnings {
		in.hasWarned[keyOf(warning)] = true
		in.facts.Warnings = append(in.facts.Warnings, warning)
	}
}

// warnOnce skips the warnings that were given already. Several columns can share one, such as a fault of their times.
func (in *inspector) warnOnce(warnings ...problem.Problem) {
	for _, warning := range warnings {
		if !in.hasWarned[keyOf(warning)] {
			in.warn(warning)
		}
	}
}

// describePairs notes which columns would be compared, or why none would.
func (in *inspector) describePairs() []roles.Match {
	matches, warnings, err := in.table.Matches()
	in.warnOnce(warnings...)
	if err != nil {
		in.facts.NoPairs = new(problem.From(err))
	}
	for _, match := range matches {
		in.takenAs[match.Sim.Index] = "sim"
		in.takenAs[match.Obs.Index] = "obs"
		in.facts.Pairs = append(in.facts.Pairs, pairFacts{Sim: match.Sim.Title(), Obs: match.Obs.Title()})
	}
	return matches
}

func (in *inspector) warnOfSeveralUnits() {
	column := in.table.UnitColumn
	if column == nil || len(column.Units) == 1 {
		return
	}
	warning := problem.New(problem.SeveralUnits,
		"%s names several units (%s), and the rows of one station need the same unit",
		column.Label(), phrase.List(column.Units)).
		At(in.table.Name, in.table.Line).
		Fix("if a station has several, keep the rows of one unit with {} or {}",
			option.Where.Of(option.Sim), option.Where.Of(option.Obs))
	in.warn(warning)
}

func (in *inspector) warnOfPooledStations() {
	column, stations := in.table.Pooled(func(index int) bool { return in.takenAs[index] != "" })
	if stations == nil {
		return
	}
	warning := problem.New(problem.PooledStations,
		"%s names %s", column.Label(), phrase.Count(len(stations), "station")).
		At(in.table.Name, in.table.Line).
		Fix("score each of them with {}", option.IDColumn)
	in.warnOnce(warning)
}

// mainFrame returns the stations and times to show, as the variables of a NetCDF file can each have their own.
// They are those of the first pair, or else those that the most columns have.
func mainFrame(read *roles.Selected, matches []roles.Match) *table.Frame {
	if len(matches) > 0 && matches[0].Obs.Err == nil {
		return matches[0].Obs.Frame
	}
	mostUsed := read.Frame
	uses := map[*table.Frame]int{}
	for _, column := range read.Filter(func(c *table.Column) bool { return c.Err == nil }) {
		uses[column.Frame]++
		if uses[column.Frame] > uses[mostUsed] {
			mostUsed = column.Frame
		}
	}
	return mostUsed
}

func (in *inspector) describeFrame(frame *table.Frame) {
	in.facts.Stations = len(frame.Stations)
	if frame.HasIDs {
		in.facts.IDs = frame.IDs()
	}
	switch {
	case frame.HasAmbiguousTimes:
		in.warn(problem.From(frame.NoTime))
	case frame.Times(frame.Stations[0]) != nil:
		in.facts.Time = describeTimes(frame)
	}
}
