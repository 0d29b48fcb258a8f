package batch

import (
	"slices"

	"hydroeval/internal/memory"
	"hydroeval/internal/phrase"
	"hydroeval/internal/problem"
	"hydroeval/internal/series"
)

// Info says where a run comes from, and how much of the machine it may use.
type Info struct {
	File    string
	ObsFile string // "" if File holds the observations too
	Station series.Station
	// OwnID is the id that the run has for its station. Only in a comparison can the id of Station be another.
	OwnID    string
	Sim, Obs string // the names of the columns
	// ObsFingerprint is equal for copies of the same observations in different files. It is 0 if they do not vary.
	ObsFingerprint uint64
	// ColumnRun tells the run from others in its file. Unlike Sim, it is the same at all stations.
	ColumnRun string
	Quantity  string // what the observations are, if their file says so apart from the name

	TotalRuns int // about how many runs the whole plan has
	Workers   int // how many goroutines the evaluation of this run may use
}

// Run is one simulated series of a Case. Its methods leave the series as they were read, so they may be
// called in any order and more than once, from one goroutine.
type Run struct {
	Info

	execution   *execution
	data        *series.Case
	index       int     // among the runs of the case
	outputIndex int     // among the runs of the simulation
	sharing     sharing // for EachPair; the methods of a Run leave all columns as they are

	isDecoded     bool // sim was still in its file, and has been decoded for this run alone
	isAmongGauges bool // the simulation has other gauges too

	// What the readers have said about the two series.
	warnings []problem.Problem
	notes    []string

	missingObs error // is set, and the case has no series, if the observations lack the station
	hasValues  bool  // pairing has left something to score
	whyEmpty   error // if it has not
}

// PairedRun is a run whose pair has been made. The series as they were read may have been overwritten for it.
// Its columns may be those of other runs too. Copy one before you change or sort it.
type PairedRun struct {
	Info
	Pair series.Pair

	guard *memory.Guard
}

// Keep drops the pairs that fail a test.
func (p *PairedRun) Keep(test func(row int) bool) { p.Pair.Keep(p.guard, test) }

// Pair returns the values to score. A run without any is no error, since other runs of the file may have
// some. Its pair is then empty, and has the reason among its warnings.
//
// The columns of the pair may be those of other runs too. Copy one before you change or sort it.
func (r *Run) Pair() (series.Pair, error) { return r.pair(r.guard(sharesEverything)) }

func (r *Run) pair(guard *memory.Guard) (pair series.Pair, err error) {
	if r.missingObs == nil {
		pair, err = r.execution.plan.Recipe.Pair(r.data, r.index, guard)
	}
	err = r.complete(&pair.Record, pair.Len(), pair.Dropped, err)
	return pair, err
}

// Unjoined is like Pair, but leaves each series at its own times.
func (r *Run) Unjoined() (both series.Unjoined, err error) {
	if r.missingObs == nil {
		both, err = r.execution.plan.Recipe.Unjoined(r.data, r.index, r.guard(sharesEverything))
	}
	err = r.complete(&both.Record, len(both.Obs.Values), both.Dropped, err)
	return both, err
}

func (r *Run) guard(shared sharing) *memory.Guard {
	if r.missingObs != nil {
		return nil
	}
	return shared.guard(r.data.Runs[r.index], r.data.Obs)
}

// complete adds what the readers have said to the record of pairing, and the reason if no values are left.
// It returns the error of pairing, unless that only means that there are no values.
// It also remembers whether there were any, since a simulation fails if none of its runs has values.
func (r *Run) complete(record *series.Record, used, dropped int, pairingErr error) error {
	var whyEmpty error
	switch {
	case r.missingObs != nil:
		whyEmpty = r.missingObs
	case problem.Has(pairingErr, problem.NoCommonTime) && isEmpty(r.data.Runs[r.index].Series):
		whyEmpty = r.explainNoPairs(dropped, nil) // other times would not help
	case problem.Has(pairingErr, problem.NoCommonTime):
		whyEmpty = r.explainNoCommonTime(problem.From(pairingErr))
	case pairingErr != nil:
		return pairingErr
	case used == 0:
		whyEmpty = r.explainNoPairs(dropped, record.Warnings)
	}
	r.addReadersRecord(record)
	if whyEmpty == nil {
		r.hasValues = true
		return nil
	}
	r.whyEmpty = whyEmpty
	record.Warnings = append(record.Warnings, problem.From(whyEmpty))
	return nil
}

func (r *Run) addReadersRecord(record *series.Record) {
	record.Notes = slices.Concat(r.notes, record.Notes)
	record.Warnings = slices.Concat(r.warnings, record.Warnings)
}

// bytesNeeded estimates the memory for pairing and evaluating the run.
func (r *Run) bytesNeeded(guard *memory.Guard) int {
	const minRows = 100_000 // below this, the estimate costs more than it is worth
	if r.missingObs != nil {
		return 0
	}
	rows := max(len(r.data.Runs[r.index].Values), len(r.data.Obs.Values))
	if rows < minRows {
		return 0
	}
	plan := r.execution.plan
	perRow := plan.Needs.Memory + plan.Recipe.Footprint(r.data, r.index, guard)
	return perRow.Bytes(rows)
}

// locate gives an error the file and the station of the run, unless it has a place already.
func (i Info) locate(err error) error {
	located := problem.From(err)
	if located.File != "" {
		return located
	}
	located = located.In(phrase.File(i.File))
	if located.Code == problem.NoObservations { // its sentence names the station
		return located
	}
	return located.AtStation(i.Station.ID)
}
