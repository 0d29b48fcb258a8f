package main

import (
	"bytes"
	"io"
	"slices"

	"github.com/spf13/cobra"

	"hydroeval/internal/batch"
	"hydroeval/internal/option"
	"hydroeval/internal/pairing"
	"hydroeval/internal/roles"
)

// standardStream is the path that stands for standard input, or for standard output.
const standardStream = "-"

// inputFlags are the flags that say what to read.
type inputFlags struct {
	reading   readingFlags
	columns   roles.Selection
	obsFiles  []string
	filesFrom string
	concat    bool
	// takesFolders lets a folder stand for its files. folders then holds those that the user has named.
	takesFolders bool
	folders      []string

	stations     []string
	stationTable string
	// needsPositions says that a map is asked for.
	needsPositions bool
}

func (f *inputFlags) addRoleFlags(g flagGroup) {
	g.addRepeatable("--sim COL", appendTo(&f.columns.Sim, someText),
		"the simulated column, by name or position; for several, repeat the flag or give a comma list or a glob")
	g.add("--obs COL", into(&f.columns.Obs, someText), "the observed column, by name or position")
}

func (f *inputFlags) addFlags(cmd *cobra.Command) {
	g := flagGroup{cmd, columnHeading}
	f.addRoleFlags(g)
	f.reading.addSidedFlags(g, columnFlags())
	g.addRepeatable("--obs-file FILE", appendTo(&f.obsFiles, someText),
		"read the observations from this file or glob; repeat the flag to join several into one record; "+
			"in a name, {name} stands for the name of each FILE without its extension, and {id} for each station")
	g.add("--files-from LIST", into(&f.filesFrom, someText), "read the names of the files from LIST, one on each line")
	g.addSwitch("--concat", &f.concat, "join all FILEs into one run")

	f.reading.addSidedFlags(flagGroup{cmd, readingHeading}, formatFlags())

	g = flagGroup{cmd, stationHeading}
	g.addRepeatable("--station ID[,ID...]", appendListTo(&f.stations, someText),
		"score only these stations; an id may be a glob")
	g.add("--station-table FILE", into(&f.stationTable, someText),
		"score the stations in this table, which has the column id and may have sim_id, area, name, lat and lon")
}

// files returns the files to read: the arguments and those of the list, or else piped input.
// It returns nil if there are none and standard input is a terminal.
func (f *inputFlags) files(a *app, args []string) ([]string, error) {
	if len(args) == 0 && f.filesFrom == "" && !isTerminal(a.in) {
		args = []string{standardStream}
	}
	if f.filesFrom != "" {
		listed, err := batch.ReadList(f.filesFrom, a.in)
		if err != nil {
			return nil, err
		}
		args = slices.Concat(args, listed)
	}
	files := batch.Expand(args)
	if f.takesFolders {
		var err error
		files, f.folders, err = batch.ExpandFolders(files)
		if err != nil {
			return nil, err
		}
	}
	return files, f.checkFiles(files)
}

// hasObsFiles reports whether the observations have files of their own.
func (f *inputFlags) hasObsFiles() bool { return len(f.obsFiles) > 0 }

func (f *inputFlags) checkFiles(files []string) error {
	readersOfStdin := 0
	for _, path := range slices.Concat(files, f.obsFiles, []string{f.filesFrom, f.stationTable}) {
		if path == standardStream {
			readersOfStdin++
		}
	}
	needsName := slices.ContainsFunc(f.obsFiles, batch.IsPerSimulation)
	isReadForEachFile := needsName && len(files) > 1 && slices.Contains(f.obsFiles, standardStream)
	switch {
	case readersOfStdin > 1 || isReadForEachFile:
		return usagef("standard input can be read only once; name the other input as a file")
	case needsName && slices.Contains(files, standardStream):
		return usagef("standard input has no name for {name} in --obs-file; name the file")
	case needsName && f.concat:
		return usagef("--concat makes one run of all files, which has no {name} for --obs-file; " +
			"name the file, or give a glob")
	}
	return f.checkFilesPerStation()
}

// checkFilesPerStation refuses a mix of files for one station each and files for all stations.
func (f *inputFlags) checkFilesPerStation() error {
	withID := slices.IndexFunc(f.obsFiles, batch.IsPerStation)
	withoutID := slices.IndexFunc(f.obsFiles, func(pattern string) bool { return !batch.IsPerStation(pattern) })
	if withID < 0 || withoutID < 0 {
		return nil
	}
	return usagef("--obs-file %s is a file for each station, so it cannot be joined with %s; "+
		"put {id} in every --obs-file, or in none", f.obsFiles[withID], f.obsFiles[withoutID])
}

// plan says what to read of some files, and completes the recipe with the clock of each side.
func (f *inputFlags) plan(a *app, files []string, recipe pairing.Recipe) (batch.Plan, error) {
	sim, obs := f.reading.of(option.Sim), f.reading.of(option.Obs)
	if f.hasObsFiles() {
		sim, obs = f.reading.ofOneOfTwoFiles(option.Sim), f.reading.ofOneOfTwoFiles(option.Obs)
	}
	recipe.Sim.Zone = sim.zone
	recipe.Obs.Zone = obs.zone
	recipe.Sim.ZoneIsForBoth = sim.zone != nil && !f.reading.has(option.Sim, "zone")
	recipe.Obs.ZoneIsForBoth = obs.zone != nil && !f.reading.has(option.Obs, "zone")
	recipe.Sim.Stamp = sim.stamp
	recipe.Obs.Stamp = obs.stamp
	// A file that holds both sides keeps its bounds as long as one side needs them.
	obs.HoldsInstants = obs.stamp == pairing.AtInstant
	sim.HoldsInstants = sim.stamp == pairing.AtInstant && (f.hasObsFiles() || obs.HoldsInstants)
	plan := batch.Plan{
		Files:     files,
		Concat:    f.concat,
		Folders:   f.folders,
		ObsFiles:  f.obsFiles,
		Sim:       sim.Reading,
		Obs:       obs.Reading,
		ReadTwice: !f.hasObsFiles() && f.reading.sidesDiffer(),
		Columns:   f.columns,
		Stations:  roles.Choice{Patterns: f.stations},
		Recipe:    recipe,

		UsesPositions: f.needsPositions,
	}
	connectStdin(&plan, a.in)
	if f.stationTable == "" {
		return plan, nil
	}
	var err error
	plan.Stations.Listed, err = batch.ReadStationTable(f.stationTable, a.in, f.needsPositions)
	return plan, err
}

// connectStdin gives both sides standard input. If both read it, obs reads first and keeps a copy for sim.
func connectStdin(plan *batch.Plan, stdin io.Reader) {
	plan.Sim.Stdin = stdin
	plan.Obs.Stdin = stdin
	if plan.ReadTwice && slices.Contains(plan.Files, standardStream) {
		copied := new(bytes.Buffer)
		plan.Obs.Stdin = io.TeeReader(stdin, copied)
		plan.Sim.Stdin = io.MultiReader(copied, stdin)
	}
}
