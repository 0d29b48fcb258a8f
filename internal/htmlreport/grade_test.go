package htmlreport

import (
	"math"
	"testing"
)

// The limits are those of Moriasi et al. (2015), table 9, for flow.
func TestGrade(t *testing.T) {
	nan := math.NaN()
	tests := map[string]struct {
		headline Headline
		want     Grade
	}{
		"a perfect run":                    {Headline{NSE: 1}, VeryGood},
		"just within very good":            {Headline{NSE: 0.801, PercentBias: 4.99}, VeryGood},
		"an NSE of 0.8":                    {Headline{NSE: 0.8}, Good},
		"5% too high":                      {Headline{NSE: 0.9, PercentBias: 5}, Good},
		"just within good":                 {Headline{NSE: 0.701, PercentBias: -9.99}, Good},
		"an NSE of 0.7":                    {Headline{NSE: 0.7}, Satisfactory},
		"10% too low":                      {Headline{NSE: 0.9, PercentBias: -10}, Satisfactory},
		"just within satisfactory":         {Headline{NSE: 0.501, PercentBias: 14.99}, Satisfactory},
		"an NSE of 0.5":                    {Headline{NSE: 0.5}, Poor},
		"15% too high":                     {Headline{NSE: 0.9, PercentBias: 15}, Poor},
		"worse than the mean":              {Headline{NSE: -3}, Poor},
		"a surge has no volume":            {Headline{NSE: 0.9, PercentBias: 400, IsAroundZero: true}, VeryGood},
		"an undefined bias does not count": {Headline{NSE: 0.75, PercentBias: nan}, Good},
		"an undefined NSE":                 {Headline{NSE: nan}, NoGrade},
	}
	for name, test := range tests {
		if got := test.headline.Grade(); got != test.want {
			t.Errorf("%s: got %q, want %q", name, got, test.want)
		}
	}
}

func TestHeadlineInWords(t *testing.T) {
	tests := []struct {
		headline        Headline
		title, sentence string
	}{
		{
			Headline{NSE: 0.85, KGE: 0.9, PercentBias: 0.4},
			"A very good fit", "The NSE is 0.850 and the KGE 0.900; the volume is right to within 0.5%.",
		},
		{
			Headline{NSE: 0.75, KGE: 0.7, PercentBias: -7},
			"A good fit", "The NSE is 0.750 and the KGE 0.700; the volume is 7% too low.",
		},
		{
			Headline{NSE: 0.6, KGE: 0.5, MeanError: -0.125, IsAroundZero: true},
			"A satisfactory fit", "The NSE is 0.600 and the KGE 0.500; the mean error is −0.125 m.",
		},
		{
			Headline{NSE: 0.2, KGE: 0.1, PercentBias: 30},
			"A poor fit", "The NSE is 0.200 and the KGE 0.100; the volume is 30% too high.",
		},
		{
			Headline{NSE: -0.5, KGE: 0.1, PercentBias: 30},
			"A poor fit: the observed mean would do as well or better",
			"The NSE is −0.500 and the KGE 0.100; the volume is 30% too high.",
		},
		{
			Headline{NSE: math.NaN()},
			"This run cannot be graded",
			"The NSE is undefined, as there are too few pairs or the observations do not vary.",
		},
	}
	for _, test := range tests {
		title, sentence := test.headline.title(), test.headline.sentence("m")
		if title != test.title || sentence != test.sentence {
			t.Errorf("%+v gives %q and %q", test.headline, title, sentence)
		}
	}
}
