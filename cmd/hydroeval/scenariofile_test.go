package main

// This file reads the files of testdata/fixes. testdata/README.md describes their format.

import (
	"fmt"
	"path/filepath"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"

	"hydroeval/internal/problem"
)

// scenario is a command line that has a problem, with what is needed to follow the advice of its message.
type scenario struct {
	name    string
	code    problem.Code
	args    []string
	values  map[string]string // by flag, for the flags whose value the message leaves open
	answers []answer
	leaves  []problem.Code // the warnings that a fix may bring in place of the problem
}

// answer says how to follow a fix that does more than add flags.
type answer struct {
	advice string // a part of the fix, as it is printed
	action string
	words  []string
}

// scenarioFile is some scenarios, and the inputs that they share.
type scenarioFile struct {
	name      string
	scenarios []*scenario
	inputs    []txtar.File
}

func readScenarioFiles(t *testing.T) []scenarioFile {
	paths, err := filepath.Glob(filepath.Join(root, "testdata", "fixes", "*.txtar"))
	must(t, err)
	var files []scenarioFile
	for _, path := range paths {
		archive, err := txtar.ParseFile(path)
		must(t, err)
		file := scenarioFile{name: strings.TrimSuffix(filepath.Base(path), ".txtar"), inputs: archive.Files}
		for _, line := range parseDirectives(string(archive.Comment)) {
			if err := file.add(line); err != nil {
				t.Fatalf("%s: %s %s: %v", path, line.keyword, line.rest, err)
			}
		}
		files = append(files, file)
	}
	return files
}

func (f *scenarioFile) add(line directive) error {
	words := splitWords(line.rest)
	if line.keyword == "problem" && len(words) > 0 {
		next := &scenario{name: line.rest, code: problem.Code(words[0]), values: map[string]string{}}
		f.scenarios = append(f.scenarios, next)
		return nil
	}
	if len(f.scenarios) == 0 {
		return fmt.Errorf("a line with the problem must come before %s", line.keyword)
	}
	current := f.scenarios[len(f.scenarios)-1]
	switch {
	case line.keyword == "hydroeval":
		current.args = words
	case line.keyword == "value" && len(words) == 2:
		current.values[words[0]] = words[1]
	case line.keyword == "leaves" && len(words) == 1:
		current.leaves = append(current.leaves, problem.Code(words[0]))
	case line.keyword == "to" && len(words) >= 2:
		current.answers = append(current.answers, answer{advice: words[0], action: words[1], words: words[2:]})
	default:
		return fmt.Errorf("a scenario has no line %s with %d words", line.keyword, len(words))
	}
	return nil
}

// writeScenarioInput writes an input as that of a case, or as a workbook of two tables with a blank line between them.
func writeScenarioInput(t *testing.T, input txtar.File) {
	name, data := decodeInput(t, input)
	if filepath.Ext(name) != ".xlsx" {
		writeFile(t, name, data)
		return
	}
	first, second, _ := strings.Cut(string(data), "\n\n")
	writeWorkbook(t, name, first, second)
}
