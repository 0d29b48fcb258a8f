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
	helpWidth     = 79
	meaningColumn = 28 // where the meaning of a flag begins
)

// flagSection is the flags under one heading.
type flagSection struct {
	heading string
	flags   []*pflag.Flag
}

// flagSections returns a command's flags by heading, in the order in which they were declared.
func flagSections(cmd *cobra.Command) []flagSection {
	var sections []flagSection
	cmd.Flags().SortFlags = false
	cmd.Flags().VisitAll(func(flag *pflag.Flag) {
		heading := otherHeading
		if given := flag.Annotations[headingKey]; given != nil {
			heading = given[0]
		}
		index := slices.IndexFunc(sections, func(section flagSection) bool { return section.heading == heading })
		if index < 0 {
			index = len(sections)
			sections = append(sections, flagSection{heading: heading})
		}
		sections[index].flags = append(sections[index].flags, flag)
	})
	return sections
}

// flagSyntax returns "-m, --metrics LIST".
func flagSyntax(flag *pflag.Flag) string {
	syntax := "--" + flag.Name
	if flag.Shorthand != "" {
		syntax = "-" + flag.Shorthand + ", " + syntax
	}
	if flag.Value.Type() != switchType {
		syntax += " " + flag.Value.Type()
	}
	return syntax
}

func flagMeaning(flag *pflag.Flag) string {
	if flag.DefValue == "" || flag.Value.Type() == switchType {
		return flag.Usage
	}
	return fmt.Sprintf("%s (default %s)", flag.Usage, flag.DefValue)
}

func showHelp(cmd *cobra.Command, _ []string) {
	var text strings.Builder
	writeDescription(&text, cmd)
	writeUsage(&text, cmd)
	if cmd.Example != "" {
		fmt.Fprintf(&text, "\nExamples:\n  %s\n", strings.ReplaceAll(cmd.Example, "\n", "\n  "))
	}
	hasSharedFlags := cmd.Flags().Lookup("obs-file") != nil
	switch {
	case !cmd.HasParent():
		writeSections(&text, flagSections(cmd))
		writeTopics(&text)
		text.WriteString("\nRun 'hydroeval COMMAND --help' for the flags of a command.\n")
	case hasSharedFlags:
		writeSections(&text, ownAndCommon(flagSections(cmd)))
		writeTopics(&text)
	default:
		writeSections(&text, flagSections(cmd))
	}
	cmd.Print(text.String())
}

func writeDescription(text *strings.Builder, cmd *cobra.Command) {
	isCompletion := cmd.Name() == "completion" || (cmd.HasParent() && cmd.Parent().Name() == "completion")
	if isCompletion { // cobra has laid out these texts already
		text.WriteString(cmd.Long + "\n")
		return
	}
	for paragraph := range strings.SplitSeq(cmd.Long, "\n\n") {
		text.WriteString(output.Wrap(paragraph, helpWidth, "") + "\n\n")
	}
}

func writeUsage(text *strings.Builder, cmd *cobra.Command) {
	if !cmd.HasAvailableSubCommands() {
		fmt.Fprintf(text, "Usage:\n  %s\n", cmd.UseLine())
		return
	}
	fmt.Fprintf(text, "Usage:\n  %s COMMAND [flags]\n\nCommands:\n", cmd.CommandPath())
	for _, command := range cmd.Commands() {
		if command.IsAvailableCommand() {
			fmt.Fprintf(text, "  %-12s%s\n", command.Name(), command.Short)
		}
	}
}

// writeSections lists flags under their headings. The flags for one side are explained in a line, not listed.
func writeSections(text *strings.Builder, sections []flagSection) {
	for _, section := range sections {
		fmt.Fprintf(text, "\n%s flags:\n", section.heading)
		var withSides []string
		for _, flag := range section.flags {
			if isForOneSide(flag) {
				withSides = append(withSides, sharedName(flag))
			} else {
				writeEntry(text, flagSyntax(flag), flagMeaning(flag))
			}
		}
		if len(withSides) > 0 {
			text.WriteString(output.Wrap(explainSides(slices.Compact(withSides)), helpWidth, "") + "\n")
		}
	}
}

// explainSides says that some flags also exist for one side, with the first of them as an example.
func explainSides(names []string) string {
	subject := "Each of these flags"
	if len(names) <= 2 {
		subject = "--" + strings.Join(names, " and --")
	}
	return fmt.Sprintf("%s can also be set for one side only, as in --sim-%s or --obs-%[2]s.", subject, names[0])
}

// writeEntry writes a name, and its meaning in a second column.
func writeEntry(text *strings.Builder, name, meaning string) {
	const margins = 3 // two spaces before the name, and one after it
	wrapped := output.Wrap(meaning, helpWidth-meaningColumn, strings.Repeat(" ", meaningColumn))
	fmt.Fprintf(text, "  %-*s %s\n", meaningColumn-margins, name, wrapped)
}
