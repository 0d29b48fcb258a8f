package htmlreport

import (
	"bufio"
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

// page is what the template shows. All its strings are text, never markup.
type page struct {
	Title, Subtitle string
	VerdictTitle    string
	Verdict         []string // paragraphs
	Sections        []section
	ScriptRuns      []scriptRun // what the hydrograph can show: one, or one for each row of the table of results
	Version         string
}

// section is a part of the page. It shows what it has, in the order of these fields.
type section struct {
	Heading    string
	Hydrograph bool // the one that zooms; Figures then take its place where there is no script
	Figures    []figure
	Table      *table
	Facts      []output.Fact
	Lists      []list
	Notes      []string
}

// figure is a still picture.
type figure struct {
	Caption string
	plot.Figure
	Small bool // several stand side by side
}

// figures returns one picture at full width.
func figures(picture plot.Figure) []figure { return []figure{{Figure: picture}} }

// list is some lines under a heading. A list without lines is not shown.
type list struct {
	Heading string
	Lines   []string
	Folded  bool
}

// table is a table whose first column names the rows.
type table struct {
	ID          string
	Heads       []cell
	Rows        [][]cell
	ListsRuns   bool   // the script then lets the reader sort, filter and choose its rows
	FoldedUnder string // if set, the table is hidden until the reader opens this line
}

// cell is a text, or a number as it is shown.
type cell struct {
	Text     string
	Hint     string
	Wraps    bool // a long text takes several lines, so that the table stays narrow
	IsNumber bool
	Number   float64 // in full, to sort by; NaN is undefined
}

// scriptRun is one result, as the script gets it.
type scriptRun struct {
	Name      string      `json:"name"`
	Label     string      `json:"label"` // of the values
	Diagnosis []string    `json:"diagnosis"`
	Series    *PackedPair `json:"series"`
}

func (p *page) write(to io.Writer) error {
	script, err := joinModules("dom", "unpack", "axes", "hydrograph", "table", "start")
	if err != nil {
		return err
	}
	// The page's security policy lets only the script with this digest run.
	digest := sha256.Sum256([]byte(script))
	parsed, err := template.New("page").Funcs(template.FuncMap{
		"style":      func() template.CSS { return template.CSS(style) },
		"script":     func() template.JS { return template.JS(script) },
		"scriptHash": func() string { return base64.StdEncoding.EncodeToString(digest[:]) },
		"svg":        inlineSVG,
		"text":       func(text string) string { return phrase.Printable(strings.ToValidUTF8(text, "?")) },
		"full":       func(number float64) string { return strconv.FormatFloat(number, 'g', -1, 64) },
	}).Parse(layout)
	if err != nil {
		return err
	}
	out := bufio.NewWriter(to)
	if err := parsed.Execute(out, p); err != nil {
		return err
	}
	return out.Flush()
}

// joinModules makes one script of some modules. They then share a scope, so their imports and exports are removed.
func joinModules(names ...string) (string, error) {
	var joined []byte
	for _, name := range names {
		module, err := modules.ReadFile("script/" + name + ".js")
		if err != nil {
			return "", err
		}
		joined = append(joined, module...)
	}
	// A browser hashes the script without carriage returns, which a checkout may have added.
	return regexp.MustCompile(`(?m)^import .*|^export |\r`).ReplaceAllString(string(joined), ""), nil
}

// inlineSVG draws a figure. Its texts are escaped as they are drawn.
func inlineSVG(picture plot.Figure, centimetres float64) (template.HTML, error) {
	const screenDPI = 130 // long series are thinned to this fineness
	options := plot.Options{Format: plot.SVG, Width: centimetres * plot.Centimetre, DPI: screenDPI, Inline: true}
	svg, err := plot.Render(picture, options)
	return template.HTML(svg), err
}
