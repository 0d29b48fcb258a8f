package polar

import (
	"cmp"
	"errors"
	"strconv"
	"strings"

	"hydroeval/internal/command"
	"hydroeval/internal/io/ingest"
	"hydroeval/internal/io/output"
	"hydroeval/internal/metrics"
	"hydroeval/internal/option"
	"hydroeval/internal/phrase"
	"hydroeval/internal/problem"
)

var errNoTerms = errors.New("its row has no terms")

// FromTerms reads terms that were computed before, as de and stats write them in CSV or JSON.
func FromTerms(c Command, path string, options ingest.Options) (*command.Outcome[Result], error) {
	records, err := ingest.ReadRecords(path, options)
	if err != nil {
		return nil, err
	}
	outcome := &command.Outcome[Result]{Document: c.Document()}
	if len(records) == 0 {
		return nil, problem.New(problem.BadTerms, "has no rows of terms").
			In(phrase.File(path)).
			Fix("write them with "+outcome.Command+" {}", option.Format.To("csv"))
	}
	outcome.HasID = true
	outcome.HasGroup = true
	for i, record := range records {
		result, err := c.fromRecord(record, rowOf(record, path, i+1))
		if err != nil {
			return nil, err
		}
		outcome.Add(result)
	}
	return outcome, nil
}

// rowOf takes the texts that name a stored result. A record without any is named by its number.
func rowOf(record ingest.Record, path string, number int) output.Result {
	row := output.Result{
		File:  record.Text("file"),
		Sim:   cmp.Or(record.Text("sim"), record.Text("name"), record.Text("label"), record.Text("run")),
		ID:    record.Text("id"),
		Group: record.Text("group"),
	}
	if row.File == "" && row.Sim == "" && row.ID == "" && row.Group == "" {
		row.Sim = strconv.Itoa(number)
	}
	row.File = cmp.Or(row.File, path)
	return row
}

// otherNames holds the names that a term has in the Python package diag-eff, or as an alias of a metric.
var otherNames = map[string][]string{
	"r":         {"temp_cor", "pearson_r"},
	"pearson_r": {"r", "temp_cor"},
	"de":        {"eff_de"},
	"alpha":     {"rsd"},
}

// columnOf returns the name under which a record has a term. If it has none, that is the term's own name.
func columnOf(record ingest.Record, term string) string {
	if record.Has(term) {
		return term
	}
	for _, name := range otherNames[term] {
		if record.Has(name) {
			return name
		}
	}
	return term
}

func badTerms(record ingest.Record, format string, args ...any) problem.Problem {
	return problem.New(problem.BadTerms, format, args...).At(record.File, record.Line)
}

// lacksColumn names all the metrics that a file of terms must have, with those that a gate has added.
func lacksColumn(record ingest.Record, column string, needed []metrics.Request) problem.Problem {
	names := []string{"r"} // the first is always the correlation, which has this short name
	for _, request := range needed[1:] {
		names = append(names, request.Name)
	}
	return badTerms(record, "has no column %s", column).
		Fix("write the terms with stats {} {}", option.Metrics.To(strings.Join(names, ",")), option.Format.To("csv"))
}
