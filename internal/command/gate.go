package command

import (
	"cmp"
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"hydroeval/internal/formula"
	"hydroeval/internal/io/output"
	"hydroeval/internal/option"
	"hydroeval/internal/phrase"
	"hydroeval/internal/problem"
)

// Gate is a condition that every result must meet, such as "nse > 0.6 && abs(pbias) < 10".
type Gate struct {
	text      string
	condition *formula.Formula
	operands  []operand // in the order of the condition's names
}

// operand is a name in a gate, and the way to get its value from a result.
type operand struct {
	name  string
	of    func(output.Result) output.Value
	field output.Field
	// isOfGain says that it compares a run with the reference, so the reference itself has no such value.
	isOfGain bool
}

// MetricAdder is a command that can compute a metric only because a gate names it.
type MetricAdder interface {
	// AddMetric puts a metric after the others, unless the command has it already.
	AddMetric(name string) error
}

// NewGate compiles a condition on the results of a command.
// If the command is a MetricAdder, it gets the metrics that the condition names.
func NewGate(text string, command Describer) (*Gate, error) {
	if err := formula.CheckLength(text); err != nil {
		return nil, err
	}
	plainText, fullNames := replaceNamesWithParameters(strings.ToLower(text))
	condition, err := formula.Gate(plainText)
	if err != nil {
		unreadable := problem.From(err).Fix("write a comparison such as 'nse >= 0.6 && abs(pbias) < 10'")
		unreadable.Code = problem.BadGate
		return nil, unreadable
	}
	gate := &Gate{text: text, condition: condition}
	for _, name := range condition.Names() {
		if fullName, wasReplaced := fullNames[name]; wasReplaced {
			name = fullName
		}
		found, err := findOperand(name, command)
		if err != nil {
			return nil, err
		}
		gate.operands = append(gate.operands, found)
	}
	return gate, nil
}

// replaceNamesWithParameters gives names such as dmod:j=1.5 short stand-ins (_0, _1, …), because the parser of
// expressions cannot read them. It returns the full name of each stand-in.
func replaceNamesWithParameters(text string) (replaced string, fullNames map[string]string) {
	const (
		metric    = `\b[a-z]\w*`
		parameter = `(:[a-z]+=-?[\d.]+(e-?\d+)?)`
		suffix    = `(_[a-z_]+)?` // as in dmod:j=1.5_low
	)
	fullNames = map[string]string{}
	replaced = regexp.MustCompile(metric+parameter+"+"+suffix).ReplaceAllStringFunc(text, func(name string) string {
		standIn := "_" + strconv.Itoa(len(fullNames))
		fullNames[standIn] = name
		return standIn
	})
	return replaced, fullNames
}

// findOperand resolves a name in a gate: a count, a metric, or a metric with a suffix such as _low or _skill.
func findOperand(name string, command Describer) (operand, error) {
	count := func(of func(output.Result) int) operand {
		valueOf := func(r output.Result) output.Value { return output.Value{Number: float64(of(r))} }
		return operand{name: name, of: valueOf}
	}
	switch name {
	case "n":
		return count(func(r output.Result) int { return r.N }), nil
	case "dropped":
		return count(func(r output.Result) int { return r.Dropped }), nil
	}
	metricName, field := splitSuffix(name)
	if adder, canAdd := command.(MetricAdder); canAdd {
		if err := adder.AddMetric(metricName); err != nil {
			return operand{}, err
		}
	}
	document := command.Document()
	metric, err := findMetric(&document, metricName)
	if err != nil {
		return operand{}, err
	}
	if !field.IsAmong(document.Fields()) {
		return operand{}, notComputed(name, field)
	}
	isOfGain := document.Comparison != nil && field.IsAmong(output.GainFields)
	valueOf := func(r output.Result) output.Value {
		value := r.Values[metric]
		if isOfGain && math.IsNaN(field.Of(value)) {
			value.Cause = cmp.Or(value.Cause, value.GainCause, "there are no intervals")
		}
		return output.Value{Number: field.Of(value), Cause: value.Cause}
	}
	return operand{name: name, of: valueOf, field: field, isOfGain: isOfGain}, nil
}

func notComputed(name string, field output.Field) error {
	failure := problem.New(problem.BadGate, "%s is not computed", name)
	if strings.HasPrefix(field.Suffix, output.GainField.Suffix) {
		return failure.Fix("use the command compare for gains")
	}
	return failure.Fix("use stats with {} for intervals, and with {} for skill", option.Bootstrap, option.Baseline)
}

// splitSuffix splits "nse_low" into the metric nse and the field for the low end of its interval.
func splitSuffix(name string) (metric string, field output.Field) {
	// The fields of gains come first, because _gain_low also ends in _low.
	for _, field := range slices.Concat(output.GainFields, output.IntervalFields, output.BaselineFields) {
		if metric, found := strings.CutSuffix(name, field.Suffix); found {
			return metric, field
		}
	}
	return name, output.NumberField
}

func findMetric(document *output.Document, name string) (int, error) {
	var names []string
	for m, metric := range document.Metrics {
		if strings.EqualFold(metric.Name, name) {
			return m, nil
		}
		names = append(names, metric.Name)
	}
	return 0, problem.New(problem.BadGate, "%s has no value %s", document.Command, phrase.Quote(name)).
		Fix("use one of n, dropped, " + strings.Join(names, ", "))
}

// Failures describes each result that does not meet the condition, with its values. An undefined value fails.
// So does an empty simulation, whatever the condition is. A condition on a gain skips the reference.
func (g *Gate) Failures(document *output.Document) []string {
	namesGain := slices.ContainsFunc(g.operands, func(o operand) bool { return o.isOfGain })
	var failures []string
	for _, result := range document.Results {
		if namesGain && document.IsReference(result) {
			continue
		}
		if reason, fails := g.whyFails(result); fails {
			reason += g.hintOnIntervals(document)
			failures = append(failures, g.failure(document.Describe(result), reason))
		}
	}
	if document.Comparison == nil {
		return failures
	}
	for _, station := range document.Comparison.LeftOut {
		for _, run := range station.FailedRuns {
			if isSkipped := namesGain && run == document.Comparison.Reference; !isSkipped {
				failures = append(failures, g.failure("id "+station.ID+", run "+run, "n = 0: the run has no pairs"))
			}
		}
	}
	return failures
}

// hintOnIntervals says how to get the intervals that the condition names, if a comparison has none.
func (g *Gate) hintOnIntervals(document *output.Document) string {
	if slices.ContainsFunc(g.operands, func(o operand) bool { return !o.field.IsAmong(document.Fields()) }) {
		return "; ask for intervals with " + document.Namer.Name(option.Bootstrap.To("1000"))
	}
	return ""
}

func (g *Gate) failure(subject, reason string) string {
	return fmt.Sprintf("%s: fails '%s' (%s)", subject, g.text, reason)
}

func (g *Gate) whyFails(result output.Result) (reason string, fails bool) {
	hasEmptySimulation := slices.Contains(problem.Codes(result.Warnings), problem.EmptySimulation)
	switch {
	case hasEmptySimulation && result.N > 0: // it pools several stations
		return "the simulation is empty at one of the stations", true
	case hasEmptySimulation:
		return "n = 0: the simulation is empty, so nothing was scored", true
	case g.holds(result):
		return "", false
	}
	return g.describeValues(result), true
}

func (g *Gate) holds(result output.Result) bool {
	numbers := make([]float64, len(g.operands))
	for i, operand := range g.operands {
		numbers[i] = operand.of(result).Number
	}
	return g.condition.Holds(&formula.Values{Numbers: numbers})
}

func (g *Gate) describeValues(result output.Result) string {
	texts := make([]string, len(g.operands))
	for i, operand := range g.operands {
		value := operand.of(result)
		switch {
		case !math.IsNaN(value.Number):
			texts[i] = fmt.Sprintf("%s = %.6g", operand.name, value.Number)
		case value.Cause != "":
			texts[i] = operand.name + " is undefined: " + value.Cause
		default:
			texts[i] = operand.name + " is undefined"
		}
	}
	return strings.Join(texts, ", ")
}
