package pairing

import (
	"slices"
	"strings"

	"hydroeval/internal/formula"
	"hydroeval/internal/option"
	"hydroeval/internal/series"
)

// This file says what a condition on the pairs names, and so at which stage it is tested.

// timeNames are the parts of a time that a condition can name.
var timeNames = []string{"year", "month", "day", "hour"}

// PairNames are the names that a condition on pairs can use in any file.
var PairNames = append([]string{string(option.Sim), string(option.Obs)}, timeNames...)

// isSeriesName reports whether a name in a condition stands for one of the two series.
func isSeriesName(name string) bool { return name == string(option.Sim) || name == string(option.Obs) }

func isPairName(name string) bool { return slices.Contains(PairNames, name) }

// isColumnName reports whether a name in a condition on pairs stands for a further column of the file.
func isColumnName(name string) bool { return !isPairName(name) }

func namesSeries(condition *formula.Formula) bool {
	return slices.ContainsFunc(condition.Names(), isSeriesName)
}

func namesColumn(condition *formula.Formula) bool {
	return slices.ContainsFunc(condition.Names(), isColumnName)
}

func namesOnlyTime(condition *formula.Formula) bool {
	return !namesSeries(condition) && !namesColumn(condition)
}

// timeNameWithin returns a part of the time that a condition names, and that changes within an interval.
// It returns "" if there is none, so that the start of an interval can stand for all its rows.
func timeNameWithin(condition *formula.Formula, interval series.Interval) string {
	divides := func(seconds int64) bool { return interval.Seconds > 0 && seconds%interval.Seconds == 0 }
	staysInMonth := divides(series.Day) || interval.Months == 1
	changes := map[string]bool{
		"hour":  !divides(series.Hour),
		"day":   !divides(series.Day),
		"month": !staysInMonth,
		"year":  !staysInMonth && interval != series.Yearly(1),
	}
	for _, name := range condition.Names() {
		if changes[name] {
			return name
		}
	}
	return ""
}

// conditionGroups are the conditions on the pairs, by the stage that tests them.
type conditionGroups struct {
	beforeAveraging []*formula.Formula // on the rows that are resampled
	onRows          []*formula.Formula // on times and further columns
	onValues        []*formula.Formula // on sim and obs, when the pairs without a value are gone
}

// groupConditions splits off the parts of each condition that need the rows from before resampling.
// The rest of a condition is tested in one stage, so that a quantile in it is taken before its other parts apply.
func (r Recipe) groupConditions() conditionGroups {
	var groups conditionGroups
	for _, condition := range r.Where {
		var rest []*formula.Formula
		for _, part := range condition.Parts() {
			if r.needsRowsBeforeAveraging(part) {
				groups.beforeAveraging = append(groups.beforeAveraging, part)
			} else {
				rest = append(rest, part)
			}
		}
		if slices.ContainsFunc(rest, namesSeries) && !slices.ContainsFunc(rest, namesColumn) {
			groups.onValues = append(groups.onValues, rest...)
		} else {
			groups.onRows = append(groups.onRows, rest...)
		}
	}
	return groups
}

func (r Recipe) needsRowsBeforeAveraging(part *formula.Formula) bool {
	return r.resamples() && (namesColumn(part) || timeNameWithin(part, r.Resample) != "")
}

// MixedCondition returns a condition that can be tested neither before nor after resampling, or nil.
// One of its parts names both a value, which stands for the average, and the given part of the time.
func (r Recipe) MixedCondition() (condition *formula.Formula, timeName string) {
	for _, part := range r.groupConditions().beforeAveraging {
		if namesSeries(part) && !namesColumn(part) {
			return part, timeNameWithin(part, r.Resample)
		}
	}
	return nil, ""
}

// partsOf splits conditions at each &&.
func partsOf(conditions []*formula.Formula) []*formula.Formula {
	var parts []*formula.Formula
	for _, condition := range conditions {
		parts = append(parts, condition.Parts()...)
	}
	return parts
}

// conditionsThat returns the conditions that pass a test.
func conditionsThat(conditions []*formula.Formula, passes func(*formula.Formula) bool) []*formula.Formula {
	return slices.DeleteFunc(slices.Clone(conditions), func(c *formula.Formula) bool { return !passes(c) })
}

// describeConditions joins the conditions as the user wrote them. One that is given twice in a row is named once.
func describeConditions(conditions []*formula.Formula) string {
	texts := make([]string, len(conditions))
	for i, condition := range conditions {
		texts[i] = condition.Text
	}
	return strings.Join(slices.Compact(texts), " and ")
}
