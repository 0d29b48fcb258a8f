package evaluate

import (
	"cmp"
	"io"
	"slices"

	"hydroeval/internal/diag"
	"hydroeval/internal/evaluate/batch"
	"hydroeval/internal/evaluate/htmlreport"
	"hydroeval/internal/io/output"
	"hydroeval/internal/memory"
	"hydroeval/internal/metrics"
	"hydroeval/internal/numeric"
	"hydroeval/internal/phrase"
	"hydroeval/internal/series"
)

// Report judges each run with all the engines, for a page.
type Report struct {
	Stats
	Labelling
	Title                string
	CommandLine, Version string
	Config               string // the file that gave defaults, or ""
}

// review is what a report finds beyond the scores that were asked for.
type review struct {
	headline
	isAroundZero bool
	onLogs       bool
	shift        diag.Shift
	storms       *evaluation // of a series around zero
	series       *htmlreport.Series
}

// headline holds the scores that the verdict rests on, whatever was asked for. NaN is undefined.
type headline struct{ nse, kge, pbias, bias float64 }

// Needs implements Command.
func (r *Report) Needs() batch.Needs {
	needs := r.Stats.Needs()
	needs.UsesTime, needs.BytesPerRow = true, needs.BytesPerRow+memory.Report
	return needs
}

// Document implements Command.
func (r *Report) Document() output.Document {
	document := r.Stats.Document()
	document.Command = "report"
	return document
}

// isAroundZero tells series such as surge from flows, which at most have a few negative values by mistake.
func isAroundZero(obs []float64) bool { return 20*numeric.Count(obs, numeric.IsNegative) > len(obs) }

func (r *Report) evaluate(task *batch.Task) ([]evaluation, error) {
	task.Share()
	pair, err := task.Pair()
	if err != nil {
		return nil, err
	}
	found := evaluation{Result: newResult(task, &pair), review: &review{onLogs: task.OnLogs(), isAroundZero: isAroundZero(pair.Obs)}}
	r.score(&found.Result, &pair, task.OnLogs(), task.Workers)
	found.review.headline = headlineOf(&pair, found.review.isAroundZero)
	if pair.Len() == 0 {
		return []evaluation{found}, nil
	}
	if found.review.isAroundZero {
		found.review.shift, found.review.storms = tellingShift(&pair, task.Shift()), stormsOf(task, &pair)
	} else {
		diagnosed := (&DE{Calendar: r.Calendar, Limit: diag.DefaultLimit}).diagnose(found.Result, &pair, task)
		found.de, found.Diagnosis, found.Sentence, found.Warnings = diagnosed.de, diagnosed.Diagnosis, diagnosed.Sentence, diagnosed.Warnings
	}
	found.review.series, err = htmlreport.Pack(&pair, task.Among)
	if found.pair = &pair; task.Among > MostInDetail {
		found.dropData()
	}
	return []evaluation{found}, err
}

// headlineRequests returns the NSE, the KGE that suits the series, the percent bias and the mean error.
func headlineRequests(isAroundZero bool) []metrics.Request {
	return metrics.Named("nse", cmp.Or(phrase.If(isAroundZero, "kge_2021"), "kge_2009"), "pbias", "me")
}

func headlineOf(pair *series.Pair, isAroundZero bool) headline {
	sample, requests := metrics.NewSample(pair.Sim, pair.Obs, nil, 1), headlineRequests(isAroundZero)
	return headline{requests[0].Value(sample), requests[1].Value(sample), requests[2].Value(sample), requests[3].Value(sample)}
}

// tellingShift returns the lag, if it explains a timing error.
func tellingShift(pair *series.Pair, shifted int64) diag.Shift {
	r := numeric.MomentsOf(pair.Sim, pair.Obs).Correlation()
	if 1-r > diag.DefaultLimit {
		if shift := shiftOf(metrics.NewSample(pair.Sim, pair.Obs, pair.Time, 1), shifted); shift.Explains(r) {
			return shift
		}
	}
	return diag.Shift{}
}

// stormsOf returns what the storms command finds, or nil where it would not apply.
func stormsOf(task *batch.Task, pair *series.Pair) *evaluation {
	if pair.Time == nil || task.OnLogs() {
		return nil
	}
	command := UsualStorms()
	command.Quantiles = []float64{UsualQuantile}
	found, err := command.evaluate(task)
	if err != nil || found[0].N == 0 { // the pair stands without them
		return nil
	}
	return &found[0]
}

// WritePage writes an outcome of the report as HTML.
func (r *Report) WritePage(outcome *Outcome, out io.Writer) error {
	build := r.pageOfMany
	if len(outcome.Results) == 1 && outcome.evaluations[0].pair != nil {
		build = r.pageOfOne
	}
	built := build(outcome)
	built.Title, built.Version = cmp.Or(r.Title, built.Title), r.Version
	if r.Transform != "" {
		caution := "Everything here is of the values after --transform " + r.Transform + ", so volumes and peaks are not those of the series."
		built.Verdict = append(built.Verdict, caution)
	}
	built.Sections = append(built.Sections, r.whatWasCompared(outcome))
	return built.Write(out)
}

func (r *Report) whatWasCompared(o *Outcome) htmlreport.Section {
	facts := o.SharedFacts(output.DefaultDigits)
	if len(o.Results) == 1 {
		facts = slices.DeleteFunc(facts, func(fact output.Fact) bool { return fact.Name == "Notes" })
	}
	const longLine = 400
	command := htmlreport.List{Heading: "Command line"}
	if len(r.CommandLine) > longLine {
		command.Lines, command.Folded = []string{r.CommandLine}, true
	} else {
		facts = append(facts, output.Fact{Name: "Command line", Text: r.CommandLine})
	}
	facts = append(facts, output.Fact{Name: "Settings", Text: r.Config}, output.Fact{Name: "Version", Text: "hydroeval " + r.Version})
	done := o.FileNotes()
	if len(o.Results) == 1 {
		done = append(done, o.Results[0].Notes...)
	}
	var failures []string
	for _, failure := range o.Errors {
		failures = append(failures, failure.Problem.Message(o.Namer))
	}
	return htmlreport.Section{Heading: "What was compared", Facts: facts, Lists: []htmlreport.List{
		{Heading: "Conversions and other steps", Lines: done}, {Heading: "Warnings", Lines: o.Warnings()},
		{Heading: "Files that could not be evaluated", Lines: failures}, command,
	}}
}
