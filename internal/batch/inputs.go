package batch

import (
	"bytes"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"hydroeval/internal/io/ingest"
	"hydroeval/internal/phrase"
	"hydroeval/internal/problem"
	"hydroeval/internal/roles"
)

const (
	// namePlaceholder stands, in the path of the observations, for the name of each simulation's file.
	namePlaceholder = "{name}"
	// idPlaceholder stands there for each station.
	idPlaceholder = "{id}"

	maxListBytes = 64 << 20
)

// IsPerSimulation reports a path of observations that holds {name}.
func IsPerSimulation(pattern string) bool { return strings.Contains(pattern, namePlaceholder) }

// IsPerStation reports a path of observations that holds {id}.
func IsPerStation(pattern string) bool { return strings.Contains(pattern, idPlaceholder) }

// Expand resolves the globs that the shell left alone. A glob without a match stays, to be reported as missing.
func Expand(patterns []string) []string {
	var files []string
	for _, pattern := range patterns {
		if isGlob(pattern) {
			files = append(files, glob(pattern)...)
		} else {
			files = append(files, pattern)
		}
	}
	return files
}

// isGlob is false for a file that really has such a name, as "run[1].csv" may.
func isGlob(pattern string) bool {
	if !strings.ContainsAny(pattern, "*?[") {
		return false
	}
	_, err := os.Lstat(pattern)
	return err != nil
}

// glob skips hidden files, as shells do. Without a match it returns the pattern itself.
func glob(pattern string) []string {
	isHidden := func(path string) bool { return strings.HasPrefix(filepath.Base(path), ".") }
	matches, _ := filepath.Glob(pattern) // a bad pattern matches nothing
	if !isHidden(pattern) {
		matches = slices.DeleteFunc(matches, isHidden)
	}
	if len(matches) == 0 {
		return []string{pattern}
	}
	return matches
}

// ReadList returns the names in a file that has one on each line. Blank lines and # comments do not count.
func ReadList(path string, stdin io.Reader) ([]string, error) {
	text, err := ingest.ReadText(path, maxListBytes, ingest.Options{Stdin: stdin})
	if err != nil {
		return nil, err
	}
	var names []string
	for line := range bytes.Lines(text) {
		name := string(bytes.TrimSpace(line))
		if name != "" && !strings.HasPrefix(name, "#") {
			names = append(names, name)
		}
	}
	if names == nil {
		return nil, problem.New(problem.EmptyFileList, "lists no files").
			In(phrase.File(path)).
			Fix("put one name on each line")
	}
	return names, nil
}

// obsPatterns returns the files of observations that go with a file. They may still hold {id} or a glob.
func (p *Plan) obsPatterns(file string) []string {
	var patterns []string
	for _, pattern := range p.ObsFiles {
		patterns = append(patterns, strings.ReplaceAll(pattern, namePlaceholder, stem(file)))
	}
	return patterns
}

// obsName names the observations of a file in the results. It is "" if the file holds its own.
func (p *Plan) obsName(file string) string { return strings.Join(distinct(p.obsPatterns(file)), ", ") }

// distinctFiles keeps the first name of each file, so that no file adds its rows to a record twice.
func distinctFiles(paths []string) []string {
	if len(paths) == 1 {
		return paths
	}
	var kept []string
	isSeen := map[string]bool{}
	for _, path := range paths {
		if key := realPath(path); !isSeen[key] {
			isSeen[key] = true
			kept = append(kept, path)
		}
	}
	return kept
}

// realPath returns the absolute path without links. A path that leads to no file stays as it is.
func realPath(path string) string {
	absolute, err := filepath.Abs(path)
	if err != nil {
		return path
	}
	resolved, err := filepath.EvalSymlinks(absolute)
	if err != nil {
		return path
	}
	return resolved
}

// stem returns a file's name without its folder and extension: "runs/a.csv.gz" gives "a".
func stem(file string) string {
	name := filepath.Base(file)
	if strings.EqualFold(filepath.Ext(name), ".gz") {
		name = name[:len(name)-len(".gz")]
	}
	return strings.TrimSuffix(name, filepath.Ext(name))
}

// Inputs returns every file that the plan may read.
func (p *Plan) Inputs() []string {
	var globs []string
	for _, file := range p.Files {
		for _, pattern := range p.obsPatterns(file) {
			globs = append(globs, strings.ReplaceAll(pattern, idPlaceholder, "*"))
		}
	}
	slices.Sort(globs)
	return slices.Concat(p.Files, Expand(slices.Compact(globs)))
}

// stationFiles is the files of observations of one station.
type stationFiles struct {
	id    string
	paths []string
}

// gatherStationFiles lists the files that fit some patterns with {id}, by station.
// Two patterns may write the id of one station differently, as with and without leading zeros.
func gatherStationFiles(patterns []string) ([]stationFiles, error) {
	var stations []stationFiles
	for _, pattern := range patterns {
		found := findStationFiles(pattern)
		if len(found) == 0 {
			return nil, problem.New(problem.MissingFile, "no such files").
				In(pattern).
				Fix("check the name and the folder")
		}
		for i, known := range roles.MatchIDs(idsOfFiles(found), idsOfFiles(stations)) {
			if known < 0 {
				stations = append(stations, found[i])
			} else {
				stations[known].paths = append(stations[known].paths, found[i].paths...)
			}
		}
	}
	return stations, nil
}

func idsOfFiles(stations []stationFiles) []string {
	ids := make([]string, len(stations))
	for i, station := range stations {
		ids[i] = station.id
	}
	return ids
}

// findStationFiles lists the files that fit a pattern with {id}, by station.
// The ids come from the names of the files. So an id that stands inside a file never becomes part of a path.
func findStationFiles(pattern string) []stationFiles {
	pattern = filepath.Clean(pattern)
	matcher, err := idMatcher(pattern)
	if err != nil { // the pattern is not UTF-8
		return nil
	}
	var stations []stationFiles
	indexOfID := map[string]int{}
	for _, path := range glob(strings.ReplaceAll(pattern, idPlaceholder, "*")) {
		id, fits := idInPath(matcher, path)
		if !fits || !exists(path) {
			continue
		}
		index, isKnown := indexOfID[id]
		if !isKnown {
			index = len(stations)
			indexOfID[id] = index
			stations = append(stations, stationFiles{id: id})
		}
		stations[index].paths = append(stations[index].paths, path)
	}
	return stations
}

// idMatcher turns a pattern into a regular expression with a group for each {id}.
// A star takes no more characters than it must, and neither does the id.
func idMatcher(pattern string) (*regexp.Regexp, error) {
	wildcards := strings.NewReplacer(regexp.QuoteMeta(idPlaceholder), `(.+?)`, `\*`, `.*?`, `\?`, `.`)
	return regexp.Compile("^" + wildcards.Replace(regexp.QuoteMeta(pattern)) + "$")
}

// idInPath returns the id that a path holds. If the pattern has {id} more than once, all must agree.
func idInPath(matcher *regexp.Regexp, path string) (id string, fits bool) {
	match := matcher.FindStringSubmatch(path)
	if match == nil {
		return "", false
	}
	ids := slices.Compact(match[1:])
	return ids[0], len(ids) == 1
}

func exists(path string) bool {
	_, err := os.Stat(path)
	return err == nil
}
