package batch

import (
	"path/filepath"
	"slices"
	"strings"

	"hydroeval/internal/series"
)

// FileNames gives each file a short name that tells it from the others. That is its name without the extension.
// If those repeat, as in old/out.nc and new/out.nc, it is the part of the path that differs.
func FileNames(paths []string) []string {
	withoutExtension := func(path string) string { return filepath.Join(filepath.Dir(path), stem(path)) }
	return firstDistinct(
		series.Mapped(paths, stem),
		differingParts(series.Mapped(paths, withoutExtension)),
		differingParts(paths))
}

// folderNames is FileNames for folders, in whose names a dot starts no extension.
func folderNames(paths []string) []string {
	name := func(path string) string { return filepath.Base(realPathOfDots(path)) }
	return firstDistinct(series.Mapped(paths, name), differingParts(paths))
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
	join := func(parts []string) string { return strings.Join(parts, "/") }
	return series.Mapped(WithoutCommonEnds(series.Mapped(paths, split)), join)
}

// WithoutCommonEnds cuts off the parts that all lists start or end with. Each list keeps at least one part.
func WithoutCommonEnds(lists [][]string) [][]string {
	first := func(list []string) string { return list[0] }
	last := func(list []string) string { return list[len(list)-1] }
	for haveSparePartInCommon(lists, first) {
		lists = series.Mapped(lists, func(list []string) []string { return list[1:] })
	}
	for haveSparePartInCommon(lists, last) {
		lists = series.Mapped(lists, func(list []string) []string { return list[:len(list)-1] })
	}
	return lists
}

func haveSparePartInCommon(lists [][]string, partOf func([]string) string) bool {
	mustKeepPart := func(list []string) bool { return len(list) < 2 || partOf(list) != partOf(lists[0]) }
	return !slices.ContainsFunc(lists, mustKeepPart)
}
