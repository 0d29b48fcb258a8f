package main

import (
	"errors"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"hydroeval/internal/phrase"
)

// This file explains mistyped commands and flags.

func refuseUnknownCommand(root *cobra.Command, args []string) error {
	if len(args) == 0 {
		return nil
	}
	if looksLikePath(args[0]) {
		return usagef("a command must come before the file, as in: hydroeval stats %s", args[0])
	}
	return usagef("unknown command %s%s", phrase.Quote(args[0]), phrase.DidYouMean(args[0], commandNames(root)))
}

func looksLikePath(arg string) bool { return strings.ContainsAny(arg, "./") }

func explainFlagError(cmd *cobra.Command, err error) error {
	if invalid, ok := errors.AsType[*pflag.InvalidValueError](err); ok {
		return badValue("--"+invalid.GetFlag().Name, invalid.GetValue(), invalid.Unwrap())
	}
	if unknown, ok := errors.AsType[*pflag.NotExistError](err); ok && unknown.GetSpecifiedShortnames() == "" {
		return explainUnknownFlag(cmd, unknown.GetSpecifiedName())
	}
	return usagef("%v", err)
}

// badValue is the error for a value that a flag, a variable or a key of the configuration does not take.
func badValue(source, text string, why error) error {
	return usagef("%s %s: %s", source, phrase.Quote(text), messageOf(why))
}

func explainUnknownFlag(cmd *cobra.Command, name string) error {
	if name == "plot" && cmd.Name() == "polar" {
		return usagef("polar has no --plot; name the file of the figure with -o")
	}
	var offeredBy []string
	for _, other := range allCommands() {
		if other.Flags().Lookup(name) != nil {
			offeredBy = append(offeredBy, other.Name())
		}
	}
	if offeredBy != nil {
		return usagef("%s has no --%s; it is a flag of %s", cmd.Name(), name, phrase.List(offeredBy))
	}
	if closest, found := phrase.Closest(name, flagNames(cmd)); found {
		return usagef("unknown flag --%s; did you mean --%s?", name, closest)
	}
	return usagef("unknown flag --%s", name)
}

// refuseWithout refuses flags on the command line that have no effect, because another flag is missing.
// The same settings are allowed in a configuration file, where they apply only to the runs that have that flag.
func refuseWithout(cmd *cobra.Command, missing string, flags ...string) error {
	for _, name := range flags {
		if cmd.Flags().Changed(name) {
			return usagef("--%s has no effect without %s; add that, or leave out --%[1]s", name, missing)
		}
	}
	return nil
}

func commandNames(root *cobra.Command) []string {
	var names []string
	for _, command := range root.Commands() {
		names = append(names, command.Name())
	}
	return names
}

func flagNames(cmd *cobra.Command) []string {
	var names []string
	cmd.Flags().VisitAll(func(flag *pflag.Flag) { names = append(names, flag.Name) })
	return names
}
