// Package formula compiles the expressions that users write: transforms, gates on the results, and conditions on rows.
//
// The library expr parses the text. This package turns its syntax tree into closures over float64, and does not use
// expr's own machine. That would box every number of a million rows, and skip the parts of a gate that it does not
// need, although a NaN in them must fail the gate.
//
// A Formula does not know what its names mean. The caller looks at its Variables, puts a value for each into Values,
// and evaluates it:
//
//	condition, err := formula.Filter("obs > 2")
//	values := condition.NewValues()
//	values.Numbers[0] = 3 // condition.Variables[0] is obs
//	condition.Holds(values)
package formula

import (
	"errors"
	"unicode/utf8"

	"github.com/expr-lang/expr/ast"
)

// maxLength bounds the work for an expression, in characters.
const maxLength = 1000

// Variable is something that an expression needs a value for.
type Variable struct {
	Name       string // in lower case
	IsText     bool   // it is compared with text
	IsQuantile bool   // it stands for the quantile P of all the values of that name
	P          float64
}

// Formula is a compiled expression. It may be used from several goroutines, each with its own Values.
type Formula struct {
	Text      string
	Variables []Variable // in order of first use
	Functions []string   // the name in each call

	root  operand
	parts []*Formula // of a Filter; see Parts
}

// Values holds the input of a Formula. Variables[i] has its value in Texts[i] if it is text, and else in Numbers[i].
type Values struct {
	Numbers []float64
	Texts   []string

	sawNaN bool // some part of a gate was undefined
}

// dialect says what an expression may contain.
type dialect uint8

const (
	arithmetic dialect = iota
	gate               // every part is computed, and a NaN in any of them fails it
	filter             // also text, lists and quantiles
)

// Number compiles an expression that gives a number. Names ignore letter case.
func Number(text string) (*Formula, error) { return compile(text, arithmetic, numberKind) }

// Gate compiles a condition that fails if any part of it is undefined.
func Gate(text string) (*Formula, error) { return compile(text, gate, truthKind) }

// Filter compiles a condition on a row. A missing value equals nothing.
func Filter(text string) (*Formula, error) { return compile(text, filter, truthKind) }

// CheckLength refuses an expression past the limit.
func CheckLength(text string) error {
	if utf8.RuneCountInString(text) > maxLength {
		return errors.New("the expression is past the limit of 1,000 characters; shorten it")
	}
	return nil
}

func compile(text string, d dialect, wanted kind) (*Formula, error) {
	if err := CheckLength(text); err != nil {
		return nil, err
	}
	tree, aliased, err := parse(text, d)
	if err != nil {
		return nil, err
	}
	compileNode := func(node ast.Node) (*Formula, error) {
		c := compiler{formula: &Formula{Text: text}, dialect: d, aliased: aliased}
		root, err := c.expect(node, wanted)
		c.formula.root = root
		return c.formula, err
	}
	whole, err := compileNode(tree)
	if err != nil {
		return nil, err
	}
	if d != filter {
		return whole, nil
	}
	for _, node := range splitAtAnd(tree) {
		part, err := compileNode(node)
		if err != nil {
			return nil, err
		}
		whole.parts = append(whole.parts, part)
	}
	return whole, nil
}

// splitAtAnd returns a, b and c for "a && (b && c)". Any other node is a single part.
func splitAtAnd(node ast.Node) []ast.Node {
	binary, isBinary := node.(*ast.BinaryNode)
	if !isBinary || (binary.Operator != "&&" && binary.Operator != "and") {
		return []ast.Node{node}
	}
	return append(splitAtAnd(binary.Left), splitAtAnd(binary.Right)...)
}

// Parts returns the conditions that a Filter joins with &&. The Filter holds exactly if all of them do.
// Each part has its own Variables, but the Text of the whole, since that is what the user wrote.
func (f *Formula) Parts() []*Formula {
	if f.parts == nil {
		return []*Formula{f}
	}
	return f.parts
}

// Names returns the name of each Variable.
func (f *Formula) Names() []string {
	names := make([]string, len(f.Variables))
	for i, variable := range f.Variables {
		names[i] = variable.Name
	}
	return names
}

// NewValues returns room for the values of the Variables.
func (f *Formula) NewValues() *Values {
	return &Values{Numbers: make([]float64, len(f.Variables)), Texts: make([]string, len(f.Variables))}
}

// Map replaces each value by the result of a Number whose one variable has that value.
func (f *Formula) Map(column []float64) {
	values := f.NewValues()
	for i, v := range column {
		values.Numbers[0] = v
		column[i] = f.root.number(values)
	}
}

// Holds evaluates a Gate or a Filter.
func (f *Formula) Holds(values *Values) bool {
	values.sawNaN = false
	result := f.root.number(values)
	return result != 0 && !values.sawNaN
}
