package main

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"hydroeval/internal/plot"
	"hydroeval/internal/series"
)

// Annotations of a flag.
const (
	headingKey = "heading"
	// ownKey marks a flag that means something else in other commands, so only the command's own section configures it.
	ownKey = "own"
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

// offer gives shell completion some words for a flag.
func (g flagGroup) offer(name string, words ...string) {
	cobra.CheckErr(g.cmd.RegisterFlagCompletionFunc(name, cobra.FixedCompletions(words, cobra.ShellCompDirectiveNoFileComp)))
}

func parseSyntax(syntax string) (short, name, placeholder string) {
	before, long, _ := strings.Cut(syntax, "--")
	name, placeholder, _ = strings.Cut(long, " ")
	return strings.Trim(before, "-, "), name, placeholder
}

// choice declares a flag that takes one of some words, in any letter case.
func choice[T ~string](g flagGroup, syntax, usage string, target *T, choices ...T) string {
	words := make([]string, len(choices))
	for i, c := range choices {
		words[i] = string(c)
	}
	listed := strings.Join(words[:len(words)-1], ", ") + " or " + words[len(words)-1]
	name := g.add(syntax, string(*target), usage+": "+listed, func(text string) error {
		i := slices.IndexFunc(words, func(word string) bool { return strings.EqualFold(word, text) })
		if i < 0 {
			return errors.New("use " + listed)
		}
		*target = choices[i]
		return nil
	})
	g.offer(name, words...)
	return name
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

func anyText(text string) (string, error) { return text, nil }

// someText refuses the empty text that an unset shell variable leaves.
func someText(text string) (string, error) {
	if strings.TrimSpace(text) == "" {
		return "", errors.New("it is empty")
	}
	return text, nil
}

// checked takes the text that passes a check.
func checked(check func(string) error) func(string) (string, error) {
	return func(text string) (string, error) { return text, check(text) }
}

func numberWhere(wanted string, holds func(float64) bool) func(string) (float64, error) {
	return func(text string) (float64, error) {
		number, err := strconv.ParseFloat(strings.TrimSpace(text), 64)
		if err != nil || math.IsNaN(number) || math.IsInf(number, 0) || !holds(number) {
			return 0, errors.New("use " + wanted)
		}
		return number, nil
	}
}

var (
	anyNumber   = numberWhere("a number, with a decimal point", func(float64) bool { return true })
	probability = numberWhere("a number between 0 and 1, such as 0.95", func(v float64) bool { return v > 0 && v < 1 })
)

func wholeFrom(low, high int) func(string) (int, error) {
	wanted := fmt.Sprintf("a whole number from %d to %d", low, high)
	if high == math.MaxInt {
		wanted = fmt.Sprintf("a whole number from %d up", low)
	}
	return func(text string) (int, error) {
		number, err := numberWhere(wanted, func(v float64) bool { return v == math.Trunc(v) && v >= float64(low) && v <= min(float64(high), 1<<53) })(text)
		return int(number), err
	}
}

// withUnit reads a number followed by one of some units, in the smallest of them.
func withUnit(text string, units map[string]float64) (float64, bool) {
	text = strings.ToLower(strings.TrimSpace(text))
	digits := strings.TrimRight(text, "abcdefghijklmnopqrstuvwxyz")
	number, err := anyNumber(digits)
	unit, known := units[text[len(digits):]]
	return number * unit, err == nil && known
}

// duration reads whole seconds, up to the ten thousand years that times can span.
func duration(text string) (int64, error) {
	seconds, ok := withUnit(text, map[string]float64{"s": 1, "min": series.Minute, "h": series.Hour, "d": series.Day})
	if !ok || math.Abs(seconds-math.Round(seconds)) > 1e-6 || math.Abs(seconds) > 3.2e11 {
		return 0, errors.New("use a number with s, min, h or d, such as 6h, that makes whole seconds")
	}
	return int64(math.Round(seconds)), nil
}

func positiveDuration(text string) (int64, error) {
	seconds, err := duration(text)
	if err == nil && seconds <= 0 {
		err = errors.New("use a duration above zero")
	}
	return seconds, err
}

// length reads a length on paper, in points.
func length(text string) (float64, error) {
	points, ok := withUnit(text, map[string]float64{"cm": plot.Centimetre, "mm": plot.Centimetre / 10, "in": plot.Inch, "pt": 1})
	if !ok || points < 2*plot.Centimetre {
		return 0, errors.New("use 2cm or more, with cm, mm, in or pt, such as 16cm or 6in")
	}
	return points, nil
}
