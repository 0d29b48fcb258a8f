package main

import (
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"hydroeval/internal/io/output"
)

const (
	helpWidth  = 79
	flagColumn = 28
)

// flagSection is the flags under one heading.
type flagSection struct {
	heading string
	flags   []*pflag.Flag
}

// flagSections returns a command's flags by heading, in the order in which they were declared.
func flagSections(cmd *cobra.Command) []flagSection {
	var sections []flagSection
	places := map[string]int{}
	cmd.Flags().SortFlags = false
	cmd.Flags().VisitAll(func(flag *pflag.Flag) {
		heading := "Other"
		if given := flag.Annotations[headingKey]; given != nil {
			heading = given[0]
		}
		if _, known := places[heading]; !known {
			places[heading], sections = len(sections), append(sections, flagSection{heading: heading})
		}
		sections[places[heading]].flags = append(sections[places[heading]].flags, flag)
	})
	return sections
}

// flagSyntax returns "-m, --metrics LIST".
func flagSyntax(flag *pflag.Flag) string {
	syntax := "--" + flag.Name
	if flag.Shorthand != "" {
		syntax = "-" + flag.Shorthand + ", " + syntax
	}
	if flag.Value.Type() != "bool" {
		syntax += " " + flag.Value.Type()
	}
	return syntax
}

func flagMeaning(flag *pflag.Flag) string {
	if flag.DefValue == "" || flag.Value.Type() == "bool" {
		return flag.Usage
	}
	return fmt.Sprintf("%s (default %s)", flag.Usage, flag.DefValue)
}

func showHelp(cmd *cobra.Command, _ []string) {
	var text strings.Builder
	if cmd.Name() == "completion" || cmd.HasParent() && cmd.Parent().Name() == "completion" {
		text.WriteString(cmd.Long + "\n") // cobra has laid these out
	} else {
		for paragraph := range strings.SplitSeq(cmd.Long, "\n\n") {
			text.WriteString(output.Wrap(paragraph, helpWidth, "") + "\n\n")
		}
	}
	if cmd.HasAvailableSubCommands() {
		fmt.Fprintf(&text, "Usage:\n  %s COMMAND [flags]\n\nCommands:\n", cmd.CommandPath())
		for _, command := range cmd.Commands() {
			if command.IsAvailableCommand() {
				fmt.Fprintf(&text, "  %-12s%s\n", command.Name(), command.Short)
			}
		}
	} else {
		fmt.Fprintf(&text, "Usage:\n  %s\n", cmd.UseLine())
	}
	if cmd.Example != "" {
		fmt.Fprintf(&text, "\nExamples:\n  %s\n", strings.ReplaceAll(cmd.Example, "\n", "\n  "))
	}
	sections, hasTopics := flagSections(cmd), cmd.Flags().Lookup("obs-file") != nil
	if hasTopics {
		sections = ownAndCommon(sections)
	}
	writeSections(&text, sections)
	if hasTopics || !cmd.HasParent() {
		writeTopics(&text)
	}
	if !cmd.HasParent() {
		text.WriteString("\nRun 'hydroeval COMMAND --help' for the flags of a command.\n")
	}
	cmd.Print(text.String())
}

// writeSections lists flags under their headings. One-sided twins are explained in a line, not listed.
func writeSections(text *strings.Builder, sections []flagSection) {
	indent := strings.Repeat(" ", flagColumn)
	for _, section := range sections {
		fmt.Fprintf(text, "\n%s flags:\n", section.heading)
		var twinned []string
		for _, flag := range section.flags {
			if name := sharedName(flag); name != flag.Name {
				twinned = append(twinned, "--"+name)
				continue
			}
			fmt.Fprintf(text, "  %-*s %s\n", flagColumn-3, flagSyntax(flag), output.Wrap(flagMeaning(flag), helpWidth-flagColumn, indent))
		}
		switch twinned = slices.Compact(twinned); {
		case len(twinned) > 2:
			text.WriteString("  Each also exists as --sim-NAME and --obs-NAME, for that side alone.\n")
		case twinned != nil:
			fmt.Fprintf(text, "  %s also exist as --sim-NAME and --obs-NAME, for one side.\n", strings.Join(twinned, " and "))
		}
	}
}
