package main

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"hydroeval/internal/batch"
	"hydroeval/internal/io/notation"
	"hydroeval/internal/io/output"
	"hydroeval/internal/series"
)

// This file lists the flags that exclude each other. If they have the same rank, the command itself deals with them.

// detailFlags add rows to each result. No command has more than one of them.
var detailFlags = []string{"events", "per-year", "curve"}

func overrules() []overrule {
	rules := slices.Concat(
		eitherOf(nil, "quantile", "threshold"),
		eitherOf(nil, "terms", "files-from"),
		eitherOf(splitsYearlyMeans, "by", "resample"),
		eitherOf(drawsFromOneYear, "by", "bootstrap"),
		eitherOf(poolsStations, "pool", "bootstrap"),
		eitherOf(poolsStations, "pool", "map"),
		eitherOf(endsBeforeItStarts, "from", "to"),
		[]overrule{
			{loser: "taylor", winners: diagnosticFlags},
			{loser: "concat", winners: []string{"obs-file"}, clash: joinsFilesThatNeedNames},
			{loser: "summary", winners: append([]string{"format", "output"}, detailFlags...), clash: overfillsCSV},
			{loser: "format", winners: append([]string{"summary"}, detailFlags...), clash: overfillsCSV},
			{loser: "format", winners: detailFlags, clash: hasDetailInBareValues},
			dateOrderOverrule("time-format", "date-order"),
			dateOrderOverrule("sim-time-format", "sim-date-order", "date-order"),
			dateOrderOverrule("obs-time-format", "obs-date-order", "date-order"),
		},
	)
	for _, detail := range detailFlags {
		rules = append(rules,
			overrule{loser: detail, winners: []string{"summary", "format", "output"}, clash: overfillsCSV},
			overrule{loser: detail, winners: []string{"format"}, clash: hasDetailInBareValues})
	}
	return rules
}

// eitherOf lets each of two flags overrule the other.
func eitherOf(clash func(givenValues) bool, first, second string) []overrule {
	return []overrule{
		{loser: first, winners: []string{second}, clash: clash},
		{loser: second, winners: []string{first}, clash: clash},
	}
}

func splitsYearlyMeans(given givenValues) bool {
	step, err := interval(given.text("resample"))
	return err == nil && step.IsYear() && given.has("by")
}

func drawsFromOneYear(given givenValues) bool {
	block, err := blockLength(cmp.Or(given.text("block"), "year"))
	isByYear := strings.EqualFold(given.text("by"), string(series.ByYear))
	return err == nil && block == wholeYears && isByYear && given.has("bootstrap")
}

func poolsStations(given givenValues) bool { return given.isOn("pool") }

func endsBeforeItStarts(given givenValues) bool {
	orderOfObs := cmp.Or(given.text("obs-date-order"), given.text("date-order"))
	order := notation.DateOrder(strings.ToLower(orderOfObs))
	start, _, startErr := notation.ParsePeriod(given.text("from"), order)
	_, end, endErr := notation.ParsePeriod(given.text("to"), order)
	return startErr == nil && endErr == nil && start.UTC() >= end.UTC()
}

func joinsFilesThatNeedNames(given givenValues) bool {
	obsFiles := fmt.Sprint(given["obs-file"].value) // one name, or a list of them
	return given.isOn("concat") && batch.IsPerSimulation(obsFiles)
}

func hasDetail(given givenValues) bool { return slices.ContainsFunc(detailFlags, given.isOn) }

func hasDetailInBareValues(given givenValues) bool {
	return hasDetail(given) && resultFormat(given) == output.Values
}

func overfillsCSV(given givenValues) bool {
	return hasDetail(given) && given.isOn("summary") && resultFormat(given) == output.CSV
}

// dateOrderOverrule lets an order such as mdy beat a format such as %d/%m/%Y, which would otherwise decide alone.
// Of the flags for the order, the first that is given counts.
func dateOrderOverrule(formatFlag string, orderFlags ...string) overrule {
	contradicts := func(given givenValues) bool {
		order := given.text(orderFlags[slices.IndexFunc(orderFlags, given.has)])
		orderOfFormat := dateOrderOf(given.text(formatFlag))
		return orderOfFormat != "" && !strings.EqualFold(order, string(orderOfFormat))
	}
	return overrule{loser: formatFlag, winners: orderFlags, clash: contradicts}
}

// dateOrderOf returns the order of a time format that has the numbers of the day and the month before the year.
// It returns "" for any other format.
func dateOrderOf(format string) notation.DateOrder {
	beforeYear, _, _ := strings.Cut(strings.ReplaceAll(format, "%Y", "%y"), "%y")
	day := strings.Index(beforeYear, "%d")
	month := strings.Index(beforeYear, "%m")
	switch {
	case day < 0 || month < 0:
		return ""
	case day < month:
		return notation.DayFirst
	}
	return notation.MonthFirst
}
