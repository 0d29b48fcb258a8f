// Package formula compiles the expressions that users write in --transform, --require and --where.
package formula

import (
	"errors"
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"sync"
	"unicode/utf8"

	"github.com/expr-lang/expr/file"
	"github.com/expr-lang/expr/parser"

	"hydroeval/internal/phrase"
)

const maxLength = 1000 // characters

// Variable is something that an expression needs a value for.
type Variable struct {
	Name       string // in lower case
	IsText     bool   // it is compared with text
	IsQuantile bool   // it stands for the quantile P of all the values of that name
	P          float64
}

// Formula is a compiled expression. It may be used from several goroutines.
type Formula struct {
	Text      string
	Variables []Variable // in order of first use
	Functions []string

	root operand
}

// Values holds a value for each Variable, at its place in one of the two lists.
type Values struct {
	Numbers []float64
	Texts   []string

	metNaN bool
}

// dialect says what an expression may hold.
type dialect uint8

const (
	arithmetic dialect = iota
	gate               // every part is computed, and a NaN in any of them fails it
	filter             // also text, lists and quantiles
)

// Number compiles an expression that gives a number. Names ignore letter case.
func Number(text string) (*Formula, error) { return compile(text, arithmetic, aNumber) }

// Gate compiles a condition that fails if any part of it is undefined.
func Gate(text string) (*Formula, error) { return compile(text, gate, aTruth) }

// Filter compiles a condition on a row. A missing value equals nothing.
func Filter(text string) (*Formula, error) { return compile(text, filter, aTruth) }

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
	c := compiler{Formula: &Formula{Text: text}, dialect: d}
	source, err := c.prepare(text)
	if err != nil {
		return nil, err
	}
	tree, err := parser.Parse(source)
	if located, ok := errors.AsType[*file.Error](err); ok {
		return nil, fmt.Errorf("%s at character %d%s", located.Message, located.Column+1,
			phrase.If(strings.Contains(located.Message, `("=")`), "; did you mean ==?"))
	} else if err != nil {
		return nil, err
	}
	c.root, err = c.expect(tree.Node, wanted)
	return c.Formula, err
}

// pieces matches quoted text, a name in backticks, the start of a comment, and words.
var pieces = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`"(\\.|[^"\\])*"|'(\\.|[^'\\])*'|` + "`[^`]*`" + `|//|/\*|[\pL\d_]+`)
})

// prepare puts all but quoted text into lower case, and gives short names to the columns whose own are no identifiers.
func (c *compiler) prepare(text string) (source string, err error) {
	source = pieces().ReplaceAllStringFunc(text, func(piece string) string {
		lower := strings.ToLower(piece)
		startsWithDigit := piece[0]-'0' <= 9 && strings.Contains(piece, "_") // as the columns of USGS files do
		switch {
		case piece[0] == '"', piece[0] == '\'':
			return piece
		case piece[0] == '/':
			err = fmt.Errorf("%s is no operator; divide with /", piece)
		case c.dialect == filter && (piece[0] == '`' || startsWithDigit):
			c.quoted = append(c.quoted, strings.Trim(lower, "`"))
			return "$" + strconv.Itoa(len(c.quoted)-1)
		case lower == "startswith", lower == "endswith":
			return strings.Replace(lower, "w", "W", 1)
		}
		return lower
	})
	return source, err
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
	values.metNaN = false
	return f.root.number(values) != 0 && !values.metNaN
}
