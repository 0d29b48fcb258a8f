package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"math"
	"os"
	"path/filepath"
	"reflect"
	"regexp"
	"strconv"
	"strings"
	"testing"
)

// absoluteTolerance is the error that any number may have. It matters where the right answer is 0.
const absoluteTolerance = 1e-11

// TestCases runs the files of testdata/cases. To run one: go test -run TestCases/TOPIC/NAME.
func TestCases(t *testing.T) {
	paths, err := filepath.Glob(filepath.Join(root, "testdata", "cases", "*", "*.txtar"))
	must(t, err)
	if len(paths) == 0 {
		t.Fatal("there are no cases")
	}
	for _, path := range paths {
		topic := filepath.Base(filepath.Dir(path))
		name := strings.TrimSuffix(filepath.Base(path), ".txtar")
		t.Run(topic+"/"+name, func(t *testing.T) { runCase(t, readCase(t, path)) })
	}
}

// caseRun is a case whose command has run. Its files are in the working directory.
type caseRun struct {
	testCase
	got     finished
	drawing *drawing // made by the first check that needs it
}

func runCase(t *testing.T, c testCase) {
	t.Chdir(sandbox(t))
	for name, data := range c.files {
		writeFile(t, name, data)
	}
	for name, value := range c.env {
		t.Setenv(name, value)
	}
	stdin := ""
	if c.stdin != "" {
		stdin = readFile(t, c.stdin)
	}
	run := caseRun{testCase: c, got: callWithInput(stdin, c.args...)}
	if run.got.code != c.exit {
		t.Fatalf("the exit code is %d, want %d: %s", run.got.code, c.exit, run.got.stderr)
	}
	wantOnlyListedWarnings(t, run.got)
	for _, check := range c.checks {
		if err := run.check(t, check); err != nil {
			t.Errorf("%s %s: %v", check.keyword, check.rest, err)
		}
	}
	if t.Failed() && c.source != "" {
		t.Log("the source of the expected values is:", c.source)
	}
}

// check returns an error that says what was found, if that is not what the line expects.
func (r *caseRun) check(t *testing.T, line directive) error {
	switch line.keyword {
	case "json":
		return r.checkJSON(t, line.rest)
	case "stdout":
		return checkMatch(line.rest, r.got.stdout)
	case "stderr":
		return checkMatch(line.rest, r.got.stderr)
	case "stdout-lacks":
		return checkNoMatch(line.rest, r.got.stdout)
	case "stderr-lacks":
		return checkNoMatch(line.rest, r.got.stderr)
	case "file":
		name, pattern := cutWord(line.rest)
		return checkMatch(pattern, readFile(t, name))
	case "absent":
		if _, err := os.Stat(line.rest); !errors.Is(err, fs.ErrNotExist) {
			return errors.New("the file exists")
		}
		return nil
	case "png":
		return checkPNG(t, line.rest)
	case "svg":
		return r.checkSVG(t, line.rest)
	}
	return errors.New("there is no such kind of check")
}

// compilePattern makes a pattern ignore case, and lets ^ and $ match at every line.
func compilePattern(pattern string) *regexp.Regexp { return regexp.MustCompile("(?im)" + pattern) }

func checkMatch(pattern, text string) error {
	if pattern == "" || !compilePattern(pattern).MatchString(text) {
		return fmt.Errorf("no match in %.1000q", text)
	}
	return nil
}

func checkNoMatch(pattern, text string) error {
	if compilePattern(pattern).MatchString(text) {
		return fmt.Errorf("a match in %.1000q", text)
	}
	return nil
}

// checkJSON checks a line like "results/0/n = 120" against standard output.
func (r *caseRun) checkJSON(t *testing.T, line string) error {
	path, condition := cutWord(line)
	var document any
	must(t, json.Unmarshal([]byte(r.got.stdout), &document))
	value, found := lookUp(document, path)
	if !found {
		return errors.New("the output has no such path")
	}
	if !r.satisfies(t, value, condition) {
		return fmt.Errorf("got %v", value)
	}
	return nil
}

func (r *caseRun) satisfies(t *testing.T, value any, condition string) bool {
	operator, operand := cutWord(condition)
	switch operator {
	case "=":
		var want any
		must(t, json.Unmarshal([]byte(operand), &want))
		return isEqualWithin(value, want, r.tolerance)
	case "between":
		low, high := cutWord(operand)
		number, isNumber := value.(float64)
		return isNumber && parseNumber(t, low) <= number && number <= parseNumber(t, high)
	case "length":
		return value != nil && reflect.ValueOf(value).Len() == int(parseNumber(t, operand))
	case "matches":
		return checkMatch(operand, fmt.Sprint(value)) == nil
	}
	t.Fatalf("there is no operator %q", operator)
	return false
}

// isEqualWithin compares two numbers with a relative tolerance, and other values exactly.
func isEqualWithin(got, want any, tolerance float64) bool {
	gotNumber, gotIsNumber := got.(float64)
	wantNumber, wantIsNumber := want.(float64)
	if gotIsNumber && wantIsNumber {
		return math.Abs(gotNumber-wantNumber) <= max(absoluteTolerance, tolerance*math.Abs(wantNumber))
	}
	return reflect.DeepEqual(got, want)
}

// lookUp follows a path of keys and indices, such as results/0/n, into a JSON document.
func lookUp(node any, path string) (value any, found bool) {
	for key := range strings.SplitSeq(path, "/") {
		node, found = childOf(node, key)
		if !found {
			return nil, false
		}
	}
	return node, true
}

func childOf(node any, key string) (child any, found bool) {
	switch parent := node.(type) {
	case map[string]any:
		child, found = parent[key]
		return child, found
	case []any:
		index, err := strconv.Atoi(key)
		if err == nil && index < len(parent) {
			return parent[index], true
		}
	}
	return nil, false
}
