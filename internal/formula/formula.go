// Package formula compiles the arithmetic that users write in --transform and --require.
package formula

import (
	"errors"
	"fmt"
	"maps"
	"math"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/expr-lang/expr"
	"github.com/expr-lang/expr/ast"
	"github.com/expr-lang/expr/file"
	"github.com/expr-lang/expr/parser"
	"github.com/expr-lang/expr/vm"

	"hydroeval/internal/phrase"
)

const maxLength = 1000 // characters

var functions = map[string]any{
	"abs": math.Abs, "sqrt": math.Sqrt, "cbrt": math.Cbrt, "exp": math.Exp, "pow": math.Pow,
	"log": math.Log, "ln": math.Log, "log10": math.Log10, "log2": math.Log2, "log1p": math.Log1p,
	"asinh": math.Asinh, "min": math.Min, "max": math.Max,
	"floor": math.Floor, "ceil": math.Ceil, "round": math.Round,
}

var operators = strings.Fields("+ - * / ^ ** < <= > >= == != && || and or")

// Formula is a compiled expression. It may be used from several goroutines.
type Formula struct {
	Variables []string // in order of first use
	Functions []string
	program   *vm.Program
}

// Number compiles an expression that gives a number. Names ignore letter case.
func Number(text string) (*Formula, error) { return compile(text, expr.AsFloat64()) }

// Condition compiles an expression that is true or false. Names ignore letter case.
func Condition(text string) (*Formula, error) { return compile(text, expr.AsBool()) }

// CheckLength refuses an expression past the limit.
func CheckLength(text string) error {
	if utf8.RuneCountInString(text) > maxLength {
		return errors.New("the expression is past the limit of 1,000 characters; shorten it")
	}
	return nil
}

func compile(text string, kind expr.Option) (*Formula, error) {
	if err := CheckLength(text); err != nil {
		return nil, err
	}
	text = strings.ToLower(text)
	tree, err := parser.Parse(text)
	if err != nil {
		return nil, oneLine(err)
	}
	f := &Formula{}
	if err := f.collect(tree.Node); err != nil {
		return nil, err
	}
	f.program, err = expr.Compile(text, expr.Env(f.environment()), expr.DisableAllBuiltins(), expr.Patch(floatLiterals{}), kind)
	return f, oneLine(err)
}

// collect lists the names in use, and refuses all of the language but arithmetic and logic.
func (f *Formula) collect(node ast.Node) error {
	var children []ast.Node
	function := ""
	switch n := node.(type) {
	case *ast.IntegerNode, *ast.FloatNode:
	case *ast.IdentifierNode:
		if !slices.Contains(f.Variables, n.Value) {
			f.Variables = append(f.Variables, n.Value)
		}
	case *ast.UnaryNode:
		children = []ast.Node{n.Node}
	case *ast.BinaryNode:
		if !slices.Contains(operators, n.Operator) {
			return fmt.Errorf("%q is not offered; use one of %s", n.Operator, strings.Join(operators, " "))
		}
		children = []ast.Node{n.Left, n.Right}
	case *ast.ConditionalNode:
		children = []ast.Node{n.Cond, n.Exp1, n.Exp2}
	case *ast.CallNode:
		function, children = n.Callee.String(), n.Arguments
	case *ast.BuiltinNode:
		function, children = n.Name, n.Arguments
	default:
		return fmt.Errorf("%s is not arithmetic; use numbers, names, operators and functions", phrase.Quote(node.String()))
	}
	if function != "" {
		if functions[function] == nil {
			return fmt.Errorf("unknown function %s; use one of %s",
				phrase.Quote(function), strings.Join(slices.Sorted(maps.Keys(functions)), ", "))
		}
		f.Functions = append(f.Functions, function)
	}
	for _, child := range children {
		if err := f.collect(child); err != nil {
			return err
		}
	}
	return nil
}

// floatLiterals keeps whole numbers from overflowing as integers.
type floatLiterals struct{}

func (floatLiterals) Visit(node *ast.Node) {
	if integer, ok := (*node).(*ast.IntegerNode); ok {
		ast.Patch(node, &ast.FloatNode{Value: float64(integer.Value)})
	}
}

func oneLine(err error) error {
	if located, ok := errors.AsType[*file.Error](err); ok {
		return fmt.Errorf("%s at character %d", located.Message, located.Column+1)
	}
	return err
}

func (f *Formula) environment() map[string]any {
	env := maps.Clone(functions)
	for _, name := range f.Variables {
		env[name] = 0.0
	}
	return env
}

// Map replaces each value by the result of a Number whose one variable has that value.
func (f *Formula) Map(values []float64) {
	var machine vm.VM
	env := f.environment()
	for i, v := range values {
		env[f.Variables[0]] = v
		result, err := machine.Run(f.program, env)
		number, ok := result.(float64)
		if err != nil || !ok {
			number = math.NaN()
		}
		values[i] = number
	}
}

// Holds evaluates a Condition, given a value for each of its Variables.
func (f *Formula) Holds(values []float64) bool {
	env := f.environment()
	for i, name := range f.Variables {
		env[name] = values[i]
	}
	result, err := vm.Run(f.program, env)
	return err == nil && result == true
}
