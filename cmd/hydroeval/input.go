package main

import (
	"errors"
	"math"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"hydroeval/internal/batch"
	"hydroeval/internal/io/ingest"
	"hydroeval/internal/io/layout"
	"hydroeval/internal/io/source"
	"hydroeval/internal/io/spelling"
	"hydroeval/internal/roles"
)

// inputOptions are the flags that say what to read, and how.
type inputOptions struct {
	reading   ingest.Options
	columns   roles.Selection
	obsFile   string
	filesFrom string
}

func (o *inputOptions) addColumnFlags(cmd *cobra.Command) {
	g := flagGroup{cmd, "Column"}
	g.add("--sim COL", "", "the simulated column, by name or position; repeat it, or give a comma list or a glob", each(&o.columns.Sim, false, someText))
	g.add("--obs COL", "", "the observed column", into(&o.columns.Obs, someText))
	g.add("--time COL[,COL...]", "", "the time column, or those of its parts", each(&o.reading.Time, true, someText))
	g.add("--id COL", "", "a column of stations; each gets its own result", into(&o.reading.ID, someText))
}

func (o *inputOptions) addFileFlags(cmd *cobra.Command) {
	g := flagGroup{cmd, "Column"}
	g.add("--obs-file FILE", "", "take the observations from this file; {name} stands for each FILE's name without its extension", into(&o.obsFile, someText))
	g.add("--files-from LIST", "", "read the names of the files from LIST, one on each line", into(&o.filesFrom, someText))
}

func (o *inputOptions) addReadingFlags(cmd *cobra.Command) {
	g, r := flagGroup{cmd, "Reading"}, &o.reading
	g.offer(g.add("--delimiter CHAR", "", "what parts the cells: a character, tab or space", into(&r.Delimiter, delimiter)), "comma", "semicolon", "tab", "pipe", "space")
	g.offer(g.add("--decimal CHAR", "", "the decimal mark: point or comma", into(&r.Decimal, decimalMark)), "point", "comma")
	g.add("--encoding NAME", "", "the text encoding, such as utf-16le or iso-8859-2", into(&r.Encoding, checked(source.CheckEncoding)))
	g.add("--skip N", "", "pass over the first N lines", into(&r.Skip, wholeFrom(0, math.MaxInt)))
	g.add("--sheet NAME", "", "the sheet of a workbook, by name or position", into(&r.Sheet, someText))
	g.add("--time-format FORMAT", "", `how times are written, as in strftime: "%d.%m.%y %H:%M"; %s reads Unix seconds, excel reads day numbers`,
		into(&r.TimeFormat, checked(spelling.CheckTimeFormat)))
	choice(g, "--date-order ORDER", "how to read 03/02/2001", &r.DateOrder, spelling.DayFirst, spelling.MonthFirst)
	g.add("--na MARK", "", "further marks for a missing value; repeat it, or give a comma list", each(&r.NA, false, anyText))
	g.toggle("--no-auto-na", "keep codes such as -999 as values", &o.columns.KeepCodes)
	g.add("--max-values N", "500000000", "the most values to hold of one input", into(&r.MaxValues, wholeFrom(1, math.MaxInt)))
}

func delimiter(text string) (byte, error) {
	named := map[string]byte{"comma": ',', "semicolon": ';', "tab": '\t', `\t`: '\t', "pipe": '|',
		"space": layout.Blanks, "blank": layout.Blanks, "blanks": layout.Blanks, "whitespace": layout.Blanks}
	if b, ok := named[strings.ToLower(text)]; ok {
		return b, nil
	}
	if len(text) != 1 || !layout.CanDelimit(text[0]) {
		return 0, errors.New("use one character that is no part of a number, such as ';', or tab or space")
	}
	return text[0], nil
}

func decimalMark(text string) (byte, error) {
	if b, ok := map[string]byte{".": '.', "point": '.', "dot": '.', ",": ',', "comma": ','}[strings.ToLower(text)]; ok {
		return b, nil
	}
	return 0, errors.New("use point or comma, or the character itself")
}

// files returns the files to read: the arguments and the list, or else piped input. It is nil on a terminal without any.
func (o *inputOptions) files(a *app, args []string) ([]string, error) {
	o.reading.Stdin = a.in
	if len(args) == 0 && o.filesFrom == "" && !isTerminal(a.in) {
		args = []string{"-"}
	}
	if o.filesFrom != "" {
		listed, err := batch.ReadList(o.filesFrom, a.in)
		if err != nil {
			return nil, err
		}
		args = slices.Concat(args, listed)
	}
	files := batch.Expand(args)
	named := slices.Concat(files, []string{o.obsFile, o.filesFrom})
	if i := slices.Index(named, "-"); i >= 0 && slices.Contains(named[i+1:], "-") {
		return nil, usagef("standard input can be read only once; name the other input as a file")
	}
	if slices.Contains(files, "-") && strings.Contains(o.obsFile, "{name}") {
		return nil, usagef("standard input has no name for {name} in --obs-file; name the file")
	}
	return files, nil
}
