// Package htmlreport writes the HTML report: one file, which needs no network and is readable without its script.
package htmlreport

import (
	"bufio"
	"cmp"
	"crypto/sha256"
	"embed"
	"encoding/base64"
	"html/template"
	"io"
	"regexp"
	"strconv"
	"strings"

	"hydroeval/internal/io/output"
	"hydroeval/internal/phrase"
	"hydroeval/internal/plot"
)

var (
	//go:embed page.html
	layout string
	//go:embed page.css
	style string
	//go:embed script
	modules embed.FS
)

// Page is a report. All its strings are text, never markup.
type Page struct {
	Title, Subtitle string
	Headline        string
	Verdict         []string
	Sections        []Section
	Gauges          []Gauge // what the hydrograph can show: one, or one for each row of the table that lists them
	Version         string
}

// Section is a part of the page. It shows what it has, in the order of these fields.
type Section struct {
	Heading    string
	Hydrograph bool // the one that zooms; Figures then stand in for it where there is no script
	Figures    []Figure
	Table      *Table
	Facts      []output.Fact
	Lists      []List
	Notes      []string
}

// Figure is a still picture.
type Figure struct {
	Caption string
	plot.Figure
	Small bool // several stand side by side
}

// List is some lines under a heading.
type List struct {
	Heading string
	Lines   []string
	Folded  bool
}

// Table is a table whose first column names the rows.
type Table struct {
	ID     string
	Heads  []Cell
	Rows   [][]Cell
	Lists  bool   // it lists the Gauges, and so sorts, filters and chooses among them
	Folded string // if given, the table is hidden under this line
}

// Cell is a text, or a number as it is shown.
type Cell struct {
	Text     string
	Hint     string
	IsNumber bool
	Number   float64 // in full, to sort by; NaN is undefined
}

// Gauge is one result, as the script gets it.
type Gauge struct {
	Name      string   `json:"name"`
	Label     string   `json:"label"` // of the values
	Diagnosis []string `json:"diagnosis"`
	Series    *Series  `json:"series"`
}

// Write writes the page.
func (p *Page) Write(to io.Writer) error {
	script, err := joinModules("dom", "unpack", "axes", "hydrograph", "table", "start")
	if err != nil {
		return err
	}
	digest := sha256.Sum256([]byte(script))
	page, err := template.New("page").Funcs(template.FuncMap{
		"style":      func() template.CSS { return template.CSS(style) },
		"script":     func() template.JS { return template.JS(script) },
		"scriptHash": func() string { return base64.StdEncoding.EncodeToString(digest[:]) },
		"svg":        inline,
		"text":       func(text string) string { return phrase.Printable(strings.ToValidUTF8(text, "?")) },
		"full":       func(number float64) string { return strconv.FormatFloat(number, 'g', -1, 64) },
	}).Parse(layout)
	if err != nil {
		return err
	}
	out := bufio.NewWriter(to)
	err = page.Execute(out, p)
	return cmp.Or(out.Flush(), err)
}

// joinModules makes one script of some modules. They then share a scope, so their imports and exports go.
func joinModules(names ...string) (string, error) {
	var all []byte
	for _, name := range names {
		module, err := modules.ReadFile("script/" + name + ".js")
		if err != nil {
			return "", err
		}
		all = append(all, module...)
	}
	// A browser hashes the script without carriage returns, which a checkout may have added.
	return regexp.MustCompile(`(?m)^import .*|^export |\r`).ReplaceAllString(string(all), ""), nil
}

// inline draws a figure. Its texts are escaped as they are drawn.
func inline(figure plot.Figure, centimetres float64) (template.HTML, error) {
	svg, err := plot.Render(figure, plot.Options{Format: plot.SVG, Width: centimetres * plot.Centimetre, DPI: 130, Inline: true})
	return template.HTML(svg), err
}
