package main

import (
	"cmp"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"
)

// TestNoFlagIsIgnored runs every command with and without each flag that it offers.
// The run with the flag must succeed with another output, unless the job of the flag is to refuse.
func TestNoFlagIsIgnored(t *testing.T) {
	t.Chdir(sandbox(t))
	writeFlagInputs(t)
	runner := flagRunner{inputs: filesHere(t), outcomes: map[string]flagOutcome{}}
	for _, command := range newRootCommand(&app{}).Commands() {
		command.Flags().VisitAll(func(flag *pflag.Flag) {
			if needsFlagTest(command, flag) {
				t.Run(command.Name()+"/"+flag.Name, func(t *testing.T) { runner.testFlag(t, command, flag) })
			}
		})
	}
}

func needsFlagTest(command *cobra.Command, flag *pflag.Flag) bool {
	if flag.Name == "jobs" {
		return false // It must change nothing; see TestOutputDoesNotDependOnJobsOrOrder.
	}
	// All commands take the flags for one side, such as --sim-skip, from one declaration.
	isForOneSide := sharedName(flag) != flag.Name
	return !isForOneSide || command.Name() == "stats"
}

// flagRunner runs commands in the working directory.
type flagRunner struct {
	inputs   []string               // any other file is the output of a command
	outcomes map[string]flagOutcome // by command line, as many flags share their run without the flag
}

// flagOutcome is all that a command gave.
type flagOutcome struct {
	finished
	written string // the names and contents of the files
}

func (r flagRunner) testFlag(t *testing.T, command *cobra.Command, flag *pflag.Flag) {
	use := useOf(t, command, flag)
	args := argsWithoutFlag(command, use)
	word := "--" + flag.Name
	if use.value != "" {
		word += "=" + use.value
	}
	without := r.outcome(t, args)
	with := r.outcome(t, append(args, word))
	t.Log("hydroeval", strings.Join(args, " "), word)

	if use.exit != 0 {
		mustSucceed(t, without.finished)
		wantRefusal(t, with, use)
		return
	}
	mustSucceed(t, with.finished)
	if without.code == 0 && with.part(use.effect) == without.part(use.effect) {
		t.Errorf("%s changes nothing", word)
	}
	// A flag may also be what makes an input readable. But a mistake in the other flags proves nothing.
	if without.code == exitUsage {
		t.Errorf("the command line without the flag is wrong: %s", without.stderr)
	}
}

func wantRefusal(t *testing.T, got flagOutcome, use flagUse) {
	if got.code != use.exit {
		t.Errorf("the exit code is %d, want %d", got.code, use.exit)
	}
	if err := checkMatch(use.message, got.stderr); err != nil {
		t.Errorf("the message lacks %s: %v", use.message, err)
	}
}

func useOf(t *testing.T, command *cobra.Command, flag *pflag.Flag) flagUse {
	for _, key := range []string{command.Name() + " " + flag.Name, flag.Name} {
		if use, found := flagUses[key]; found {
			return use
		}
	}
	use, found := flagUses[sharedName(flag)]
	if !found {
		t.Fatalf("add a use of --%s to flagUses", flag.Name)
	}
	// The flag is for one side, so only that side gets the input that needs the flag.
	input := cmp.Or(use.input, "q.csv")
	if strings.HasPrefix(flag.Name, "sim-") {
		use.context += " --obs-file=q.csv"
	} else {
		use.input = "q.csv"
		use.context += " --obs-file=" + input
	}
	return use
}

func argsWithoutFlag(command *cobra.Command, use flagUse) []string {
	args := []string{command.Name()}
	if use.input != noInput {
		args = append(args, cmp.Or(use.input, "q.csv"))
	}
	if command.Name() == "compare" && !use.hasRuns {
		args = append(args, args[1], "--names=first,second")
	}
	// CSV holds the results alone. A table would also tell which settings were used.
	givesResults := command.Flags().Lookup("digits") != nil
	if givesResults && use.effect == onResults {
		args = append(args, "--format=csv")
	}
	if command.Name() == "polar" {
		args = append(args, "--output=polar.svg") // which is faster to draw than a PNG
	}
	for word := range strings.FieldsSeq(use.context) {
		setting, isFlag := strings.CutPrefix(word, "--")
		name, _, _ := strings.Cut(setting, "=")
		if !isFlag || command.Flags().Lookup(name) != nil {
			args = append(args, word)
		}
	}
	return args
}

func filesHere(t *testing.T) []string {
	names, err := filepath.Glob("*")
	must(t, err)
	return names
}

// outcome runs a command, and removes the files that it wrote.
func (r flagRunner) outcome(t *testing.T, args []string) flagOutcome {
	line := strings.Join(args, " ")
	if known, isKnown := r.outcomes[line]; isKnown {
		return known
	}
	got := flagOutcome{finished: call(args...)}
	for _, name := range filesHere(t) {
		if !slices.Contains(r.inputs, name) {
			got.written += fmt.Sprintf("%s\n%s\n", name, readFile(t, name))
			must(t, os.Remove(name))
		}
	}
	r.outcomes[line] = got
	return got
}

// part returns the part of the outcome that a flag with this effect must change.
func (o flagOutcome) part(effect effect) string {
	switch effect {
	case onWarnings:
		return o.stderr
	case onLooks:
		return o.stdout + shownCommandLine.ReplaceAllString(o.written, "")
	default:
		// The results in a file are the numbers of the page's tables, and the shapes of the figures.
		return o.stdout + valuesOfAttribute("data-value", o.written) + valuesOfAttribute("d", o.written)
	}
}

// shownCommandLine is where the page of report repeats its command line, which every flag changes.
var shownCommandLine = regexp.MustCompile(`<dt>Command line.*?</dd>`)

// valuesOfAttribute returns every value of an attribute in HTML or SVG, one to a line.
func valuesOfAttribute(name, markup string) string {
	var values strings.Builder
	for _, fromValue := range strings.Split(markup, " "+name+`="`)[1:] {
		value, _, _ := strings.Cut(fromValue, `"`)
		values.WriteString(value + "\n")
	}
	return values.String()
}
