package pairing

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"hydroeval/internal/formula"
)

// TransformNames lists the transforms that need no expression.
var TransformNames = []string{"log", "log10", "log1p", "sqrt", "inverse"}

var namedTransforms = map[string]func(float64) float64{
	"log": math.Log, "log10": math.Log10, "log1p": math.Log1p, "sqrt": math.Sqrt,
	"inverse": func(x float64) float64 { return 1 / x },
}

// ParseTransform reads a transform's name, or an expression in x.
func ParseTransform(text string) (*Transform, error) {
	name := strings.ToLower(strings.TrimSpace(text))
	if function := namedTransforms[name]; function != nil {
		return &Transform{Name: name, Logarithmic: isLogarithm(name), Apply: func(values []float64) {
			for i, v := range values {
				values[i] = function(v)
			}
		}}, nil
	}
	expression, err := formula.Number(name)
	if err != nil {
		return nil, err
	}
	if !slices.Equal(expression.Names(), []string{"x"}) {
		return nil, fmt.Errorf("use %s, or an expression in x such as sqrt(x+1)", strings.Join(TransformNames, ", "))
	}
	return &Transform{Name: name, Logarithmic: slices.ContainsFunc(expression.Functions, isLogarithm), Apply: expression.Map}, nil
}

func isLogarithm(function string) bool {
	return function == "ln" || strings.HasPrefix(function, "log")
}
