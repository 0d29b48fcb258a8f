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
	extraCommands = append(extraCommands, func() *cobra.Command {
		return &cobra.Command{Use: "man FOLDER", Hidden: true, Args: cobra.ExactArgs(1), RunE: writeManPages}
	})
}

func writeManPages(cmd *cobra.Command, args []string) error {
	documented := []*cobra.Command{cmd.Root()}
	for _, command := range cmd.Root().Commands() {
		if command.Example != "" {
			documented = append(documented, command)
		}
	}
	for _, command := range documented {
		if err := os.WriteFile(filepath.Join(args[0], manName(command)+".1"), []byte(manPage(command, documented)), 0o644); err != nil {
			return err
		}
	}
	return nil
}

func manName(command *cobra.Command) string {
	return strings.ReplaceAll(command.CommandPath(), " ", "-")
}

var roff = strings.NewReplacer(`\`, `\e`, "-", `\-`, "'", `\(aq`, "\n\n", "\n.PP\n").Replace

// manPage groups the flags as the help does. cobra's own generator sorts them by name, and drops their placeholders.
func manPage(command *cobra.Command, documented []*cobra.Command) string {
	var page strings.Builder
	fmt.Fprintf(&page, ".TH %s 1 \"\" hydroeval \"User Commands\"\n.SH NAME\n%s \\- %s\n.SH SYNOPSIS\n%s\n.SH DESCRIPTION\n%s\n",
		strings.ToUpper(manName(command)), roff(manName(command)), roff(command.Short), roff(command.UseLine()), roff(command.Long))
	for _, section := range flagSections(command) {
		fmt.Fprintf(&page, ".SH %s FLAGS\n", strings.ToUpper(section.heading))
		for _, flag := range section.flags {
			fmt.Fprintf(&page, ".TP\n.B %s\n%s\n", roff(flagSyntax(flag)), roff(flagMeaning(flag)))
		}
	}
	fmt.Fprintf(&page, ".SH EXAMPLES\n.nf\n%s\n.fi\n.SH SEE ALSO\n", roff(command.Example))
	for _, other := range documented {
		if other != command {
			fmt.Fprintf(&page, ".TP\n.BR %s (1)\n%s\n", roff(manName(other)), roff(other.Short))
		}
	}
	return page.String()
}
