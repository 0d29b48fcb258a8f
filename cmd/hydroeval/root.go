package main

import (
	"cmp"
	"runtime/debug"
	"strings"

	"github.com/spf13/cobra"
)

// version is set by the linker in a release.
var version string

// subcommand is a command of hydroeval, before its flags are declared.
type subcommand struct {
	name  string
	build func(*app) *cobra.Command
}

// subcommands lists the commands in the order of the help.
func subcommands() []subcommand {
	return append([]subcommand{
		{"stats", newStatsCommand},
		{"de", newDECommand},
		{"storms", newStormsCommand},
		{"apfb", newAPFBCommand},
		{"polar", newPolarCommand},
		{"compare", newCompareCommand},
		{"report", newReportCommand},
		{"pairs", newPairsCommand},
		{"metrics", newMetricsCommand},
		{"inspect", newInspectCommand},
	}, extraSubcommands...)
}

// extraSubcommands holds the commands that a build tag adds.
var extraSubcommands []subcommand

func init() { cobra.EnableCommandSorting = false }

// newRootCommandFor builds only the command that a command line runs. Declaring the flags of all commands
// would take longer than scoring a small file.
func newRootCommandFor(a *app, args []string) *cobra.Command {
	for _, sub := range subcommands() {
		if len(args) > 0 && args[0] == sub.name {
			return newRootWith(a, sub)
		}
	}
	return newRootCommand(a) // for the help, for completion, or to suggest a command
}

// newRootCommand builds all commands, with all their flags.
func newRootCommand(a *app) *cobra.Command { return newRootWith(a, subcommands()...) }

// allCommands returns every command, to look at its flags. These are not for running.
func allCommands() []*cobra.Command {
	root := newRootCommand(&app{})
	root.InitDefaultHelpCmd()
	root.InitDefaultCompletionCmd()
	return root.Commands()
}

func newRootWith(a *app, subs ...subcommand) *cobra.Command {
	const purpose = "Tell how well a simulated series matches the observed one, and what is wrong with it"
	root := &cobra.Command{
		Use:   "hydroeval",
		Short: purpose,
		Long: purpose + ".\n\n" +
			"hydroeval reads your files as they are: CSV and other text tables, xlsx, NetCDF and Parquet. " +
			"It finds columns with names such as obs and sim. " +
			"If yours have other names, give them with --obs and --sim.",
		Example: `hydroeval stats flow.csv
hydroeval stats sim.csv --obs-file obs.csv -m nse,kge
hydroeval report flow.csv
hydroeval polar runs/*.csv -o polar.pdf`,
		Version:       buildVersion(),
		SilenceErrors: true,
		SilenceUsage:  true,
		Args:          refuseUnknownCommand,
		RunE:          func(cmd *cobra.Command, _ []string) error { return cmd.Help() },
	}
	root.Flags().SetInterspersed(false) // so that a mistyped command is reported, and not its flags
	root.SetIn(a.in)
	root.SetOut(a.out)
	root.SetErr(a.err)
	root.SetHelpFunc(showHelp)
	root.SetHelpCommand(newHelpCommand())
	root.SetFlagErrorFunc(explainFlagError)
	root.SetVersionTemplate("hydroeval {{.Version}}\n")
	for _, sub := range subs {
		root.AddCommand(sub.build(a))
	}
	return root
}

// buildVersion takes the version from the linker, or else from what the go command knew of the checkout.
func buildVersion() string {
	module := ""
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "(devel)" {
		module = info.Main.Version
	}
	return strings.TrimPrefix(cmp.Or(version, module, "devel"), "v")
}
