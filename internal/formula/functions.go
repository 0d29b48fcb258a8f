package formula

import (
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

var functionsOfOne = map[string]func(float64) float64{
	"abs":   math.Abs,
	"sqrt":  math.Sqrt,
	"cbrt":  math.Cbrt,
	"exp":   math.Exp,
	"log":   math.Log,
	"ln":    math.Log,
	"log10": math.Log10,
	"log2":  math.Log2,
	"log1p": math.Log1p,
	"asinh": math.Asinh,
	"floor": math.Floor,
	"ceil":  math.Ceil,
	"round": math.Round,
}

var functionsOfTwo = map[string]func(a, b float64) float64{
	"pow": math.Pow,
	"min": math.Min,
	"max": math.Max,
}

// call compiles the call of a function.
func (c *compiler) call(name string, arguments []ast.Node) (operand, error) {
	c.formula.Functions = append(c.formula.Functions, name)
	if function, found := functionsOfOne[name]; found {
		if len(arguments) != 1 {
			return operand{}, fmt.Errorf("%s takes one number", name)
		}
		return c.apply(numberKind, arguments[0], function)
	}
	if function, found := functionsOfTwo[name]; found {
		if len(arguments) != 2 {
			return operand{}, fmt.Errorf("%s takes two numbers", name)
		}
		return c.combine(numberKind, arguments[0], arguments[1], function)
	}
	if name == "quantile" && c.dialect == filter {
		return c.quantile(arguments)
	}
	return operand{}, c.unknownFunction(name)
}

// unknownFunction suggests the function whose name is close, or else lists them all.
func (c *compiler) unknownFunction(name string) error {
	names := slices.Concat(slices.Sorted(maps.Keys(functionsOfOne)), slices.Sorted(maps.Keys(functionsOfTwo)))
	if c.dialect == filter {
		names = append(names, "quantile")
	}
	hint := phrase.DidYouMean(name, names)
	if hint == "" {
		hint = "; use one of " + strings.Join(names, ", ")
	}
	return fmt.Errorf("unknown function %s%s", phrase.Quote(name), hint)
}

var errQuantileArguments = errors.New("quantile takes a name and a share from 0 to 1, as in quantile(obs, 0.9)")

// quantile compiles "quantile(obs, 0.9)" as a variable, because only the caller has all the rows.
func (c *compiler) quantile(arguments []ast.Node) (operand, error) {
	if len(arguments) != 2 {
		return operand{}, errQuantileArguments
	}
	name, isName := arguments[0].(*ast.IdentifierNode)
	p, err := strconv.ParseFloat(arguments[1].String(), 64)
	isShare := err == nil && p >= 0 && p <= 1
	if !isName || !isShare {
		return operand{}, errQuantileArguments
	}
	return c.variable(Variable{Name: name.Value, IsQuantile: true, P: p}), nil
}
