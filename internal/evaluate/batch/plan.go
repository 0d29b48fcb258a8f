package batch

import (
	"slices"
	"strings"

	"hydroeval/internal/formula"
	"hydroeval/internal/io/ingest"
	"hydroeval/internal/memory"
	"hydroeval/internal/option"
	"hydroeval/internal/pairing"
	"hydroeval/internal/roles"
)

// Plan says what to read and how to pair it.
type Plan struct {
	Files   []string
	Concat  bool   // the files are one run
	ObsFile string // may hold {name}, {id} or a glob
	// Sim and Obs say how each side's file is read. A file that holds both is read as Sim says, unless ReadTwice is set.
	Sim, Obs  Reading
	ReadTwice bool
	Columns   roles.Selection
	Stations  roles.Choice
	Recipe    pairing.Recipe

	Needs
	KeepData bool // the evaluation keeps the series, so their memory cannot be reused
	Jobs     int
	OnFile   func() // called after each file, from any goroutine; may be nil
}

// Reading says how one side's file is read.
type Reading struct {
	ingest.Options
	KeepCodes bool
}

// Needs is what a command needs of its inputs.
type Needs struct {
	NeedsTime   string        // the command or flag that cannot do without times, or ""
	UsesTime    bool          // times matter if the file has any, so they must not be in doubt
	Baseline    string        // a further column of the simulations' file, or ""
	BytesPerRow memory.PerRow // the memory that the command takes, beyond that of the series
}

// NamesIDs reports whether the flags give the results ids, whatever the files hold.
func (p *Plan) NamesIDs() bool {
	return p.Sim.ID != "" || p.Obs.ID != "" || !p.Stations.IsZero() || p.hasFilePerStation()
}

func (p *Plan) hasFilePerStation() bool { return strings.Contains(p.ObsFile, idPlaceholder) }

// runs returns the files of each simulation.
func (p *Plan) runs() [][]string {
	if p.Concat {
		return [][]string{p.Files}
	}
	return slices.Collect(slices.Chunk(p.Files, 1))
}

// selection returns the columns to read of one side's file, with those that the conditions on its rows name.
func (p *Plan) selection(side roles.Side) roles.Selection {
	selection := p.Columns
	selection.Baseline, selection.KeepCodes = p.Baseline, p.reading(side).KeepCodes
	add := func(flag option.Setting, conditions []*formula.Formula, readsPairNames bool) {
		for _, condition := range conditions {
			for _, variable := range condition.Variables {
				if isPairName := slices.Contains(pairing.PairNames, variable.Name); !isPairName || readsPairNames {
					selection.Filters = append(selection.Filters, roles.Filter{Variable: variable, Option: flag, IsOptional: isPairName})
				}
			}
		}
	}
	if side&roles.SimSide != 0 {
		add(option.Where.Of(option.Sim), p.Recipe.Sim.Where, true)
	}
	if side&roles.ObsSide != 0 {
		add(option.Where.Of(option.Obs), p.Recipe.Obs.Where, true)
		add(option.Where.Setting(), p.Recipe.Where, false)
	}
	return selection
}

func (p *Plan) reading(side roles.Side) Reading {
	if side == roles.ObsSide {
		return p.Obs
	}
	return p.Sim
}
