package main

import (
	"errors"
	"math"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"hydroeval/internal/evaluate/batch"
	"hydroeval/internal/io/layout"
	"hydroeval/internal/io/netcdf"
	"hydroeval/internal/io/notation"
	"hydroeval/internal/io/source"
	"hydroeval/internal/pairing"
)

// reading is what the flags say about one side's file.
type reading struct {
	batch.Reading
	zone     *time.Location
	stampEnd bool
}

// readingFlag is a flag that also exists as --sim-NAME and --obs-NAME.
type readingFlag struct {
	heading, syntax, fallback, usage string
	offers                           []string
	set                              func(r *reading) func(string) error
}

func readingFlags() []readingFlag {
	type setter = func(string) error
	return []readingFlag{
		{columnHeading, "--time COL[,COL...]", "", "the time column, or those of its parts", nil,
			func(r *reading) setter { return each(&r.Time, true, someText) }},
		{columnHeading, "--id COL", "", "a column of stations; each gets its own result", nil,
			func(r *reading) setter { return into(&r.ID, someText) }},
		{readingHeading, "--delimiter CHAR", "", "the separator: a character, tab or space", []string{"comma", "semicolon", "tab", "pipe", "space"},
			func(r *reading) setter { return into(&r.Delimiter, delimiter) }},
		{readingHeading, "--decimal CHAR", "", "the decimal mark: point or comma", []string{"point", "comma"},
			func(r *reading) setter { return into(&r.Decimal, decimalMark) }},
		{readingHeading, "--encoding NAME", "", "the text encoding, such as utf-16le or iso-8859-2", nil,
			func(r *reading) setter { return into(&r.Encoding, checked(source.CheckEncoding)) }},
		{readingHeading, "--skip N", "", "pass over the first N lines", nil,
			func(r *reading) setter { return into(&r.Skip, wholeFrom(0, math.MaxInt)) }},
		{readingHeading, "--sheet NAME", "", "the sheet of a workbook, by name or position", nil,
			func(r *reading) setter { return into(&r.Sheet, someText) }},
		{readingHeading, "--select NAME=VALUE", "", "in NetCDF, the nearest place along other dimensions: realization=32, or lat=47.5,lon=8.2", nil,
			func(r *reading) setter { return each(&r.Select, true, checked(netcdf.CheckSelection)) }},
		{readingHeading, "--time-format FORMAT", "", `how times are written, as in strftime: "%d.%m.%y %H:%M"; %s reads Unix seconds, ` +
			`excel day numbers, and "days since 2011-03-10" steps`, nil,
			func(r *reading) setter { return into(&r.TimeFormat, checked(notation.CheckTimeFormat)) }},
		{readingHeading, "--date-order ORDER", "", "how to read 03/02/2001: dmy or mdy", []string{"dmy", "mdy"},
			func(r *reading) setter { return into(&r.DateOrder, oneOf(notation.DayFirst, notation.MonthFirst)) }},
		{readingHeading, "--na MARK", "", "further marks for a missing value; repeat it, or give a comma list", nil,
			func(r *reading) setter { return each(&r.NA, false, anyText) }},
		{readingHeading, "--no-auto-na", "", "keep codes such as -999 as values", nil,
			func(r *reading) setter { return into(&r.KeepCodes, strconv.ParseBool) }},
		{readingHeading, "--max-values N", "500000000", "the most values to hold of one input", nil,
			func(r *reading) setter { return into(&r.MaxValues, wholeFrom(1, math.MaxInt)) }},
		{clockHeading, "--zone ZONE", "", "the zone of times that have none, and the clock on which days are cut: a name such as America/Chicago, or an offset", nil,
			func(r *reading) setter { return into(&r.zone, pairing.ParseZone) }},
		{clockHeading, "--stamp WHERE", "start", "where in its step a row is stamped: start or end", []string{"start", "end"},
			func(r *reading) setter { return into(&r.stampEnd, isEnd) }},
	}
}

func isEnd(text string) (bool, error) {
	where, err := oneOf("start", "end")(text)
	return where == "end", err
}

// setting is one use of a reading flag.
type setting struct {
	side, name, text string // the side is "" for both
	set              func(r *reading) func(string) error
}

// readingOptions holds the uses of the reading flags, to be applied to each side once all are known.
type readingOptions struct{ settings []setting }

// addFlags declares the reading flags under a heading. With sides, each also gets its two one-sided twins.
func (o *readingOptions) addFlags(cmd *cobra.Command, heading string, sides ...string) {
	g := flagGroup{cmd, heading}
	for _, flag := range readingFlags() {
		if flag.heading != heading {
			continue
		}
		_, name, placeholder := parseSyntax(flag.syntax)
		for _, side := range append([]string{""}, sides...) {
			syntax, fallback, usage := flag.syntax, flag.fallback, flag.usage
			if side != "" {
				syntax, fallback, usage = "--"+side+syntax[1:], "", "--"+name+" for "+side+" alone"
			}
			declared := g.add(syntax, fallback, usage, func(text string) error {
				o.settings = append(o.settings, setting{side, name, text, flag.set})
				return flag.set(new(reading))(text)
			})
			if placeholder == "" {
				g.makeSwitch(declared)
			}
			if side != "" {
				g.annotate(declared, oneSidedKey, name)
			}
			if name == "zone" {
				g.offerLazily(declared, pairing.ZoneNames)
			} else if flag.offers != nil {
				g.offer(declared, flag.offers...)
			}
		}
	}
}

func (o *readingOptions) has(side string, names ...string) bool {
	return slices.ContainsFunc(o.settings, func(s setting) bool { return s.side == side && slices.Contains(names, s.name) })
}

// of returns how one side is read. Its own flags take the place of the shared ones; only marks add up.
func (o *readingOptions) of(side string) reading {
	var r reading
	for _, s := range o.settings {
		if s.side == side || s.side == "" && (s.name == "na" || !o.has(side, s.name)) {
			_ = s.set(&r)(s.text) // it was checked when it was given
		}
	}
	return r
}

// ofOneOfTwo is of where there are two files, so that a shared flag which names a column may fit only the other.
func (o *readingOptions) ofOneOfTwo(side string) reading {
	r := o.of(side)
	r.OneOfTwo, r.MayLackID, r.MayLackSelect = !o.has(side, "time", "time-format"), !o.has(side, "id"), !o.has(side, "select")
	return r
}

// differ reports whether the two sides would read one file in different ways.
func (o *readingOptions) differ() bool {
	return slices.ContainsFunc(o.settings, func(s setting) bool { return s.side != "" && s.name != "zone" && s.name != "stamp" })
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
