package ingest

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"hydroeval/internal/io/layout"
	"hydroeval/internal/io/notation"
	"hydroeval/internal/io/rows"
	"hydroeval/internal/io/specimen"
	"hydroeval/internal/roles"
)

const (
	plainHeader = "date,obs,sim\n"
	isoRow      = specimen.IsoRow
)

var (
	six      = specimen.Six
	plainSix = plainHeader + six(isoRow)
)

// Each of these files holds the six days of package specimen.
var layoutsOfBothSides = map[string]string{
	// Headers
	"data logger": lines(`"LOG","site","123","v2","prog"`, `"TIMESTAMP","RECORD","obs","sim"`) +
		lines(`"TS","RN","m","m"`, `"","","Avg","Avg"`) + six(`"{2006-01-02} 00:00:00",{i},{o},{s}`),
	"format row": lines("# made up", "agency\tsite_no\tdatetime\tobs\tobs_cd\tsim", "5s\t15s\t20d\t14n\t10s\t14n") +
		six("AB\t0123\t{2006-01-02}\t{o}\tA\t{s}"),
	"commented header":   "#YY  MM DD hh mm obs sim\n#yr  mo dy hr mn m m\n" + six("{2006 01 02} 00 00 {o} {s}"),
	"two header rows":    ",Observed,Simulated\ndate,flow,flow\n" + six(isoRow),
	"units after blanks": "Date Qobs [m3/s] Qsim [m3/s]\n" + six("{2006-01-02} {o} {s}"),
	"names with blanks":  "Date        Observed flow   Simulated flow\n" + six("{2006-01-02} {o} {s}"),
	"padded with tabs":   "date\t\tobs\tsim\n" + six("{2006-01-02}\t{o}\t{s}"),

	// Programs
	"R row names":        `"date" "obs" "sim"` + "\n" + six(`"{i}" {2006-01-02} {o} {s}`),
	"R dates as names":   "obs sim\n" + six("{2006-01-02} {o} {s}"),
	"pandas index":       ",obs,sim\n" + six(isoRow),
	"pandas column name": "variable,obs,sim\ntime,,\n" + six(isoRow),
	"NumPy":              "# year month day obs sim\n" + six("2.001e+03 {1}.000e+00 {2}.000e+00 {o}e+00 {s}e+00"),
	"Fortran":            "date obs sim\n" + six("{20060102} {o}D+00 +{s}d0"),
	"Markdown":           "| date | obs | sim |\n|---|---|---|\n" + six("| {2006-01-02} | {o} | {s} |"),

	// Times
	"time in two cells":   "time obs sim\n" + six("{2006-01-02} 00:00 {o} {s}"),
	"AM in its own cell":  "time obs sim\n" + six("{01/02/2006} 12:00 AM {o} {s}"),
	"date in three cells": "date obs sim\n" + six("{2 Jan 2006} {o} {s}"),
	"day of year":         "year,doy,obs,sim\n" + six("{2006},{002},{o},{s}"),
	"date and time":       "Datum;Uhrzeit;obs;sim\n" + six("{02.01.2006};0:00;{O};{S}"),
	"date and datetime":   "date,dateTime,obs,sim\n" + six("{2006-01-02},{2006-01-02}T00:00:00,{o},{s}"),
	"counter named time": "time,date,hour,rain,Sub7 [m3/s],Sub7 (observed) [m3/s]\n" +
		six("{i},{2006-01-02},00:00:00.00,0.{i},{s},{o}"),

	// Lines and cells that are no data
	"line breaks":         "date,\"Qobs\n[m3/s]\",\"Qsim\n[m3/s]\",note\n" + six(isoRow+",\"a\nb\""),
	"stray quotes":        "date,obs,sim,note\n" + six(isoRow+`,"`),
	"concatenated":        "Title\n" + strings.Replace(plainSix, "2001-02-01", "Title\n"+plainHeader+"2001-02-01", 1),
	"dates in metadata":   "Start,End,N\n2001-01-29,2001-02-03,6\n\n" + plainSix,
	"long metadata":       strings.Repeat("parameter = 1.5\n", 30) + plainSix,
	"long footer":         plainSix + strings.Repeat("Note 1: see page 2\n", 30),
	"total":               plainSix + "Total,21.75,21.25\n",
	"trailing separators": plainHeader + six(isoRow+",,"),
	"notes at the side": "Datum;obs;sim;;Notes\n" +
		strings.Replace(six("{2006-01-02};{o};{s}"), "\n", ";;checked\n", 2),

	// Roles
	"gauge is a station": "gauge,date,flow,sim\n" + six("1234,"+isoRow),
	"model is a name":    "model,date,obs,q\n" + six("hbv,"+isoRow),
	"quality flags":      "Date,ObservedFlow,SimulatedFlow,obs_flag\n" + six(isoRow+",1"),
	"role in a remark":   "date,obs,sim,O or I (for verified)\n" + six(isoRow+",0"),
}

func TestLayoutsNeedNoOptionsAndGiveNoWarnings(t *testing.T) {
	for name, text := range layoutsOfBothSides {
		t.Run(name, func(t *testing.T) {
			got := mustLoad(t, text, Options{})
			checkSixDays(t, got)
			expected{}.checkWarnings(t, got.warnings)
		})
	}
}

func checkSixDays(t *testing.T, got loaded) {
	t.Helper()
	if !slices.Equal(got.obs, specimen.SixObs) || !slices.Equal(got.sim, specimen.SixSim) {
		t.Errorf("obs %v, sim %v", got.obs, got.sim)
	}
	if want := six("{2006-01-02} 00:00:00"); lines(got.times...) != want {
		t.Errorf("times %v", got.times)
	}
}

var layoutsOfGauges = map[string]string{
	"no header, with a station and a flag": six("01234567 {2006 01 02} {o} A"),
	"no header, with number flags":         "# NULL VALUE -99.9999\n" + six("{2006/01/02} 00:00:00  {o} {i} 1"),
	"no header, with an hour":              six("{2006},{1},{2},0,{o}"),
	"no header, the year last":             six("{2 1 2006} {o}"),
	"compact times":                        "#LAYOUT(timestamp,value)\n" + six("{20060102}000000 {o}"),
	"metadata of the same width":           "Station:;Au\nNumber:;42\nValues:\n" + six("{02.01.2006} 00:00:00;  {O}"),

	"no time of day": "YYYY-MM-DD;hh:mm; Original; Calculated; Flag\n" +
		six("{2006-01-02};--:--; {o}; -999.000; -999"),
	"metadata of three cells": lines("file,timestamp,2020-01-01T10:00:00", "station,id,42", "data,last,2001-02-03") +
		six("{2006-01-02},{o}"),
	"constant parameter and a disclaimer": " ID,PARAM,Date,Flow,SYM\r\n" + six("01AB002,1,{2006/01/02},{o},B\r") +
		"\r\nDISCLAIMER\r\n\"As is, and so on\"\r\n",
}

func TestGaugeFilesShowTheirOneValueColumn(t *testing.T) {
	for name, text := range layoutsOfGauges {
		t.Run(name, func(t *testing.T) {
			sim, err := readSide("date,q\n"+six("{2006-01-02},{s}"), Options{}, roles.Selection{}, roles.SimSide)
			must(t, err)
			obs, err := readSide(text, Options{}, roles.Selection{}, roles.ObsSide)
			must(t, err)
			matches, _, err := sim.MatchesWith(obs)
			if err != nil || len(matches) != 1 {
				t.Fatal(matches, err)
			}
			checkSixDays(t, loaded{sim: matches[0].Sim.Values, obs: matches[0].Obs.Values, times: formatTimes(obs)})
			expected{}.checkWarnings(t, obs.Warnings)
		})
	}
}

func TestOptionsOverrideGuesses(t *testing.T) {
	// Excel's day number 36920 is 2001-01-29.
	dayNumbers := plainHeader
	for i := range specimen.SixObs {
		dayNumbers += fmt.Sprintf("%d,%v,%v\n", 36920+i, specimen.SixObs[i], specimen.SixSim[i])
	}
	monthFirst := Options{Rules: rows.Rules{DateOrder: notation.MonthFirst}}
	timeIn := func(names ...string) Options { return hinted(layout.Hints{Time: names}) }
	for _, test := range []struct {
		name, text string
		options    Options
	}{
		{"delimiter", "date:obs:sim\n" + six("{2006-01-02}:{o}:{s}"), hinted(layout.Hints{Delimiter: ':'})},
		{"decimal", "date\tobs\tsim\n" + six("{2006-01-02}\t{O}\t{S}"), hinted(layout.Hints{Decimal: ','})},
		{"skip", "a,obs,sim\n" + strings.Repeat("1,2,3\n", 9) + plainSix, hinted(layout.Hints{Skip: 10})},
		{"time", "a,b,c,obs,sim\n" + six("{2},{2006},{1},{o},{s}"), timeIn("b", "c", "a")},
		{"clock first", "a,b,obs,sim\n" + six("00:00,"+isoRow), timeIn("a", "b")},
		{"time format", "when,obs,sim\n" + six("{02/01/06},{o},{s}"), hinted(layout.Hints{TimeFormat: "%d/%m/%y"})},
		{"day numbers", dayNumbers, hinted(layout.Hints{TimeFormat: "excel"})},
		{"date order", plainHeader + six("{01/02/2006},{o},{s}"), monthFirst},
		{"encoding", "date,obs \xe8,sim\n" + six(isoRow), Options{Encoding: "iso-8859-2"}},
	} {
		t.Run(test.name, func(t *testing.T) { checkSixDays(t, mustLoad(t, test.text, test.options)) })
	}
}

func TestIndentedTotalsAndCommentsAreNoRows(t *testing.T) {
	// The footer keeps those lines away from the end of the block, which the fast tiers leave alone.
	const footer = "\nSource: the regional office, with thanks to all who helped\n"
	for name, text := range map[string]string{
		"total":   "    no obs sim\n" + six("     {i} {o} {s}") + " Total 21.75 21.25\n",
		"comment": "site,date,obs,sim\n" + six("a,"+isoRow) + "  # a,2001-02-04,9,9\n",
	} {
		if got := mustLoad(t, text+footer, Options{}); !slices.Equal(got.obs, specimen.SixObs) {
			t.Errorf("%s: obs %v", name, got.obs)
		}
	}
}

func TestUSGSSitesMayHaveTheirOwnColumns(t *testing.T) {
	text := strings.ReplaceAll(lines(
		"#first",
		"agency_cd site_no datetime 1_00060 1_00060_cd",
		"5s 15s 20d 14n 10s",
		"USGS 01 2001-01-01 1.5 A",
		"#second",
		"agency_cd site_no datetime 7_00010 7_00010_cd 8_00060 8_00060_cd",
		"5s 15s 20d 14n 10s 14n 10s",
		"USGS 02 2001-01-01 9 A 2.5 A",
	), " ", "\t")
	got, err := load(text, hinted(layout.Hints{ID: "site_no"}), roles.Selection{Sim: []string{"4"}, Obs: "4"})
	must(t, err)
	if !slices.Equal(got.obs, []float64{1.5, 2.5}) || got.LineOf(1) != 8 {
		t.Errorf("obs %v, the second on line %d", got.obs, got.LineOf(1))
	}
	expected{}.checkWarnings(t, got.warnings)
}
