//go:build manpages

package main

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"
)

// The release build writes its man pages with this command, which the product does not have.
func init() {
	extraSubcommands = append(extraSubcommands, subcommand{name: "man", build: newManCommand})
}

func newManCommand(*app) *cobra.Command {
	return &cobra.Command{Use: "man FOLDER", Hidden: true, Args: cobra.ExactArgs(1), RunE: writeManPages}
}

func writeManPages(_ *cobra.Command, args []string) error {
	root := newRootCommand(&app{})
	documented := []*cobra.Command{root}
	for _, command := range root.Commands() {
		if !command.Hidden {
			documented = append(documented, command)
		}
	}
	for _, command := range documented {
		path := filepath.Join(args[0], manName(command)+".1")
		if err := os.WriteFile(path, []byte(manPage(command, documented)), 0o644); err != nil {
			return err
		}
	}
	return nil
}

func manName(command *cobra.Command) string {
	return strings.ReplaceAll(command.CommandPath(), " ", "-")
}

// roff escapes a text for a man page.
var roff = strings.NewReplacer(`\`, `\e`, "-", `\-`, "'", `\(aq`, "\n\n", "\n.PP\n").Replace

// manPage groups the flags as the help does. cobra's own generator sorts them by name, and drops their placeholders.
func manPage(command *cobra.Command, documented []*cobra.Command) string {
	var page strings.Builder
	fmt.Fprintf(&page, ".TH %s 1 \"\" hydroeval \"User Commands\"\n", strings.ToUpper(manName(command)))
	fmt.Fprintf(&page, ".SH NAME\n%s \\- %s\n", roff(manName(command)), roff(command.Short))
	fmt.Fprintf(&page, ".SH SYNOPSIS\n%s\n", roff(command.UseLine()))
	fmt.Fprintf(&page, ".SH DESCRIPTION\n%s\n", roff(command.Long))
	for _, section := range flagSections(command) {
		fmt.Fprintf(&page, ".SH %s FLAGS\n", strings.ToUpper(section.heading))
		for _, flag := range section.flags {
			fmt.Fprintf(&page, ".TP\n.B %s\n%s\n", roff(flagSyntax(flag)), roff(flagMeaning(flag)))
		}
	}
	if !command.HasParent() {
		writeWarningsSection(&page)
	}
	fmt.Fprintf(&page, ".SH EXAMPLES\n.nf\n%s\n.fi\n", roff(command.Example))
	page.WriteString(".SH SEE ALSO\n")
	for _, other := range documented {
		if other != command {
			fmt.Fprintf(&page, ".TP\n.BR %s (1)\n%s\n", roff(manName(other)), roff(other.Short))
		}
	}
	return page.String()
}

func writeWarningsSection(page *strings.Builder) {
	fmt.Fprintf(page, ".SH WARNINGS\n%s\n", roff(warningsIntroduction))
	for _, subject := range warningSubjects {
		fmt.Fprintf(page, ".SS %s\n", roff(subject.heading))
		for _, warning := range subject.warnings {
			fmt.Fprintf(page, ".TP\n.B %s\n%s\n", roff(string(warning.code)), roff(warning.explanation))
		}
	}
}
