package main

import (
	"strings"

	"hydroeval/internal/option"
	"hydroeval/internal/problem"
)

// flagOfOption gives the flag that sets each option for both sides.
var flagOfOption = map[option.Option]string{
	option.SimColumn:    "sim",
	option.ObsColumn:    "obs",
	option.ObsFile:      "obs-file",
	option.Station:      "station",
	option.StationTable: "station-table",

	option.TimeColumn: "time",
	option.IDColumn:   "id",
	option.Delimiter:  "delimiter",
	option.Decimal:    "decimal",
	option.Encoding:   "encoding",
	option.Skip:       "skip",
	option.Sheet:      "sheet",
	option.Select:     "select",
	option.TimeFormat: "time-format",
	option.DateOrder:  "date-order",
	option.Missing:    "na",
	option.KeepCodes:  "no-auto-na",
	option.MaxValues:  "max-values",
	option.Zone:       "zone",
	option.Stamp:      "stamp",

	option.Unit:             "unit",
	option.Area:             "area",
	option.Offset:           "offset",
	option.Scale:            "scale",
	option.StartMonth:       "start-month",
	option.Demean:           "demean",
	option.Shift:            "shift",
	option.From:             "from",
	option.To:               "to",
	option.Resample:         "resample",
	option.Aggregate:        "aggregate",
	option.ResampleCoverage: "resample-coverage",
	option.Interpolate:      "interpolate",
	option.MaxGap:           "max-gap",
	option.Where:            "where",
	option.RemoveNegative:   "remove-neg",
	option.RemoveZero:       "remove-zero",
	option.Transform:        "transform",
	option.EpsilonType:      "epsilon-type",

	option.Metrics:     "metrics",
	option.By:          "by",
	option.Baseline:    "baseline",
	option.Bootstrap:   "bootstrap",
	option.Block:       "block",
	option.MinCoverage: "min-coverage",
	option.RunNames:    "names",
	option.Reference:   "reference",
	option.Concat:      "concat",
	option.Match:       "match",
	option.Format:      "format",
	option.DPI:         "dpi",
	option.Width:       "width",
	option.Height:      "height",
}

// flagNameOf returns the name of the flag for a setting, such as "obs-time".
func flagNameOf(setting option.Setting) string {
	if setting.Side == option.Both {
		return flagOfOption[setting.Option]
	}
	return string(setting.Side) + "-" + flagOfOption[setting.Option]
}

// asFlag writes a setting as it is typed on the command line, such as "--obs-time date".
func asFlag(setting option.Setting) string {
	flag := "--" + flagNameOf(setting)
	if setting.Value == "" {
		return flag
	}
	return flag + " " + shellWord(setting.Value)
}

// messageOf writes an error for the user, with the flags that would fix it.
func messageOf(err error) string { return problem.From(err).Message(asFlag) }

// shellWord puts a text in quotes if a shell would change it.
func shellWord(text string) string {
	if text != "" && !strings.ContainsFunc(text, needsQuotes) {
		return text
	}
	return "'" + strings.ReplaceAll(text, "'", `'\''`) + "'"
}

func needsQuotes(char rune) bool {
	isLetter := char >= 'a' && char <= 'z' || char >= 'A' && char <= 'Z'
	isDigit := char >= '0' && char <= '9'
	return !isLetter && !isDigit && !strings.ContainsRune("_./:=,+@%-", char)
}
