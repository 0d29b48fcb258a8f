package main

import (
	"os"
	"strings"
	"testing"
)

// precedenceTests have a command line with a configuration, and the plain command line that must give the same.
// The inputs are those of flaguses_test.go.
var precedenceTests = []struct {
	name, command      string
	flags, env, config string
	sameAs             string
	note               string // on standard error
}{
	{name: "command line over a side", command: "stats utc.csv --obs-file utc.csv",
		flags: "--stamp start", config: "sim-stamp: end"},
	{name: "command line over a side in the environment", command: "stats utc.csv --obs-file utc.csv",
		flags: "--stamp start", env: "OBS_STAMP=end"},
	{name: "environment over a side in a section", command: "stats local.csv --obs-file utc.csv",
		env: "ZONE=UTC", config: "stats: {sim-zone: '+06:00'}", sameAs: "--zone UTC"},
	{name: "section over a side at the top", command: "stats utc.csv --obs-file utc.csv",
		config: "{sim-stamp: end, stats: {stamp: start}}"},
	{name: "a side wins at the same rank", command: "stats utc.csv --obs-file utc.csv",
		config: "{sim-stamp: end, stamp: start}", sameAs: "--sim-stamp end"},
	{name: "the other side keeps the shared value", command: "stats utc.csv --obs-file utc.csv",
		flags: "--obs-stamp start", config: "stamp: end", sameAs: "--sim-stamp end"},
	{name: "marks add up", command: "stats q.csv",
		flags: "--na 0", config: "sim-na: -1.5", sameAs: "--na 0 --sim-na -1.5"},

	{name: "quantile over threshold", command: "storms q.csv",
		flags: "--quantile 0.9", config: "threshold: 20", sameAs: "--quantile 0.9"},
	{name: "quantile in a section over threshold", command: "storms q.csv",
		config: "{threshold: 20, storms: {quantile: 0.9}}", sameAs: "--quantile 0.9"},
	{name: "threshold over quantile", command: "storms q.csv",
		flags: "--threshold 20", env: "QUANTILE=0.9", sameAs: "--threshold 20"},
	{name: "a list of files over terms", command: "polar -o - --dpi 20",
		flags: "--files-from list.txt", config: "terms: terms.csv", sameAs: "--files-from list.txt"},

	{name: "groups over yearly means", command: "stats q.csv",
		flags: "--by season", config: "resample: year", sameAs: "--by season",
		note: "c.yaml: resample is not used, because it does not go with --by"},
	{name: "yearly means over groups", command: "stats q.csv",
		flags: "--resample year", env: "BY=month", sameAs: "--resample year", note: "HYDROEVAL_BY is not used"},
	{name: "groups go with monthly means", command: "stats q.csv",
		flags: "--by year", config: "resample: month", sameAs: "--by year --resample month"},
	{name: "years over a bootstrap of years", command: "stats q.csv",
		flags: "--by year", config: "bootstrap: 10", sameAs: "--by year", note: "bootstrap is not used"},
	{name: "years go with short blocks", command: "stats q.csv -m me",
		flags: "--by year", config: "{bootstrap: 10, block: 9d}", sameAs: "--by year --bootstrap 10 --block 9d"},
	{name: "a start over an earlier end", command: "stats q.csv",
		flags: "--from 2002", config: "to: 2001", sameAs: "--from 2002", note: "to is not used"},
	{name: "a start goes with a later end", command: "stats q.csv",
		flags: "--from 2001-06", config: "to: 2001", sameAs: "--from 2001-06 --to 2001"},
	{name: "a file for each name over concat", command: "stats 2001.csv 2002.csv",
		flags: "--obs-file {name}.csv", config: "concat: yes", sameAs: "--obs-file {name}.csv", note: "concat is not"},
	{name: "an order over a format", command: "stats ambiguous-dates.csv --to 2001-06",
		flags: "--date-order mdy", config: "time-format: '%d/%m/%Y'", sameAs: "--date-order mdy", note: "time-format"},
	{name: "an order goes with a format that has none", command: "stats odd-dates.csv --from 02/01/2002",
		flags: "--date-order mdy", config: "time-format: d%jy%Y", sameAs: "--date-order mdy --time-format d%jy%Y"},

	{name: "details over bare values", command: "storms q.csv",
		flags: "--events", config: "format: value", sameAs: "--events", note: "format is not used"},
	{name: "bare values over details", command: "apfb q.csv",
		flags: "-f value", config: "per-year: true", sameAs: "-f value", note: "per-year is not used"},
	{name: "details over a summary in CSV", command: "de q.csv",
		flags: "--curve", config: "{format: csv, summary: true}", sameAs: "--curve -f csv", note: "summary is not"},
	{name: "a summary in a CSV file over details", command: "de q.csv -o out.csv",
		flags: "--summary", config: "curve: true", sameAs: "--summary", note: "curve is not used"},
	{name: "the lowest of three is dropped", command: "de q.csv",
		flags: "--curve", config: "{format: csv, de: {summary: on}}", sameAs: "--curve --summary", note: "format is"},

	{name: "an extension over a format", command: "stats q.csv",
		flags: "-o out.csv", env: "FORMAT=json", sameAs: "-o out.csv"},
	{name: "a format over an extension", command: "stats q.csv",
		env: "FORMAT=json", config: "output: out.csv", sameAs: "-o out.csv -f json"},
	{name: "an extension wins at the same rank", command: "stats q.csv",
		config: "{format: json, output: out.csv}", sameAs: "-o out.csv"},
}

func TestPrecedence(t *testing.T) {
	t.Chdir(sandbox(t))
	writeFlagInputs(t)
	for _, test := range precedenceTests {
		t.Run(test.name, func(t *testing.T) {
			want := call(strings.Fields(test.command + " " + test.sameAs)...)
			wantOutput := mustSucceed(t, want) + takeFile(t, "out.csv")

			writeFile(t, "c.yaml", []byte(test.config))
			if name, value, isSet := strings.Cut(test.env, "="); isSet {
				t.Setenv(envPrefix+"_"+name, value)
			}
			got := call(strings.Fields(test.command + " --config c.yaml " + test.flags)...)
			if output := mustSucceed(t, got) + takeFile(t, "out.csv"); output != wantOutput {
				t.Errorf("got:\n%.1000s\nwant:\n%.1000s", output, wantOutput)
			}
			hasNote := strings.Contains(got.stderr, "is not used")
			if hasNote != (test.note != "") || !strings.Contains(got.stderr, test.note) {
				t.Errorf("want the note %q, got %q", test.note, got.stderr)
			}
		})
	}
}

// takeFile returns the text of a file and removes the file. It returns "" if there is none.
func takeFile(t *testing.T, path string) string {
	if !fileExists(path) {
		return ""
	}
	text := readFile(t, path)
	must(t, os.Remove(path))
	return text
}

func TestEveryFlagForOneSideLosesToAHigherSharedFlag(t *testing.T) {
	flags := configurableFlags(newStatsCommand(&app{}))
	for _, flag := range flags {
		if !isForOneSide(flag) {
			continue
		}
		given := givenValues{flag.Name: {rank: inEnvironment}, sharedName(flag): {rank: onCommandLine}}
		given.dropOverruled(sideOverrules(flags))
		if isKept := given.has(flag.Name); isKept != (sharedName(flag) == "na") {
			t.Errorf("--%s is kept: %v", flag.Name, isKept)
		}
	}
}

func TestOverrulesNameOnlyFlags(t *testing.T) {
	commands := allCommands()
	for _, rule := range overrules() {
		for _, name := range append([]string{rule.loser}, rule.winners...) {
			if !isFlag(commands, name) {
				t.Errorf("no command has --%s", name)
			}
		}
	}
}
