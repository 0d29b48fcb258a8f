package batch

import (
	"bytes"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"

	"hydroeval/internal/io/ingest"
	"hydroeval/internal/phrase"
)

const (
	namePlaceholder = "{name}"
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

// ObsPath returns the file of observations that goes with a file, or "".
func (p *Plan) ObsPath(file string) string {
	name := filepath.Base(file)
	if strings.EqualFold(filepath.Ext(name), ".gz") {
		name = name[:len(name)-len(".gz")]
	}
	return strings.ReplaceAll(p.ObsFile, namePlaceholder, strings.TrimSuffix(name, filepath.Ext(name)))
}
