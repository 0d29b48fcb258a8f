package formula

import (
	"errors"
	"fmt"
	"math"
	"strings"

	"github.com/expr-lang/expr/ast"
)

var arithmeticOperators = map[string]func(a, b float64) float64{
	"+":  func(a, b float64) float64 { return a + b },
	"-":  func(a, b float64) float64 { return a - b },
	"*":  func(a, b float64) float64 { return a * b },
	"/":  func(a, b float64) float64 { return a / b },
	"^":  math.Pow,
	"**": math.Pow,
}

// logicalOperators work on the truths 1 and 0. Both operands are always computed.
var logicalOperators = map[string]func(a, b float64) float64{
	"&&":  math.Min,
	"and": math.Min,
	"||":  math.Max,
	"or":  math.Max,
}

var textOperators = map[string]func(text, part string) bool{
	"contains":   strings.Contains,
	"startsWith": strings.HasPrefix,
	"endsWith":   strings.HasSuffix,
}

// comparison returns the function of an operator that compares, or nil for any other operator.
func comparison[T float64 | string](operator string) func(a, b T) bool {
	switch operator {
	case "<":
		return func(a, b T) bool { return a < b }
	case "<=":
		return func(a, b T) bool { return a <= b }
	case ">":
		return func(a, b T) bool { return a > b }
	case ">=":
		return func(a, b T) bool { return a >= b }
	case "==":
		return func(a, b T) bool { return a == b }
	case "!=":
		return func(a, b T) bool { return a != b }
	}
	return nil
}

func truthOf(holds bool) float64 {
	if holds {
		return 1
	}
	return 0
}

func (c *compiler) unary(n *ast.UnaryNode) (operand, error) {
	switch n.Operator {
	case "+":
		return c.expect(n.Node, numberKind)
	case "-":
		return c.apply(numberKind, n.Node, func(a float64) float64 { return -a })
	default: // "!" and "not"
		return c.apply(truthKind, n.Node, func(truth float64) float64 { return 1 - truth })
	}
}

func (c *compiler) binary(n *ast.BinaryNode) (operand, error) {
	operator := n.Operator
	switch {
	case arithmeticOperators[operator] != nil:
		return c.combine(numberKind, n.Left, n.Right, arithmeticOperators[operator])
	case logicalOperators[operator] != nil:
		return c.combine(truthKind, n.Left, n.Right, logicalOperators[operator])
	case comparison[float64](operator) != nil:
		return c.compare(operator, n.Left, n.Right)
	case c.dialect == filter && operator == "in":
		return c.membership(n.Left, n.Right)
	case c.dialect == filter && textOperators[operator] != nil:
		return c.compareTexts(n.Left, n.Right, textOperators[operator])
	}
	offered := "+ - * / ^ ** < <= > >= == != && || and or"
	if c.dialect == filter {
		offered += " in contains startsWith endsWith"
	}
	return operand{}, fmt.Errorf("the operator %q is not offered; use one of %s", operator, offered)
}

// compare compiles a comparison. It compares texts if either side is in quotes.
func (c *compiler) compare(operator string, left, right ast.Node) (operand, error) {
	if c.dialect == filter && (isQuotedText(left) || isQuotedText(right)) {
		return c.compareTexts(left, right, comparison[string](operator))
	}
	a, b, err := c.compileAlike(left, right)
	if err != nil {
		return operand{}, err
	}
	holds := comparison[float64](operator)
	truth := func(v *Values) float64 { return truthOf(holds(a.number(v), b.number(v))) }
	return operand{kind: truthKind, number: truth}, nil
}

func isQuotedText(node ast.Node) bool {
	_, isText := node.(*ast.StringNode)
	return isText
}

func (c *compiler) compareTexts(left, right ast.Node, holds func(a, b string) bool) (operand, error) {
	a, b, err := c.expectBoth(left, right, textKind)
	if err != nil {
		return operand{}, err
	}
	truth := func(v *Values) float64 { return truthOf(holds(a.text(v), b.text(v))) }
	return operand{kind: truthKind, number: truth}, nil
}

// membership compiles "x in 5..9" as "x >= 5 && x <= 9", and "x in [5, 6]" as "x == 5 || x == 6".
func (c *compiler) membership(item, among ast.Node) (operand, error) {
	span, isBinary := among.(*ast.BinaryNode)
	if isBinary && span.Operator == ".." {
		notBelow := binaryNode(item, ">=", span.Left)
		notAbove := binaryNode(item, "<=", span.Right)
		return c.binary(binaryNode(notBelow, "&&", notAbove))
	}

	list, isList := among.(*ast.ArrayNode)
	if !isList || len(list.Nodes) == 0 {
		return operand{}, errors.New(`"in" needs a list such as [5, 6], or a range such as 5..9`)
	}
	// The item is compiled once for each member, so each further level would multiply the work.
	if containsMembership(item) {
		return operand{}, errors.New(`"in" cannot stand within another "in"`)
	}
	anyOf := binaryNode(item, "==", list.Nodes[0])
	for _, member := range list.Nodes[1:] {
		anyOf = binaryNode(anyOf, "||", binaryNode(item, "==", member))
	}
	return c.expect(anyOf, truthKind)
}

func containsMembership(node ast.Node) bool {
	_, isName := node.(*ast.IdentifierNode)
	return !isName && strings.Contains(node.String(), " in ")
}

func binaryNode(left ast.Node, operator string, right ast.Node) *ast.BinaryNode {
	return &ast.BinaryNode{Left: left, Operator: operator, Right: right}
}
