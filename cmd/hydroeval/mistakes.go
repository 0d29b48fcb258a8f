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
	unknown, isUnknown := errors.AsType[*pflag.NotExistError](err)
	switch {
	case !isUnknown:
		return usagef("%v", err)
	case unknown.GetSpecifiedShortnames() != "":
		return explainUnknownShortFlag(cmd, unknown.GetSpecifiedName())
	}
	return explainUnknownFlag(cmd, unknown.GetSpecifiedName())
}

// badValue is the error for a value that a flag, a variable or a key of the configuration does not take.
func badValue(source, text string, why error) error {
	return usageError{message: source + " " + phrase.Quote(text) + ": " + messageOf(why), cause: why}
}

func explainUnknownFlag(cmd *cobra.Command, name string) error {
	switch {
	case name == "plot" && cmd.Name() == "polar":
		return usagef("polar has no --plot; name the file of the figure with -o")
	case name == "plot" && cmd.Name() == "de":
		return usagef("de has no --plot; the command polar draws its figure")
	}
	suggestion := ""
	if closest, found := closestFlag(cmd, name); found {
		suggestion = "; did you mean --" + closest + "?"
	}
	offeredBy := commandsWith(func(flags *pflag.FlagSet) *pflag.Flag { return flags.Lookup(name) })
	if offeredBy != nil {
		return usagef("%s has no --%s; it is a flag of %s%s", cmd.Name(), name, phrase.List(offeredBy), suggestion)
	}
	return usagef("unknown flag --%s%s", name, suggestion)
}

func explainUnknownShortFlag(cmd *cobra.Command, letter string) error {
	offeredBy := commandsWith(func(flags *pflag.FlagSet) *pflag.Flag {
		if len(letter) != 1 { // pflag accepts only one byte here
			return nil
		}
		return flags.ShorthandLookup(letter)
	})
	if offeredBy != nil {
		return usagef("%s has no -%s; it is a flag of %s", cmd.Name(), letter, phrase.List(offeredBy))
	}
	return usagef("unknown flag -%s", letter)
}

// closestFlag suggests a flag for one side, such as --sim-zone, only if the user has typed a side.
func closestFlag(cmd *cobra.Command, typed string) (string, bool) {
	hasSide := strings.Contains(typed, "sim") || strings.Contains(typed, "obs")
	var names []string
	cmd.Flags().VisitAll(func(flag *pflag.Flag) {
		if hasSide || !isForOneSide(flag) {
			names = append(names, flag.Name)
		}
	})
	return phrase.Closest(typed, names)
}

// commandsWith returns the names of the commands in whose flags a search finds one.
func commandsWith(find func(*pflag.FlagSet) *pflag.Flag) []string {
	var names []string
	for _, command := range allCommands() {
		if find(command.Flags()) != nil {
			names = append(names, command.Name())
		}
	}
	return names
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
