package batch_test

import (
	"fmt"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"hydroeval/internal/batch"
	"hydroeval/internal/batch/batchtest"
	"hydroeval/internal/problem"
)

// file makes a table of a header and rows, which are separated by blanks.
func file(lines string) string { return strings.ReplaceAll(lines, " ", "\n") + "\n" }

// describeRecord gives the start, the unit and the observations of a record, and then its warnings or its error.
func describeRecord(t *testing.T, plan batch.Plan) string {
	t.Helper()
	plan.Concat = true
	plan.Needs.RequiresTimes = true
	outcomes, err := batch.EachPair(t.Context(), plan, func(run *batch.PairedRun) ([]string, error) {
		pair := run.Pair
		last := time.Unix(pair.Time[pair.Len()-1], 0).UTC().Format(time.DateOnly)
		facts := []string{fmt.Sprint("to ", last, " ", pair.Obs, pair.Unit)}
		facts = append(facts, pair.Notes...)
		return append(facts, problem.Messages(pair.Warnings, nil)...), nil
	})
	if err != nil {
		t.Fatal(err)
	}
	text := strings.Join(outcomes[0].Results, " | ")
	if outcomes[0].Err != nil {
		text = "error " + outcomes[0].Err.Error()
	}
	return strings.ReplaceAll(text, filepath.Dir(plan.Files[0])+string(filepath.Separator), "")
}

func TestARecordIsJudgedAsAWhole(t *testing.T) {
	const header = "date,obs,sim "
	tests := []struct{ name, first, second, timeFormat, want string }{
		{
			name:  "a code once in each file",
			first: header + "2001-01-03,-1,1 2001-01-04,2.5,1", second: header + "2001-01-01,1.5,1 2001-01-02,-1,1",
			want: `run2.csv:3: 2 values in "obs" taken as missing (-1)`,
		},
		{
			name:  "a repeated time",
			first: header + "2001-01-01,1,1 2001-01-02,2,1", second: header + "2001-01-02,3,1 2001-01-03,4,1",
			want: "on line 3 of run1.csv and on line 2 of run2.csv",
		},
		{
			name:  "a winter of ice",
			first: "date,q,sim 2001-01-01,1.5,1 2001-01-02,2.5,1", second: "date,q,sim 2001-01-03,Ice,1",
			want: `run2.csv:2: 1 cell of text in "q"`,
		},
		{
			name:  "one file shows that the month is first",
			first: header + "02/01/2001,3,1 02/02/2001,4,1", second: header + "01/30/2001,1,1 01/31/2001,2,1",
			want: "to 2001-02-02 [1 2 3 4]",
		},
		{
			name:  "only the steps of the record show that the day is first",
			first: header + "01/11/2001,1,1 01/12/2001,2,1", second: header + "01/01/2002,3,1 01/02/2002,4,1",
			want: "to 2002-02-01 [1 2 3 4]",
		},
		{
			name:  "no file shows the order",
			first: header + "01/02/2001,1,1 01/03/2001,2,1", second: header + "01/07/2001,3,1",
			want: "error run1.csv:2: cannot tell whether the day or the month comes first",
		},
		{
			name:  "a day above 12 beats even steps",
			first: header + "13/01/2000,1,1", second: header + "11/01/2001,2,1 12/01/2001,3,1 01/01/2002,4,1",
			want: "run2.csv: day and month are read in the order of the other files",
		},
		{
			name:  "years of two digits",
			first: header + "31.12.68,1,1", second: header + "01.01.69,2,1", timeFormat: "%d.%m.%y",
			want: "to 1969-01-01 [1 2]",
		},
		{
			name:  "one file shows the decimal comma",
			first: "date|obs|sim 2001-01-01|1,234|1", second: "date|obs|sim 2001-01-02|2,5|1",
			want: "[1.234 2.5]",
		},
		{
			name:  "one file shows that a point is not decimal",
			first: "date;obs;sim 2001-01-01;1.234;1", second: "date;obs;sim 2001-01-02;2,5;1",
			want: `error run1.csv:2: cannot tell whether "1.234"`,
		},
		{
			name:  "a unit in a later header",
			first: header + "2001-01-01,1,1", second: "date,obs[cfs],sim 2001-01-02,2,1",
			want: "[1 2]cfs",
		},
		{
			name:  "a column of units in a later file",
			first: header + "2001-01-01,1,1", second: "date,obs,sim,unit 2001-01-02,2,1,cfs",
			want: "[1 2]cfs",
		},
		{
			name:  "a column of units against a header",
			first: "date,obs,sim,unit 2001-01-01,1,1,m3/s", second: "date,obs[cfs],sim 2001-01-02,2,1",
			want: `error run1.csv:1: "obs" is in m3/s, but in cfs in run2.csv`,
		},
		{
			name:  "two datums",
			first: "date,obs[m+NAP],sim 2001-01-01,1,1", second: "date,obs[m+TAW],sim 2001-01-02,2,1",
			want: "is in m+TAW, but in m+NAP in run1.csv",
		},
		{
			name:  "an unknown zone in a later file",
			first: header + "2001-01-01T01:00,1,1", second: header + "2001-01-01T02:00XYZ,2,1",
			want: `unknown zone "XYZ"`,
		},
		{
			name:  "a run that only a later file has",
			first: header + "2001-01-01,1,1", second: "date,obs,sim,sim_b 2001-01-02,2,1,1",
			want: `"sim_b" of run2.csv left out`,
		},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			plan := batchtest.Plan(t, file(test.first), file(test.second))
			plan.Sim.TimeFormat = test.timeFormat
			if got := describeRecord(t, plan); !strings.Contains(got, test.want) {
				t.Errorf("got %s\nwant %s", got, test.want)
			}
		})
	}
}

func TestTheRepeatedHourInSmallFiles(t *testing.T) {
	berlin, err := time.LoadLocation("Europe/Berlin")
	if err != nil {
		t.Fatal(err)
	}
	// The clocks went back at 03:00. The observations count the rows as they were logged.
	tests := map[string][]string{
		"oldest first": {"01:30,1 02:00,2", "02:30,3", "02:00,4", "02:30,5 03:00,6"},
		"newest first": {"03:00,6 02:30,5", "02:00,4 02:30,3", "02:00,2 01:30,1"},
		"one of each":  {"03:00,6 02:30,5 02:00,4", "01:30,1 02:00,2 02:30,3"},
	}
	for name, pieces := range tests {
		var tables []string
		for _, piece := range pieces {
			text := "time,obs,sim\n"
			for row := range strings.FieldsSeq(piece) {
				text += "2001-10-28 " + row + ",1\n"
			}
			tables = append(tables, text)
		}
		plan := batchtest.Plan(t, tables...)
		plan.Recipe.Sim.Zone = berlin
		plan.Recipe.Obs.Zone = berlin
		if got := describeRecord(t, plan); !strings.Contains(got, "[1 2 3 4 5 6]") {
			t.Errorf("%s: got %s", name, got)
		}
	}
}

func TestAFileThatIsNamedTwiceIsReadOnce(t *testing.T) {
	plan := batchtest.Plan(t, twoDays)
	plan.Concat = true
	plan.Files = append(plan.Files, filepath.Dir(plan.Files[0])+"/./run1.csv")
	wantResults(t, pairsOf(t, plan)[0], "sim [2 4] obs [1 3]")
}

func TestSeveralPatternsForEachStation(t *testing.T) {
	plan := batchtest.Plan(t, file("date,7,8 2001-01-01,2,6 2001-01-02,4,8"))
	folder := filepath.Dir(withFile(t, &plan, "old_007.csv", file("date,q 2001-01-01,1")))
	withFile(t, &plan, "new_7.csv", file("date,q 2001-01-02,3"))
	withFile(t, &plan, "new_8.csv", file("date,q 2001-01-02,7"))
	plan.ObsFiles = []string{folder + "/old_{id}.csv", folder + "/new_{id}.csv"}
	wantResults(t, pairsOf(t, plan)[0], "7 7 [2 4] q [1 3]", "8 8 [8] q [7]")
}
