package main

import (
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"hydroeval/internal/io/output"
	"hydroeval/internal/plot"
)

// outputOptions are the flags that say how and where results are written.
type outputOptions struct {
	style output.Style
	path  string // "" or "-" is standard output
}

func (o *outputOptions) addFlags(cmd *cobra.Command) {
	g := flagGroup{cmd, "Output"}
	o.style.Format = output.Table
	choice(g, "-f, --format FORMAT", "how to write the results", &o.style.Format, output.Formats...)
	g.add("-o, --output FILE", "", "write to this file; its extension sets the format", into(&o.path, someText))
	g.add("--digits N", "", "significant digits in tables (default 4) and bare values; JSON and CSV keep all", into(&o.style.Digits, wholeFrom(1, 17)))
}

// otherFormats are extensions under which a text table would mislead.
var otherFormats = []string{".xlsx", ".xls", ".ods", ".tsv", ".png", ".svg", ".pdf", ".gz", ".html", ".xml", ".yaml", ".yml", ".nc", ".parquet"}

func (o *outputOptions) finish(a *app, cmd *cobra.Command) error {
	if o.path == "-" {
		o.path = ""
	}
	if o.path == "" {
		o.style.Width = terminalWidth(a.out)
	}
	switch format := output.FormatOf(o.path); {
	case cmd.Flags().Changed("format"):
	case format != "":
		o.style.Format = format
	case slices.Contains(otherFormats, strings.ToLower(filepath.Ext(o.path))):
		return usagef("-o %s: results are written as .csv, .json, .jsonl, .md or .txt; for another name give --format, and for a figure --plot", o.path)
	}
	return nil
}

// figureOptions are the flags of a figure.
type figureOptions struct {
	plot.Options
	path, label string
}

var figureFlags = []string{"title", "width", "height", "dpi"}

func (o *figureOptions) addPlotFlag(cmd *cobra.Command, shows string) {
	flagGroup{cmd, "Figure"}.add("--plot FILE", "", "draw "+shows+" into a .png, .svg or .pdf file", into(&o.path, someText))
	o.addLabelFlag(flagGroup{cmd, "Figure"})
	o.addFlags(cmd)
}

func (o *figureOptions) addLabelFlag(g flagGroup) {
	g.add("--label TEXT", "", "what the values are, such as 'Discharge (mm/d)' (default: what the files say)", into(&o.label, anyText))
}

func (o *figureOptions) addFlags(cmd *cobra.Command) {
	g := flagGroup{cmd, "Figure"}
	o.Width, o.DPI = plot.DefaultWidth, plot.DefaultDPI
	g.add("--title TEXT", "", "a title above the figure", into(&o.Title, anyText))
	g.add("--width LENGTH", "17cm", "the width, such as 8cm or 6in", into(&o.Width, length))
	g.add("--height LENGTH", "", "the height (default: what the content needs)", into(&o.Height, length))
	g.add("--dpi N", "200", "pixels per inch of a PNG", into(&o.DPI, wholeFrom(10, 1_000_000)))
}

func (o *figureOptions) finish(cmd *cobra.Command) error {
	if o.path == "" {
		if cmd.Flags().Lookup("plot") == nil {
			return nil
		}
		return needs(cmd, "--plot", append([]string{"label"}, figureFlags...)...)
	}
	var known bool
	switch o.Format, known = plot.FormatOf(o.path); {
	case known:
	case o.path == "-" || output.IsDevice(o.path):
		o.Format = plot.PNG
	default:
		return usagef("%s: a figure is a .png, .svg or .pdf file; change the extension", o.path)
	}
	return o.CheckSize()
}
