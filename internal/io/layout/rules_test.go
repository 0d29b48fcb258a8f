package layout

import (
	"fmt"
	"strings"
	"testing"
)

// describe gives the names of a layout's columns, each with the part of the time that it holds.
func describe(l *Layout) string {
	var columns []string
	for _, c := range l.Columns {
		columns = append(columns, strings.TrimSuffix(c.Name+"="+c.Part.String(), "="))
	}
	return fmt.Sprintf("%d: %s", l.DataLine, strings.Join(columns, "|"))
}

// Each sample turns on the rule that it is named for. Wanted are the line of the first row, and the columns.
func TestRules(t *testing.T) {
	const two = "2001-01-01,1.5,2.5\n2001-01-02,2.5,3.5\n"
	for rule, c := range map[string][2]string{
		"passesAsData":                  {"step,3587,3588\n1,1.5,2.5\n2,2.5,3.5\n", "2: step|3587|3588"},
		"isRemark":                      {"# north,south,east\n" + two, "2: =time||"},
		"isClearHeader":                 {"date,obs,sim\nChecked by the office\n" + two, "3: date=time|obs|sim"},
		"isProse":                       {"a,b,c\nChecked by the office\n" + two, "3: =time||"},
		"holdsOnlyUnits":                {"when,north,south\n-,m,m\n" + two, "3: when=time|north|south"},
		"isShortHeader":                 {"date,obs\n" + two, "2 names"},
		"mayBeOneColumnOfDecimalCommas": {"flow\n5,5\n2,25\n", "1 name"},
		"preferUncommented":             {"date,obs,sim\n# date,meas,model\n" + two, "3: date=time|obs|sim"},
		"onlyAnnotates":                 {"date,obs,sim\nlocal,weir,hbv\n" + two, "3: date=time|obs|sim"},
		"givesRoles":                    {",Observed,Simulated\ndate,flow,flow\n" + two, "3: date=time|Observed flow|Simulated flow"},
		"isBrokenRow":                   {"date,obs,sim\n2001-02-30,1,2\n" + two, "2: date=time|obs|sim"},
		"isRowOfMissing":                {"obs,sim\nNA,NA\n1.5,2.5\n", "2: obs|sim"},
		"isMetadata":                    {"Station:,Au,Isar\n" + two, "2: =time||"},
		"isTitle":                       {"Flows,,\n" + two, "2: =time||"},
		"mayHaveSpareNames":             {"date,obs,sim,rain\n" + two, "2: date=time|obs|sim"},
		"joinUnits":                     {"obs [m s-1] sim (m)\n1.5 2.5\n", "2: obs [m s-1]|sim (m)"},
		"cutAtWideGaps":                 {"obs flow  sim flow\n1.5 2.5\n", "2: obs flow|sim flow"},
		"startsDateInThreeCells":        {"date obs\n3 Feb 2001 1.5\n4 Feb 2001 2.5\n", "2: date=day|=month|=year|obs"},
		"continuesTime":                 {"time obs\n2001-01-01 4:00 PM 1.5\n", "2: time=time|=time of day|=AM or PM|obs"},
		"hasRowNames":                   {"obs sim\n\"7\" 1.5 2.5\n", "2: |obs|sim"},
		"countsRows":                    {"obs sim\n1 1.5 2.5\n2 2.5 3.5\n", "2: |obs|sim"},
		"heads":                         {"a = 1\nb = 2\nc = 3\nobs,sim\n1,2\n", "5: obs|sim"},
		"yearIsOnlyALabel":              {"year,obs\n2001,1.5\n2001,2.5\n2001,3.5\n", "2: year|obs"},
		"dayIsAMonthlyValue":            {"2001,1,5\n2001,2,7\n2001,3,9\n", "1: =year|=month|"},
		"monthsRepeat":                  {"2001,1,0.5\n2001,1,0.7\n2001,1,0.9\n", "1: =year|=day of year|"},
		"namesTheIndex":                 {",obs,sim\ndate,,\n" + two, "3: date=time|obs|sim"},
		"isALevelWith":                  {",obs,obs,sim,sim\ndate,A,B,A,B\n2001-01-01,1,2,3,4\n", "3: date=time|obs A|obs B|sim A|sim B"},
		"hasFlagsAfter":                 {"date,obs\n2001-01-01,1.5,E\n2001-01-02,2.5,E\n2001-01-03,2.5,E\n2001-01-04,2.5\n", "2: date=time|obs|"},
		"widened":                       {"date,obs,flag\n2001-01-01,1.5\n2001-01-02,2.5,E\n2001-01-03,2.5\n", "2: date=time|obs|flag"},
		"isRagged":                      {"2000-12-31,1.5\n" + two, "1: =time||"},
		"alignByPosition":               {"     NO   OBS   INcmsOUTflow  SIM\nR     1   1.5     2.5    3.5  4.5\n", "2: |NO|OBS|INcms|OUTflow|SIM"},
		"listedNames":                   {"timeseries\n3\ntimestep\n41\n57\n1 1.5 2.5\n", "6: timestep|41|57"},
		"IsIssueTime":                   {"issued,valid,sim\n2001-01-01,2001-01-02,1.5\n2001-01-02,2001-01-03,1.5\n", "2: issued|valid=time|sim"},
		"holdsDayFractions":             {"date,time,obs\n2001-01-01,0,1.5\n2001-01-01,0.25,2.5\n", "2: date=time|time=time of day|obs"},
		"holdsDates":                    {"20010101,1.5\n20010102,2.5\n", "1: =time|"},
	} {
		l, err := Detect("", []byte(c[0]), true, Hints{})
		if err != nil && !strings.Contains(err.Error(), c[1]) {
			t.Errorf("%s: %v", rule, err)
		} else if err == nil && describe(l) != c[1] {
			t.Errorf("%s: got %s, want %s", rule, describe(l), c[1])
		}
	}
}
