package main

// This file reads the files of testdata/cases. testdata/README.md describes their format.

import (
	"bytes"
	"compress/gzip"
	"errors"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
)

// defaultTolerance is the relative error that a number may have, unless its case sets another.
const defaultTolerance = 1e-9

// testCase is a command line with its inputs and its right answer.
type testCase struct {
	args      []string
	files     map[string][]byte
	env       map[string]string
	stdin     string // the name of one of the files
	exit      int
	tolerance float64
	source    string // the package or formula that gave the expected values
	checks    []directive
}

// directive is a line of a case, such as "stderr no such file".
type directive struct {
	keyword string
	rest    string
}

func readCase(t *testing.T, path string) testCase {
	t.Helper()
	archive, err := txtar.ParseFile(path)
	must(t, err)
	c := testCase{files: map[string][]byte{}, env: map[string]string{}, tolerance: defaultTolerance}
	for _, file := range archive.Files {
		name, data := decodeInput(t, file)
		c.files[name] = data
	}
	for _, line := range parseDirectives(string(archive.Comment)) {
		c.add(t, line)
	}
	if c.args == nil {
		t.Fatal("the case has no line that starts with hydroeval")
	}
	return c
}

func (c *testCase) add(t *testing.T, line directive) {
	t.Helper()
	switch line.keyword {
	case "hydroeval":
		if c.args != nil {
			t.Fatal("the case has two command lines")
		}
		c.args = splitWords(line.rest)
	case "copy":
		input, name := cutWord(line.rest)
		c.files[name] = []byte(readFile(t, root, "testdata", "cases", "inputs", input))
	case "env":
		name, value, _ := strings.Cut(line.rest, "=")
		c.env[name] = value
	case "stdin":
		c.stdin = line.rest
	case "exit":
		c.exit = int(parseNumber(t, line.rest))
	case "tolerance":
		c.tolerance = parseNumber(t, line.rest)
	case "source":
		c.source = line.rest
	default:
		c.checks = append(c.checks, line)
	}
}

// lineBreak is a backslash at the end of a line, with the indent of the next line.
var lineBreak = regexp.MustCompile(`\\\n *`)

func parseDirectives(text string) []directive {
	var directives []directive
	for line := range strings.Lines(lineBreak.ReplaceAllString(text, "")) {
		line = strings.TrimSpace(line)
		if line == "" || strings.HasPrefix(line, "#") {
			continue
		}
		keyword, rest := cutWord(line)
		directives = append(directives, directive{keyword: keyword, rest: rest})
	}
	return directives
}

// cutWord returns the first word of a text, and what follows it.
func cutWord(text string) (word, rest string) {
	word, rest, _ = strings.Cut(text, " ")
	return word, strings.TrimSpace(rest)
}

// quotedOrBareWord is a text in single quotes, a text in double quotes, or a word without blanks.
var quotedOrBareWord = regexp.MustCompile(`'([^']*)'|"([^"]*)"|(\S+)`)

// splitWords splits a command line into its arguments. Quotes enclose a whole argument.
func splitWords(line string) []string {
	words := []string{}
	for _, match := range quotedOrBareWord.FindAllStringSubmatch(line, -1) {
		words = append(words, strings.Join(match[1:], "")) // Only one of the groups is not empty.
	}
	return words
}

func parseNumber(t *testing.T, text string) float64 {
	t.Helper()
	number, err := strconv.ParseFloat(text, 64)
	must(t, err)
	return number
}

// conversion turns the plain text of an input into bytes that a text editor would not keep.
type conversion struct {
	name  string
	apply func([]byte) ([]byte, error)
}

// conversions are applied in this order, however the case lists them.
var conversions = []conversion{
	{"no-final-newline", func(text []byte) ([]byte, error) { return bytes.TrimSuffix(text, []byte("\n")), nil }},
	{"escapes", unescape},
	{"crlf", func(text []byte) ([]byte, error) { return bytes.ReplaceAll(text, []byte("\n"), []byte("\r\n")), nil }},
	{"bom", unicode.UTF8BOM.NewEncoder().Bytes},
	{"utf-16", unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().Bytes},
	{"windows-1252", charmap.Windows1252.NewEncoder().Bytes},
	{"gzip", compress},
}

// decodeInput returns the name and the bytes of a file whose header is like "q.csv (crlf, utf-16)".
func decodeInput(t *testing.T, file txtar.File) (name string, data []byte) {
	t.Helper()
	name, list := cutWord(file.Name)
	wanted := strings.FieldsFunc(list, func(r rune) bool { return strings.ContainsRune("(), ", r) })
	data = file.Data
	applied := 0
	for _, conversion := range conversions {
		if slices.Contains(wanted, conversion.name) {
			var err error
			data, err = conversion.apply(data)
			must(t, err)
			applied++
		}
	}
	if applied != len(wanted) {
		t.Fatalf("%s names an unknown conversion", file.Name)
	}
	return filepath.FromSlash(name), data
}

// unescape reads escapes such as \x1b and \r as Go does, and joins a line that ends in a backslash to the next.
func unescape(text []byte) ([]byte, error) {
	joined := lineBreak.ReplaceAllString(string(text), "")
	literal := strings.NewReplacer("\n", `\n`, `"`, `\"`).Replace(joined)
	plain, err := strconv.Unquote(`"` + literal + `"`)
	return []byte(plain), err
}

func compress(data []byte) ([]byte, error) {
	var compressed bytes.Buffer
	writer := gzip.NewWriter(&compressed)
	_, writeErr := writer.Write(data)
	closeErr := writer.Close()
	return compressed.Bytes(), errors.Join(writeErr, closeErr)
}
