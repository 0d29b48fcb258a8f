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
)

const (
	// NamePlaceholder stands, in the path of the observations, for the name of each simulation's file.
	NamePlaceholder = "{name}"
	// idPlaceholder stands there for each station.
	idPlaceholder = "{id}"

	maxListBytes = 64 << 20
)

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

// obsPath returns the file of observations that goes with a file, or "". It may still hold {id} or a glob.
func (p *Plan) obsPath(file string) string {
	return strings.ReplaceAll(p.ObsFile, NamePlaceholder, stem(file))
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
	var obsPatterns []string
	for _, file := range p.Files {
		obsPatterns = append(obsPatterns, strings.ReplaceAll(p.obsPath(file), idPlaceholder, "*"))
	}
	return slices.Concat(p.Files, Expand(slices.Compact(obsPatterns)))
}

// stationFiles is the files of observations of one station.
type stationFiles struct {
	id    string
	paths []string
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
