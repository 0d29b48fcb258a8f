package main

import (
	"bytes"
	"cmp"
	"compress/gzip"
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"reflect"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
)

// testCase is a command line with its right answer.
type testCase struct {
	Name, Source, Stdin, Encoding string
	Args                          []string
	Files, Env                    map[string]string
	Exit                          int
	Expect                        map[string]any // by path into the JSON output
	Tolerance                     float64        // relative; 1e-9 if not given
	Stdout, Stderr                []string       // regular expressions
	StdoutLacks                   []string       `json:"stdout_lacks"`
	StderrLacks                   []string       `json:"stderr_lacks"`
	Creates                       map[string]string
	Absent                        []string
}

func TestCases(t *testing.T) {
	suites, _ := filepath.Glob(filepath.Join(root, "testdata", "cases", "*.json"))
	if len(suites) == 0 {
		t.Fatal("no cases")
	}
	for _, suite := range suites {
		var cases []testCase
		decoder := json.NewDecoder(strings.NewReader(readFile(t, suite)))
		decoder.DisallowUnknownFields()
		must(t, decoder.Decode(&cases))
		for _, c := range cases {
			t.Run(strings.TrimSuffix(filepath.Base(suite), ".json")+"/"+c.Name, func(t *testing.T) {
				t.Parallel()
				folder := sandbox(t)
				c.check(t, folder, c.run(t, folder))
			})
		}
	}
}

func (c testCase) run(t *testing.T, folder string) finished {
	encoder := map[string]encoding.Encoding{
		"": unicode.UTF8, "utf-16": unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), "cp1252": charmap.Windows1252, "latin-1": charmap.ISO8859_1,
	}[c.Encoding].NewEncoder()
	for name, text := range c.Files {
		data, err := encoder.Bytes([]byte(text))
		must(t, err)
		if strings.HasSuffix(name, ".gz") {
			var packed bytes.Buffer
			w := gzip.NewWriter(&packed)
			_, err = w.Write(data)
			must(t, errors.Join(err, w.Close()))
			data = packed.Bytes()
		}
		writeFile(t, filepath.Join(folder, name), data)
	}
	process := exec.Command("hydroeval", c.Args...)
	if c.Expect != nil {
		process.Args = append(process.Args, "-f", "json")
	}
	process.Dir, process.Stdin, process.Env = folder, strings.NewReader(c.Stdin), os.Environ()
	for name, value := range c.Env {
		process.Env = append(process.Env, name+"="+value)
	}
	return finish(t, process)
}

func (c testCase) check(t *testing.T, folder string, got finished) {
	if got.code != c.Exit {
		t.Fatalf("exit code %d, want %d: %s", got.code, c.Exit, got.stderr)
	}
	match := func(patterns []string, text string, want bool) {
		for _, pattern := range patterns {
			if regexp.MustCompile("(?im)"+strings.ReplaceAll(pattern, `\Z`, `\z`)).MatchString(text) != want {
				t.Errorf("matching %s is not %t in %.400q", pattern, want, text)
			}
		}
	}
	match(c.Stdout, got.stdout, true)
	match(c.Stderr, got.stderr, true)
	match(c.StdoutLacks, got.stdout, false)
	match(c.StderrLacks, got.stderr, false)
	for name, pattern := range c.Creates {
		byBytes, err := charmap.ISO8859_1.NewDecoder().String(readFile(t, folder, name))
		must(t, err)
		match([]string{pattern}, byBytes, true)
	}
	for _, name := range c.Absent {
		if _, err := os.Stat(filepath.Join(folder, name)); err == nil {
			t.Errorf("%s exists", name)
		}
	}
	var document any
	if c.Expect != nil {
		must(t, json.Unmarshal([]byte(got.stdout), &document))
	}
	for path, want := range c.Expect {
		if value, found := lookUp(document, path); !found || !agrees(value, want, cmp.Or(c.Tolerance, 1e-9)) {
			t.Errorf("%s is %v, want %v (%s)", path, value, want, c.Source)
		}
	}
}

func lookUp(node any, path string) (any, bool) {
	for key := range strings.SplitSeq(path, "/") {
		found := false
		switch parent := node.(type) {
		case map[string]any:
			node, found = parent[key]
		case []any:
			if i, err := strconv.Atoi(key); err == nil && i < len(parent) {
				node, found = parent[i], true
			}
		}
		if !found {
			return nil, false
		}
	}
	return node, true
}

func agrees(got, want any, tolerance float64) bool {
	number, isNumber := got.(float64)
	switch want := want.(type) {
	case float64:
		return isNumber && math.Abs(number-want) <= max(1e-11, tolerance*math.Abs(want))
	case map[string]any:
		if length, ok := want["len"].(float64); ok {
			return got != nil && reflect.ValueOf(got).Len() == int(length)
		}
		if bounds, ok := want["between"].([]any); ok {
			return isNumber && number >= bounds[0].(float64) && number <= bounds[1].(float64)
		}
		text := fmt.Sprint(got)
		return regexp.MustCompile("(?i)" + want["matches"].(string)).MatchString(text)
	}
	return reflect.DeepEqual(got, want)
}
