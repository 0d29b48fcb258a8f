package model

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"time"
)

// Condition holds if all its parts hold. They are joined by &&.
type Condition []Part

// Part holds if one of its comparisons holds. They are joined by ||.
type Part []Comparison

// Comparison is a test such as hour < 12, flag != "E" or obs > quantile(obs, 0.9).
type Comparison struct {
	Name     string
	Operator string
	// The name is compared with the text, or else with that quantile of its own values, or else with the number.
	Text     string
	Quantile float64
	Number   float64
}

// String writes the condition for the command line.
func (c Condition) String() string {
	var parts []string
	for _, part := range c {
		var comparisons []string
		for _, comparison := range part {
			comparisons = append(comparisons, comparison.String())
		}
		text := strings.Join(comparisons, " || ")
		if len(part) > 1 && len(c) > 1 {
			text = "(" + text + ")"
		}
		parts = append(parts, text)
	}
	return strings.Join(parts, " && ")
}

func (c Comparison) String() string {
	switch {
	case c.Text != "":
		return fmt.Sprintf("%s %s %q", c.Name, c.Operator, c.Text)
	case c.Quantile != 0:
		return fmt.Sprintf("%s %s quantile(%s, %v)", c.Name, c.Operator, c.Name, c.Quantile)
	}
	return fmt.Sprintf("%s %s %v", c.Name, c.Operator, c.Number)
}

func (c Condition) names(names ...string) bool { return slices.Concat(c...).names(names...) }

func (c Condition) mixesColumnAndQuantile() bool {
	hasQuantile := func(comparison Comparison) bool { return comparison.Quantile != 0 }
	return c.names("flag") && slices.ContainsFunc(slices.Concat(c...), hasQuantile)
}

func (p Part) names(names ...string) bool {
	return slices.ContainsFunc(p, func(c Comparison) bool { return slices.Contains(names, c.Name) })
}

func (p Part) namesValue() bool { return p.names("sim", "obs") }

func (p Part) mixesColumnAndTime() bool {
	return p.names("flag") && p.names("year", "month", "day", "hour")
}

// needsRows follows the table in "Conditions and averages".
func (p Part) needsRows(options Options) bool {
	return options.resamples() && (p.names("flag") || p.namesChangingTime(options))
}

// namesChangingTime reports whether a part names a part of the time that changes within an interval of --resample.
func (p Part) namesChangingTime(options Options) bool {
	spansNewYear := options.Resample == Year && options.StartMonth > time.January
	return p.names(changingWithin(options.Resample)...) || (spansNewYear && p.names("year"))
}

// changingWithin lists the parts of the time that change within an interval.
func changingWithin(interval Step) []string {
	switch {
	case interval == Year:
		return []string{"hour", "day", "month"}
	case interval == Month:
		return []string{"hour", "day"}
	case interval.Length > time.Hour:
		return []string{"hour"}
	}
	return nil
}

// cells holds what a condition can name in one row or pair.
type cells struct {
	time           time.Time
	sim, obs, lead float64
	flag           string
}

func (r Row) cells() cells {
	return cells{time: r.Time, sim: r.Value, obs: r.Value, lead: r.Lead, flag: r.Flag}
}

func (p Pair) cells() cells { return cells{time: p.Time, sim: p.Sim, obs: p.Obs, flag: p.flag} }

func (c cells) number(name string) float64 {
	switch name {
	case "sim":
		return c.sim
	case "obs":
		return c.obs
	case "lead":
		return c.lead
	case "year":
		return float64(c.time.Year())
	case "month":
		return float64(c.time.Month())
	case "day":
		return float64(c.time.Day())
	}
	return float64(c.time.Hour())
}

func (c Condition) holds(row cells) bool {
	for _, part := range c {
		if !slices.ContainsFunc(part, func(comparison Comparison) bool { return comparison.holds(row) }) {
			return false
		}
	}
	return true
}

func (c Comparison) holds(row cells) bool {
	if c.Text != "" {
		return (row.flag == c.Text) == (c.Operator == "==")
	}
	value := row.number(c.Name)
	switch c.Operator {
	case "<":
		return value < c.Number
	case ">":
		return value > c.Number
	case "==":
		return value == c.Number
	}
	return value != c.Number
}

// withQuantiles replaces each quantile by its number, which is taken over the finite values of a sample.
func withQuantiles[T interface{ cells() cells }](condition Condition, sample []T) Condition {
	var resolved Condition
	for _, part := range condition {
		part = slices.Clone(part)
		for i, comparison := range part {
			if comparison.Quantile == 0 {
				continue
			}
			var values []float64
			for _, item := range sample {
				values = append(values, item.cells().number(comparison.Name))
			}
			part[i].Number = quantile(keep(values, isFinite), comparison.Quantile)
		}
		resolved = append(resolved, part)
	}
	return resolved
}

func (c Condition) holdsOn(row Row) bool { return c.holds(row.cells()) }

// quantile is of type 7: the straight line between the sorted values, at the position p·(n − 1).
func quantile(values []float64, p float64) float64 {
	if len(values) == 0 {
		return math.NaN()
	}
	sorted := slices.Sorted(slices.Values(values))
	position := p * float64(len(sorted)-1)
	below := sorted[int(math.Floor(position))]
	above := sorted[int(math.Ceil(position))]
	return below + (above-below)*(position-math.Floor(position))
}
