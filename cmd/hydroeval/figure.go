package main

import (
	"github.com/spf13/cobra"

	"hydroeval/internal/io/output"
	"hydroeval/internal/plot"
)

// figureFlags are the flags of a figure.
type figureFlags struct {
	plot.Options
	path  string
	label string
}

// layoutFlagNames are the flags that addLayoutFlags declares.
var layoutFlagNames = []string{"title", "width", "height", "dpi"}

// addPlotFlags declares --plot and the flags that go with it. subject says what the figure shows.
func (f *figureFlags) addPlotFlags(cmd *cobra.Command, subject string) {
	g := flagGroup{cmd, figureHeading}
	g.add("--plot FILE", into(&f.path, someText), "draw "+subject+" into a .png, .svg or .pdf file")
	f.addLabelFlag(g)
	f.addLayoutFlags(g)
}

func (f *figureFlags) addLabelFlag(g flagGroup) {
	g.add("--label TEXT", into(&f.label, anyText),
		"the label of the values, such as 'Discharge (mm/d)' (default: what the files say)")
}

func (f *figureFlags) addLayoutFlags(g flagGroup) {
	f.Width = plot.DefaultWidth
	f.DPI = plot.DefaultDPI
	g.add("--title TEXT", into(&f.Title, anyText), "a title above the figure")
	g.add("--width LENGTH", into(&f.Width, paperLength), "the width, such as 8cm or 6in").showDefault("17cm")
	g.add("--height LENGTH", into(&f.Height, paperLength), "the height (default: what the content needs)")
	g.add("--dpi N", into(&f.DPI, wholeBetween(10, 1_000_000)), "the pixels per inch of a PNG").showDefault("200")
}

// finish takes the format from the file's extension, and checks the size.
func (f *figureFlags) finish(cmd *cobra.Command) error {
	if f.path == "" {
		if cmd.Flags().Lookup("plot") == nil { // report has a title and a label of its own
			return nil
		}
		return refuseWithout(cmd, "--plot", append([]string{"label"}, layoutFlagNames...)...)
	}
	format, isKnown := plot.FormatOf(f.path)
	switch {
	case isKnown:
		f.Format = format
	case f.path == standardStream || output.IsDevice(f.path):
		f.Format = plot.PNG
	default:
		return usagef("%s: a figure is a .png, .svg or .pdf file; change the extension", f.path)
	}
	return f.CheckSize()
}
