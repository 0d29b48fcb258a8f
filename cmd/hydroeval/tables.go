package main

import (
	"cmp"
	"path/filepath"
	"slices"
	"strings"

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

// finish chooses the format, and refuses a file whose extension promises another kind of content.
func (f *tableFlags) finish(a *app, given givenValues) error {
	if f.path == standardStream {
		f.style.Width = terminalWidth(a.out)
	}
	f.style.Format = resultFormat(given)
	isFormatMeantForFile := given["format"].rank >= given["output"].rank
	if hasForeignExtension(f.path) && !isFormatMeantForFile {
		return usagef("-o %s: results are written as .csv, .json, .jsonl, .md or .txt; "+
			"for another name give --format, and for a figure use --plot", f.path)
	}
	return nil
}

// resultFormat takes the format from the extension of --output, unless --format beats it.
func resultFormat(given givenValues) output.Format {
	named := output.Format(strings.ToLower(given.text("format")))
	beatsExtension := given["format"].rank == onCommandLine || given["format"].rank > given["output"].rank
	if beatsExtension {
		return named
	}
	return cmp.Or(output.FormatOf(given.text("output")), named, output.Table)
}

// hasForeignExtension reports a path whose extension promises something other than a text table.
func hasForeignExtension(path string) bool {
	foreign := []string{
		".xlsx", ".xls", ".ods", ".tsv", ".png", ".svg", ".pdf",
		".gz", ".html", ".xml", ".yaml", ".yml", ".nc", ".parquet",
	}
	return slices.Contains(foreign, strings.ToLower(filepath.Ext(path)))
}
