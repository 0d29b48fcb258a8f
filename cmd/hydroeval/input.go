package main

import (
	"bytes"
	"io"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"hydroeval/internal/evaluate/batch"
	"hydroeval/internal/pairing"
	"hydroeval/internal/roles"
)

// inputOptions are the flags that say what to read.
type inputOptions struct {
	reading   readingOptions
	columns   roles.Selection
	obsFile   string
	filesFrom string
	concat    bool

	stations     []string
	stationTable string
}

// addColumnFlags declares what inspect has too. sides names those that get reading flags of their own.
func (o *inputOptions) addColumnFlags(cmd *cobra.Command, sides ...string) {
	g := flagGroup{cmd, columnHeading}
	g.add("--sim COL", "", "the simulated column, by name or position; repeat it, or give a comma list or a glob", each(&o.columns.Sim, false, someText))
	g.add("--obs COL", "", "the observed column", into(&o.columns.Obs, someText))
	o.reading.addFlags(cmd, columnHeading, sides...)
}

func (o *inputOptions) addFlags(cmd *cobra.Command) {
	o.addColumnFlags(cmd, "sim", "obs")
	g := flagGroup{cmd, columnHeading}
	g.add("--obs-file FILE", "", "take the observations from this file or glob; {name} stands for each FILE's name without its extension, {id} for each station",
		into(&o.obsFile, someText))
	g.add("--files-from LIST", "", "read the names of the files from LIST, one on each line", into(&o.filesFrom, someText))
	g.toggle("--concat", "take all FILEs as one run", &o.concat)
	o.reading.addFlags(cmd, readingHeading, "sim", "obs")

	g = flagGroup{cmd, stationHeading}
	g.add("--station ID[,ID...]", "", "score only these stations; an id may be a glob", each(&o.stations, true, someText))
	g.add("--station-table FILE", "", "score the stations that this table lists: id, and optionally sim_id, area and name", into(&o.stationTable, someText))
}

// files returns the files to read: the arguments and the list, or else piped input. It is nil on a terminal without any.
func (o *inputOptions) files(a *app, args []string) ([]string, error) {
	if len(args) == 0 && o.filesFrom == "" && !isTerminal(a.in) {
		args = []string{"-"}
	}
	if o.filesFrom != "" {
		listed, err := batch.ReadList(o.filesFrom, a.in)
		if err != nil {
			return nil, err
		}
		args = slices.Concat(args, listed)
	}
	files := batch.Expand(args)
	named := slices.Concat(files, []string{o.obsFile, o.filesFrom, o.stationTable})
	if i := slices.Index(named, "-"); i >= 0 && slices.Contains(named[i+1:], "-") {
		return nil, usagef("standard input can be read only once; name the other input as a file")
	}
	if slices.Contains(files, "-") && strings.Contains(o.obsFile, "{name}") {
		return nil, usagef("standard input has no name for {name} in --obs-file; name the file")
	}
	if o.concat && strings.Contains(o.obsFile, "{name}") {
		return nil, usagef("--concat makes one run of all files, which has no {name} for --obs-file; name the file, or give a glob")
	}
	return files, nil
}

// plan says what to read of some files. It completes a recipe with each side's clock.
func (o *inputOptions) plan(a *app, files []string, recipe pairing.Recipe) (plan batch.Plan, err error) {
	plan = batch.Plan{Files: files, Concat: o.concat, ObsFile: o.obsFile, Columns: o.columns, Recipe: recipe, ReadTwice: o.obsFile == "" && o.reading.differ()}
	sim, obs := o.reading.of("sim"), o.reading.of("obs")
	if o.obsFile != "" {
		sim, obs = o.reading.ofOneOfTwo("sim"), o.reading.ofOneOfTwo("obs")
	}
	if !o.reading.has("sim", "zone") && !o.reading.has("obs", "zone") {
		obs.zone = sim.zone // the very same, by which pairing knows that the rows stay together
	}
	plan.Recipe.Sim.Zone, plan.Recipe.Sim.StampEnd = sim.zone, sim.stampEnd
	plan.Recipe.Obs.Zone, plan.Recipe.Obs.StampEnd = obs.zone, obs.stampEnd
	sim.Stdin, obs.Stdin = a.in, a.in
	if plan.ReadTwice && slices.Contains(files, "-") {
		copied := new(bytes.Buffer) // obs is read first
		sim.Stdin, obs.Stdin = io.MultiReader(copied, a.in), io.TeeReader(a.in, copied)
	}
	plan.Sim, plan.Obs, plan.Stations.Patterns = sim.Reading, obs.Reading, o.stations
	if o.stationTable != "" {
		plan.Stations.Listed, err = batch.ReadStationTable(o.stationTable, a.in)
	}
	return plan, err
}
