package main

// This file compares the output of the program with what the model expects.

import (
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"
	"time"

	"hydroeval/internal/pairing/model"
)

// expectation is what the model gives for one station.
type expectation struct {
	id string
	// paired is what pairs writes, and scored is what stats scores beside its baseline.
	paired, scored model.Result
}

// expect runs the model on every station. If the model refuses, no pairs are expected.
// The error says that the manual leaves the result open.
func (m modelDraw) expect() ([]expectation, error) {
	var wants []expectation
	var pairsErrors, statsErrors error
	for _, station := range m.stations {
		options := m.options()
		paired, pairsErr := model.Run(station.sim, station.obs, options)
		options.Baseline = m.baseline
		scored, statsErr := model.Run(station.sim, station.obs, options)

		wants = append(wants, expectation{id: station.id, paired: paired, scored: scored})
		pairsErrors = errors.Join(pairsErrors, pairsErr)
		statsErrors = errors.Join(statsErrors, statsErr)
	}
	if err := errors.Join(pairsErrors, statsErrors); errors.Is(err, model.ErrOpen) {
		return nil, err
	}
	if errors.Is(pairsErrors, model.ErrRefused) {
		return nil, nil
	}
	return wants, nil
}

func (e expectation) hasPairs() bool { return len(e.paired.Pairs) > 0 }

func (e expectation) hasScores() bool { return len(e.scored.Pairs) > 0 }

// checkExit compares the exit code. A run that must fail may be a mistake in the flags or in the input.
func checkExit(got finished, mustSucceed bool) error {
	hasRefused := got.code == 1 || got.code == 2
	if (mustSucceed && got.code != 0) || (!mustSucceed && !hasRefused) {
		return fmt.Errorf("exit: the code is %d, want success %v\n%s", got.code, mustSucceed, got.stderr)
	}
	return nil
}

// checkPairs compares the output of pairs.
func checkPairs(output string, wants []expectation) error {
	rowsOf := map[string][][]string{}
	_, body, _ := strings.Cut(output, "\n")
	for line := range strings.Lines(body) {
		cells := strings.Split(strings.TrimSpace(line), ",")
		id := wants[0].id
		if len(wants) > 1 {
			id = cells[0]
		}
		rowsOf[id] = append(rowsOf[id], cells[1:])
	}
	for _, want := range wants {
		rows, pairs := rowsOf[want.id], want.paired.Pairs
		for i, pair := range pairs[:min(len(rows), len(pairs))] {
			if !isSameTime(rows[i][0], pair.Time, want.paired) || !hasSameValues(rows[i][1:], pair) {
				return fmt.Errorf("pairs: pair %d of %s is %v, want [%s %v %v]",
					i+1, want.id, rows[i], pair.Time.Format(time.RFC3339), pair.Obs, pair.Sim)
			}
		}
		if len(rows) != len(pairs) {
			return fmt.Errorf("pairs: %s has %d pairs, want %d", want.id, len(rows), len(pairs))
		}
	}
	return nil
}

// isSameTime compares a time, which may be written as a date or without its offset.
func isSameTime(cell string, want time.Time, result model.Result) bool {
	if result.StandsForDates {
		// The pair may be stamped anywhere in its day, month or year.
		layouts := map[model.Step]string{model.Day: time.DateOnly, model.Month: "2006-01", model.Year: "2006"}
		return strings.HasPrefix(cell, want.Format(layouts[result.Step]))
	}
	if instant, err := time.Parse(time.RFC3339, cell); err == nil {
		return instant.Equal(want)
	}
	return cell == want.Format("2006-01-02T15:04:05") || cell+" 00:00:00" == want.Format(time.DateTime)
}

// hasSameValues compares the cells obs and sim.
func hasSameValues(cells []string, want model.Pair) bool {
	obs, obsErr := strconv.ParseFloat(cells[0], 64)
	sim, simErr := strconv.ParseFloat(cells[1], 64)
	return obsErr == nil && simErr == nil && agrees(obs, want.Obs) && agrees(sim, want.Sim)
}

// agrees allows for rounding. It is false for NaN.
func agrees(got, want float64) bool { return math.Abs(got-want) <= 1e-8*(1+math.Abs(want)) }

// scoredResult is a result in the JSON of stats.
type scoredResult struct {
	ID       string
	N        int
	Dropped  int
	Metrics  map[string]*float64
	Baseline struct{ Metrics map[string]*float64 }
}

// checkScores compares the output of stats.
func checkScores(output string, wants []expectation, hasBaseline bool) error {
	var document struct{ Results []scoredResult }
	if err := json.Unmarshal([]byte(output), &document); err != nil {
		return err
	}
	for _, want := range wants {
		isWanted := func(result scoredResult) bool { return result.ID == want.id || len(wants) == 1 }
		at := slices.IndexFunc(document.Results, isWanted)
		if at < 0 {
			return fmt.Errorf("result: %s has none", want.id)
		}
		if err := checkResult(document.Results[at], want, hasBaseline); err != nil {
			return fmt.Errorf("%w, at %s", err, want.id)
		}
	}
	return nil
}

func checkResult(got scoredResult, want expectation, hasBaseline bool) error {
	if got.N != len(want.scored.Pairs) {
		return fmt.Errorf("n: it is %d, want %d", got.N, len(want.scored.Pairs))
	}
	if got.N == 0 {
		return nil
	}
	faults := []error{checkErrors("run", got.Metrics, want.scored)}
	if hasBaseline {
		faults = append(faults, checkErrors("baseline", got.Baseline.Metrics, want.scored.OfBaseline()))
	}
	faults = append(faults, checkLag(got.Metrics, want.scored))
	if low, high := want.scored.Dropped(); got.Dropped < low || got.Dropped > high {
		faults = append(faults, fmt.Errorf("dropped: it is %d, want %d to %d", got.Dropped, low, high))
	}
	return errors.Join(faults...)
}

func valueOrNaN(value *float64) float64 {
	if value == nil {
		return math.NaN()
	}
	return *value
}

func checkErrors(name string, metrics map[string]*float64, want model.Result) error {
	me, mae := valueOrNaN(metrics["me"]), valueOrNaN(metrics["mae"])
	if !agrees(me, want.MeanError()) || !agrees(mae, want.MeanAbsoluteError()) {
		return fmt.Errorf("%s: me and mae are %v and %v, want %v and %v",
			name, me, mae, want.MeanError(), want.MeanAbsoluteError())
	}
	return nil
}

// checkLag accepts any shift with the highest correlation, since several may be equal up to rounding.
func checkLag(metrics map[string]*float64, want model.Result) error {
	correlations := want.Correlations()
	// In a shorter record, a few pairs may be constant up to rounding, and so have any correlation.
	const minPairs = 20
	if !want.HasDefiniteLag() || len(want.Pairs) < minPairs || len(correlations) == 0 {
		return nil
	}
	highest := slices.Max(slices.Collect(maps.Values(correlations)))
	lag, r := valueOrNaN(metrics["lag"]), valueOrNaN(metrics["r_lag"])
	if !agrees(r, highest) || !agrees(correlations[int(lag)], highest) {
		return fmt.Errorf("lag: it is %v with r %v, want the highest of %v", lag, r, correlations)
	}
	return nil
}
