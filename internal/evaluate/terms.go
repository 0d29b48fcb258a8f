package evaluate

import (
	"errors"
	"fmt"
	"math"
	"strconv"

	"hydroeval/internal/diag"
	"hydroeval/internal/io/ingest"
	"hydroeval/internal/io/report"
	"hydroeval/internal/phrase"
)

// FromTerms reads terms that were computed before, such as de writes them.
func (d *DE) FromTerms(path string, options ingest.Options) (*Outcome, error) {
	records, err := ingest.ReadRecords(path, options)
	if err != nil {
		return nil, err
	}
	if len(records) == 0 {
		return nil, fmt.Errorf("%s: has no rows of terms; write them with de -f csv", phrase.File(path))
	}
	outcome := &Outcome{Document: d.Document()}
	outcome.HasID, outcome.HasGroup = true, true
	for i, record := range records {
		terms, err := readTerms(record)
		if err != nil {
			return nil, err
		}
		result := report.Result{File: record.Text("file"), Sim: record.Text("sim"), ID: record.Text("id"), Group: record.Text("group")}
		for _, name := range []string{"name", "label", "run"} {
			if result.Sim == "" {
				result.Sim = record.Text(name)
			}
		}
		if result.File+result.Sim+result.ID+result.Group == "" {
			result.Sim = strconv.Itoa(i + 1)
		}
		if result.File == "" {
			result.File = path
		}
		var cause error
		if math.IsNaN(terms.DE + terms.R + terms.Phi) {
			cause = errors.New("its row has no terms")
		}
		outcome.add(d.shape(result, diag.Result{Terms: terms}, cause))
	}
	return outcome, nil
}

func readTerms(record ingest.Record) (terms diag.Terms, err error) {
	given := diag.Terms{}
	for _, term := range diag.TermList {
		if *term.Of(&terms), err = record.Number(term.Name); err != nil {
			return terms, err
		}
		if !record.Has(term.Name) {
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
