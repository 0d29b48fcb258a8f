package main

import (
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"
)

// The keys of a flag's annotations.
const (
	headingKey = "heading"
	// commandOnlyKey marks a flag that means something else in other commands, such as --output.
	// Only the command's own section of the configuration can set it.
	commandOnlyKey = "command-only"
	// repeatableKey marks a flag that may be given several times, and so takes a list in a configuration file.
	repeatableKey = "repeatable"
	// sharedNameKey gives the name of the flag for both sides, for a flag such as --obs-skip.
	sharedNameKey = "shared-name"
)

// switchType is how pflag knows a flag that takes no value.
const switchType = "bool"

// setter checks the text of a flag and stores its value.
type setter = func(text string) error

// flagValue is a flag's value. It is checked when it is set: from the command line, the environment or a file.
type flagValue struct {
	placeholder string
	text        string
	set         setter
}

func (v *flagValue) String() string { return v.text }
func (v *flagValue) Type() string   { return v.placeholder }

func (v *flagValue) Set(text string) error {
	v.text = text
	return v.set(text)
}

// flagGroup declares flags under one heading of the help.
type flagGroup struct {
	cmd     *cobra.Command
	heading string
}

// declaredFlag is a flag that has been added to a command. Its methods describe it further, and can be chained.
type declaredFlag struct {
	cmd  *cobra.Command
	flag *pflag.Flag
}

// add declares a flag from its syntax, such as "-m, --metrics LIST". Without a placeholder, it is a switch.
func (g flagGroup) add(syntax string, set setter, usage string) declaredFlag {
	short, name, placeholder := parseSyntax(syntax)
	value := &flagValue{placeholder: placeholder, set: set}
	flag := g.cmd.Flags().VarPF(value, name, short, usage)
	if placeholder == "" {
		value.placeholder = switchType
		flag.NoOptDefVal = "true"
	}
	return declaredFlag{cmd: g.cmd, flag: flag}.annotate(headingKey, g.heading)
}

// addRepeatable declares a flag that may be given several times. Its setter is appendTo or appendListTo.
func (g flagGroup) addRepeatable(syntax string, set setter, usage string) declaredFlag {
	return g.add(syntax, set, usage).annotate(repeatableKey, "")
}

// addSwitch declares a flag that is on or off.
func (g flagGroup) addSwitch(syntax string, target *bool, usage string) {
	g.add(syntax, into(target, onOrOff), usage)
}

// addChoice declares a flag that takes one of some words. The target holds the default.
func addChoice[T ~string](g flagGroup, syntax string, target *T, usage string, choices ...T) declaredFlag {
	return g.add(syntax, into(target, oneOf(choices...)), usage+": "+listOf(choices)).
		showDefault(string(*target)).
		offer(wordsOf(choices)...)
}

// parseSyntax splits "-m, --metrics LIST" into m, metrics and LIST.
func parseSyntax(syntax string) (short, name, placeholder string) {
	before, long, _ := strings.Cut(syntax, "--")
	name, placeholder, _ = strings.Cut(long, " ")
	return strings.Trim(before, "-, "), name, placeholder
}

// showDefault names the default in the help. The default itself is the value that the target has already.
func (d declaredFlag) showDefault(text string) declaredFlag {
	d.flag.DefValue = text
	return d
}

// commandOnly keeps the environment and the shared keys of a configuration from setting the flag.
func (d declaredFlag) commandOnly() { d.annotate(commandOnlyKey, "") }

// offer gives shell completion some words for the flag.
func (d declaredFlag) offer(words ...string) declaredFlag {
	return d.completeWith(cobra.FixedCompletions(words, cobra.ShellCompDirectiveNoFileComp))
}

// offerLazily is offer for many words, which are listed only when a shell asks for them.
func (d declaredFlag) offerLazily(words func() []string) declaredFlag {
	return d.completeWith(func(*cobra.Command, []string, string) ([]cobra.Completion, cobra.ShellCompDirective) {
		return words(), cobra.ShellCompDirectiveNoFileComp
	})
}

func (d declaredFlag) completeWith(complete cobra.CompletionFunc) declaredFlag {
	cobra.CheckErr(d.cmd.RegisterFlagCompletionFunc(d.flag.Name, complete))
	return d
}

func (d declaredFlag) annotate(key, text string) declaredFlag {
	if d.flag.Annotations == nil {
		d.flag.Annotations = map[string][]string{}
	}
	d.flag.Annotations[key] = []string{text}
	return d
}

// sharedName returns "skip" for --skip, --sim-skip and --obs-skip.
func sharedName(flag *pflag.Flag) string {
	if name := flag.Annotations[sharedNameKey]; name != nil {
		return name[0]
	}
	return flag.Name
}

func isForOneSide(flag *pflag.Flag) bool { return sharedName(flag) != flag.Name }

// into returns a setter that stores what a parser gives.
func into[T any](target *T, parse parser[T]) setter {
	return func(text string) (err error) {
		*target, err = parse(text)
		return err
	}
}

// intoOptional is into for a value that is nil unless the flag is given.
func intoOptional[T any](target **T, parse parser[T]) setter {
	return func(text string) error {
		value, err := parse(text)
		*target = &value
		return err
	}
}

// appendTo returns a setter for a flag that may be repeated.
func appendTo[T any](target *[]T, parse parser[T]) setter {
	return func(text string) error {
		item, err := parse(text)
		if err != nil {
			return err
		}
		*target = append(*target, item)
		return nil
	}
}

// appendListTo is appendTo for a flag that also takes several items, separated by commas.
func appendListTo[T any](target *[]T, parse parser[T]) setter {
	appendItem := appendTo(target, parse)
	return func(text string) error {
		for item := range strings.SplitSeq(text, ",") {
			if err := appendItem(item); err != nil {
				return err
			}
		}
		return nil
	}
}
