package main

import (
	"github.com/spf13/cobra"

	"hydroeval/internal/io/output"
	"hydroeval/internal/plot"
)

// figureFlags are the flags of a figure.
type figureFlags struct {
	plot.Options // without the Format, which each file has of its own
	path         string
	mapPath      string // "" unless a map is asked for
	label        string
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

// addMapFlag declares --map. subject says what the colours show.
func (f *figureFlags) addMapFlag(cmd *cobra.Command, subject string) {
	flagGroup{cmd, figureHeading}.add("--map FILE", into(&f.mapPath, someText),
		"draw a map of the stations, coloured by "+subject+"; it needs lat and lon from NetCDF or from --station-table")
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

// finish checks the extensions of the files, and the size.
func (f *figureFlags) finish(cmd *cobra.Command) error {
	if f.path == "" && f.mapPath == "" {
		if cmd.Flags().Lookup("plot") == nil { // report has a title and a label of its own
			return nil
		}
		return refuseWithout(cmd, "--plot", append([]string{"label"}, layoutFlagNames...)...)
	}
	for _, path := range []string{f.path, f.mapPath} {
		if _, isKnown := figureFormat(path); path != "" && !isKnown {
			return usagef("%s: a figure is a .png, .svg or .pdf file; change the extension", path)
		}
	}
	return f.CheckSize()
}

// checkStandardOutput refuses to send two things there. tablePath is where the results go.
func (f *figureFlags) checkStandardOutput(tablePath string) error {
	switch {
	case f.path == standardStream && tablePath == standardStream:
		return usagef("--plot - writes the figure to standard output; send the results to a file with -o")
	case f.mapPath == standardStream && (tablePath == standardStream || f.path == standardStream):
		return usagef("--map - writes the map to standard output; send the results and any other figure to files")
	}
	return nil
}

// figureFormat takes the format from the extension. A stream gets a PNG.
func figureFormat(path string) (format plot.Format, isKnown bool) {
	format, isKnown = plot.FormatOf(path)
	if !isKnown && (path == standardStream || output.IsDevice(path)) {
		return plot.PNG, true
	}
	return format, isKnown
}
