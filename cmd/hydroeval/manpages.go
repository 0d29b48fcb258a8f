//go:build manpages

package main

import (
	"github.com/spf13/cobra"
	"github.com/spf13/cobra/doc"
)

// The release build writes man pages with this command. The product does without it and its Markdown engine.
func init() {
	extraCommands = append(extraCommands, func() *cobra.Command {
		return &cobra.Command{
			Use: "man FOLDER", Hidden: true, Args: cobra.ExactArgs(1),
			RunE: func(cmd *cobra.Command, args []string) error {
				return doc.GenManTree(cmd.Root(), &doc.GenManHeader{Section: "1", Source: "hydroeval", Manual: "User Commands"}, args[0])
			},
		}
	})
}
