package evaluate

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"

	"hydroeval/internal/diag"
	"hydroeval/internal/io/ingest"
	"hydroeval/internal/io/output"
	"hydroeval/internal/metrics"
	"hydroeval/internal/phrase"
)

// Stored is a command whose results can be read back.
type Stored interface {
	Command
	fromRecord(record ingest.Record, result output.Result) (evaluation, error)
}

var errNoTerms = errors.New("its row has no terms")

// FromTerms reads terms that were computed before, such as de and stats write them.
func FromTerms(command Stored, path string, options ingest.Options) (*Outcome, error) {
	records, err := ingest.ReadRecords(path, options)
	if err != nil {
		return nil, err
	}
	outcome := &Outcome{Document: command.Document()}
	if len(records) == 0 {
		return nil, fmt.Errorf("%s: has no rows of terms; write them with %s -f csv", phrase.File(path), outcome.Command)
	}
	outcome.HasID, outcome.HasGroup = true, true
	for i, record := range records {
		result := output.Result{File: record.Text("file"), ID: record.Text("id"), Group: record.Text("group")}
		result.Sim = cmp.Or(record.Text("sim"), record.Text("name"), record.Text("label"), record.Text("run"))
		if result.File+result.Sim+result.ID+result.Group == "" {
			result.Sim = strconv.Itoa(i + 1)
		}
		result.File = cmp.Or(result.File, path)
		found, err := command.fromRecord(record, result)
		if err != nil {
			return nil, err
		}
		outcome.add(found)
	}
	return outcome, nil
}

// otherNames holds the names that diag-eff and the metrics' aliases give to a term.
var otherNames = map[string][]string{"r": {"temp_cor", "pearson_r"}, "pearson_r": {"r", "temp_cor"}, "de": {"eff_de"}, "alpha": {"rsd"}}

// columnOf returns the name under which a record has a term, or else the term's own.
func columnOf(record ingest.Record, term string) string {
	names := append([]string{term}, otherNames[term]...)
	return names[max(0, slices.IndexFunc(names, record.Has))]
}

func (d *DE) fromRecord(record ingest.Record, result output.Result) (evaluation, error) {
	terms, err := readTerms(record)
	var cause error
	if math.IsNaN(terms.DE + terms.R + terms.Phi) {
		cause = errNoTerms
	}
	return d.shape(result, diag.Result{Terms: terms}, cause), err
}

// fromRecord reads the terms of KGETerms, and computes the KGE from them.
func (s *Stats) fromRecord(record ingest.Record, result output.Result) (evaluation, error) {
	result.Values = make([]output.Value, len(s.Requests))
	for i, request := range s.Requests[1:] {
		column := columnOf(record, request.Name)
		if !record.Has(column) {
			return evaluation{}, record.Errorf("has no column %s; write the terms with stats -m r,beta,%s -f csv", column, s.Requests[3].Name)
		}
		term, err := record.Number(column)
		if err != nil {
			return evaluation{}, err
		}
		result.Values[i+1] = output.Value{Number: term}
	}
	result.Values[0].Number = metrics.KGEFromTerms(result.Values[1].Number, result.Values[3].Number, result.Values[2].Number)
	if math.IsNaN(result.Values[0].Number) {
		result.Values[0].Cause = errNoTerms.Error()
	}
	return evaluation{Result: result}, nil
}

func readTerms(record ingest.Record) (terms diag.Terms, err error) {
	given := diag.Terms{}
	for _, term := range diag.TermList {
		if *term.Of(&terms), err = record.Number(columnOf(record, term.Name)); err != nil {
			return terms, err
		}
		if !record.Has(columnOf(record, term.Name)) {
			*term.Of(&given) = math.NaN()
		}
	}
	if given = given.Completed(); math.IsNaN(given.DE + given.R + given.Phi) {
		return terms, record.Errorf("the columns do not give a place in the plot; it needs r with de and phi, or with brel_mean, b_area and b_dir, as de -f csv writes them")
	}
	if terms.DE < 0 || math.Abs(terms.R) > 1 {
		return terms, record.Errorf("de is below 0 or r is beyond ±1; give the terms as de -f csv writes them, where 0 is perfect")
	}
	return terms.Completed(), nil
}
