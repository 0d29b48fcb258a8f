package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"
)

// helpInputs is a script that makes the files that the examples of the help name.
const helpInputs = `
mkdir runs
cut -d, -f1-3 testdata/daily.csv > flow.csv
cp flow.csv runs/a.csv
cp testdata/gaps.csv runs/b.csv
cp testdata/surge.csv .
cut -d, -f1,2 surge.csv > obs.csv
cut -d, -f1,3 surge.csv > sim.csv
cp testdata/runs/*.csv .
sed 1s/sim_a,sim_b/old,new/ testdata/daily.csv > runs.csv
mkdir obs old new
cut -d, -f1,2 runs.csv > obs/a.csv
cut -d, -f1,3 runs.csv > old/a.csv
cut -d, -f1,4 runs.csv > new/a.csv
`

func TestHelpExamplesRun(t *testing.T) {
	top := newRootCommand(&app{}) // before any other test runs beside this one
	t.Parallel()
	folder := sandbox(t)
	mustSucceed(t, runIn(t, folder, "sh", "-ec", helpInputs))
	for _, command := range append(top.Commands(), top) {
		t.Run(command.Name(), func(t *testing.T) {
			if command.Example == "" {
				t.Fatal("the help has no example")
			}
			mustSucceed(t, runIn(t, folder, "sh", "-ec", command.Example))
		})
	}
}

func TestHelpFitsATerminal(t *testing.T) {
	const maxColumns = 80
	top := newRootCommand(&app{})
	for _, command := range append(top.Commands(), top) {
		args := strings.Fields(command.CommandPath() + " --help")[1:]
		for line := range strings.SplitSeq(mustSucceed(t, call(args...)), "\n") {
			if utf8.RuneCountInString(line) > maxColumns {
				t.Errorf("the help of %s has a line of over %d columns: %s", command.Name(), maxColumns, line)
			}
		}
	}
}

// docPages returns the paths of all pages in Markdown.
func docPages(t *testing.T) []string {
	t.Helper()
	var found []string
	for _, pattern := range []string{"*.md", "docs/*.md", "examples/*.md"} {
		matches, err := filepath.Glob(filepath.Join(root, pattern))
		must(t, err)
		found = append(found, matches...)
	}
	return found
}

var (
	consoleBlock = regexp.MustCompile("(?s)```console\n.*?```")
	// A command starts with "$ ", and its further lines with "> ".
	consoleCommand = regexp.MustCompile(`(?m)^\$ .*\n(> .*\n)*`)
)

// TestDocExamples runs the console blocks of a page in one folder, in order. Where a command is shown with
// output, it must give that output. Blocks of type sh build or install, and are checked by TestDocsNameWhatExists.
func TestDocExamples(t *testing.T) {
	t.Parallel()
	for _, page := range docPages(t) {
		t.Run(filepath.Base(page), func(t *testing.T) {
			t.Parallel()
			folder := sandboxWithExamples(t)
			current := consoleBlock.ReplaceAllStringFunc(readFile(t, page), func(block string) string {
				return runConsoleBlock(t, folder, block)
			})
			wantCurrent(t, page, current)
		})
	}
}

// runConsoleBlock returns a block with the output that its commands give now.
func runConsoleBlock(t *testing.T, folder, block string) string {
	shownOutputs := consoleCommand.Split(strings.TrimSuffix(block, "```"), -1)[1:]
	current := "```console\n"
	for i, command := range consoleCommand.FindAllString(block, -1) {
		current += command + runExample(t, folder, command, shownOutputs[i])
	}
	return current + "```"
}

// runExample returns the output of a command. If the page shows no output, the command must only succeed.
func runExample(t *testing.T, folder, command, shown string) string {
	script := strings.ReplaceAll(strings.TrimPrefix(command, "$ "), "\n> ", "\n")
	script = strings.Replace(script, "go run ./cmd/hydroeval", "hydroeval", 1) // which is this package
	for _, tool := range []string{"jq", "python3"} {
		if strings.Contains(script, tool+" ") && canSkip(tool) {
			t.Logf("skipped, as there is no %s on the PATH: %s", tool, script)
			return shown
		}
	}
	got := runIn(t, folder, "sh", "-c", "exec 2>&1\n"+script)
	if shown != "" {
		return got.stdout
	}
	if got.code != 0 {
		t.Errorf("%sfails: %s", command, got.stdout)
	}
	return ""
}

// canSkip reports whether a tool is missing on a developer's machine. In CI, every example must run.
func canSkip(tool string) bool {
	_, err := exec.LookPath(tool)
	return err != nil && os.Getenv("CI") == ""
}

var (
	makeTarget   = regexp.MustCompile("(?m)(?:^|`)make ([a-z]+)(?:$|`| )")
	linkedFile   = regexp.MustCompile(`\]\(([^)#]+)[^)]*\)`)
	archivedGlob = regexp.MustCompile(`(?m)^      - ([\w./*-]+)$`) // in .goreleaser.yaml
)

// captures returns the first group of each match in a text.
func captures(pattern *regexp.Regexp, text string) []string {
	var groups []string
	for _, match := range pattern.FindAllStringSubmatch(text, -1) {
		groups = append(groups, match[1])
	}
	return groups
}

func TestDocsNameWhatExists(t *testing.T) {
	makefile := readFile(t, root, "Makefile")
	archived := archivedFiles(t)
	for _, page := range docPages(t) {
		text := readFile(t, page)
		for _, target := range captures(makeTarget, text) {
			if !strings.Contains(makefile, "\n"+target+":") {
				t.Errorf("%s: the Makefile has no target %s", page, target)
			}
		}
		for _, link := range captures(linkedFile, text) {
			path := filepath.Join(filepath.Dir(page), link)
			if _, err := os.Stat(path); err != nil {
				t.Errorf("%s: %v", page, err)
			}
			if slices.Contains(archived, page) && !slices.Contains(archived, path) {
				t.Errorf("%s links to %s, which the archives lack", page, link)
			}
		}
	}
}

// archivedFiles returns the paths of the files that the archives of a release hold.
func archivedFiles(t *testing.T) []string {
	var paths []string
	for _, pattern := range captures(archivedGlob, readFile(t, root, ".goreleaser.yaml")) {
		matches, err := filepath.Glob(filepath.Join(root, pattern))
		must(t, err)
		paths = append(paths, matches...)
	}
	return paths
}

func TestArchitectureMatchesTheImports(t *testing.T) {
	t.Parallel()
	const format = `{{.ImportPath}} {{join .Imports " "}}`
	packages := mustSucceed(t, runIn(t, root, "go", "list", "-f", format, "./internal/..."))
	page := readFile(t, root, "docs", "architecture.md")
	for line := range strings.Lines(packages) {
		paths := strings.Fields(line)
		name := strings.TrimPrefix(paths[0], "hydroeval/")
		imports := listOwnPackages(paths[1:])
		row := regexp.MustCompile("(?m)^\\| `" + name + "` \\|.*\\| " + imports + " \\|$")
		if !row.MatchString(page) {
			t.Errorf("docs/architecture.md should say that %s imports %s", name, imports)
		}
	}
}

// listOwnPackages names those of the import paths that belong to this project, as the page's table does.
func listOwnPackages(paths []string) string {
	var names []string
	for _, path := range paths {
		if strings.HasPrefix(path, "hydroeval/") {
			names = append(names, filepath.Base(path))
		}
	}
	if len(names) == 0 {
		return "none"
	}
	slices.Sort(names)
	return strings.Join(names, ", ")
}
