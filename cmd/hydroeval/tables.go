package main

import (
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"hydroeval/internal/io/output"
)

// tableFlags are the flags that say how and where the results are written.
type tableFlags struct {
	style output.Style
	path  string
}

func (f *tableFlags) addFlags(g flagGroup) {
	const maxDigits = 17 // all that a float64 has
	f.style.Format = output.Table
	f.path = standardStream
	addChoice(g, "-f, --format FORMAT", &f.style.Format, "how to write the results", output.Formats...)
	g.add("-o, --output FILE", into(&f.path, someText), "write the results to this file; its extension sets the format")
	g.add("--digits N", into(&f.style.Digits, wholeBetween(1, maxDigits)),
		"the significant digits in tables (default 4) and in the format value; JSON and CSV keep all digits")
}

// finish takes the format from the file's extension, unless --format is on the command line.
func (f *tableFlags) finish(a *app, cmd *cobra.Command) error {
	if f.path == standardStream {
		f.style.Width = terminalWidth(a.out)
	}
	if cmd.Flags().Changed("format") {
		return nil
	}
	if format := output.FormatOf(f.path); format != "" {
		f.style.Format = format
		return nil
	}
	if hasForeignExtension(f.path) {
		return usagef("-o %s: results are written as .csv, .json, .jsonl, .md or .txt; "+
			"for another name give --format, and for a figure use --plot", f.path)
	}
	return nil
}

// hasForeignExtension reports a path whose extension promises something other than a text table.
func hasForeignExtension(path string) bool {
	foreign := []string{
		".xlsx", ".xls", ".ods", ".tsv", ".png", ".svg", ".pdf",
		".gz", ".html", ".xml", ".yaml", ".yml", ".nc", ".parquet",
	}
	return slices.Contains(foreign, strings.ToLower(filepath.Ext(path)))
}
