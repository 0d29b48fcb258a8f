package evaluate

import (
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"hydroeval/internal/formula"
	"hydroeval/internal/io/output"
	"hydroeval/internal/metrics"
	"hydroeval/internal/phrase"
)

// Gate is a condition that every result must meet.
type Gate struct {
	text      string
	condition *formula.Formula
	names     []string
	values    []func(output.Result) output.Value
}

// NewGate compiles a condition on a command's results. For stats it adds the metrics that the condition names.
func NewGate(text string, command Command) (*Gate, error) {
	if err := formula.CheckLength(text); err != nil {
		return nil, err
	}
	// Names with parameters, such as dmod:j=1.5, are no identifiers; they get short ones.
	standsFor := map[string]string{}
	withParams := regexp.MustCompile(`\b[a-z]\w*(:[a-z]+=-?[\d.]+(e-?\d+)?)+(_[a-z_]+)?`)
	plain := withParams.ReplaceAllStringFunc(strings.ToLower(text), func(name string) string {
		short := "_" + strconv.Itoa(len(standsFor))
		standsFor[short] = name
		return short
	})
	condition, err := formula.Gate(plain)
	if err != nil {
		return nil, fmt.Errorf("%w; write a comparison such as 'nse >= 0.6 && abs(pbias) < 10'", err)
	}
	gate := &Gate{text: text, condition: condition}
	for _, name := range condition.Names() {
		if full, ok := standsFor[name]; ok {
			name = full
		}
		value, err := resolve(name, command)
		if err != nil {
			return nil, err
		}
		gate.names, gate.values = append(gate.names, name), append(gate.values, value)
	}
	return gate, nil
}

func resolve(name string, command Command) (func(output.Result) output.Value, error) {
	switch name {
	case "n":
		return func(r output.Result) output.Value { return output.Value{Number: float64(r.N)} }, nil
	case "dropped":
		return func(r output.Result) output.Value { return output.Value{Number: float64(r.Dropped)} }, nil
	}
	field := output.NumberField
	for _, other := range slices.Concat(output.IntervalFields, output.BaselineFields, []output.Field{output.BetterField}) {
		if stem, found := strings.CutSuffix(name, other.Suffix); found {
			name, field = stem, other
			break
		}
	}
	if stats, ok := command.(*Stats); ok {
		if err := stats.include(name); err != nil {
			return nil, err
		}
	}
	document := command.Document()
	var names []string
	for _, metric := range document.Metrics {
		names = append(names, metric.Name)
	}
	m := slices.IndexFunc(names, func(known string) bool { return strings.EqualFold(known, name) })
	switch {
	case m < 0:
		return nil, fmt.Errorf("%s has no value %s; it has n, dropped, %s", document.Command, phrase.Quote(name), strings.Join(names, ", "))
	case !slices.ContainsFunc(document.Fields(), func(f output.Field) bool { return f.Suffix == field.Suffix }):
		return nil, fmt.Errorf("%s is not computed; intervals need stats --bootstrap, and skill needs --baseline", name+field.Suffix)
	}
	return func(r output.Result) output.Value {
		return output.Value{Number: field.Of(r.Values[m]), Cause: r.Values[m].Cause}
	}, nil
}

// include adds a metric after those that were asked for.
func (s *Stats) include(name string) error {
	requests, err := metrics.Parse([]string{name})
	if err != nil {
		return err
	}
	if _, isSet := metrics.FindSet(name); isSet {
		var members []string
		for _, request := range requests {
			members = append(members, request.Label)
		}
		return fmt.Errorf("%s stands for several metrics; name one of %s", name, phrase.List(members))
	}
	if !slices.ContainsFunc(s.Requests, func(r metrics.Request) bool { return r.Label == name }) {
		s.Requests = append(s.Requests, requests[0])
	}
	return nil
}

// Failures names each result that does not meet the condition, with its values. An undefined value fails.
func (g *Gate) Failures(document *output.Document) []string {
	var failures []string
	for _, result := range document.Results {
		numbers, shown := make([]float64, len(g.values)), make([]string, len(g.values))
		for i, of := range g.values {
			value := of(result)
			numbers[i], shown[i] = value.Number, fmt.Sprintf("%s = %.6g", g.names[i], value.Number)
			if math.IsNaN(value.Number) {
				shown[i] = strings.TrimSuffix(g.names[i]+" is undefined: "+value.Cause, ": ")
			}
		}
		if !g.condition.Holds(&formula.Values{Numbers: numbers}) {
			failures = append(failures, fmt.Sprintf("%s: fails '%s' (%s)", document.Describe(result), g.text, strings.Join(shown, ", ")))
		}
	}
	return failures
}
