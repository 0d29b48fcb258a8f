package main

import (
	"errors"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"
)

// Annotations of a flag.
const (
	headingKey = "heading"
	// ownKey marks a flag that means something else in other commands, so only the command's own section configures it.
	ownKey = "own"
	// oneSidedKey gives, for a flag such as --obs-skip, the name of its shared twin.
	oneSidedKey = "one-sided"
)

// value is a flag's value, checked as it is set: from the command line, the environment or a file.
type value struct {
	placeholder, text string
	set               func(string) error
}

func (v *value) String() string { return v.text }
func (v *value) Type() string   { return v.placeholder }

func (v *value) Set(text string) error {
	v.text = text
	return v.set(text)
}

// flagGroup declares flags under one heading of the help.
type flagGroup struct {
	cmd     *cobra.Command
	heading string
}

// add declares a flag from its syntax, such as "-m, --metrics LIST". fallback is only shown: the target holds the default.
func (g flagGroup) add(syntax, fallback, usage string, set func(string) error) string {
	short, name, placeholder := parseSyntax(syntax)
	g.cmd.Flags().VarP(&value{placeholder, fallback, set}, name, short, usage)
	g.annotate(name, headingKey, g.heading)
	return name
}

func (g flagGroup) toggle(syntax, usage string, target *bool) {
	short, name, _ := parseSyntax(syntax)
	g.cmd.Flags().BoolVarP(target, name, short, false, usage)
	g.annotate(name, headingKey, g.heading)
}

func (g flagGroup) annotate(name, key, text string) {
	flag := g.cmd.Flags().Lookup(name)
	if flag.Annotations == nil {
		flag.Annotations = map[string][]string{}
	}
	flag.Annotations[key] = []string{text}
}

// makeSwitch lets a flag that was added stand without a value, as a toggle does.
func (g flagGroup) makeSwitch(name string) {
	flag := g.cmd.Flags().Lookup(name)
	flag.NoOptDefVal, flag.Value.(*value).placeholder = "true", "bool"
}

// offerLazily is offer for many words, which are listed only when a shell asks.
func (g flagGroup) offerLazily(name string, words func() []string) {
	cobra.CheckErr(g.cmd.RegisterFlagCompletionFunc(name, func(*cobra.Command, []string, string) ([]cobra.Completion, cobra.ShellCompDirective) {
		return words(), cobra.ShellCompDirectiveNoFileComp
	}))
}

// offer gives shell completion some words for a flag.
func (g flagGroup) offer(name string, words ...string) {
	cobra.CheckErr(g.cmd.RegisterFlagCompletionFunc(name, cobra.FixedCompletions(words, cobra.ShellCompDirectiveNoFileComp)))
}

func parseSyntax(syntax string) (short, name, placeholder string) {
	before, long, _ := strings.Cut(syntax, "--")
	name, placeholder, _ = strings.Cut(long, " ")
	return strings.Trim(before, "-, "), name, placeholder
}

// choice declares a flag that takes one of some words.
func choice[T ~string](g flagGroup, syntax, usage string, target *T, choices ...T) string {
	name := g.add(syntax, string(*target), usage+": "+listOf(choices), into(target, oneOf(choices...)))
	g.offer(name, wordsOf(choices)...)
	return name
}

// oneOf parses one of some words, in any letter case.
func oneOf[T ~string](choices ...T) func(string) (T, error) {
	return func(text string) (T, error) {
		if i := slices.IndexFunc(choices, func(c T) bool { return strings.EqualFold(string(c), text) }); i >= 0 {
			return choices[i], nil
		}
		return "", errors.New("use " + listOf(choices))
	}
}

func wordsOf[T ~string](choices []T) []string {
	words := make([]string, len(choices))
	for i, c := range choices {
		words[i] = string(c)
	}
	return words
}

func listOf[T ~string](choices []T) string {
	words, last := wordsOf(choices), len(choices)-1
	return strings.Join(words[:last], ", ") + " or " + words[last]
}

// into makes a setter of a parser.
func into[T any](target *T, parse func(string) (T, error)) func(string) error {
	return func(text string) (err error) {
		*target, err = parse(text)
		return err
	}
}

// optional is into for a value that may be absent.
func optional[T any](target **T, parse func(string) (T, error)) func(string) error {
	return func(text string) error {
		*target = new(T)
		return into(*target, parse)(text)
	}
}

// each makes a setter for a flag that may be repeated. With split, it also takes a comma list.
func each[T any](target *[]T, split bool, parse func(string) (T, error)) func(string) error {
	return func(text string) error {
		parts := []string{text}
		if split {
			parts = strings.Split(text, ",")
		}
		for _, part := range parts {
			item, err := parse(part)
			if err != nil {
				return err
			}
			*target = append(*target, item)
		}
		return nil
	}
}

// sharedName returns skip for --skip, --sim-skip and --obs-skip.
func sharedName(flag *pflag.Flag) string {
	if twin := flag.Annotations[oneSidedKey]; twin != nil {
		return twin[0]
	}
	return flag.Name
}
