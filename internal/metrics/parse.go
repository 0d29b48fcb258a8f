package metrics

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"hydroeval/internal/numeric"
	"hydroeval/internal/phrase"
	"hydroeval/internal/problem"
)

// Parse reads names, aliases and sets, with parameters after colons: "dmod:j=1.5". Letter case does not count.
// A label that occurs twice gives one request.
func Parse(texts []string) ([]Request, error) {
	var requests []Request
	seen := map[string]bool{}
	for _, text := range texts {
		found, err := parseOne(strings.ToLower(strings.TrimSpace(text)))
		if err != nil {
			return nil, err
		}
		for _, request := range found {
			if !seen[request.Label] {
				seen[request.Label] = true
				requests = append(requests, request)
			}
		}
	}
	return requests, nil
}

// splitRequest cuts "kge_2012:wr=2:wb=0.5" into the name and the settings "wr=2" and "wb=0.5".
func splitRequest(text string) (name string, settings []string) {
	parts := strings.Split(text, ":")
	return parts[0], parts[1:]
}

func parseOne(text string) ([]Request, error) {
	name, settings := splitRequest(text)
	if set, isSet := FindSet(name); isSet {
		return set.requests(settings)
	}
	metric := byName()[name]
	if metric == nil {
		return nil, unknownMetric(name)
	}
	args, err := metric.parseArgs(settings)
	if err != nil {
		return nil, err
	}
	return []Request{{Label: text, Metric: metric, args: args}}, nil
}

// requests returns a request for each member of the set.
func (s Set) requests(settings []string) ([]Request, error) {
	members := s.Members()
	if len(settings) > 0 {
		return nil, problem.New(problem.BadMetricParameter, "%s is a set and takes no parameters", s.Name).
			Fix("give them to one of its metrics, such as " + members[0].Name)
	}
	requests := make([]Request, len(members))
	for i, metric := range members {
		requests[i] = Request{Label: metric.Name, Metric: metric, args: metric.defaultArgs()}
	}
	return requests, nil
}

// unknownMetric explains a name that is not in the catalogue.
func unknownMetric(name string) problem.Problem {
	known := slices.Sorted(maps.Keys(byName()))
	for _, set := range Sets {
		known = append(known, set.Name)
	}
	// A name such as nrmse is the start of several metrics, and papers use it for any of them.
	var variants []string
	for _, candidate := range known {
		if strings.HasPrefix(candidate, name+"_") {
			variants = append(variants, candidate)
		}
	}
	if len(variants) > 1 {
		return problem.New(problem.UnknownMetric, "%s has several meanings", name).
			Fix("choose one of " + strings.Join(variants, ", "))
	}
	suggestion := phrase.DidYouMean(name, known)
	return problem.New(problem.UnknownMetric, "unknown metric %s%s", phrase.Quote(name), suggestion).
		FixIf(suggestion == "", `run "hydroeval metrics" to list them all`)
}

// parseArgs reads settings such as "j=1.5". The parameters that are not set get their defaults.
func (m *Metric) parseArgs(settings []string) (Args, error) {
	if len(settings) > 0 && len(m.Params) == 0 {
		return nil, problem.New(problem.BadMetricParameter, "%s takes no parameters, but is given %s",
			m.Name, phrase.Quote(":"+settings[0])).
			Fix("remove it")
	}
	args := m.defaultArgs()
	given := map[string]bool{}
	for _, setting := range settings {
		name, text, _ := strings.Cut(setting, "=")
		if given[name] {
			return nil, problem.New(problem.BadMetricParameter, "%s is given %s twice", m.Name, name).
				Fix("remove one")
		}
		value, err := m.parseArg(name, text)
		if err != nil {
			return nil, err
		}
		args[name] = value
		given[name] = true
	}
	if err := m.checkCombination(args, given); err != nil {
		return nil, err
	}
	return args, nil
}

// parseArg reads the value of one parameter.
func (m *Metric) parseArg(name, text string) (float64, error) {
	i := slices.IndexFunc(m.Params, func(p Param) bool { return p.Name == name })
	if i < 0 {
		known := slices.Sorted(maps.Keys(m.defaultArgs()))
		return 0, problem.New(problem.BadMetricParameter, "%s has no parameter %s; it takes %s",
			m.Name, phrase.Quote(name), phrase.List(known))
	}
	domain := m.Params[i].Domain
	value, err := strconv.ParseFloat(text, 64)
	isNumber := err == nil && numeric.IsFinite(value)
	if !isNumber || !domain.contains(value) {
		return 0, problem.New(problem.BadMetricParameter, "%s of %s must be %s, not %s",
			name, m.Name, domain.Text, phrase.Quote(text))
	}
	return value, nil
}

// checkCombination checks the rules that concern two parameters.
func (m *Metric) checkCombination(args Args, given map[string]bool) error {
	for _, param := range m.Params {
		if given[param.Name] && given[param.Excludes] {
			return problem.New(problem.BadMetricParameter, "%s takes %s or %s, not both",
				m.Name, param.Excludes, param.Name).
				Fix("remove one")
		}
		if param.Above != "" && args[param.Name] <= args[param.Above] {
			return problem.New(problem.BadMetricParameter,
				"%s of %s must be above %s, because both are probabilities of exceedance",
				param.Name, m.Name, param.Above)
		}
	}
	return nil
}
