package batch

import (
	"bytes"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"hydroeval/internal/io/ingest"
	"hydroeval/internal/phrase"
)

const (
	namePlaceholder = "{name}"
	idPlaceholder   = "{id}"
	maxListBytes    = 64 << 20
)

// Expand resolves the globs that the shell left alone. One without a match stays, to be reported as missing.
func Expand(patterns []string) []string {
	var files []string
	for _, pattern := range patterns {
		matches := []string{pattern}
		if strings.ContainsAny(pattern, "*?[") {
			if _, err := os.Lstat(pattern); err != nil {
				matches = glob(pattern)
			}
		}
		files = append(files, matches...)
	}
	return files
}

// glob passes over hidden files, as shells do.
func glob(pattern string) []string {
	var files []string
	matches, _ := filepath.Glob(pattern) // a bad pattern matches nothing
	for _, match := range matches {
		if !strings.HasPrefix(filepath.Base(match), ".") || strings.HasPrefix(filepath.Base(pattern), ".") {
			files = append(files, match)
		}
	}
	if files == nil {
		return []string{pattern}
	}
	return files
}

// ReadList returns the names in a file that has one on each line. Blank lines and # comments do not count.
func ReadList(path string, stdin io.Reader) ([]string, error) {
	text, err := ingest.ReadText(path, maxListBytes, ingest.Options{Stdin: stdin})
	if err != nil {
		return nil, err
	}
	var names []string
	for line := range bytes.Lines(text) {
		if name := string(bytes.TrimSpace(line)); name != "" && name[0] != '#' {
			names = append(names, name)
		}
	}
	if names == nil {
		return nil, fmt.Errorf("%s: lists no files; put one name on each line", phrase.File(path))
	}
	return names, nil
}

// ObsPath returns the file of observations that goes with a file, or "". It may still hold {id} or a glob.
func (p *Plan) ObsPath(file string) string {
	return strings.ReplaceAll(p.ObsFile, namePlaceholder, stem(file))
}

// stem returns a file's name without its folder and extension.
func stem(file string) string {
	name := filepath.Base(file)
	if strings.EqualFold(filepath.Ext(name), ".gz") {
		name = name[:len(name)-len(".gz")]
	}
	return strings.TrimSuffix(name, filepath.Ext(name))
}

// Inputs returns every file that the plan may read.
func (p *Plan) Inputs() []string {
	var patterns []string
	for _, file := range p.Files {
		patterns = append(patterns, strings.ReplaceAll(p.ObsPath(file), idPlaceholder, "*"))
	}
	return slices.Concat(p.Files, Expand(slices.Compact(patterns)))
}

// stationFiles is the files of one station.
type stationFiles struct {
	id    string
	paths []string
}

// findStationFiles lists the files that fit a pattern with {id}. Their ids come from their names, so no id from a file ever becomes a path.
func findStationFiles(pattern string) []stationFiles {
	pattern = filepath.Clean(pattern)
	// A star in the pattern takes no more than it must, and so does the id.
	source := strings.NewReplacer(regexp.QuoteMeta(idPlaceholder), `(.+?)`, `\*`, `.*?`, `\?`, `.`).Replace(regexp.QuoteMeta(pattern))
	names, err := regexp.Compile("^" + source + "$")
	if err != nil { // a name that is not UTF-8
		return nil
	}
	var found []stationFiles
	places := map[string]int{}
	for _, path := range glob(strings.ReplaceAll(pattern, idPlaceholder, "*")) {
		ids := names.FindStringSubmatch(path)
		if _, err := os.Stat(path); err != nil || ids == nil || len(slices.Compact(ids[1:])) > 1 {
			continue
		}
		if _, known := places[ids[1]]; !known {
			places[ids[1]], found = len(found), append(found, stationFiles{id: ids[1]})
		}
		found[places[ids[1]]].paths = append(found[places[ids[1]]].paths, path)
	}
	return found
}
