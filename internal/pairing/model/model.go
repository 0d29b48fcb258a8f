// Package model is a slow and simple model of the whole pairing. Only tests use it.
//
// It is written from docs/methods.md and docs/pairing.md, and shares no code with the program. It uses time.Time,
// maps and plain loops, so that a reader can check it against the manual. A test in cmd/hydroeval compares the two.
//
// If they differ, the manual decides which one is wrong. Never change the model only to copy the program.
package model

import (
	"errors"
	"fmt"
	"time"
)

var (
	// ErrRefused says that the program must stop with an error.
	ErrRefused = errors.New("refused")
	// ErrOpen says that the manual does not decide the result.
	ErrOpen = errors.New("left open by the manual")
)

func refused(reason string) error { return fmt.Errorf("%w: %s", ErrRefused, reason) }

func open(reason string) error { return fmt.Errorf("%w: %s", ErrOpen, reason) }

// Pair is one row of the result.
type Pair struct {
	Time     time.Time
	Sim, Obs float64
	// Baseline is the value of the baseline column, or of persistence.
	Baseline float64

	flag string
	// isLeftOut marks a row that a condition leaves out, or an interval that --resample-coverage leaves out.
	isLeftOut bool
}

// Result is what would be scored.
type Result struct {
	Pairs []Pair
	Step  Step
	// StandsForDates says that a pair stands for the day, the month or the year in which its time lies.
	StandsForDates bool

	// candidates counts the rows or intervals that could have given a pair.
	// The manual does not say whether the doubtful ones among them count.
	candidates, doubtful int
}

// Run takes the steps of "The order of the steps" in docs/methods.md.
func Run(simRecord, obsRecord Record, options Options) (Result, error) {
	if err := options.check(); err != nil {
		return Result{}, err
	}

	// Steps 1 to 3.
	sim, obs := placeBoth(simRecord, obsRecord, options)
	if reason := whyOpen(sim, obs, options); reason != "" {
		return Result{}, open(reason)
	}
	if options.Shift.Months != 0 && sim.step.Months == 0 {
		return Result{}, refused("only monthly and yearly rows can be shifted by months")
	}
	sim = sim.shifted(options.Shift)
	if options.rowsStayTogether() {
		sim, obs = sim.onLinesOf(obs), obs.onLinesOf(sim)
	} else {
		sim, obs = sim.withoutRepeats(), obs.withoutRepeats()
	}

	// Step 4. The later steps cut the series, because a line may end outside the period.
	sim, obs, clock := onOneClock(sim, obs, options)
	if dependsOnHiddenChange(sim, obs, clock, options) {
		return Result{}, open("the offsets in a file do not show when the clocks change between or after its rows")
	}
	options.period = periodOn(clock, options)

	// Step 5.
	if err := convert(sim, obs, options); err != nil {
		return Result{}, err
	}

	// Steps 6 and 7.
	result, err := joinAndAverage(sim, obs, options)
	if err != nil {
		return Result{}, err
	}
	if options.hasPersistence() && result.hasRepeatedTimes() {
		return Result{}, open("a repeated time has two observations one step earlier")
	}

	// Steps 8 to 13.
	result.Pairs = finish(result, options)
	return result, nil
}
