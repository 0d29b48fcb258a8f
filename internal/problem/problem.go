// Package problem holds warnings and input errors as values.
//
// A Problem has a stable code, a place, a sentence, and the fixes that would help:
//
//	problem.New(problem.UnknownColumn, "has no column %s", phrase.Quote(name)).
//		At(file, line).
//		Fix("name another with {}", option.TimeColumn.Of(option.Obs))
//
// The sentence is written where the problem is found, and it names no flag. A fix names options, and only
// cmd/hydroeval turns those into flags. Code that needs to know what went wrong looks at the code, never at
// the sentence.
//
// A Problem is also an error. Do not wrap one with fmt.Errorf, since that turns its fixes into plain text.
// To add a place to any error, write problem.From(err).At(file, line).
package problem

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"hydroeval/internal/option"
)

// Problem is a warning or an input error. Its methods return changed copies, so one value can be shared.
type Problem struct {
	Code Code
	Place
	Text  string // one sentence, which starts in lower case and has no full stop
	Fixes []Fix  // any one of them may help
	// Subject tells apart warnings of one code that cannot stand for each other, such as those on different units.
	// A batch shows only the first of many warnings that have the same code, subject and options.
	Subject string

	cause error
}

// Place says where a problem is. Any part may be unknown.
type Place struct {
	File    string // as messages name it
	Line    int    // counted from 1; 0 if there is none
	Station string
}

// New returns a problem whose sentence is formatted as by fmt.Sprintf.
func New(code Code, format string, args ...any) Problem {
	return Problem{Code: code, Text: fmt.Sprintf(format, args...)}
}

// From returns an error as a problem. An error of another kind gets the code Other, and stays its cause.
func From(err error) Problem {
	if found, isProblem := errors.AsType[Problem](err); isProblem {
		return found
	}
	return Problem{Code: Other, Text: err.Error(), cause: err}
}

// Has reports whether an error is a problem with the given code.
func Has(err error, code Code) bool {
	found, isProblem := errors.AsType[Problem](err)
	return isProblem && found.Code == code
}

// At returns the problem at a line of a file. Line 0 stands for the whole file.
func (p Problem) At(file string, line int) Problem {
	p.File = file
	p.Line = line
	return p
}

// In returns the problem in a file as a whole.
func (p Problem) In(file string) Problem { return p.At(file, 0) }

// AtStation returns the problem at a station.
func (p Problem) AtStation(id string) Problem {
	p.Station = id
	return p
}

// About returns the problem with a subject.
func (p Problem) About(subject ...string) Problem {
	p.Subject = strings.Join(subject, " ")
	return p
}

// Because returns the problem with the error that caused it, for errors.Is and errors.As.
func (p Problem) Because(cause error) Problem {
	p.cause = cause
	return p
}

// Unwrap returns the error that caused the problem, or nil.
func (p Problem) Unwrap() error { return p.cause }

// Message writes the problem for a user: "flow.csv:3: sentence; first fix, or second fix".
func (p Problem) Message(namer option.Namer) string {
	message := p.placePrefix() + p.Text
	if len(p.Fixes) == 0 {
		return message
	}
	advice := make([]string, len(p.Fixes))
	for i, fix := range p.Fixes {
		advice[i] = fix.Message(namer)
	}
	return message + "; " + strings.Join(advice, ", or ")
}

// Error is the message with its options in plain words. Users see Message, with flags in their place.
func (p Problem) Error() string { return p.Message(nil) }

func (p Place) placePrefix() string {
	prefix := ""
	switch {
	case p.File != "" && p.Line > 0:
		prefix = fmt.Sprintf("%s:%d: ", p.File, p.Line)
	case p.File != "":
		prefix = p.File + ": "
	}
	if p.Station != "" {
		prefix += "id " + p.Station + ": "
	}
	return prefix
}

// Equal reports whether two problems say the same about the same place.
func (p Problem) Equal(other Problem) bool {
	if p.Code != other.Code || p.Place != other.Place || p.Text != other.Text {
		return false
	}
	return slices.EqualFunc(p.Fixes, other.Fixes, Fix.equal)
}

// AppendNew appends the problems that a list does not have yet.
func AppendNew(list []Problem, more ...Problem) []Problem {
	for _, candidate := range more {
		if !slices.ContainsFunc(list, candidate.Equal) {
			list = append(list, candidate)
		}
	}
	return list
}

// Messages writes each problem for a user. The result is never nil, so JSON shows it as a list.
func Messages(problems []Problem, namer option.Namer) []string {
	messages := make([]string, len(problems))
	for i, p := range problems {
		messages[i] = p.Message(namer)
	}
	return messages
}

// Codes returns the code of each problem.
func Codes(problems []Problem) []Code {
	var codes []Code
	for _, p := range problems {
		codes = append(codes, p.Code)
	}
	return codes
}
