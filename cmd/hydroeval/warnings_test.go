package main

import (
	"encoding/json"
	"go/ast"
	"go/token"
	"regexp"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"hydroeval/internal/problem"
)

// onlyErrors are the codes that no warning has. Every other code must be in warningsof*.go.
var onlyErrors = []problem.Code{
	problem.Other,

	// Files.
	problem.MissingFile, problem.UnreadableFile, problem.EmptyFileList, problem.BadStationTable,
	problem.InvalidRecord, problem.BadTerms, problem.RecordFilesDiffer, problem.OptionDoesNotApply,
	problem.UnknownSheet, problem.UnknownDimension, problem.ShortHeader, problem.SecondTable,

	// Columns and stations.
	problem.UnknownColumn, problem.AmbiguousColumnName, problem.OnlyOneSeries, problem.UnclearRoles,
	problem.OtherDimensions, problem.NoCommonStation, problem.OneStationNeeded,

	// Times.
	problem.NoTimeColumn, problem.UnmatchedTimeFormat, problem.TimesWithAndWithoutZone, problem.MixedDateOrder,

	// Pairing.
	problem.MostTimesRepeat, problem.DifferentLengths, problem.NeedsResampling, problem.NeedsArea,
	problem.CannotConvertUnit, problem.UntestableCondition, problem.NumbersComparedWithText,

	// Several runs.
	problem.TooFewRuns, problem.UnclearRuns, problem.EmptyFolder, problem.RunLacksStation, problem.NoSharedTime,
	problem.BadRunNames, problem.MixedUnitsInPool, problem.TooManyMaps,

	// Scores and output.
	problem.UnknownMetric, problem.BadMetricParameter, problem.BadGate, problem.NothingToDraw,
	problem.FigureTooLarge, problem.OutputIsFolder, problem.MissingOutputFolder, problem.CannotWrite,
}

// declaredCode is a constant of package problem.
type declaredCode struct {
	name string
	code problem.Code
}

func declaredCodes(t *testing.T) []declaredCode {
	var declared []declaredCode
	eachSourceNode(t, "problem", func(_ token.Position, node ast.Node) {
		if name, value, isCode := constantOfType(node, "Code"); isCode {
			declared = append(declared, declaredCode{name: name, code: problem.Code(value)})
		}
	})
	return declared
}

func isWarningCode(code problem.Code) bool { return slices.Contains(allWarningCodes(), string(code)) }

func TestEveryCodeIsAListedWarningOrOnlyAnError(t *testing.T) {
	for _, declared := range declaredCodes(t) {
		if isWarningCode(declared.code) == slices.Contains(onlyErrors, declared.code) {
			t.Errorf("problem.%s must be either in warningsof*.go or in onlyErrors", declared.name)
		}
	}
}

func TestEveryListedWarningIsUsedAndListedOnce(t *testing.T) {
	usedNames := map[string]bool{}
	eachSourceNode(t, "", func(_ token.Position, node ast.Node) {
		if name, isOfProblem := nameInPackage(node, "problem"); isOfProblem {
			usedNames[name] = true
		}
	})
	isUsed := map[string]bool{}
	for _, declared := range declaredCodes(t) {
		isUsed[string(declared.code)] = usedNames[declared.name]
	}
	codes := allWarningCodes()
	for i, code := range codes {
		if !isUsed[code] || slices.Index(codes, code) != i {
			t.Errorf("%s is listed twice, or no package uses it", code)
		}
	}
}

// nameInPackage returns NAME if a node is PACKAGE.NAME.
func nameInPackage(node ast.Node, packageName string) (name string, found bool) {
	selector, isSelector := node.(*ast.SelectorExpr)
	if !isSelector {
		return "", false
	}
	owner, isNamed := selector.X.(*ast.Ident)
	return selector.Sel.Name, isNamed && owner.Name == packageName
}

func TestHelpOnWarnings(t *testing.T) {
	help := mustSucceed(t, call("help", "warnings"))
	for _, code := range allWarningCodes() {
		if !strings.Contains(help, "\n  "+code+"\n") {
			t.Errorf("%s is not explained", code)
		}
	}
	for line := range strings.SplitSeq(help, "\n") {
		if utf8.RuneCountInString(line) > helpWidth {
			t.Errorf("too wide: %s", line)
		}
	}
	commands := allCommands()
	for _, match := range regexp.MustCompile(`--([a-z][a-z-]*)`).FindAllStringSubmatch(help, -1) {
		if !isFlag(commands, match[1]) {
			t.Errorf("no command has %s", match[0])
		}
	}
}

var (
	printedWarning = regexp.MustCompile(`(?m)^warning: .*?(?: \[([a-z0-9-]+)\])?$`)
	codesInJSON    = regexp.MustCompile(`"warning_codes": ?(\[[^\]]*\])`)
)

// wantOnlyListedWarnings checks the code of each warning that a command has printed, or written as JSON.
func wantOnlyListedWarnings(t *testing.T, got finished) {
	t.Helper()
	for _, match := range printedWarning.FindAllStringSubmatch(got.stderr, -1) {
		if !isWarningCode(problem.Code(match[1])) {
			t.Errorf("this warning does not end with a code of warninglist.go: %s", match[0])
		}
	}
	for _, match := range codesInJSON.FindAllStringSubmatch(got.stdout, -1) {
		var codes []problem.Code
		must(t, json.Unmarshal([]byte(match[1]), &codes))
		for _, code := range codes {
			if !isWarningCode(code) {
				t.Errorf("warninglist.go lacks %s", code)
			}
		}
	}
}
