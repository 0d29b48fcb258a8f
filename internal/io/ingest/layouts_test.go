package ingest

import (
	"fmt"
	"math"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"hydroeval/internal/io/layout"
	"hydroeval/internal/io/notation"
	"hydroeval/internal/io/rows"
	"hydroeval/internal/io/specimen"
	"hydroeval/internal/roles"
)

func TestLayoutsNeedNoFlagsAndNoWarnings(t *testing.T) {
	layouts := map[string]string{
		"data logger":         `"LOG","site","123","v2","prog"` + "\n" + `"TIMESTAMP","RECORD","obs","sim"` + "\n" + `"TS","RN","m","m"` + "\n" + `"","","Avg","Avg"` + "\n" + specimen.Six(`"{2006-01-02} 00:00:00",{i},{o},{s}`),
		"commented header":    "#YY  MM DD hh mm obs sim\n#yr  mo dy hr mn m m\n" + specimen.Six("{2006 01 02} 00 00 {o} {s}"),
		"format row":          "# made up\nagency\tsite_no\tdatetime\tobs\tobs_cd\tsim\n5s\t15s\t20d\t14n\t10s\t14n\n" + specimen.Six("AB\t0123\t{2006-01-02}\t{o}\tA\t{s}"),
		"R row names":         `"date" "obs" "sim"` + "\n" + specimen.Six(`"{i}" {2006-01-02} {o} {s}`),
		"R dates as names":    "obs sim\n" + specimen.Six("{2006-01-02} {o} {s}"),
		"pandas index":        ",obs,sim\n" + specimen.Six(specimen.IsoRow),
		"pandas column name":  "variable,obs,sim\ntime,,\n" + specimen.Six(specimen.IsoRow),
		"NumPy":               "# year month day obs sim\n" + specimen.Six("2.001e+03 {1}.000e+00 {2}.000e+00 {o}e+00 {s}e+00"),
		"Fortran":             "date obs sim\n" + specimen.Six("{20060102} {o}D+00 +{s}d0"),
		"time in two cells":   "time obs sim\n" + specimen.Six("{2006-01-02} 00:00 {o} {s}"),
		"AM in its own cell":  "time obs sim\n" + specimen.Six("{01/02/2006} 12:00 AM {o} {s}"),
		"date in three cells": "date obs sim\n" + specimen.Six("{2 Jan 2006} {o} {s}"),
		"units after blanks":  "Date Qobs [m3/s] Qsim [m3/s]\n" + specimen.Six("{2006-01-02} {o} {s}"),
		"names with blanks":   "Date        Observed flow   Simulated flow\n" + specimen.Six("{2006-01-02} {o} {s}"),
		"padded with tabs":    "date\t\tobs\tsim\n" + specimen.Six("{2006-01-02}\t{o}\t{s}"),
		"Markdown":            "| date | obs | sim |\n|---|---|---|\n" + specimen.Six("| {2006-01-02} | {o} | {s} |"),
		"day of year":         "year,doy,obs,sim\n" + specimen.Six("{2006},{002},{o},{s}"),
		"counter named time":  "time,date,hour,rain,Sub7 [m3/s],Sub7 (observed) [m3/s]\n" + specimen.Six("{i},{2006-01-02},00:00:00.00,0.{i},{s},{o}"),
		"date and time":       "Datum;Uhrzeit;obs;sim\n" + specimen.Six("{02.01.2006};0:00;{O};{S}"),
		"date and datetime":   "date,dateTime,obs,sim\n" + specimen.Six("{2006-01-02},{2006-01-02}T00:00:00,{o},{s}"),
		"line breaks":         "date,\"Qobs\n[m3/s]\",\"Qsim\n[m3/s]\",note\n" + specimen.Six(specimen.IsoRow+",\"a\nb\""),
		"stray quotes":        "date,obs,sim,note\n" + specimen.Six(specimen.IsoRow+`,"`),
		"concatenated":        "Title\ndate,obs,sim\n" + strings.Replace(specimen.Six(specimen.IsoRow), "2001-02-01", "Title\ndate,obs,sim\n2001-02-01", 1),
		"two header rows":     ",Observed,Simulated\ndate,flow,flow\n" + specimen.Six(specimen.IsoRow),
		"dates in metadata":   "Start,End,N\n2001-01-29,2001-02-03,6\n\ndate,obs,sim\n" + specimen.Six(specimen.IsoRow),
		"long metadata":       strings.Repeat("parameter = 1.5\n", 30) + "date,obs,sim\n" + specimen.Six(specimen.IsoRow),
		"long footer":         "date,obs,sim\n" + specimen.Six(specimen.IsoRow) + strings.Repeat("Note 1: see page 2\n", 30),
		"total":               "date,obs,sim\n" + specimen.Six(specimen.IsoRow) + "Total,21.75,21.25\n",
		"notes at the side":   "Datum;obs;sim;;Notes\n" + strings.Replace(specimen.Six("{2006-01-02};{o};{s}"), "\n", ";;checked\n", 2),
		"gauge is a station":  "gauge,date,flow,sim\n" + specimen.Six("1234,"+specimen.IsoRow),
		"model is a name":     "model,date,obs,q\n" + specimen.Six("hbv,"+specimen.IsoRow),
		"flags":               "Date,ObservedFlow,SimulatedFlow,obs_flag\n" + specimen.Six(specimen.IsoRow+",1"),
		"role in a remark":    "date,obs,sim,O or I (for verified)\n" + specimen.Six(specimen.IsoRow+",0"),
		"trailing separators": "date,obs,sim\n" + specimen.Six(specimen.IsoRow+",,"),
	}
	for name, text := range layouts {
		t.Run(name, func(t *testing.T) {
			g := mustLoad(t, text, Options{})
			if !slices.Equal(g.obs, specimen.SixObs) || !slices.Equal(g.sim, specimen.SixSim) || g.warnings != "" {
				t.Errorf("obs %v, sim %v, warnings %q", g.obs, g.sim, g.warnings)
			}
			if len(g.times) != 6 || g.times[0] != "2001-01-29 00:00:00" || g.times[5] != "2001-02-03 00:00:00" {
				t.Errorf("times %v", g.times)
			}
		})
	}
}

func TestGaugeFilesShowTheirOneValueColumn(t *testing.T) {
	layouts := map[string]string{
		"no header, with a station and a flag": specimen.Six("01234567 {2006 01 02} {o} A"),
		"no header, with number flags":         "# NULL VALUE -99.9999\n" + specimen.Six("{2006/01/02} 00:00:00  {o} {i} 1"),
		"no header, with an hour":              specimen.Six("{2006},{1},{2},0,{o}"),
		"no header, the year last":             specimen.Six("{2 1 2006} {o}"),
		"compact times":                        "#LAYOUT(timestamp,value)\n" + specimen.Six("{20060102}000000 {o}"),
		"no time of day":                       "YYYY-MM-DD;hh:mm; Original; Calculated; Flag\n" + specimen.Six("{2006-01-02};--:--; {o}; -999.000; -999"),
		"metadata of three cells":              "file,timestamp,2020-01-01T10:00:00\nstation,id,42\ndata,last,2001-02-03\n" + specimen.Six("{2006-01-02},{o}"),
		"metadata of the same width":           "Station:;Au\nNumber:;42\nValues:\n" + specimen.Six("{02.01.2006} 00:00:00;  {O}"),
		"constant parameter and a disclaimer":  " ID,PARAM,Date,Flow,SYM\r\n" + specimen.Six("01AB002,1,{2006/01/02},{o},B\r") + "\r\nDISCLAIMER\r\n\"As is, and so on\"\r\n",
	}
	for name, text := range layouts {
		t.Run(name, func(t *testing.T) {
			sim, errSim := read("-", Options{Stdin: strings.NewReader("date,q\n" + specimen.Six("{2006-01-02},{s}"))}, roles.Selection{}, roles.SimSide)
			obs, errObs := read("-", Options{Stdin: strings.NewReader(text)}, roles.Selection{}, roles.ObsSide)
			if errSim != nil || errObs != nil {
				t.Fatal(errSim, errObs)
			}
			matches, _, err := sim.MatchesWith(obs)
			if err != nil || len(matches) != 1 {
				t.Fatal(matches, err)
			}
			if got := matches[0].Obs.Values; !slices.Equal(got, specimen.SixObs) || !slices.Equal(obs.Times(obs.Stations[0]), sim.Times(sim.Stations[0])) || obs.Warnings != nil {
				t.Errorf("values %v, times %v, warnings %v", got, obs.Times(obs.Stations[0]), obs.Warnings)
			}
		})
	}
}

func TestDoubtIsAnErrorThatNamesTheCure(t *testing.T) {
	const iso = time.DateOnly
	cases := map[string]struct {
		text  string
		wants []string
	}{
		"unquoted decimal commas": {"date,obs,sim\n" + specimen.Six("{2006-01-02},{O}5,{O}"), []string{":1:", "decimal comma"}},
		"columns swapped further down": {"date,obs,sim\n" + specimen.Days(0, 50, iso, "%s,%d,1") + "date,sim,obs\n" + specimen.Days(50, 60, iso, "%s,%d,1"),
			[]string{":52:", "--skip 51"}},
		"columns swapped without times": {"obs,sim\n1,2\n2,3\n3,4\nsim,obs\n4,5\n", []string{":5:", "second table"}},
		"decimal comma further down": {"date;obs;sim\n" + specimen.Days(0, 30000, iso, "%s;%d.5;1.5") + specimen.Days(30000, 30001, iso, "%s;%d,5;1.5"),
			[]string{":30002:", "--decimal"}},
		"three decimals and a comma further down": {"date;obs;sim\n" + specimen.Days(0, 30000, iso, "%s;%d.5;1.5") + "2099-01-01;1,234;1.5\n",
			[]string{":30002:", `"1,234"`, "--decimal"}},
		"thousands points":        {"obs;sim\n" + strings.Repeat("1.234;2.345\n", 30000) + "987;2.345\n", []string{"--decimal"}},
		"thousands commas":        {"obs,sim\n\"1,234\",987\n876,\"2,345\"\n", []string{"--decimal"}},
		"both date orders":        {"date,obs,sim\n13/01/2001,1,2\n01/14/2001,2,3\n", []string{"line 2", "line 3", "--date-order"}},
		"zones on some rows":      {"time,obs,sim\n2001-01-01T00:00Z,1,2\n2001-01-01T01:00,2,3\n", []string{":3:", "zone"}},
		"mostly text":             {"date,obs,sim\n" + specimen.Days(0, 3, iso, "%s,%d m,1") + specimen.Days(3, 4, iso, "%s,%d,1"), []string{":2:", "mostly text"}},
		"no roles":                {"north,south\n1,2\n3,5\n", []string{`"north", "south"`, "--obs"}},
		"two candidates for sim":  {"obs,a,b\n1,2,3\n4,5,7\n", []string{`"a", "b"`, "--sim"}},
		"two candidates for obs":  {"gauge_a,gauge_b\n1,2\n4,5\n", []string{`"gauge_a", "gauge_b"`, "--obs"}},
		"one quoted column":       {"#\n\"1.5\"\n\"2.5\"\n", []string{"one series", "--obs-file"}},
		"only a header":           {"date,obs,sim\n", []string{"no rows"}},
		"NetCDF":                  {"CDF\x01\x00\x00", []string{"cut short"}},
		"gzip that breaks off":    {gzipped("obs,sim\n" + strings.Repeat("1,2\n", 99))[:30], []string{"cut short"}},
		"a zip that is no sheets": {zipped(t, map[string]string{"a.csv": "1"}), []string{"unpack"}},
	}
	for name, c := range cases {
		t.Run(name, func(t *testing.T) {
			_, err := load(c.text, Options{})
			wantError(t, err, c.wants...)
		})
	}
}

func TestChangesFurtherDownAreRead(t *testing.T) {
	t.Run("date spelling", func(t *testing.T) {
		g := mustLoad(t, "date,obs,sim\n"+specimen.Days(0, 20000, time.DateOnly, "%s,%d,1")+specimen.Days(20000, 20400, "2.1.2006", "%s,%d,1"), Options{})
		if !slices.IsSorted(g.obs) || len(g.obs) != 20400 || g.warnings != "" {
			t.Errorf("%d rows, warnings %q", len(g.obs), g.warnings)
		}
	})
	t.Run("the first day above 12", func(t *testing.T) {
		var text strings.Builder
		for i := range 13 * 1440 {
			fmt.Fprintf(&text, "%s,%d,1\n", time.Date(2001, 3, 1, 0, i, 0, 0, time.UTC).Format("01/02/2006 15:04"), i)
		}
		if g := mustLoad(t, "time,obs,sim\n"+text.String(), Options{}); g.times[0] != "2001-03-01 00:00:00" || g.DateOrder != "mdy" {
			t.Errorf("starts at %s, order %s", g.times[0], g.DateOrder)
		}
	})
	t.Run("the first decimal comma", func(t *testing.T) {
		g := mustLoad(t, "obs;sim\n"+strings.Repeat("0;0\n", 90000)+"1,5;2,125\n", Options{})
		if g.obs[90000] != 1.5 || g.sim[90000] != 2.125 {
			t.Errorf("got %v and %v", g.obs[90000], g.sim[90000])
		}
	})
}

func TestWhatIsLeftOutIsReportedWithItsLine(t *testing.T) {
	for row, wants := range map[string][]string{
		"2001-02-20,1":        {":52:", "cut short"},
		"2001-02-20,1,2,3":    {":52:", "extra values"},
		"2001-02-30,1,2":      {":52:", "2001-02-30"},
		"gauge was moved":     {":52:", "gauge was moved"},
		"2001-02-20,Ice,2":    {":52:", `"Ice"`},
		"2001-02-20,-999.0,2": {":52:", "-999"},
	} {
		g := mustLoad(t, "date,obs,sim\n"+specimen.Days(0, 50, time.DateOnly, "%s,%d,1")+row+"\n"+specimen.Days(60, 99, time.DateOnly, "%s,%d,1"), Options{})
		wantText(t, g.warnings, wants...)
		if count := g.Column(1).Count(); count != 89 {
			t.Errorf("%s: %d values, want 89", row, count)
		}
	}
}

func TestCodesAreMissingOnlyWhereTheyCannotBeReal(t *testing.T) {
	for _, c := range []struct {
		values  string
		options Options
		want    int
	}{
		{"1 2 -99 -9999.0 -99.9999 -777 -32768 -1.2345 1e20 -9.9e36", Options{}, 2},
		{"-2 5 -999", Options{}, 2},
		{"-120 40 -99", Options{}, 3},
		{"1 2 -9 -98", Options{}, 4},
		{"1.5 2.25 -1 -1", Options{}, 2},
		{"1.5 2.25 -100.0 -100 -999", Options{}, 2},
		{"1.5 2.25 -1", Options{}, 3},
		{"1.5 -0.5 -1 -1", Options{}, 4},
		{"5 4 3 2 1 0 -1 -1 0 1 2", Options{}, 11},
		{"5 4 3 2 1 0 -50 -50 0 1 2", Options{}, 9},
		{"51 42 33 24 15 60 -1 -1 70 81", Options{}, 8},
		{"1.5 20 9999 99999.999 100000", Options{}, 2},
		{"100.5 999", Options{}, 2},
		{"1.5 -999.900024 -9999.990234375 -1.23450005", Options{}, 1},
		{"1.5 888.7999877929688", hinted(layout.Hints{NA: []string{"888.8"}}), 1},
		{"1.5 7777 8888 ice", hinted(layout.Hints{NA: []string{"7777,8888", "ice,dry"}}), 1},
		{"1 2 8888.00 M", hinted(layout.Hints{NA: []string{"8888", "m"}}), 2},
		{"1 NA nan N/A #N/A null None --- –", Options{}, 1},
	} {
		// The padding rows keep the values away from the end, which the fast loop leaves alone.
		text := "sim,obs\n1," + strings.ReplaceAll(c.values, " ", "\n1,") + strings.Repeat("\n1,", 30)
		if g := mustLoad(t, text, c.options); g.Column(1).Count() != c.want {
			t.Errorf("%s: %d values, want %d", c.values, g.Column(1).Count(), c.want)
		}
	}
}

func TestAnEmptyGaugeIsNotReplacedByItsNeighbour(t *testing.T) {
	loaded, err := read("-", Options{Stdin: strings.NewReader("Qobs_1,Qsim_1,Qobs_2,Qsim_2\n1,2,,4\n2,3,,5\n")}, roles.Selection{}, roles.BothSides)
	if err != nil {
		t.Fatal(err)
	}
	matches, _, err := loaded.Matches()
	if err != nil || len(matches) != 2 || matches[1].Sim.Name != "Qsim_2" || matches[1].Obs.Name != "Qobs_2" {
		t.Errorf("matches %v, error %v", matches, err)
	}
}

func TestFlagsOverrideGuesses(t *testing.T) {
	for name, c := range map[string]struct {
		text    string
		options Options
	}{
		"delimiter":   {"date:obs:sim\n" + specimen.Six("{2006-01-02}:{o}:{s}"), hinted(layout.Hints{Delimiter: ':'})},
		"decimal":     {"date\tobs\tsim\n" + specimen.Six("{2006-01-02}\t{O}\t{S}"), hinted(layout.Hints{Decimal: ','})},
		"skip":        {"a,obs,sim\n" + strings.Repeat("1,2,3\n", 9) + "date,obs,sim\n" + specimen.Six(specimen.IsoRow), hinted(layout.Hints{Skip: 10})},
		"time":        {"a,b,c,obs,sim\n" + specimen.Six("{2},{2006},{1},{o},{s}"), hinted(layout.Hints{Time: []string{"b", "c", "a"}})},
		"clock first": {"a,b,obs,sim\n" + specimen.Six("00:00,"+specimen.IsoRow), hinted(layout.Hints{Time: []string{"a", "b"}})},
		"time format": {"when,obs,sim\n" + specimen.Six("{02/01/06},{o},{s}"), hinted(layout.Hints{TimeFormat: "%d/%m/%y"})},
		"day numbers": {"date,obs,sim\n" + regexp.MustCompile(`(?m)^\d`).ReplaceAllStringFunc(specimen.Six("{i},{o},{s}"), func(i string) string { return fmt.Sprint(36919 + int(i[0]-'0')) }), hinted(layout.Hints{TimeFormat: "excel"})},
		"date order":  {"date,obs,sim\n" + specimen.Six("{01/02/2006},{o},{s}"), Options{Rules: rows.Rules{DateOrder: notation.MonthFirst}}},
		"encoding":    {"date,obs \xe8,sim\n" + specimen.Six(specimen.IsoRow), Options{Encoding: "iso-8859-2"}},
	} {
		if g := mustLoad(t, c.text, c.options); !slices.Equal(g.obs, specimen.SixObs) || g.times[0] != "2001-01-29 00:00:00" {
			t.Errorf("%s: obs %v at %v", name, g.obs, g.times)
		}
	}
}

func TestTwoFilesPairTheirColumns(t *testing.T) {
	for _, c := range []struct{ sim, obs, want, warning string }{
		{"gauge_1,gauge_2,outlet", "outlet,gauge_2", "gauge_2=gauge_2 outlet=outlet", ""},
		{"ID_1,ID_2", "ID_2,ID_1", "ID_1=ID_1 ID_2=ID_2", ""},
		{"Qsim_7,Qsim_8", "Qobs_8,Qobs_7", "Qsim_7=Qobs_7 Qsim_8=Qobs_8", ""},
		{"rain,sim_a,sim_b", "rain,Qobs", "sim_a=Qobs sim_b=Qobs", ""},
		{"q", "rain,gauge_flow", "q=gauge_flow", ""},
		{"T", "T", "T=T", ""},
		{"a,b", "a,B2", "a=a", `"B2"`},
		{"Qobs", "Qsim", "Qobs=Qsim", "--obs-file"},
	} {
		readNames := func(names string, side roles.Side) *roles.Selected {
			text := "date," + names + "\n" + specimen.Six("{2006-01-02}"+strings.Repeat(",{o}", strings.Count(names, ",")+1))
			loaded, err := read("-", Options{Stdin: strings.NewReader(text)}, roles.Selection{}, side)
			must(t, err)
			return loaded
		}
		matches, warnings, err := readNames(c.sim, roles.SimSide).MatchesWith(readNames(c.obs, roles.ObsSide))
		var got []string
		for _, match := range matches {
			got = append(got, match.Sim.Name+"="+match.Obs.Name)
		}
		if err != nil || strings.Join(got, " ") != c.want || (c.warning == "") != (warnings == nil) {
			t.Errorf("%s and %s give %v, %q, %v", c.sim, c.obs, got, warnings, err)
		}
		wantText(t, fmt.Sprint(warnings), c.warning)
	}
}

func TestIndentedTotalsAndCommentsAreNoRows(t *testing.T) {
	const footer = "\nSource: the regional office, with thanks to all who helped\n" // the fast loop leaves the last bytes alone
	for name, text := range map[string]string{
		"total":   "    no obs sim\n" + specimen.Six("     {i} {o} {s}") + " Total 21.75 21.25\n",
		"comment": "site,date,obs,sim\n" + specimen.Six("a,"+specimen.IsoRow) + "  # a,2001-02-04,9,9\n",
	} {
		if g := mustLoad(t, text+footer, Options{}); !slices.Equal(g.obs, specimen.SixObs) {
			t.Errorf("%s: obs %v", name, g.obs)
		}
	}
}

func TestACommaInAMarkIsDecimalWhereTheFileHasSuch(t *testing.T) {
	g := mustLoad(t, "obs;sim\n1,5;1\n77,8;2\n77;3\n8;4\n", hinted(layout.Hints{NA: []string{"77,8"}}))
	if !sameBits(g.obs, []float64{1.5, math.NaN(), 77, 8}) {
		t.Errorf("obs %v", g.obs)
	}
}

func TestRowsOfOtherWidths(t *testing.T) {
	nan := math.NaN()
	for name, c := range map[string]struct {
		text, warning string
		sim           []float64
	}{
		"many lack a cell that is not needed": {"obs,sim,rain\n1,2\n2,3,0\n3,4\n4,5,1\n5,6\n", "", []float64{2, 3, 4, 5, 6}},
		"many lack a needed cell":             {"no,obs,sim\n1,1\n2,2,3\n3,3\n4,4,5\n5,5\n6,6,7\n", `3 rows left out, cut short before "sim"`, []float64{nan, 3, nan, 5, nan, 7}},
		"one breaks off within a number":      {"obs,sim,rain\n1,2.5,0\n2,3.5,0\n3,4.\n", ":4: 1 row left out", []float64{2.5, 3.5}},
		"a flag on one row":                   {"obs sim\n1 2\n2 3 E\n3 4\n", "", []float64{2, 3, 4}},
		"blanks hide which cell is absent":    {"obs sim t\n1 2 0\n2 3\n3 4 0\n4 5\n5 6\n6 7 0\n7 8 0\n", "3 rows left out", []float64{2, 4, 7, 8}},
		"numbers above the table":             {"1,2,3,4\nobs,sim\n1,2\n2,3\n", ":1: 1 row of numbers above", []float64{2, 3}},
	} {
		g := mustLoad(t, c.text, Options{})
		if !sameBits(g.sim, c.sim) || !strings.Contains(g.warnings, c.warning) || c.warning == "" && g.warnings != "" {
			t.Errorf("%s: sim %v, warnings %q", name, g.sim, g.warnings)
		}
	}
}

func TestUSGSBlocksMayHaveTheirOwnColumns(t *testing.T) {
	const text = "# a\nagency_cd\tsite_no\tdatetime\t1_00060\t1_00060_cd\n5s\t15s\t20d\t14n\t10s\nUSGS\t01\t2001-01-01\t1.5\tA\n" +
		"# b\nagency_cd\tsite_no\tdatetime\t7_00010\t7_00010_cd\t8_00060\t8_00060_cd\n5s\t15s\t20d\t14n\t10s\t14n\t10s\nUSGS\t02\t2001-01-01\t9\tA\t2.5\tA\n"
	g, err := loadAs(text, hinted(layout.Hints{ID: "site_no"}), roles.Selection{Sim: []string{"4"}, Obs: "4"})
	if err != nil || !slices.Equal(g.obs, []float64{1.5, 2.5}) || g.warnings != "" || g.LineOf(1) != 8 {
		t.Errorf("obs %v, warnings %q, error %v", g.obs, g.warnings, err)
	}
}

func TestMonthsAreUnrolledOnlyIfShortOnesLackDays(t *testing.T) {
	text := func(february int) string {
		text := "YEAR,MONTH"
		for day := 1; day <= 31; day++ {
			text += fmt.Sprintf(",FLOW%d,FLOW_SYMBOL%d", day, day)
		}
		return text + "\n2001,1" + strings.Repeat(",1.5,B", 31) + "\n2001,2" + strings.Repeat(",2.5,", february) + "\n2001,3" + strings.Repeat(",3.5,", 31) + "\n"
	}
	g, err := loadAs(text(28), Options{}, roles.Selection{Sim: []string{"flow"}, Obs: "flow"})
	if err != nil || len(g.obs) != 90 || g.obs[58] != 2.5 || g.times[59] != "2001-03-01 00:00:00" || g.warnings != "" {
		t.Errorf("%d days, warnings %q, error %v", len(g.obs), g.warnings, err)
	}
	_, err = loadAs(text(31), Options{}, roles.Selection{Obs: "flow"})
	wantError(t, err, "no column")
}

func TestTwoDigitYearsFormOneRecord(t *testing.T) {
	for years, first := range map[string]string{"67 68 69 70": "1967", "50 60 70 90 05": "1950", "70 99 20": "1970", "30 50 60": "2030"} {
		text := "date,obs,sim\n01/02/" + strings.ReplaceAll(years, " ", ",1,2\n01/02/") + ",1,2\n"
		if g := mustLoad(t, text, hinted(layout.Hints{TimeFormat: "%d/%m/%y"})); g.times[0] != first+"-02-01 00:00:00" {
			t.Errorf("%s start at %s", years, g.times[0])
		}
	}
}

func TestDecimalYearsStandForTheirMonthOrDay(t *testing.T) {
	for years, want := range map[string]string{"2011.00 2011.08 2011.17": "2011-02-01", "2011.0417 2011.125": "2011-02-01", "2011.0000 2011.0027": "2011-01-02"} {
		text := "t,obs,sim\n" + strings.ReplaceAll(years, " ", ",1,2\n") + ",1,2\n"
		if g := mustLoad(t, text, hinted(layout.Hints{Time: []string{"t"}})); g.times[1] != want+" 00:00:00" {
			t.Errorf("%s give %v", years, g.times)
		}
	}
}
