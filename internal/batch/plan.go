package batch

import (
	"slices"

	"hydroeval/internal/formula"
	"hydroeval/internal/io/ingest"
	"hydroeval/internal/memory"
	"hydroeval/internal/option"
	"hydroeval/internal/pairing"
	"hydroeval/internal/roles"
)

// Plan says what to read and how to pair it.
type Plan struct {
	Files  []string
	Concat bool // the files are parts of one simulation
	// Folders are those that the user named in the place of files. Files then holds what is in them.
	Folders []string
	// ObsFiles are the parts of one record of observations. Each may hold {name} or a glob, and either all or none
	// hold {id}. The list is empty if each file holds its own observations.
	ObsFiles []string

	// Sim and Obs say how the file of each side is read.
	// A file that holds both sides is read once, as Sim says, unless ReadTwice is set.
	Sim, Obs  Reading
	ReadTwice bool

	Columns  roles.Selection
	Stations roles.Choice
	Recipe   pairing.Recipe
	Needs    Needs

	// UsesPositions asks for the position of each station, as far as the files give it.
	UsesPositions bool
	// KeepsSeries says that the results refer to the series, as those for a figure do.
	// The memory of the series is then not used again.
	KeepsSeries bool
	Jobs        int    // the number of workers
	OnFile      func() // is called after each simulation, from any goroutine; may be nil
}

// Reading says how the file of one side is read.
type Reading struct {
	ingest.Options
	KeepCodes bool // take −999 and similar codes as values
}

// Needs is what a command needs of its inputs.
type Needs struct {
	// RequiresTimes says that a file without times is an error.
	RequiresTimes bool
	// TimesRequiredBy is the setting that requires them. It is nil if the command itself does.
	TimesRequiredBy option.Choice
	// UsesTimes says that the times change the result if the file has any, so they must be readable.
	UsesTimes bool
	// BaselineColumn names a further column of the simulation's file, or is "".
	BaselineColumn string
	// Memory is what the evaluation of one run takes, beyond the series themselves.
	Memory memory.PerRow
}

// RequireTimesFor notes that a setting cannot do without times. The first such setting is named in the error.
func (n *Needs) RequireTimesFor(setting option.Choice) {
	if !n.RequiresTimes {
		n.RequiresTimes = true
		n.TimesRequiredBy = setting
	}
}

// NamesIDs reports whether the plan gives the results ids, whatever the files hold.
func (p *Plan) NamesIDs() bool {
	hasIDColumn := p.Sim.ID != "" || p.Obs.ID != ""
	return hasIDColumn || !p.Stations.IsZero() || p.hasFilePerStation()
}

// OnLogs reports whether the values are transformed to logarithms.
func (p *Plan) OnLogs() bool { return p.Recipe.Transform != nil && p.Recipe.Transform.Logarithmic }

func (p *Plan) hasObsFiles() bool { return len(p.ObsFiles) > 0 }

func (p *Plan) hasFilePerStation() bool { return slices.ContainsFunc(p.ObsFiles, IsPerStation) }

// hasSharedObs reports whether all simulations are scored against one record of observations.
func (p *Plan) hasSharedObs() bool {
	return p.hasObsFiles() && !slices.ContainsFunc(p.ObsFiles, IsPerSimulation) && !p.hasFilePerStation()
}

// filesBySimulation returns the files of each simulation.
func (p *Plan) filesBySimulation() [][]string {
	if p.Concat {
		return [][]string{p.Files}
	}
	return slices.Collect(slices.Chunk(p.Files, 1))
}

func (p *Plan) reading(side roles.Side) Reading {
	if side == roles.ObsSide {
		return p.Obs
	}
	return p.Sim
}

// selection returns the columns to read from the file of one side.
func (p *Plan) selection(side roles.Side) roles.Selection {
	selection := p.Columns
	selection.Baseline = p.Needs.BaselineColumn
	selection.KeepCodes = p.reading(side).KeepCodes
	var filters []roles.Filter
	if side&roles.SimSide != 0 {
		filters = filtersOf(p.Recipe.Sim.Where, option.Sim)
	}
	if side&roles.ObsSide != 0 {
		filters = append(filters, filtersOf(p.Recipe.Obs.Where, option.Obs)...)
		filters = append(filters, filtersOf(p.Recipe.Where, option.Both)...)
	}
	selection.Filters = filters
	return selection
}

// filtersOf returns the columns that some conditions name.
//
// Names such as obs and month have a meaning of their own. In a condition on the pairs they always have that
// meaning. In a condition on the rows of one file, a column of that name comes first.
func filtersOf(conditions []*formula.Formula, side option.Side) []roles.Filter {
	var filters []roles.Filter
	for _, condition := range conditions {
		for _, variable := range condition.Variables {
			isBuiltIn := slices.Contains(pairing.PairNames, variable.Name)
			if isBuiltIn && side == option.Both {
				continue
			}
			filter := roles.Filter{Variable: variable, Option: option.Where.Of(side), IsOptional: isBuiltIn}
			filters = append(filters, filter)
		}
	}
	return filters
}
