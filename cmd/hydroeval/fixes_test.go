package main

import (
	"context"
	"go/ast"
	goparser "go/parser"
	"go/token"
	"io/fs"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/spf13/cobra"

	"hydroeval/internal/option"
)

func TestSettingsBecomeFlagsThatAShellCanTake(t *testing.T) {
	tests := map[string]option.Setting{
		"--time":                     option.TimeColumn.Setting(),
		"--obs-zone Europe/Berlin":   option.Zone.Of(option.Obs).To("Europe/Berlin"),
		"--shift -1d":                option.Shift.To("-1d"),
		"--sim-id 'gauge no'":        option.IDColumn.Of(option.Sim).To("gauge no"),
		`--id '$(x) it'\''s'`:        option.IDColumn.To("$(x) it's"),
		"--select lat=47.5,lon=-8.2": option.Select.To("lat=47.5,lon=-8.2"),
	}
	for want, setting := range tests {
		if got := asFlag(setting); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

// eachSourceNode visits the syntax of the product's files in a folder below internal, and in those under it.
func eachSourceNode(t *testing.T, folder string, visit func(position token.Position, node ast.Node)) {
	t.Helper()
	files := token.NewFileSet()
	top := filepath.Join(root, "internal", folder)
	err := filepath.WalkDir(top, func(path string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil:
			return err
		case entry.Name() == "bench": // it runs the command line
			return fs.SkipDir
		case !strings.HasSuffix(path, ".go") || strings.HasSuffix(path, "_test.go"):
			return nil
		}
		file, err := goparser.ParseFile(files, path, nil, goparser.SkipObjectResolution)
		if err != nil {
			return err
		}
		for node := range ast.Preorder(file) {
			visit(files.Position(node.Pos()), node)
		}
		return nil
	})
	if err != nil {
		t.Fatal(err)
	}
}

func stringValue(node ast.Node) (string, bool) {
	literal, isLiteral := node.(*ast.BasicLit)
	if !isLiteral || literal.Kind != token.STRING {
		return "", false
	}
	text, err := strconv.Unquote(literal.Value)
	return text, err == nil
}

// constantOfType returns the name and the value of a string constant, if a node declares one with that type.
func constantOfType(node ast.Node, typeName string) (name, value string, found bool) {
	spec, isSpec := node.(*ast.ValueSpec)
	if !isSpec || len(spec.Values) != 1 {
		return "", "", false
	}
	declaredType, isNamed := spec.Type.(*ast.Ident)
	value, isString := stringValue(spec.Values[0])
	return spec.Names[0].Name, value, isString && isNamed && declaredType.Name == typeName
}

// constantsOf returns the values of all string constants that a package declares with a type.
func constantsOf(t *testing.T, folder, typeName string) []string {
	var values []string
	eachSourceNode(t, folder, func(_ token.Position, node ast.Node) {
		if _, value, isOfType := constantOfType(node, typeName); isOfType {
			values = append(values, value)
		}
	})
	if len(values) == 0 {
		t.Fatalf("%s has no constants of the type %s", folder, typeName)
	}
	return values
}

func isFlag(commands []*cobra.Command, name string) bool {
	return slices.ContainsFunc(commands, func(cmd *cobra.Command) bool { return cmd.Flags().Lookup(name) != nil })
}

func TestEveryOptionHasAFlag(t *testing.T) {
	commands := allCommands()
	for _, name := range constantsOf(t, "option", "Option") {
		flag := flagOfOption[option.Option(name)]
		existsForEachSide := isFlag(commands, "sim-"+flag) && isFlag(commands, "obs-"+flag)
		if !isFlag(commands, flag) && !existsForEachSide {
			t.Errorf("the option %q has the flag %q, which no command takes", name, flag)
		}
	}
}

func TestNoOtherPackageWritesAFlag(t *testing.T) {
	commands := allCommands()
	flagName := regexp.MustCompile(`--([a-z][a-z-]*)`)
	eachSourceNode(t, "", func(position token.Position, node ast.Node) {
		text, _ := stringValue(node)
		for _, match := range flagName.FindAllStringSubmatch(text, -1) {
			if isFlag(commands, match[1]) {
				t.Errorf("%s writes %s; give the problem a fix with an option instead", position, match[0])
			}
		}
	})
}

func TestEveryFixHasASettingForEachPlaceholder(t *testing.T) {
	adviceArgument := map[string]int{"Fix": 0, "NewFix": 0, "FixIf": 1}
	eachSourceNode(t, "", func(position token.Position, node ast.Node) {
		call, isCall := node.(*ast.CallExpr)
		if !isCall || call.Ellipsis.IsValid() {
			return
		}
		method, isMethod := call.Fun.(*ast.SelectorExpr)
		if !isMethod {
			return
		}
		index, isFix := adviceArgument[method.Sel.Name]
		if !isFix {
			return
		}
		advice, isPlain := stringValue(call.Args[index])
		if settings := len(call.Args) - index - 1; isPlain && strings.Count(advice, "{}") != settings {
			t.Errorf("%s: %q has %d settings", position, advice, settings)
		}
	})
}

func TestProblemCodesAreDistinct(t *testing.T) {
	wellFormed := regexp.MustCompile(`^[a-z0-9]+(-[a-z0-9]+)*$`)
	seen := map[string]bool{}
	for _, code := range constantsOf(t, "problem", "Code") {
		if seen[code] || !wellFormed.MatchString(code) {
			t.Errorf("%q is repeated, or is not lower-case words with hyphens", code)
		}
		seen[code] = true
	}
}

func TestOnlyTheCommandThatRunsIsBuilt(t *testing.T) {
	for _, sub := range subcommands() {
		built := commandNames(newRootCommandFor(&app{}, []string{sub.name, "flow.csv"}))
		if !slices.Equal(built, []string{sub.name}) {
			t.Errorf("running %s builds %v", sub.name, built)
		}
	}
}

func TestOnlyCloseNamesAreSuggested(t *testing.T) {
	tests := map[string]string{
		"stats --resampel day": "unknown flag --resampel; did you mean --resample?\n",
		"stats --warmup 365":   "unknown flag --warmup\n",
		"stats --events":       "stats has no --events; it is a flag of storms\n",
		"stats --metric nse":   "stats has no --metric; it is a flag of polar; did you mean --metrics?\n",
		"stats --timezone UTC": "unknown flag --timezone; did you mean --zone?\n",
		"stats --obszone UTC":  "unknown flag --obszone; did you mean --obs-zone?\n",
		"stats -m nes a.csv":   `unknown metric "nes"; did you mean nse?` + "\n",
		"de -m nse":            "de has no -m; it is a flag of stats, compare, report\n",
		"de -x":                "unknown flag -x\n",
		"de --plot a.png":      "de has no --plot; the command polar draws its figure\n",
		"stat":                 `unknown command "stat"; did you mean stats?` + "\n",
		"calibrate":            `unknown command "calibrate"` + "\n",
		"help units":           `there is no help on "units"` + "\n",
	}
	for args, want := range tests {
		var messages strings.Builder
		code := (&app{err: &messages}).run(context.Background(), strings.Fields(args))
		if code != exitUsage || !strings.HasPrefix(messages.String(), "hydroeval: "+want) {
			t.Errorf("%s: exit code %d, %q", args, code, messages.String())
		}
	}
}
