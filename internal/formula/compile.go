package formula

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/expr-lang/expr/ast"

	"hydroeval/internal/phrase"
)

// kind is the type of a part of an expression, as messages call it.
type kind string

const (
	numberKind kind = "a number"
	truthKind  kind = "a comparison"
	textKind   kind = "text"
)

// operand is a compiled part of an expression. It has one of the two functions. A truth is the number 1 or 0.
type operand struct {
	kind   kind
	number func(*Values) float64
	text   func(*Values) string
}

// compiler turns the nodes of expr's syntax tree into operands, and lists their variables and functions.
type compiler struct {
	formula *Formula
	dialect dialect
	aliased []string // the names that the aliases stand for
}

// expect compiles a node that must be of a kind.
func (c *compiler) expect(node ast.Node, wanted kind) (operand, error) {
	found, err := c.compile(node, wanted)
	if err != nil {
		return operand{}, err
	}
	if found.kind != wanted {
		return operand{}, fmt.Errorf("%s is %s, where %s is needed", phrase.Quote(node.String()), found.kind, wanted)
	}
	return found, nil
}

// expectBoth compiles two nodes that must be of one kind.
func (c *compiler) expectBoth(left, right ast.Node, wanted kind) (a, b operand, err error) {
	a, err = c.expect(left, wanted)
	if err != nil {
		return a, b, err
	}
	b, err = c.expect(right, wanted)
	return a, b, err
}

// compileAlike compiles two nodes that may be numbers or truths, but must both be of the same kind.
func (c *compiler) compileAlike(left, right ast.Node) (a, b operand, err error) {
	a, err = c.compile(left, numberKind)
	if err != nil {
		return a, b, err
	}
	b, err = c.expect(right, a.kind)
	return a, b, err
}

// compile compiles a node of any kind. The wanted kind only decides whether a bare name is text or a number.
func (c *compiler) compile(node ast.Node, wanted kind) (operand, error) {
	found, err := c.dispatch(node, wanted)
	if err != nil {
		return operand{}, err
	}
	if c.dialect == gate {
		found.number = watchForNaN(found.number)
	}
	return found, nil
}

// watchForNaN makes a part of a gate record that it was undefined, since a comparison would hide that.
func watchForNaN(number func(*Values) float64) func(*Values) float64 {
	return func(v *Values) float64 {
		result := number(v)
		if math.IsNaN(result) {
			v.sawNaN = true
		}
		return result
	}
}

func (c *compiler) dispatch(node ast.Node, wanted kind) (operand, error) {
	switch n := node.(type) {
	case *ast.IntegerNode:
		return constant(float64(n.Value)), nil
	case *ast.FloatNode:
		return constant(n.Value), nil
	case *ast.StringNode:
		if c.dialect == filter {
			return operand{kind: textKind, text: func(*Values) string { return n.Value }}, nil
		}
	case *ast.IdentifierNode:
		return c.variable(Variable{Name: n.Value, IsText: wanted == textKind}), nil
	case *ast.UnaryNode:
		return c.unary(n)
	case *ast.BinaryNode:
		return c.binary(n)
	case *ast.ConditionalNode:
		return c.conditional(n)
	case *ast.CallNode:
		return c.call(n.Callee.String(), n.Arguments)
	case *ast.BuiltinNode:
		return c.call(n.Name, n.Arguments)
	}
	return operand{}, fmt.Errorf("%s is not arithmetic; use numbers, names, operators and functions",
		phrase.Quote(node.String()))
}

func constant(value float64) operand {
	return operand{kind: numberKind, number: func(*Values) float64 { return value }}
}

// variable returns the operand that reads a variable, and lists the variable if it is new.
func (c *compiler) variable(variable Variable) operand {
	variable.Name = resolveAlias(variable.Name, c.aliased)
	if !slices.Contains(c.formula.Variables, variable) {
		c.formula.Variables = append(c.formula.Variables, variable)
	}
	i := slices.Index(c.formula.Variables, variable)
	if variable.IsText {
		return operand{kind: textKind, text: func(v *Values) string { return v.Texts[i] }}
	}
	return operand{kind: numberKind, number: func(v *Values) float64 { return v.Numbers[i] }}
}

// apply compiles a function of one operand. The operand and the result are both of the given kind.
func (c *compiler) apply(of kind, node ast.Node, function func(float64) float64) (operand, error) {
	a, err := c.expect(node, of)
	if err != nil {
		return operand{}, err
	}
	return operand{kind: of, number: func(v *Values) float64 { return function(a.number(v)) }}, nil
}

// combine is apply for a function of two operands.
func (c *compiler) combine(of kind, left, right ast.Node, function func(a, b float64) float64) (operand, error) {
	a, b, err := c.expectBoth(left, right, of)
	if err != nil {
		return operand{}, err
	}
	return operand{kind: of, number: func(v *Values) float64 { return function(a.number(v), b.number(v)) }}, nil
}

// conditional compiles "condition ? a : b".
func (c *compiler) conditional(n *ast.ConditionalNode) (operand, error) {
	condition, err := c.expect(n.Cond, truthKind)
	if err != nil {
		return operand{}, err
	}
	then, otherwise, err := c.compileAlike(n.Exp1, n.Exp2)
	if err != nil {
		return operand{}, err
	}
	if then.kind == textKind {
		return operand{}, errors.New("? and : choose between numbers or comparisons, not between texts")
	}
	choose := func(v *Values) float64 {
		// Both are computed, so that a NaN in either fails a gate.
		ifTrue := then.number(v)
		ifFalse := otherwise.number(v)
		if condition.number(v) != 0 {
			return ifTrue
		}
		return ifFalse
	}
	return operand{kind: then.kind, number: choose}, nil
}
