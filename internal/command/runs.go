package command

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"hydroeval/internal/batch"
	"hydroeval/internal/io/output"
	"hydroeval/internal/numeric"
)

// Most commands score each series on its own, and do not care which belong to one run of a model. This file finds
// that out afterwards: results that share their observations are of different runs. The command compare has to know
// its runs before it reads them, and goes by the names of the files; see batch.Lineup.

// Runs says which results belong to the same run.
type Runs struct {
	// Names has the name of each result's run. All are "" if there is only one run.
	Names []string
	// Gauges counts the different observations.
	Gauges int
}

// AreSeveral reports whether any gauge has more than one run.
func (r Runs) AreSeveral() bool {
	return slices.ContainsFunc(r.Names, func(name string) bool { return name != "" })
}

// Distinct returns each name once, in the order of the results.
func (r Runs) Distinct() []string {
	var names []string
	isListed := map[string]bool{}
	for _, name := range r.Names {
		if !isListed[name] {
			isListed[name] = true
			names = append(names, name)
		}
	}
	return names
}

// gauge identifies observations: by where they stand, or by their values.
type gauge struct {
	file, id, column string
	fingerprint      uint64
}

// RunsOf finds the runs of some results. They are told apart by their columns, their files or their folders.
func RunsOf(results []output.Result) Runs {
	type gaugeInFile struct {
		gauge
		simFile string
	}
	filesAt := map[gauge][]string{}
	columnIn := map[gaugeInFile]string{}
	hasColumnRuns := false
	for i, g := range gaugesOf(results) {
		result := results[i]
		column, isSeen := columnIn[gaugeInFile{g, result.File}]
		if !isSeen {
			columnIn[gaugeInFile{g, result.File}] = result.ColumnRun
			filesAt[g] = append(filesAt[g], result.File)
		}
		hasColumnRuns = hasColumnRuns || (isSeen && column != result.ColumnRun)
	}

	runOfFile := nameFileRuns(slices.Collect(maps.Values(filesAt)))
	runs := Runs{Names: make([]string, len(results)), Gauges: len(filesAt)}
	for i, result := range results {
		runs.Names[i] = runOfFile[result.File]
		if hasColumnRuns {
			runs.Names[i] = strings.TrimPrefix(runs.Names[i]+"/"+result.ColumnRun, "/")
		}
	}
	return runs
}

// gaugesOf returns the gauge of each result. If the files have observations of their own, files of several stations
// are taken to mean the same by an id. A single station may only be numbered, so its values have to tell.
func gaugesOf(results []output.Result) []gauge {
	firstID := map[string]string{}
	hasSeveralIDs := map[string]bool{}
	for _, result := range results {
		firstID[result.File] = cmp.Or(firstID[result.File], result.ID)
		hasSeveralIDs[result.File] = hasSeveralIDs[result.File] || result.ID != firstID[result.File]
	}
	gauges := make([]gauge, len(results))
	for i, result := range results {
		switch {
		case result.ObsFile != "" || hasSeveralIDs[result.File]:
			gauges[i] = gauge{file: result.ObsFile, id: result.ID, column: result.Obs}
		case result.ObsFingerprint != 0:
			gauges[i] = gauge{fingerprint: result.ObsFingerprint}
		default:
			gauges[i] = gauge{file: result.File, id: result.ID, column: result.Obs}
		}
	}
	return gauges
}

// nameFileRuns names the run of each file, from the files that each gauge has.
// It returns nil unless at least half of the gauges have several files. Two regions may well share a gauge.
func nameFileRuns(filesAtGauges [][]string) map[string]string {
	hasSeveral := func(files []string) bool { return len(files) > 1 }
	if withSeveral := numeric.Count(filesAtGauges, hasSeveral); withSeveral == 0 || 2*withSeveral < len(filesAtGauges) {
		return nil
	}
	// The gauges with the most files show best how the runs differ.
	slices.SortFunc(filesAtGauges, func(a, b []string) int { return cmp.Or(len(b)-len(a), slices.Compare(a, b)) })
	allFiles := sortedDistinct(slices.Concat(filesAtGauges...))
	if isFilePerRun := len(allFiles) == len(filesAtGauges[0]); isFilePerRun {
		return zip(allFiles, batch.FileNames(allFiles))
	}
	knownRuns := differingWords(filesAtGauges[0])
	runOfFile := map[string]string{}
	for _, files := range slices.Backward(filesAtGauges) { // so the better names overwrite the others
		names := differingWords(files)
		if len(files) < len(knownRuns) {
			names = runsNamedIn(files, knownRuns)
		}
		maps.Copy(runOfFile, zip(files, names))
	}
	return runOfFile
}

func wordsOfPath(path string) []string {
	return strings.FieldsFunc(path, func(r rune) bool { return strings.ContainsRune(`/\_-. `, r) })
}

// differingWords gives old and new for old/17.csv and new/17.csv, and also for 17_old.csv and 17_new.csv.
func differingWords(files []string) []string {
	words := make([][]string, len(files))
	for i, file := range files {
		words[i] = wordsOfPath(file)
	}
	names := make([]string, len(files))
	for i, differing := range batch.WithoutCommonEnds(words) {
		names[i] = strings.Join(differing, "_")
	}
	return names
}

// runsNamedIn returns for each file the longest of some runs whose name is in its path, or else that path.
func runsNamedIn(files, runs []string) []string {
	names := slices.Clone(files)
	for i, file := range files {
		path := "_" + strings.Join(wordsOfPath(file), "_") + "_"
		isAbsent := func(run string) bool { return !strings.Contains(path, "_"+run+"_") }
		if named := slices.DeleteFunc(slices.Clone(runs), isAbsent); len(named) > 0 {
			names[i] = slices.MaxFunc(named, func(a, b string) int { return len(a) - len(b) })
		}
	}
	return names
}

func zip(keys, values []string) map[string]string {
	zipped := map[string]string{}
	for i, key := range keys {
		zipped[key] = values[i]
	}
	return zipped
}

func sortedDistinct(texts []string) []string {
	return slices.Compact(slices.Sorted(slices.Values(texts)))
}
