package batch

import (
	"path/filepath"
	"slices"

	"hydroeval/internal/problem"
	"hydroeval/internal/series"
)

// arrangement says which files of a comparison belong together.
type arrangement struct {
	// versions are the outputs that are compared: each is a file or a folder. It may hold several runs as columns.
	versions []version
	sets     []fileSet
}

// version is the output of one version of the model.
type version struct {
	path string // of its file or folder
	name string
}

// fileSet is the files that hold the same stations. They are read together.
type fileSet struct {
	// name is the id of a station that has no other. It is "" if the set does not stand for one gauge.
	name string
	// files has the files of each version: one, or several that are joined, or none if its folder lacks the gauge.
	files [][]string
}

// missingVersion returns the first version that has no file in the set, or −1.
func (s fileSet) missingVersion() int {
	return slices.IndexFunc(s.files, func(files []string) bool { return files == nil })
}

// arrange takes each folder as a version, or else each file.
func (p *Plan) arrange() (arrangement, error) {
	if folders := p.runFolders(); folders != nil {
		return p.arrangeByFolder(folders)
	}
	simulations := p.filesBySimulation()
	paths := series.Mapped(simulations, func(files []string) string { return files[0] })
	return arrangement{versions: versionsOf(paths, FileNames(paths)), sets: []fileSet{{files: simulations}}}, nil
}

func versionsOf(paths, names []string) []version {
	versions := make([]version, len(paths))
	for i := range paths {
		versions[i] = version{path: paths[i], name: names[i]}
	}
	return versions
}

// arrangeByFolder puts the files that have the same name into one set, unless the files of a folder are joined.
func (p *Plan) arrangeByFolder(folders []string) (arrangement, error) {
	a := arrangement{versions: versionsOf(folders, folderNames(folders))}
	indexOfName := map[string]int{}
	for v, folder := range folders {
		for _, file := range p.filesOf(folder) {
			name := stem(file)
			if p.Concat {
				name = ""
			}
			if _, isKnown := indexOfName[name]; !isKnown {
				indexOfName[name] = len(a.sets)
				a.sets = append(a.sets, fileSet{name: name, files: make([][]string, len(folders))})
			}
			set := &a.sets[indexOfName[name]]
			if set.files[v] != nil && !p.Concat {
				return a, problem.New(problem.UnclearRuns, "has the same name as %s", set.files[v][0]).
					In(file).
					Fix("pick one kind of file with a glob for each folder, as in 'old/*.csv' 'new/*.csv'")
			}
			set.files[v] = append(set.files[v], file)
		}
	}
	return a, nil
}

// filesOf returns the files of the plan that are in a folder, each once.
func (p *Plan) filesOf(folder string) []string {
	var files []string
	isSeen := map[string]bool{}
	for _, file := range p.Files {
		if filepath.Dir(file) == folder && !isSeen[file] {
			isSeen[file] = true
			files = append(files, file)
		}
	}
	return files
}

// mayHaveFilePerGauge reports several files that each have their own observations. If such a file holds several
// runs, the files are gauges, and not versions.
func (p *Plan) mayHaveFilePerGauge() bool {
	sharesObservations := p.hasObsFiles() && !slices.ContainsFunc(p.ObsFiles, IsPerSimulation)
	return len(p.Files) > 1 && !p.Concat && !sharesObservations && p.runFolders() == nil
}

// arrangeByGauge takes each file as a gauge, whose columns are the runs.
func (p *Plan) arrangeByGauge() arrangement {
	a := arrangement{versions: []version{{path: p.Files[0]}}}
	for i, name := range FileNames(p.Files) {
		a.sets = append(a.sets, fileSet{name: name, files: [][]string{{p.Files[i]}}})
	}
	return a
}

// maySkipSets reports whether the user has chosen stations, so that some sets may have none of them.
func (a arrangement) maySkipSets(p *Plan) bool { return len(a.sets) > 1 && !p.Stations.IsZero() }
