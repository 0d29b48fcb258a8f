package metrics

import (
	"slices"
	"strings"
	"testing"

	"hydroeval/internal/problem"
)

func labelsOf(requests []Request) []string {
	var labels []string
	for _, request := range requests {
		labels = append(labels, request.Label)
	}
	return labels
}

func TestParse(t *testing.T) {
	tests := []struct {
		name  string
		texts []string
		want  []string
	}{
		{"case and spaces do not count", []string{" NSE "}, []string{"nse"}},
		{"an alias keeps its label", []string{"bias", "me"}, []string{"bias", "me"}},
		{"parameters are part of the label", []string{"dmod", "dmod:j=2"}, []string{"dmod", "dmod:j=2"}},
		{"a label occurs once", []string{"kge_2012", "kge"}, []string{"kge_2012", "kge_2009", "kge_2021"}},
		{"the ends of a domain", []string{"fhv:h=0", "fhv:h=1"}, []string{"fhv:h=0", "fhv:h=1"}},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			if got := labelsOf(parse(t, test.texts...)); !slices.Equal(got, test.want) {
				t.Errorf("got %v, want %v", got, test.want)
			}
		})
	}
}

func TestTheSetOfAPackageHasOnlyItsMetrics(t *testing.T) {
	tests := []struct{ set, member, stranger string }{
		{"hydroerr", "h1_mhe", "pbias"},
		{"hydrogof", "pbias", "lambda"},
		{"seastats", "lambda", "d"},
	}
	for _, test := range tests {
		t.Run(test.set, func(t *testing.T) {
			labels := labelsOf(parse(t, test.set))
			if !slices.Contains(labels, test.member) || slices.Contains(labels, test.stranger) {
				t.Errorf("got %v, want %s but not %s", labels, test.member, test.stranger)
			}
		})
	}
}

func TestParseExplainsMistakes(t *testing.T) {
	const unknown, badParameter = problem.UnknownMetric, problem.BadMetricParameter
	tests := []struct {
		text     string
		code     problem.Code
		keyWords string
	}{
		{"kge2009", unknown, "did you mean kge_2009"},
		{"hydroer", unknown, "did you mean hydroerr"},
		{"nrmse", unknown, "nrmse_iqr, nrmse_mean, nrmse_range, nrmse_sd"},
		{"temperature", unknown, "hydroeval metrics"},
		{"kge:wr=2", badParameter, "is a set"},
		{"rmse:j=2", badParameter, "no parameters"},
		{"dmod:k=2", badParameter, "takes j"},
		{"dmod:j=1:j=2", badParameter, "twice"},
		{"dmod:j", badParameter, "above 0"},
		{"dmod:j=0", badParameter, "above 0"},
		{"dmod:j=inf", badParameter, `"inf"`},
		{"mase:m=1.5", badParameter, "whole"},
		{"fhv:h=1.1", badParameter, "from 0 to 1"},
		{"h6_mhe:k=0", badParameter, "not 0"},
		{"kge_2009:wr=-1", badParameter, "0 or more"},
		{"pod:quantile=0.5:threshold=1", badParameter, "not both"},
		{"wsnse:low=0.1", badParameter, "above high"},
	}
	for _, test := range tests {
		t.Run(test.text, func(t *testing.T) {
			_, err := Parse([]string{test.text})
			if !problem.Has(err, test.code) || !strings.Contains(err.Error(), test.keyWords) {
				t.Errorf("got %v, want %s with %q", err, test.code, test.keyWords)
			}
		})
	}
}

func TestSymbol(t *testing.T) {
	tests := []struct{ text, want string }{
		{"rmse", "RMSE"},
		{"h1_mhe", "H1 MHE"},
		{"r2", "r²"},
		{"kge_2012:wr=2:wb=0.5", "KGE (2012), wr = 2, wb = 0.5"},
	}
	for _, test := range tests {
		t.Run(test.text, func(t *testing.T) {
			if got := parse(t, test.text)[0].Symbol(); got != test.want {
				t.Errorf("got %q, want %q", got, test.want)
			}
		})
	}
}

func TestCopies(t *testing.T) {
	tests := []struct {
		name  string
		texts []string
		want  float64
	}{
		{"sums take no memory", []string{"default"}, 0},
		{"entries add up", []string{"mde", "mle"}, 5 + 2.5},
		{"the total has a limit", []string{"all"}, 12},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			if got := Copies(parse(t, test.texts...)); got != test.want {
				t.Errorf("got %v, want %v", got, test.want)
			}
		})
	}
}

func TestCausesOfUndefinedValues(t *testing.T) {
	tests := []struct {
		metric   string
		sim, obs []float64
		want     string
	}{
		{"me", nil, nil, "no pairs"},
		{"nse", []float64{1}, []float64{2}, "more than one pair"},
		{"nse", []float64{1, 2, 3}, []float64{0.1, 0.1, 0.1}, "obs is constant"},
		{"r", []float64{1, 1}, []float64{1, 2}, "sim is constant"},
		{"beta", []float64{1, 2}, []float64{-1, 1}, "obs has a mean of zero"},
		{"mape", []float64{0, 2, 3}, []float64{0, 0, 1}, "obs has 2 zeros"},
		{"h2_mhe", []float64{0, 2, 3}, []float64{0, 0, 1}, "sim has 1 zero"},
		{"smape2", []float64{-1, 2}, []float64{1, 2}, "sim + obs is zero in 1 pair"},
		{"skge", []float64{1, 2}, []float64{1, 3}, "time column"},
		{"mse", []float64{1e200}, []float64{0}, "too large"},
	}
	for _, test := range tests {
		t.Run(test.want, func(t *testing.T) {
			_, cause := parse(t, test.metric)[0].Compute(untimed(test.sim, test.obs))
			if cause == nil || !strings.Contains(cause.Error(), test.want) {
				t.Errorf("%s has the cause %v", test.metric, cause)
			}
		})
	}
}
