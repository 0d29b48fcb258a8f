package metrics

import "math"

// hKind is one way to make an error relative (Törnqvist et al. 1985).
type hKind struct {
	name, formula, against string
	params                 []Param
	causes                 []cause
	// term returns h for one pair; k is the parameter of h6.
	term func(sim, obs, k float64) float64
	// divisor, if any, picks from all the ratios s/o the one that h is divided by.
	divisor func(a, b float64) float64
	onLogs  bool // term takes ln(1 + x)
}

func relativeToObs(sim, obs, _ float64) float64 { return (sim - obs) / obs }

var (
	overObs = &hKind{name: "h1", formula: "e/o", against: "obs", causes: []cause{obsZeros}, term: relativeToObs}

	overMidpoint = &hKind{name: "h3", formula: "e/((s + o)/2)", against: "the arithmetic mean of both", causes: []cause{sumZero},
		term: func(sim, obs, _ float64) float64 { return (sim - obs) / ((sim + obs) / 2) }}

	logRatio = &hKind{name: "h10", formula: "ln(1 + s) − ln(1 + o)", against: "the logarithmic mean of 1 + s and 1 + o", causes: []cause{noLog1p},
		term: func(sim, obs, _ float64) float64 { return sim - obs }, onLogs: true}
)

func hKinds() []*hKind {
	signs := []cause{obsZeros, simZeros, obsNegative, simNegative}
	return []*hKind{
		overObs,
		{name: "h2", formula: "e/s", against: "sim", causes: []cause{simZeros},
			term: func(sim, obs, _ float64) float64 { return (sim - obs) / sim }},
		overMidpoint,
		{name: "h4", formula: "e/√(s·o)", against: "the geometric mean of both", causes: signs,
			term: func(sim, obs, _ float64) float64 { return (sim - obs) / math.Sqrt(sim*obs) }},
		{name: "h5", formula: "e·(1/s + 1/o)/2", against: "the harmonic mean of both", causes: signs,
			term: func(sim, obs, _ float64) float64 { return (sim - obs) * (1/sim + 1/obs) / 2 }},
		{name: "h6", formula: "(q − 1)/((1 + qᵏ)/2)^(1/k) and q = s/o", against: "a power mean of both",
			causes: []cause{obsZeros, sumZero, simZeros, obsNegative, simNegative},
			params: []Param{{Name: "k", Default: 1, Meaning: "the order of the mean", Domain: notZero}},
			term:   func(sim, obs, k float64) float64 { return (sim/obs - 1) / math.Pow((1+math.Pow(sim/obs, k))/2, 1/k) }},
		{name: "h7", formula: "(q − 1)/min q and q = s/o", against: "obs and the smallest ratio s/o", causes: signs, term: relativeToObs, divisor: math.Min},
		{name: "h8", formula: "(q − 1)/max q and q = s/o", against: "obs and the largest ratio s/o", causes: signs, term: relativeToObs, divisor: math.Max},
		logRatio,
	}
}

func hMetrics() []*Metric {
	summaries := []struct {
		suffix, title, formula, use string
		scale                       Scale
		of                          func(means) float64
	}{
		{"_mhe", "Mean H", "mean h", "The bias", signedError, means.signedMean},
		{"_mahe", "Mean absolute H", "mean |h|", "The typical error", distance, means.absMean},
		{"_rmshe", "Root mean squared H", "√(mean h²)", "The error, with large ones stressed,", distance, means.rootMeanSquare},
	}
	var metrics []*Metric
	for _, kind := range hKinds() {
		traits := UnitFree
		if kind.onLogs {
			traits = 0
		}
		for _, summary := range summaries {
			metrics = append(metrics, &Metric{
				Name: kind.name + summary.suffix, Title: summary.title + kind.name[1:] + " error",
				Formula: summary.formula + ", with h = " + kind.formula, Scale: summary.scale, Traits: traits, Params: kind.params,
				Use: summary.use + " relative to " + kind.against + ".", Origin: "Törnqvist et al. 1985",
				sets: hydroErr, compute: ofH(kind, summary.of), causes: kind.causes,
			})
		}
	}
	return metrics
}

// means holds the means of h, |h| and h².
type means struct{ signed, abs, square float64 }

func (m means) signedMean() float64     { return m.signed }
func (m means) absMean() float64        { return m.abs }
func (m means) rootMeanSquare() float64 { return math.Sqrt(m.square) }

func ofH(kind *hKind, summary func(means) float64) formula {
	return func(s *Sample, args Args) float64 { return summary(s.hMeans(kind, args)) }
}

func (s *Sample) hMeans(kind *hKind, args Args) means {
	k := args["k"]
	return remember(&s.relative, sumKey{name: kind.name, a: k}, func() means {
		values := twin{s.Sim, s.Obs}
		if kind.onLogs {
			values = s.logs()
		}
		var sums means
		for i, o := range values.obs {
			h := kind.term(values.sim[i], o, k)
			sums.signed += h
			sums.abs += math.Abs(h)
			sums.square += h * h
		}
		divisor := 1.0
		if kind.divisor != nil {
			divisor = s.Sim[0] / s.Obs[0]
			for i, o := range s.Obs {
				divisor = kind.divisor(divisor, s.Sim[i]/o)
			}
		}
		return means{sums.signed / s.n() / divisor, sums.abs / s.n() / math.Abs(divisor), sums.square / s.n() / square(divisor)}
	})
}
