package formula

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/expr-lang/expr/ast"

	"hydroeval/internal/phrase"
)

// kind is the type of a part of an expression, as messages call it.
type kind string

const (
	aNumber kind = "a number"
	aTruth  kind = "a comparison"
	aText   kind = "text"
)

// operand is a compiled part. A truth is the number 1 or 0.
type operand struct {
	kind   kind
	number func(*Values) float64
	text   func(*Values) string
}

// compiler turns expr's syntax tree into functions. expr's own machine would skip the parts of a gate that it does not need.
type compiler struct {
	*Formula
	dialect dialect
	quoted  []string // the names that $0, $1 and so on stand for
}

var (
	ofOne = map[string]func(float64) float64{
		"abs": math.Abs, "sqrt": math.Sqrt, "cbrt": math.Cbrt, "exp": math.Exp, "log": math.Log, "ln": math.Log, "log10": math.Log10,
		"log2": math.Log2, "log1p": math.Log1p, "asinh": math.Asinh, "floor": math.Floor, "ceil": math.Ceil, "round": math.Round,
	}
	ofTwo = map[string]func(a, b float64) float64{"pow": math.Pow, "min": math.Min, "max": math.Max}

	calculations = map[string]func(a, b float64) float64{
		"+": func(a, b float64) float64 { return a + b }, "-": func(a, b float64) float64 { return a - b },
		"*": func(a, b float64) float64 { return a * b }, "/": func(a, b float64) float64 { return a / b },
		"^": math.Pow, "**": math.Pow,
	}
	connectives = map[string]func(a, b float64) float64{"&&": math.Min, "and": math.Min, "||": math.Max, "or": math.Max}
	searches    = map[string]func(text, part string) bool{"contains": strings.Contains, "startsWith": strings.HasPrefix, "endsWith": strings.HasSuffix}
)

func comparison[T float64 | string](operator string) func(a, b T) bool {
	return map[string]func(a, b T) bool{
		"<": func(a, b T) bool { return a < b }, "<=": func(a, b T) bool { return a <= b }, "==": func(a, b T) bool { return a == b },
		">": func(a, b T) bool { return a > b }, ">=": func(a, b T) bool { return a >= b }, "!=": func(a, b T) bool { return a != b },
	}[operator]
}

func truthOf(holds bool) float64 {
	if holds {
		return 1
	}
	return 0
}

// expect compiles a node that must be of a kind. A name takes whichever kind is expected of it.
func (c *compiler) expect(node ast.Node, wanted kind) (operand, error) {
	found, err := c.compile(node, wanted)
	if err == nil && found.kind != wanted {
		err = fmt.Errorf("%s is %s, where %s is needed", phrase.Quote(node.String()), found.kind, wanted)
	}
	return found, err
}

func (c *compiler) compile(node ast.Node, wanted kind) (operand, error) {
	found, err := c.dispatch(node, wanted)
	if inner := found.number; c.dialect == gate && err == nil {
		found.number = func(v *Values) float64 {
			result := inner(v)
			v.metNaN = v.metNaN || math.IsNaN(result)
			return result
		}
	}
	return found, err
}

func (c *compiler) dispatch(node ast.Node, wanted kind) (operand, error) {
	switch n := node.(type) {
	case *ast.IntegerNode:
		return operand{kind: aNumber, number: func(*Values) float64 { return float64(n.Value) }}, nil
	case *ast.FloatNode:
		return operand{kind: aNumber, number: func(*Values) float64 { return n.Value }}, nil
	case *ast.StringNode:
		if c.dialect == filter {
			return operand{kind: aText, text: func(*Values) string { return n.Value }}, nil
		}
	case *ast.IdentifierNode:
		return c.variable(Variable{Name: n.Value, IsText: wanted == aText}), nil
	case *ast.UnaryNode:
		return c.unary(n)
	case *ast.BinaryNode:
		return c.binary(n)
	case *ast.ConditionalNode:
		return c.choice(n)
	case *ast.CallNode:
		return c.call(n.Callee.String(), n.Arguments)
	case *ast.BuiltinNode:
		return c.call(n.Name, n.Arguments)
	}
	return operand{}, fmt.Errorf("%s is not arithmetic; use numbers, names, operators and functions", phrase.Quote(node.String()))
}

func (c *compiler) variable(variable Variable) operand {
	if place, isShort := strings.CutPrefix(variable.Name, "$"); isShort {
		if i, err := strconv.Atoi(place); err == nil && i < len(c.quoted) {
			variable.Name = c.quoted[i]
		}
	}
	i := slices.Index(c.Variables, variable)
	if i < 0 {
		i, c.Variables = len(c.Variables), append(c.Variables, variable)
	}
	if variable.IsText {
		return operand{kind: aText, text: func(v *Values) string { return v.Texts[i] }}
	}
	return operand{kind: aNumber, number: func(v *Values) float64 { return v.Numbers[i] }}
}

func (c *compiler) unary(n *ast.UnaryNode) (operand, error) {
	switch n.Operator {
	case "+":
		return c.expect(n.Node, aNumber)
	case "-":
		return c.apply(aNumber, n.Node, func(a float64) float64 { return -a })
	}
	return c.apply(aTruth, n.Node, func(a float64) float64 { return 1 - a })
}

func (c *compiler) apply(of kind, node ast.Node, function func(float64) float64) (operand, error) {
	a, err := c.expect(node, of)
	return operand{kind: of, number: func(v *Values) float64 { return function(a.number(v)) }}, err
}

func (c *compiler) combine(of kind, left, right ast.Node, function func(a, b float64) float64) (operand, error) {
	a, errLeft := c.expect(left, of)
	b, errRight := c.expect(right, of)
	return operand{kind: of, number: func(v *Values) float64 { return function(a.number(v), b.number(v)) }}, cmp.Or(errLeft, errRight)
}

func (c *compiler) binary(n *ast.BinaryNode) (operand, error) {
	switch operator := n.Operator; {
	case calculations[operator] != nil:
		return c.combine(aNumber, n.Left, n.Right, calculations[operator])
	case connectives[operator] != nil:
		return c.combine(aTruth, n.Left, n.Right, connectives[operator])
	case comparison[float64](operator) != nil:
		return c.compare(operator, n.Left, n.Right)
	case c.dialect == filter && operator == "in":
		return c.membership(n.Left, n.Right)
	case c.dialect == filter && searches[operator] != nil:
		return c.compareTexts(n.Left, n.Right, searches[operator])
	}
	return operand{}, fmt.Errorf("%q is not offered; use one of + - * / ^ ** < <= > >= == != && || and or%s",
		n.Operator, phrase.If(c.dialect == filter, " in contains startsWith endsWith"))
}

func isText(node ast.Node) bool {
	_, is := node.(*ast.StringNode)
	return is
}

func (c *compiler) compare(operator string, left, right ast.Node) (operand, error) {
	if c.dialect == filter && (isText(left) || isText(right)) {
		return c.compareTexts(left, right, comparison[string](operator))
	}
	a, errLeft := c.compile(left, aNumber)
	b, errRight := c.expect(right, cmp.Or(a.kind, aNumber))
	holds := comparison[float64](operator)
	return operand{kind: aTruth, number: func(v *Values) float64 { return truthOf(holds(a.number(v), b.number(v))) }}, cmp.Or(errLeft, errRight)
}

func (c *compiler) compareTexts(left, right ast.Node, holds func(a, b string) bool) (operand, error) {
	a, errLeft := c.expect(left, aText)
	b, errRight := c.expect(right, aText)
	return operand{kind: aTruth, number: func(v *Values) float64 { return truthOf(holds(a.text(v), b.text(v))) }}, cmp.Or(errLeft, errRight)
}

// membership compiles "x in [5, 6]" and "x in 5..9".
func (c *compiler) membership(item, among ast.Node) (operand, error) {
	if span, ok := among.(*ast.BinaryNode); ok && span.Operator == ".." {
		return c.binary(&ast.BinaryNode{Operator: "&&",
			Left: &ast.BinaryNode{Operator: ">=", Left: item, Right: span.Left}, Right: &ast.BinaryNode{Operator: "<=", Left: item, Right: span.Right}})
	}
	list, ok := among.(*ast.ArrayNode)
	if !ok || len(list.Nodes) == 0 {
		return operand{}, errors.New("in needs a list such as [5, 6], or a range such as 5..9")
	}
	var anyOf ast.Node = &ast.BinaryNode{Operator: "==", Left: item, Right: list.Nodes[0]}
	for _, member := range list.Nodes[1:] {
		anyOf = &ast.BinaryNode{Operator: "||", Left: anyOf, Right: &ast.BinaryNode{Operator: "==", Left: item, Right: member}}
	}
	if _, isName := item.(*ast.IdentifierNode); !isName && strings.Contains(item.String(), " in ") {
		return operand{}, errors.New("in cannot stand within another in") // each would multiply the work
	}
	return c.expect(anyOf, aTruth)
}

func (c *compiler) choice(n *ast.ConditionalNode) (operand, error) {
	condition, errCondition := c.expect(n.Cond, aTruth)
	then, errThen := c.compile(n.Exp1, aNumber)
	otherwise, errOtherwise := c.expect(n.Exp2, cmp.Or(then.kind, aNumber))
	if then.kind == aText {
		return operand{}, errors.New("? and : choose between numbers or comparisons, not between texts")
	}
	return operand{kind: then.kind, number: func(v *Values) float64 {
		a, b := then.number(v), otherwise.number(v)
		if condition.number(v) != 0 {
			return a
		}
		return b
	}}, cmp.Or(errCondition, errThen, errOtherwise)
}

func (c *compiler) call(name string, arguments []ast.Node) (operand, error) {
	c.Functions = append(c.Functions, name)
	switch {
	case ofOne[name] != nil && len(arguments) == 1:
		return c.apply(aNumber, arguments[0], ofOne[name])
	case ofTwo[name] != nil && len(arguments) == 2:
		return c.combine(aNumber, arguments[0], arguments[1], ofTwo[name])
	case ofOne[name] != nil:
		return operand{}, fmt.Errorf("%s takes one number", name)
	case ofTwo[name] != nil:
		return operand{}, fmt.Errorf("%s takes two numbers", name)
	case name == "quantile" && c.dialect == filter:
		return c.quantile(arguments)
	}
	names := slices.Concat(slices.Sorted(maps.Keys(ofOne)), slices.Sorted(maps.Keys(ofTwo)))
	if c.dialect == filter {
		names = append(names, "quantile")
	}
	return operand{}, fmt.Errorf("unknown function %s; did you mean %s? There are %s", phrase.Quote(name), phrase.Nearest(name, names), strings.Join(names, ", "))
}

func (c *compiler) quantile(arguments []ast.Node) (operand, error) {
	if len(arguments) == 2 {
		name, isName := arguments[0].(*ast.IdentifierNode)
		if p, err := strconv.ParseFloat(arguments[1].String(), 64); isName && err == nil && p >= 0 && p <= 1 {
			return c.variable(Variable{Name: name.Value, IsQuantile: true, P: p}), nil
		}
	}
	return operand{}, errors.New("quantile takes a name and a share from 0 to 1, as in quantile(obs, 0.9)")
}
