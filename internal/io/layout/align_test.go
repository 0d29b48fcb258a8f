package layout

import (
	"slices"
	"testing"
)

func TestMatchingNamesToColumns(t *testing.T) {
	checkSamples(t, []sampleCase{
		{
			name:    "a header that ends in delimiters",
			text:    "date,obs,sim,,\n" + twoRows,
			columns: "date=time|obs|sim",
		},
		{
			name:    "hasRowNames: quoted numbers",
			text:    "obs sim\n\"7\" 1.5 2.5\n",
			columns: "|obs|sim",
		},
		{
			name:    "hasRowNames: dates",
			text:    "obs;sim\n2001-01-01;1.5;2.5\n",
			columns: "=time|obs|sim",
		},
		{
			name:    "firstColumnCountsRows: from 1",
			text:    "obs sim\n1 1.5 2.5\n2 2.5 3.5\n",
			columns: "|obs|sim",
		},
		{
			name:    "firstColumnCountsRows: not from 2",
			text:    "obs sim\n2 1.5 2.5\n3 2.5 3.5\n",
			columns: "||",
		},
		{
			name:    "firstColumnCountsRows: not with a jump",
			text:    "obs sim\n1 1.5 2.5\n3 2.5 3.5\n",
			columns: "||",
		},
		{
			name:    "leavesFlagsUnnamed",
			text:    "date,obs\n2001-01-01,1.5,E\n2001-01-02,2.5,E\n2001-01-03,2.5,E\n2001-01-04,2.5\n",
			columns: "date=time|obs|",
		},
		{
			name:    "isPaddedBetweenNames",
			text:    "date\t\tobs\tsim\n2001-01-01\t1.5\t2.5\n",
			columns: "date=time|obs|sim",
		},
		{
			name:     "isMetadata: a key with a colon",
			text:     "Station:,Au,Isar\n" + twoRows,
			columns:  "=time||",
			dataLine: 2,
		},
		{
			name:     "isMetadata: a date as the value",
			text:     "Created,2020-01-01,Au\n" + twoRows,
			columns:  "=time||",
			dataLine: 2,
		},
		{
			name:     "isTitle: one word",
			text:     "Flows,,\n" + twoRows,
			columns:  "=time||",
			dataLine: 2,
		},
		{
			name:    "isTitle: half of the cells are empty",
			text:    "Isar,Au,,\n2001-01-01,1,2,3\n",
			columns: "=time|||",
		},
		{
			name:    "isTitle: pandas names only the second column",
			text:    ",flow\n2001-01-01,1.5\n",
			columns: "=time|flow",
		},
		{
			name:    "mayHaveSpareNames: one name too many",
			text:    "date,obs,sim,rain\n" + twoRows,
			columns: "date=time|obs|sim",
		},
		{
			name:    "mayHaveSpareNames: not if the dates get another name",
			text:    "site,date,obs,sim\n" + twoRows,
			columns: "=time||",
		},
	})
}

func TestHeadersWithBlanks(t *testing.T) {
	checkSamples(t, []sampleCase{
		{
			name:    "joinUnits",
			text:    "obs [m s-1] sim (m)\n1.5 2.5\n",
			columns: "obs [m s-1]|sim (m)",
		},
		{
			name:    "cutAtWideGaps",
			text:    "obs flow  sim flow\n1.5 2.5\n",
			columns: "obs flow|sim flow",
		},
		{
			name:    "startsDateInThreeCells",
			text:    "date obs\n3 Feb 2001 1.5\n4 Feb 2001 2.5\n",
			columns: "date=day|=month|=year|obs",
		},
		{
			name:    "continuesTime: a time of day and PM",
			text:    "time obs\n2001-01-01 4:00 PM 1.5\n",
			columns: "time=time|=time of day|=AM or PM|obs",
		},
		{
			name:    "lacksRowNameAndMore",
			text:    "time obs\n1 2001-01-01 04:00 1.5\n2 2001-01-01 05:00 2.5\n",
			columns: "|time=time|=time of day|obs",
		},
		{
			name:    "alignByPosition: a column without a name",
			text:    "     NO   OBS   SIM\nR     1   1.5   2.5\n",
			columns: "|NO|OBS|SIM",
		},
		{
			name: "fillsNextColumn: names that touch",
			text: "     NO   OBS   INcmsOUTflow  SIM\n" +
				"R     1   1.5     2.5    3.5  4.5\n",
			columns: "|NO|OBS|INcms|OUTflow|SIM",
		},
		{
			name:    "fixedColumnEnds: rows that do not line up",
			text:    "     NO   OBS   SIM\nR     1   1.5   2.5\nR 2 1.5 2.5\n",
			columns: "|||",
		},
	})
}

func TestNamesPastTheLastColumn(t *testing.T) {
	cases := []struct {
		name, header string
		spareNames   []string
		sideNotes    bool
	}{
		{name: "a name without a column", header: "date,obs,sim,rain", spareNames: []string{"rain"}},
		{name: "a note past an empty cell", header: "date,obs,sim,,checked in May", sideNotes: true},
	}
	for _, c := range cases {
		t.Run(c.name, func(t *testing.T) {
			l := mustDetect(t, c.header+"\n"+twoRows, Hints{})
			if !slices.Equal(l.SpareNames, c.spareNames) || l.SideNotes != c.sideNotes {
				t.Errorf("the spare names are %q, and SideNotes is %t", l.SpareNames, l.SideNotes)
			}
		})
	}
}
