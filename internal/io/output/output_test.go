package output

import (
	"bytes"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

func TestRounded(t *testing.T) {
	for value, want := range map[float64]string{
		0: "0", 0.5: "0.5000", -0.00123456: "-0.001235", 9.9996: "10.00", 12345.6: "12350", 1234567: "1.235e+06", 1e-7: "1.000e-07", math.Inf(1): "n/a",
	} {
		if got := Rounded(value, 4); got != want {
			t.Errorf("%v gives %s, want %s", value, got, want)
		}
	}
}

func render(t *testing.T, d *Document, style Style) string {
	t.Helper()
	var out bytes.Buffer
	err := Write(&out, d, style)
	text := out.Bytes()
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

func manyMetrics(sims ...string) *Document {
	d := &Document{}
	for _, name := range strings.Fields("first second third fourth fifth sixth seventh eighth") {
		d.Metrics = append(d.Metrics, Metric{Name: name})
	}
	for _, sim := range sims {
		values := make([]Value, len(d.Metrics))
		values[0] = Value{Number: math.NaN(), Cause: "obs is constant"}
		d.Results = append(d.Results, Result{File: "q.csv", Sim: sim, Obs: "obs", Values: values})
	}
	return d
}

func TestWideTablesFitTheTerminal(t *testing.T) {
	text := render(t, manyMetrics("a", "b"), Style{Width: 40})
	for line := range strings.Lines(text) {
		if len(line) > 41 {
			t.Errorf("too wide: %q", line)
		}
	}
	if strings.Count(text, "\nb ") != 2 || !strings.Contains(text, "eighth") || !strings.Contains(text, "n/a for first: obs is constant") {
		t.Errorf("rows, columns or the footnote are lost:\n%s", text)
	}
}

func TestTextStaysText(t *testing.T) {
	d := manyMetrics("-a\x1b[2J\u202e", "@b|<i>\n")
	for format, c := range map[Format]struct{ has, lacks []string }{
		Table:    {[]string{"-a[2J"}, []string{"\x1b", "\u202e"}},
		CSV:      {[]string{",'-a", `,"'@b`, ",0,0,,0,"}, []string{"NaN"}},
		Markdown: {[]string{`-a\[2J`, `@b\|&lt;i\>`}, []string{"\x1b", "<i>"}},
		JSON:     {[]string{`\u001b`, `"first": null`}, []string{"NaN"}},
		Values:   {[]string{"NaN 0 0"}, []string{"obs"}},
	} {
		text := render(t, d, Style{Format: format})
		for _, part := range c.has {
			if !strings.Contains(text, part) {
				t.Errorf("%s lacks %q:\n%s", format, part, text)
			}
		}
		for _, part := range c.lacks {
			if strings.Contains(text, part) {
				t.Errorf("%s has %q", format, part)
			}
		}
	}
}

func TestWritingKeepsLinksAndModes(t *testing.T) {
	folder := t.TempDir()
	target, link := filepath.Join(folder, "real.csv"), filepath.Join(folder, "link.csv")
	if os.WriteFile(target, nil, 0o600) != nil || os.Symlink(target, link) != nil {
		t.Skip("no symbolic links here")
	}
	if err := new(Files).Write(Output{link, Bytes([]byte("new"))}); err != nil {
		t.Fatal(err)
	}
	data, _ := os.ReadFile(target)
	entries, _ := os.ReadDir(folder)
	if info, err := os.Stat(target); err != nil || string(data) != "new" || info.Mode().Perm() != 0o600 || len(entries) != 2 {
		t.Errorf("got %q, %v, %v", data, info, entries)
	}
}

func TestALongTableOfDetailsLooksLikeAShortOne(t *testing.T) {
	table := func(rows int) []string {
		detail := &Detail{Key: "rows", Lead: 1, Columns: []Metric{{Name: "name"}, {Name: "x"}}}
		result := Result{Sim: "水", Rows: slices.Values(slices.Repeat([][]any{{"a long name", -1.5}, {nil, 20.0}}, rows/2))}
		var out bytes.Buffer
		if err := Write(&out, &Document{Detail: detail, Results: []Result{result, {Sim: "b"}}}, Style{Format: Table}); err != nil {
			t.Fatal(err)
		}
		return strings.Split(strings.TrimSpace(out.String()), "\n")
	}
	short, long := table(2), table(2*mostHeldRows)
	if len(long) != len(short)+2*mostHeldRows-2 || !slices.Equal(short, long[:len(short)]) {
		t.Errorf("short:\n%s\nlong:\n%s", strings.Join(short, "\n"), strings.Join(long[:len(short)], "\n"))
	}
}
