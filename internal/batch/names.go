package batch

import (
	"cmp"
	"path/filepath"
	"slices"
	"strings"

	"hydroeval/internal/roles"
)

// FileNames gives each file a short name that tells it from the others. That is its name without the extension.
// If those repeat, as in old/out.nc and new/out.nc, it is the part of the path that differs.
func FileNames(paths []string) []string {
	withoutExtension := func(path string) string { return filepath.Join(filepath.Dir(path), stem(path)) }
	return firstDistinct(mapped(paths, stem), differingParts(mapped(paths, withoutExtension)), differingParts(paths))
}

// folderNames is FileNames for folders, in whose names a dot starts no extension.
func folderNames(paths []string) []string {
	name := func(path string) string { return filepath.Base(realPathOfDots(path)) }
	return firstDistinct(mapped(paths, name), differingParts(paths))
}

// realPathOfDots resolves "." and "..", which are no names.
func realPathOfDots(path string) string {
	if strings.Trim(filepath.Base(path), ".") == "" {
		return realPath(path)
	}
	return path
}

// firstDistinct returns the first list in which no name is empty or repeats, or else the very first.
func firstDistinct(lists ...[]string) []string {
	for _, names := range lists {
		hasRepeats := len(slices.Compact(slices.Sorted(slices.Values(names)))) < len(names)
		if !hasRepeats && !slices.Contains(names, "") {
			return names
		}
	}
	return lists[0]
}

// differingParts cuts off the folders and names that all paths start or end with.
func differingParts(paths []string) []string {
	split := func(path string) []string { return strings.Split(filepath.ToSlash(filepath.Clean(path)), "/") }
	parts := mapped(paths, split)
	for range 2 { // first from the start, and then, in reverse, from the end
		for haveSameStart(parts) {
			parts = mapped(parts, func(path []string) []string { return path[1:] })
		}
		for _, path := range parts {
			slices.Reverse(path)
		}
	}
	return mapped(parts, func(path []string) string { return strings.Join(path, "/") })
}

// haveSameStart reports whether all paths have the same first part, and another after it.
func haveSameStart(paths [][]string) bool {
	return !slices.ContainsFunc(paths, func(path []string) bool { return len(path) < 2 || path[0] != paths[0][0] })
}

func mapped[T, R any](items []T, f func(T) R) []R {
	results := make([]R, len(items))
	for i, item := range items {
		results[i] = f(item)
	}
	return results
}

// columnRunName tells the run of a link from the other runs of its file, and is the same at all stations.
// That is the name of its column, unless the columns are named for their stations: Qsim_398_old is the run "old".
func (s *simulation) columnRunName(l roles.Link) string {
	if !s.hasSeveralObsColumns {
		return l.Sim.Column.Title()
	}
	name, hasStation := strings.CutPrefix(l.Sim.Column.Rest, l.Obs.Column.Rest+" ")
	if !hasStation {
		return "sim"
	}
	return strings.ReplaceAll(name, " ", "_")
}

// observedID names the observations of a link. Unlike the id of the link, it does not depend on how the simulation
// writes its ids.
func (s *simulation) observedID(l roles.Link) string {
	if s.plan.hasFilePerStation() {
		return s.stationFiles[l.ObsFile].id
	}
	column := l.Obs.Column
	if !column.HasIDs {
		return cmp.Or(column.StationID(), column.Title())
	}
	id := l.ID
	if !l.LacksObservations() {
		id = column.Stations[l.Obs.Station].ID
	}
	if s.hasSeveralObsColumns { // such as the flow and the temperature of one station
		return id + " " + column.Title()
	}
	return id
}
