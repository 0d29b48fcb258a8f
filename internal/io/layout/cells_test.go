package layout

import (
	"slices"
	"strings"
	"testing"
)

// Quotes follow RFC 4180 where a file keeps to it.
func TestSplitCells(t *testing.T) {
	cases := []struct {
		name, record string
		delimiter    byte
		want         []string
	}{
		{"outer blanks are removed", " a ,\tb\r\n", ',', []string{"a", "b"}},
		{"empty cells", "\ta\t\n", '\t', []string{"", "a", ""}},
		{"a delimiter in quotes", `"a,b",c`, ',', []string{"a,b", "c"}},
		{"a doubled quote", `"5"" pipe",c`, ',', []string{`5" pipe`, "c"}},
		{"text after the closing quote", `"a"b,c`, ',', []string{`"a"b`, "c"}},
		{"a quote that is not closed", `"a,b`, ',', []string{`"a`, "b"}},
		{"runs of blanks and tabs", "  a \t b\tc  \n", Blanks, []string{"a", "b", "c"}},
	}
	for _, c := range cases {
		t.Run(c.name, func(t *testing.T) {
			if got := TextsOf(SplitCells(nil, []byte(c.record), c.delimiter)); !slices.Equal(got, c.want) {
				t.Errorf("got %q, want %q", got, c.want)
			}
		})
	}
}

func TestNextRecord(t *testing.T) {
	cases := []struct{ name, record, rest string }{
		{"one line", "1,\"a\"\n", "2,b\n"},
		{"line breaks in a quoted cell", "1,\"a\nb\nc\",2\n", "3,d\n"},
		{"endsInQuotedCell: a sign for inches", "1,5\"\n", "2,6\"\n"},
		{"a quote in a comment", "# \"a\n", "b\"\n"},
		{"a quote that is never closed", "1,\"a\n", "2,b\n"},
		{"mayContinueQuotedCell: the next quote opens a cell", "1,\"a\n", "2,\"b\n"},
		{"looksLikeNextRow: ditto marks", "1,\",5\n", "2,\",6\n"},
	}
	for _, c := range cases {
		t.Run(c.name, func(t *testing.T) {
			length, lines := NextRecord([]byte(c.record + c.rest))
			if length != len(c.record) || lines != strings.Count(c.record, "\n") {
				t.Errorf("got %d bytes in %d lines, want %q", length, lines, c.record)
			}
		})
	}
}

func TestIsComment(t *testing.T) {
	type commentCase struct {
		name, line string
		want       bool
	}
	cases := []commentCase{
		{"a quoted comment", `"# a, b",,`, true},
		{"a quoted cell in a row", `"#7",1.5`, false},
		{"an error of a spreadsheet", "#N/A,1.5", false},
		{"a row", "1,2", false},
	}
	for _, mark := range commentMarks {
		cases = append(cases, commentCase{"the mark " + string(mark), " " + string(mark) + " remark", true})
	}
	for _, c := range cases {
		t.Run(c.name, func(t *testing.T) {
			if got := IsComment([]byte(c.line + "\n")); got != c.want {
				t.Errorf("IsComment(%q) = %t", c.line, got)
			}
		})
	}
}

func TestSeparatorLine(t *testing.T) {
	cases := []struct {
		name, line string
		want       byte
	}{
		{"as Excel reads it", "sep=;\r\n", ';'},
		{"in quotes and capitals", "\"SEP=,\"\n", ','},
		{"padded by a spreadsheet", "sep=;;;\n", ';'},
		{"two different characters", "sep=;,\n", 0},
		{"a letter", "sep=x\n", 0},
		{"a part of numbers", "sep=.\n", 0},
	}
	for _, c := range cases {
		t.Run(c.name, func(t *testing.T) {
			if got, _ := DeclaredDelimiter([]byte(c.line)); got != c.want {
				t.Errorf("got %q, want %q", got, c.want)
			}
		})
	}
}

func TestEndsInFlags(t *testing.T) {
	cases := []struct {
		name, record string
		want         bool
	}{
		{"words", "1,2,E,A:e", true},
		{"a number after a word", "1,2,E,-.5", false},
		{"a word for a missing value", "1,2,NA", false},
		{"a note past an empty cell", "1,2,,checked", false},
	}
	for _, c := range cases {
		t.Run(c.name, func(t *testing.T) {
			if got := EndsInFlags(SplitCells(nil, []byte(c.record), ','), 2); got != c.want {
				t.Errorf("EndsInFlags(%q) = %t", c.record, got)
			}
		})
	}
}

func TestTallyKeepsTheEarliestOccurrence(t *testing.T) {
	var early, late Tally
	early.Add(3, []byte("a"))
	early.Add(4, []byte("b"))
	late.Add(9, []byte("c"))
	late.Merge(early)
	late.Merge(Tally{})
	if want := (Tally{Count: 3, Line: 3, Example: "a"}); late != want {
		t.Errorf("got %v, want %v", late, want)
	}
}
