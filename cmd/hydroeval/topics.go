package main

import (
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"hydroeval/internal/io/output"
	"hydroeval/internal/phrase"
)

// The headings of the flags that the evaluating commands share.
const (
	columnHeading  = "Column"
	readingHeading = "Reading"
	stationHeading = "Station"
	unitHeading    = "Unit"
	clockHeading   = "Clock"
	stepHeading    = "Step"
	valueHeading   = "Value"
)

// topic is a page of the help with the shared flags under some headings.
type topic struct {
	name, short, long string
	headings          []string
}

var topics = []topic{
	{"reading", "Columns, separators, times and missing values",
		"An ordinary file needs none of these flags. 'hydroeval inspect FILE' shows how one is understood.",
		[]string{columnHeading, readingHeading}},
	{"pairing", "Stations, units, clocks, steps and conditions",
		"Two series are compared in one unit, on one clock and at one step. What their files state is used; these flags say the rest. " +
			"'hydroeval pairs' writes what would be scored.",
		[]string{stationHeading, unitHeading, clockHeading, stepHeading, valueHeading}},
	{"output", "Formats, figures, batches and gates",
		"Results go to standard output, and warnings to standard error. The exit code is 1 for a bad input, 2 for a bad flag, and 3 for a --require that fails.",
		[]string{"Output", "Figure", "Batch"}},
}

// commonFlags are the shared flags that a command's own help shows.
var commonFlags = strings.Fields("sim obs id obs-file unit from to by resample format output summary require help")

// ownAndCommon keeps the flags that a command declares before the shared ones, and gathers the common ones under one heading.
func ownAndCommon(sections []flagSection) []flagSection {
	shared := slices.IndexFunc(sections, func(s flagSection) bool { return s.heading == columnHeading })
	common := flagSection{heading: "Common"}
	for _, section := range sections[shared:] {
		for _, flag := range section.flags {
			if slices.Contains(commonFlags, flag.Name) {
				common.flags = append(common.flags, flag)
			}
		}
	}
	return append(sections[:shared], common)
}

func writeTopics(text *strings.Builder) {
	text.WriteString("\nMore flags:\n")
	for _, t := range topics {
		fmt.Fprintf(text, "  %-*s %s\n", flagColumn-3, "hydroeval help "+t.name, t.short)
	}
}

func newHelpCommand() *cobra.Command {
	names := func(root *cobra.Command) (names []string) {
		for _, command := range root.Commands() {
			names = append(names, command.Name())
		}
		for _, t := range topics {
			names = append(names, t.name)
		}
		return names
	}
	return &cobra.Command{
		Use:   "help [COMMAND | TOPIC]",
		Short: "Show the help of a command or a topic",
		Long:  "Show the help of a command or a topic.",
		ValidArgsFunction: func(cmd *cobra.Command, _ []string, _ string) ([]cobra.Completion, cobra.ShellCompDirective) {
			return names(cmd.Root()), cobra.ShellCompDirectiveNoFileComp
		},
		RunE: func(cmd *cobra.Command, args []string) error {
			root := cmd.Root()
			if i := slices.IndexFunc(topics, func(t topic) bool { return len(args) > 0 && t.name == args[0] }); i >= 0 {
				topics[i].show(root)
				return nil
			}
			found, rest, _ := root.Find(args) // what it does not find is left in rest
			if found == root && len(rest) > 0 {
				return usagef("no help on %s; did you mean %s?", phrase.Quote(rest[0]), phrase.Nearest(rest[0], names(root)))
			}
			found.InitDefaultHelpFlag()
			found.InitDefaultVersionFlag()
			return found.Help()
		},
	}
}

// show lists the flags as stats has them, which has them all.
func (t topic) show(root *cobra.Command) {
	var text strings.Builder
	text.WriteString(output.Wrap(t.long, helpWidth, "") + "\n")
	writeSections(&text, slices.DeleteFunc(flagSections(root.Commands()[0]), func(s flagSection) bool { return !slices.Contains(t.headings, s.heading) }))
	root.Print(text.String())
}
