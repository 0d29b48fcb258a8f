package main

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"hydroeval/internal/io/output"
	"hydroeval/internal/phrase"
	"hydroeval/internal/problem"
)

// warningFlags are the flags that say which warnings count, and whether they fail the command.
type warningFlags struct {
	strict  bool
	allowed []problem.Code
	// configured are the allowed codes, if they do not come from the command line. An --allow there replaces them.
	configured []problem.Code
}

func (f *warningFlags) addFlags(g flagGroup) {
	g.addSwitch("--strict", &f.strict, "exit with code 1 if there is a warning that --allow does not name")
	g.addRepeatable("--allow CODE[,CODE...]", appendListTo(&f.allowed, warningCode),
		"accept the warnings with these codes, and do not print them; 'hydroeval help warnings' lists the codes").
		completeWith(completeWarningCodes)
}

func (f *warningFlags) finish(cmd *cobra.Command) {
	if !cmd.Flags().Changed("allow") {
		f.configured = f.allowed
	}
}

// notAllowed returns the warnings of a document that the user has not accepted.
func (f *warningFlags) notAllowed(document *output.Document) []output.Warning {
	return slices.DeleteFunc(document.WarningsWithCodes(), func(warning output.Warning) bool {
		return slices.Contains(f.allowed, warning.Code)
	})
}

// refusal is the error of --strict. It names the flag that would accept all the warnings.
func (f *warningFlags) refusal(warnings []output.Warning) string {
	codes := wordsOf(f.configured)
	for _, warning := range warnings {
		if !slices.Contains(codes, string(warning.Code)) {
			codes = append(codes, string(warning.Code))
		}
	}
	return "--strict allows no warning; fix the cause, or accept it with --allow " + strings.Join(codes, ",")
}

func allWarningCodes() []string {
	var codes []string
	for _, subject := range warningSubjects {
		for _, warning := range subject.warnings {
			codes = append(codes, string(warning.code))
		}
	}
	return codes
}

// warningCode takes the code of a warning, in any letter case.
func warningCode(text string) (problem.Code, error) {
	code := strings.ToLower(strings.TrimSpace(text))
	known := allWarningCodes()
	if slices.Contains(known, code) {
		return problem.Code(code), nil
	}
	unknown := "no warning has the code " + phrase.Quote(code)
	if closest, found := phrase.Closest(code, known); found {
		return "", fmt.Errorf("%s; did you mean %s? Run 'hydroeval help warnings' to list the codes", unknown, closest)
	}
	return "", errors.New(unknown + "; run 'hydroeval help warnings' to list the codes")
}

// completeWarningCodes offers the codes that can follow the last comma.
func completeWarningCodes(_ *cobra.Command, _ []string, typed string) ([]cobra.Completion, cobra.ShellCompDirective) {
	before := typed[:strings.LastIndexByte(typed, ',')+1]
	var completions []cobra.Completion
	for _, code := range allWarningCodes() {
		if strings.HasPrefix(before+code, typed) {
			completions = append(completions, before+code)
		}
	}
	return completions, cobra.ShellCompDirectiveNoFileComp
}

const warningsIntroduction = "A warning ends with its code, such as [thin-intervals], " +
	"and goes away when you apply its fix. If you accept it as it is, give --allow thin-intervals. " +
	"It is then not printed and does not count for --strict, but it stays in JSON and in the report."

// writeWarningCodes explains every code, under the heading of its subject.
func writeWarningCodes(text *strings.Builder) {
	const indent = "      "
	for _, subject := range warningSubjects {
		fmt.Fprintf(text, "\n%s:\n", subject.heading)
		for _, warning := range subject.warnings {
			explanation := output.Wrap(warning.explanation, helpWidth-len(indent), indent)
			fmt.Fprintf(text, "  %s\n%s%s\n", warning.code, indent, explanation)
		}
	}
}
