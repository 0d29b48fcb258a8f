package main

import (
	"context"
	"errors"
	"maps"
	"slices"
	"strings"
	"testing"

	"hydroeval/internal/io/output"
	"hydroeval/internal/option"
	"hydroeval/internal/problem"
)

// withoutScenario has the reason for each code that no scenario provokes.
var withoutScenario = map[problem.Code]string{
	problem.Other:            "It stands for any error that is not a problem, and has no fix.",
	problem.CannotWrite:      "It needs a full disk, and its fix is outside the program.",
	problem.OutOfMemory:      "It needs a limit on the process, and its fix is outside the program.",
	problem.NothingToDraw:    "It has no fix, but only names the cause.",
	problem.RunLacksStation:  "It is only a reason for leaving a station out, and has no fix.",
	problem.AmbiguousCentury: "It needs a hundred years of rows, and its fix names no option.",

	problem.StepsWithoutTime: "It needs a NetCDF file of its own, and has no fix.",
	problem.OtherDimensions:  "It needs a NetCDF file of its own, and its fix names no option.",
}

func TestEveryCodeHasAScenario(t *testing.T) {
	hasScenario := map[problem.Code]bool{}
	for _, file := range readScenarioFiles(t) {
		for _, s := range file.scenarios {
			hasScenario[s.code] = true
		}
	}
	for _, declared := range declaredCodes(t) {
		if _, isExempt := withoutScenario[declared.code]; isExempt == hasScenario[declared.code] {
			t.Errorf("%s must have either a scenario in testdata/fixes, or a reason in withoutScenario", declared.code)
		}
	}
}

// TestFixes provokes each problem, follows each fix that its message suggests, and checks that the problem is gone.
// To run one scenario: go test -run TestFixes/FILE/CODE.
func TestFixes(t *testing.T) {
	isFollowed := map[kindOfFix]bool{}
	notRun := 0
	for _, file := range readScenarioFiles(t) {
		notRun += len(file.scenarios)
		t.Run(file.name, func(t *testing.T) {
			t.Chdir(sandbox(t))
			for _, input := range file.inputs {
				writeScenarioInput(t, input)
			}
			for _, s := range file.scenarios {
				t.Run(s.name, func(t *testing.T) {
					notRun--
					s.test(t, isFollowed)
				})
			}
		})
	}
	for fix, followed := range isFollowed {
		if !followed && notRun == 0 {
			t.Errorf("no scenario of %s follows %q", fix.code, fix.advice)
		}
	}
}

// kindOfFix is the same for a fix in all the scenarios of a code.
type kindOfFix struct {
	code   problem.Code
	advice string
}

// trial is the problems that a command line gives.
type trial struct {
	finished
	problems []problem.Problem
}

func try(t *testing.T, args []string) trial {
	var got trial
	var stdout, stderr strings.Builder
	a := &app{in: strings.NewReader(""), out: &stdout, err: &stderr}
	a.onDeliver = func(document *output.Document) {
		for _, failure := range document.Errors {
			got.problems = append(got.problems, failure.Problem)
		}
		for _, result := range document.Results {
			got.problems = append(got.problems, result.Warnings...)
		}
	}
	_, err := a.execute(context.Background(), args)
	got.code = a.exitCodeOf(err, "hydroeval")
	if usage, isUsage := errors.AsType[usageError](err); isUsage {
		err = usage.cause
	}
	if found, isProblem := errors.AsType[problem.Problem](err); isProblem {
		got.problems = append(got.problems, found)
	}
	got.stdout = stdout.String()
	got.stderr = stderr.String()
	wantOnlyListedWarnings(t, got.finished)
	return got
}

// scenarioRun is a scenario whose problem has been provoked.
type scenarioRun struct {
	*scenario
	before trial
	unused map[string]bool // the flags of its values and the advice of its answers, until a fix needs them
}

func (s *scenario) test(t *testing.T, isFollowed map[kindOfFix]bool) {
	run := scenarioRun{scenario: s, before: try(t, s.args), unused: map[string]bool{}}
	index := slices.Index(problem.Codes(run.before.problems), s.code)
	if index < 0 {
		t.Fatalf("the problems are %v: %s", problem.Codes(run.before.problems), run.before.stderr)
	}
	t.Log(run.before.stderr)
	for flag := range s.values {
		run.unused[flag] = true
	}
	for _, answer := range s.answers {
		run.unused[answer.advice] = true
	}

	fixes := run.before.problems[index].Fixes
	for _, fix := range fixes {
		kind := kindOfFix{code: s.code, advice: fix.Advice}
		isFollowed[kind] = run.follow(t, fix) || isFollowed[kind]
	}
	if len(fixes) == 0 { // Only a warning may be without a fix, since it can be allowed.
		mustSucceed(t, call(slices.Concat(s.args, []string{"--strict", "--allow", string(s.code)})...))
	}
	if len(run.unused) > 0 {
		t.Errorf("the message does not ask for %q", slices.Sorted(maps.Keys(run.unused)))
	}
}

// follow does what a fix says. It returns false if the fix is for another cause of the problem.
func (r scenarioRun) follow(t *testing.T, fix problem.Fix) bool {
	printed := fix.Message(asFlag)
	if !strings.Contains(r.before.stderr, printed) {
		t.Errorf("%q is not printed", printed)
	}
	index := slices.IndexFunc(r.answers, func(a answer) bool { return strings.Contains(printed, a.advice) })
	if index < 0 {
		r.addFlagsOf(t, fix)
		return true
	}
	answer := r.answers[index]
	delete(r.unused, answer.advice)
	switch {
	case answer.action == "elsewhere":
		return false
	case answer.action == "run":
		r.wantGone(t, printed, answer.words)
	case answer.action == "edit" && len(answer.words) == 3:
		restore := editFile(t, answer.words[0], answer.words[1], answer.words[2])
		defer restore()
		r.wantGone(t, printed, r.args)
	default:
		t.Errorf("there is no action %s with %d words", answer.action, len(answer.words))
	}
	return true
}

// editFile replaces a text wherever a file has it. In both texts, \n stands for the end of a line.
func editFile(t *testing.T, path, from, to string) (restore func()) {
	withLineEnds := strings.NewReplacer(`\n`, "\n").Replace
	original := readFile(t, path)
	writeFile(t, path, []byte(strings.ReplaceAll(original, withLineEnds(from), withLineEnds(to))))
	return func() { writeFile(t, path, []byte(original)) }
}

// addFlagsOf tries the flags of a fix: each alone if they are alternatives, and else all together.
func (r scenarioRun) addFlagsOf(t *testing.T, fix problem.Fix) {
	choices := [][]option.Setting{fix.Settings}
	if strings.Contains(fix.Advice, "{} or {}") {
		choices = slices.Collect(slices.Chunk(fix.Settings, 1))
	}
	tried := 0
	for _, settings := range choices {
		if args, isComplete := r.argsWith(settings); isComplete {
			r.wantGone(t, fix.Message(asFlag), args)
			tried++
		}
	}
	if tried == 0 {
		t.Errorf("the scenario does not say how to %q", fix.Message(asFlag))
	}
}

// argsWith returns the command line with some settings, which replace the same flags. It needs a value for each.
func (r scenarioRun) argsWith(settings []option.Setting) (args []string, isComplete bool) {
	values := map[string]string{}
	for _, setting := range settings { // An example may follow the bare flag, as in "--area, such as --area 5km2".
		values[asFlag(setting.To(""))] = setting.Value
	}
	args = slices.Clone(r.args)
	for _, flag := range slices.Sorted(maps.Keys(values)) {
		value := values[flag]
		if isOpen := value == "" || strings.Contains(value, "=VALUE"); isOpen {
			value = r.values[flag]
			delete(r.unused, flag)
		}
		if value == "" && isSwitch(r.args[0], flag) {
			value = "true"
		}
		if value == "" {
			return nil, false
		}
		if at := slices.Index(args, flag); at >= 0 {
			args = slices.Delete(args, at, at+2)
		}
		args = append(args, flag+"="+value)
	}
	return args, len(settings) > 0
}

func isSwitch(commandName, flag string) bool {
	command := newRootCommandFor(&app{}, []string{commandName}).Commands()[0]
	found := command.Flags().Lookup(strings.TrimPrefix(flag, "--"))
	return found != nil && found.Value.Type() == switchType
}

// wantGone checks that a command line succeeds without the problem, and without any new one in its place.
func (r scenarioRun) wantGone(t *testing.T, fix string, args []string) {
	after := try(t, args)
	expected := slices.Concat(problem.Codes(r.before.problems), r.leaves)
	isLeftOrNew := func(found problem.Problem) bool {
		return found.Code == r.code || !slices.Contains(expected, found.Code)
	}
	if after.code != 0 || slices.ContainsFunc(after.problems, isLeftOrNew) {
		t.Errorf("%q does not help: hydroeval %s\nexit code %d: %s",
			fix, strings.Join(args, " "), after.code, after.stderr)
	}
}
