package metrics

import (
	"math"
	"strings"
)

// hKind is one way to make the error of a pair relative (Törnqvist et al. 1985). The relative error is called h.
// Each kind gives three entries of the catalogue, one for each hSummary.
type hKind struct {
	name       string
	formula    string
	relativeTo string // what the error is divided by, in words
	params     []Param
	traits     Trait
	causes     []cause
	copies     float64

	// term returns h for one pair. Only h6 uses k.
	term func(sim, obs, k float64) float64
	// onLogs says that term takes ln(1 + s) and ln(1 + o).
	onLogs bool
	// pickRatio is math.Min or math.Max if every h is divided by the smallest or the largest ratio s/o.
	pickRatio func(a, b float64) float64
}

// These kinds have names because other metrics share their sums.
var (
	overObs = &hKind{
		name:       "h1",
		formula:    "e/o",
		relativeTo: "obs",
		traits:     UnitFree,
		causes:     []cause{obsZeros},
		term:       relativeToObs,
	}
	overMidpoint = &hKind{
		name:       "h3",
		formula:    "e/((s + o)/2)",
		relativeTo: "the arithmetic mean of both",
		traits:     UnitFree,
		causes:     []cause{sumZero},
		term:       func(sim, obs, _ float64) float64 { return (sim - obs) / ((sim + obs) / 2) },
	}
	logRatio = &hKind{
		name:       "h10",
		formula:    "ln(1 + s) − ln(1 + o)",
		relativeTo: "the logarithmic mean of 1 + s and 1 + o",
		causes:     []cause{noLog1p},
		copies:     2.5,
		term:       func(logSim, logObs, _ float64) float64 { return logSim - logObs },
		onLogs:     true,
	}
)

func hKinds() []*hKind {
	return []*hKind{
		overObs,
		{
			name:       "h2",
			formula:    "e/s",
			relativeTo: "sim",
			traits:     UnitFree,
			causes:     []cause{simZeros},
			term:       func(sim, obs, _ float64) float64 { return (sim - obs) / sim },
		},
		overMidpoint,
		{
			name:       "h4",
			formula:    "e/√(s·o)",
			relativeTo: "the geometric mean of both",
			traits:     UnitFree,
			causes:     notPositive,
			term:       func(sim, obs, _ float64) float64 { return (sim - obs) / math.Sqrt(sim*obs) },
		},
		{
			name:       "h5",
			formula:    "e·(1/s + 1/o)/2",
			relativeTo: "the harmonic mean of both",
			traits:     UnitFree,
			causes:     notPositive,
			term:       func(sim, obs, _ float64) float64 { return (sim - obs) * (1/sim + 1/obs) / 2 },
		},
		{
			name:       "h6",
			formula:    "(q − 1)/((1 + qᵏ)/2)^(1/k) and q = s/o",
			relativeTo: "a power mean of both",
			params:     []Param{{Name: "k", Default: 1, Meaning: "the order of the mean", Domain: notZero}},
			traits:     UnitFree,
			causes:     []cause{obsZeros, sumZero, simZeros, obsNegative, simNegative},
			term:       relativeToPowerMean,
		},
		{
			name:       "h7",
			formula:    "(q − 1)/min q and q = s/o",
			relativeTo: "obs and the smallest ratio s/o",
			traits:     UnitFree,
			causes:     notPositive,
			term:       relativeToObs,
			pickRatio:  math.Min,
		},
		{
			name:       "h8",
			formula:    "(q − 1)/max q and q = s/o",
			relativeTo: "obs and the largest ratio s/o",
			traits:     UnitFree,
			causes:     notPositive,
			term:       relativeToObs,
			pickRatio:  math.Max,
		},
		logRatio,
	}
}

func relativeToObs(sim, obs, _ float64) float64 { return (sim - obs) / obs }

func relativeToPowerMean(sim, obs, k float64) float64 {
	ratio := sim / obs
	return (ratio - 1) / math.Pow((1+math.Pow(ratio, k))/2, 1/k)
}

// hSummary is one way to turn the h of all pairs into one number.
type hSummary struct {
	suffix  string // of the metric's name
	title   string
	formula string
	use     string
	scale   Scale
	of      func(hMeans) float64
}

func hSummaries() []hSummary {
	return []hSummary{
		{
			suffix:  "_mhe",
			title:   "Mean H",
			formula: "mean h",
			use:     "The bias",
			scale:   signedError,
			of:      hMeans.signedMean,
		},
		{
			suffix:  "_mahe",
			title:   "Mean absolute H",
			formula: "mean |h|",
			use:     "The typical error",
			scale:   distance,
			of:      hMeans.absMean,
		},
		{
			suffix:  "_rmshe",
			title:   "Root mean squared H",
			formula: "√(mean h²)",
			use:     "The error, with large ones stressed,",
			scale:   distance,
			of:      hMeans.rootMeanSquare,
		},
	}
}

// hMetrics combines each kind with each summary: h1_mhe, h1_mahe, h1_rmshe, h2_mhe and so on.
func hMetrics() []*Metric {
	var metrics []*Metric
	summaries := hSummaries()
	for _, kind := range hKinds() {
		number := strings.TrimPrefix(kind.name, "h")
		for _, summary := range summaries {
			metrics = append(metrics, &Metric{
				Name:    kind.name + summary.suffix,
				Title:   summary.title + number + " error",
				Formula: summary.formula + ", with h = " + kind.formula,
				Scale:   summary.scale,
				Params:  kind.params,
				Use:     summary.use + " relative to " + kind.relativeTo + ".",
				Origin:  "Törnqvist et al. 1985",
				Traits:  kind.traits,
				sets:    hydroErr,
				compute: ofH(kind, summary.of),
				causes:  kind.causes,
				copies:  kind.copies,
			})
		}
	}
	return metrics
}

// hMeans holds the means of h, |h| and h². One pass gives all three.
type hMeans struct{ signed, abs, square float64 }

func (m hMeans) signedMean() float64     { return m.signed }
func (m hMeans) absMean() float64        { return m.abs }
func (m hMeans) meanSquare() float64     { return m.square }
func (m hMeans) rootMeanSquare() float64 { return math.Sqrt(m.square) }

// ofH returns the formula that summarises one kind of h.
func ofH(kind *hKind, summary func(hMeans) float64) formula {
	return func(s *Sample, args Args) float64 { return summary(s.meansOfH(kind, args)) }
}

// meansOfH returns the means of one kind of h. args may be nil for a kind without parameters.
func (s *Sample) meansOfH(kind *hKind, args Args) hMeans {
	k := args["k"]
	key := sumKey{name: kind.name, exponent: k}
	return s.cache.hMeans.get(key, func() hMeans { return kind.means(s, k) })
}

func (kind *hKind) means(s *Sample, k float64) hMeans {
	values := columns{sim: s.Sim, obs: s.Obs}
	if kind.onLogs {
		values = s.logs()
	}
	var signed, abs, squares float64
	for i, obs := range values.obs {
		h := kind.term(values.sim[i], obs, k)
		signed += h
		abs += math.Abs(h)
		squares += h * h
	}
	divisor := kind.divisor(s)
	return hMeans{
		signed: signed / s.n() / divisor,
		abs:    abs / s.n() / math.Abs(divisor),
		square: squares / s.n() / square(divisor),
	}
}

// divisor returns the number that every term is divided by. It is 1 for most kinds.
func (kind *hKind) divisor(s *Sample) float64 {
	if kind.pickRatio == nil {
		return 1
	}
	picked := s.Sim[0] / s.Obs[0]
	for i, obs := range s.Obs {
		picked = kind.pickRatio(picked, s.Sim[i]/obs)
	}
	return picked
}
