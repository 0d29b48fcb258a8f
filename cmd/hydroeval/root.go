package main

import (
	"cmp"
	"errors"
	"runtime/debug"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"hydroeval/internal/phrase"
)

// version is set by the linker in a release.
var version string

// extraCommands holds the commands that a build tag adds.
var extraCommands []func() *cobra.Command

func newRootCommand(a *app) *cobra.Command {
	cobra.EnableCommandSorting = false
	root := &cobra.Command{
		Use:   "hydroeval",
		Short: "Tell how well a simulated series matches the observed one, and what is wrong with it",
		Long: "Tell how well a simulated series matches the observed one, and what is wrong with it.\n\n" +
			"Files are read as they are: CSV and other text tables, xlsx, NetCDF and Parquet. Columns are found by names such as obs and sim; " +
			"name others with --obs and --sim.",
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
	root.Flags().SetInterspersed(false) // a mistyped command is the thing to report, not its flags
	root.SetIn(a.in)
	root.SetOut(a.out)
	root.SetErr(a.err)
	root.SetHelpFunc(showHelp)
	root.SetHelpCommand(newHelpCommand())
	root.SetFlagErrorFunc(explainFlagError)
	root.SetVersionTemplate("hydroeval {{.Version}}\n")
	root.AddCommand(newStatsCommand(a), newDECommand(a), newStormsCommand(a), newAPFBCommand(a), newPolarCommand(a),
		newReportCommand(a), newPairsCommand(a), newMetricsCommand(a), newInspectCommand(a))
	for _, extra := range extraCommands {
		root.AddCommand(extra())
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

func refuseUnknownCommand(root *cobra.Command, args []string) error {
	if len(args) == 0 {
		return nil
	}
	var names []string
	for _, command := range root.Commands() {
		names = append(names, command.Name())
	}
	if strings.ContainsAny(args[0], "./") {
		return usagef("a command must come before the file, as in: hydroeval stats %s", args[0])
	}
	return usagef("unknown command %s; did you mean %s?", phrase.Quote(args[0]), phrase.Nearest(args[0], names))
}

func explainFlagError(cmd *cobra.Command, err error) error {
	if invalid, ok := errors.AsType[*pflag.InvalidValueError](err); ok {
		return usagef("--%s %s: %v", invalid.GetFlag().Name, phrase.Quote(invalid.GetValue()), invalid.Unwrap())
	}
	unknown, ok := errors.AsType[*pflag.NotExistError](err)
	if !ok || unknown.GetSpecifiedShortnames() != "" {
		return usageError{err}
	}
	name := unknown.GetSpecifiedName()
	if name == "plot" && cmd.Name() == "polar" {
		return usagef("polar has no --plot; name its file with -o")
	}
	var offering []string
	for _, other := range cmd.Root().Commands() {
		if other.Flags().Lookup(name) != nil {
			offering = append(offering, other.Name())
		}
	}
	if offering != nil {
		return usagef("%s has no --%s; it is a flag of %s", cmd.Name(), name, phrase.List(offering))
	}
	return usagef("unknown flag --%s; did you mean --%s?", name, phrase.Nearest(name, flagNames(cmd)))
}

func flagNames(cmd *cobra.Command) []string {
	var names []string
	cmd.Flags().VisitAll(func(flag *pflag.Flag) { names = append(names, flag.Name) })
	return names
}
