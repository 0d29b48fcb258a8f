package command

import (
	"cmp"
	"maps"
	"path/filepath"
	"slices"
	"strings"

	"hydroeval/internal/batch"
	"hydroeval/internal/io/output"
)

// Most commands score each series on its own, and do not care which belong to one run of a model. This file finds
// that out afterwards: results that share their observations are of different runs.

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

// gauge identifies observations.
type gauge struct{ file, id, column string }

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

// gaugesOf returns the gauge of each result. Files of several stations are taken to mean the same by an id.
// A file with a single station may only have numbered it.
func gaugesOf(results []output.Result) []gauge {
	firstID := map[string]string{}
	hasSeveralIDs := map[string]bool{}
	for _, result := range results {
		firstID[result.File] = cmp.Or(firstID[result.File], result.ID)
		hasSeveralIDs[result.File] = hasSeveralIDs[result.File] || result.ID != firstID[result.File]
	}
	gauges := make([]gauge, len(results))
	for i, result := range results {
		gauges[i] = gauge{file: result.ObsFile, id: result.ID, column: result.Obs}
		if result.ObsFile == "" && !hasSeveralIDs[result.File] {
			gauges[i].file = result.File
		}
	}
	return gauges
}

// nameFileRuns names the run of each file, from the files that each gauge has. It returns nil if no gauge has two.
func nameFileRuns(filesAtGauges [][]string) map[string]string {
	mostAtGauge := 0
	areInOwnFolders := true
	for _, files := range filesAtGauges {
		mostAtGauge = max(mostAtGauge, len(files))
		areInOwnFolders = areInOwnFolders && len(distinct(foldersOf(files))) == len(files)
	}
	if mostAtGauge < 2 {
		return nil
	}
	files := distinct(slices.Concat(filesAtGauges...))
	names := batch.FileNames(files)
	if hasFilePerGauge := len(files) > mostAtGauge; hasFilePerGauge && areInOwnFolders {
		names = foldersOf(files)
	}
	runOfFile := map[string]string{}
	for i, file := range files {
		runOfFile[file] = names[i]
	}
	return runOfFile
}

func foldersOf(files []string) []string {
	folders := make([]string, len(files))
	for i, file := range files {
		folders[i] = filepath.Dir(file)
	}
	return folders
}

func distinct(texts []string) []string { return slices.Compact(slices.Sorted(slices.Values(texts))) }
