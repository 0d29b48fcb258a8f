package layout

import (
	"testing"
)

func TestChoosingAColumnOfDates(t *testing.T) {
	checkSamples(t, []sampleCase{
		{
			name:    "guess: not the time of issue",
			text:    "issued,valid,sim\n2001-01-01,2001-01-02,1.5\n2001-01-02,2001-01-03,1.5\n",
			columns: "issued|valid=time|sim",
		},
		{
			name:    "guess: not a constant date",
			text:    "a,b,sim\n2001-01-01,2001-01-02,1.5\n2001-01-01,2001-01-03,1.5\n",
			columns: "a|b=time|sim",
		},
		{
			name:    "guess: named parts win over a number",
			text:    "date,year,month,day\n20010203,2001,2,3\n",
			columns: "date|year=year|month=month|day=day",
		},
		{
			name:    "withoutUnlessAll: the only date is used",
			text:    "issued,sim\n2001-01-01,1.5\n",
			columns: "issued=time|sim",
		},
		{
			name:    "refines: the second column adds a time of day",
			text:    "a,b,obs\n2001-01-01,2001-01-01 06:00,1.5\n",
			columns: "a|b=time|obs",
		},
		{
			name:    "refines: the first column adds a time of day",
			text:    "a,b,obs\n2001-01-01 06:00,2001-01-01,1.5\n",
			columns: "a=time|b|obs",
		},
		{
			name:    "holdsDates: not the station column",
			text:    "a,b,obs\n20010101,2001-01-01,1.5\n",
			hints:   Hints{ID: "a"},
			columns: "a|b=time|obs",
		},
		{
			name:    "holdsCompactDates: a day and a likely year",
			text:    "20010101,1.5\n20010102,2.5\n",
			columns: "=time|",
		},
		{
			name:    "holdsCompactDates: a name and a likely year",
			text:    "date,obs\n200101,1.5\n",
			columns: "date=time|obs",
		},
		{
			name:    "holdsCompactDates: a name and a day",
			text:    "date,obs\n15000101,1.5\n",
			columns: "date=time|obs",
		},
		{
			name:    "holdsCompactDates: a day alone is too little",
			text:    "15000101,1.5\n15000102,2.5\n",
			columns: "|",
		},
		{
			name:    "holdsCompactDates: a likely year alone is too little",
			text:    "200101,1.5\n200102,2.5\n",
			columns: "|",
		},
		{
			name:    "mayBeUnnamedDate: not an id",
			text:    "id,obs\n20010101,1.5\n20010102,2.5\n",
			columns: "id|obs",
		},
		{
			name:    "mayBeUnnamedDate: not the fourth column",
			text:    "a,b,c,d\n1,2,3,20010101\n1,2,3,20010102\n",
			columns: "a|b|c|d",
		},
	})
}

func TestDatesInSeveralColumns(t *testing.T) {
	checkSamples(t, []sampleCase{
		{
			name:    "datePartsByName: a day without a month",
			text:    "year,day,hour\n2001,34,6\n",
			columns: "year=year|day=day of year|hour=hour",
		},
		{
			name:    "datePartsByName: months",
			text:    "year,month,obs\n2001,Feb,1.5\n",
			columns: "year=year|month=month|obs",
		},
		{
			name:    "datePartsByName: years",
			text:    "year,obs\n2001,1.5\n2002,2.5\n",
			columns: "year=year|obs",
		},
		{
			name:    "yearIsOnlyALabel: it repeats",
			text:    "year,obs\n2001,1.5\n2001,2.5\n2001,3.5\n",
			columns: "year|obs",
		},
		{
			name:    "yearIsOnlyALabel: stations explain the repeats",
			text:    "site,year,obs\nA,2001,1.5\nB,2001,2.5\n",
			columns: "site|year=year|obs",
		},
		{
			name:    "timesRepeat: in a quarter of the rows",
			text:    "year,obs\n2001,1\n2001,2\n2002,3\n2003,4\n",
			columns: "year|obs",
		},
		{
			name:    "datePartsByValue: year first",
			text:    "2001,2,3,1.5\n2001,2,4,2.5\n",
			columns: "=year|=month|=day|",
		},
		{
			name:    "datePartsByValue: year last",
			text:    "3,2,2001,1.5\n4,2,2001,2.5\n",
			columns: "=day or month|=month or day|=year|",
		},
		{
			name:    "datePartsByValue: the name of the month first",
			text:    "Feb,3,2001,1.5\nFeb,4,2001,2.5\n",
			columns: "=month|=day|=year|",
		},
		{
			name:    "isCalendar: the times run one way only with the month first",
			text:    "1,3,2001,0.5\n2,1,2001,0.7\n2,2,2001,0.9\n3,1,2001,0.4\n",
			columns: "=day or month|=month or day|=year|",
		},
		{
			name:    "isCalendar: not if the times turn",
			text:    "2001,5,0.5\n2001,9,0.7\n2001,2,0.9\n",
			columns: "||",
		},
		{
			name:    "dayIsAMonthlyValue: small values",
			text:    "2001,1,5\n2001,2,7\n2001,3,9\n",
			columns: "=year|=month|",
		},
		{
			name:    "dayIsAMonthlyValue: not the last days of months",
			text:    "2001,1,31\n2001,2,28\n2001,3,31\n",
			columns: "=year|=month|=day",
		},
		{
			name:    "monthsRepeat",
			text:    "2001,1,0.5\n2001,1,0.7\n2001,1,0.9\n",
			columns: "=year|=day of year|",
		},
	})
}

func TestColumnsForTheTimeOfDay(t *testing.T) {
	checkSamples(t, []sampleCase{
		{
			name:    "isClockColumn: beside the date",
			text:    "date,x,obs\n2001-01-01,06:30,1.5\n",
			columns: "date=time|x=time of day|obs",
		},
		{
			name:    "isClockColumn: further away with a name",
			text:    "date,obs,time\n2001-01-01,1.5,06:30\n",
			columns: "date=time|obs|time=time of day",
		},
		{
			name:    "isClockColumn: not further away without one",
			text:    "date,obs,peak\n2001-01-01,1.5,06:30\n",
			columns: "date=time|obs|peak",
		},
		{
			name:    "hasClock: the date has a time of day",
			text:    "date,x,obs\n2001-01-01 01:00,06:30,1.5\n",
			columns: "date=time|x|obs",
		},
		{
			name:    "holdsHourMinutes",
			text:    "date,time,obs\n2001-01-01,0630,1.5\n",
			columns: "date=time|time=time of day|obs",
		},
		{
			name:    "holdsDayFractions",
			text:    "date,time,obs\n2001-01-01,0,1.5\n2001-01-01,0.25,2.5\n",
			columns: "date=time|time=time of day|obs",
		},
		{
			name:    "holdsDayFractions: not zeros and ones",
			text:    "date,time,obs\n2001-01-01,0,1.5\n2001-01-02,1,2.5\n",
			columns: "date=time|time|obs",
		},
		{
			name:    "clockPartsByName: hhmm",
			text:    "date,hhmm,obs\n2001-01-01,630,1.5\n",
			columns: "date=time|hhmm=time of day|obs",
		},
		{
			name:    "clockPartsByName: hour, minute and second",
			text:    "date,hh,mm,ss\n2001-01-01,24,0,0\n",
			columns: "date=time|hh=hour|mm=minute|ss=second",
		},
		{
			name:    "clockPartsByName: min elsewhere is a minimum",
			text:    "date,hour,max,min\n2001-01-01,6,9,3\n",
			columns: "date=time|hour=hour|max|min",
		},
		{
			name:    "hourIncludesMinutes",
			text:    "date,hour,obs\n2001-01-01,630,1.5\n",
			columns: "date=time|hour=time of day|obs",
		},
		{
			name:    "hourIncludesMinutes: not two digits",
			text:    "date,hour,obs\n2001-01-01,48,1.5\n",
			columns: "date=time|hour|obs",
		},
		{
			name:    "withUnnamedClock: the days repeat",
			text:    "2001,2,3,0,7\n2001,2,3,6,8\n",
			columns: "=year|=month|=day|=hour|",
		},
		{
			name:    "withUnnamedClock: not if the days differ",
			text:    "2001,2,3,0,7\n2001,2,4,6,8\n",
			columns: "=year|=month|=day||",
		},
		{
			name:    "isFixedClockPart",
			text:    "2001,2,3,12,1.5,2.5\n2001,2,4,12,2.5,3.5\n",
			columns: "=year|=month|=day|=hour||",
		},
		{
			name:    "isFixedClockPart: not if it may be one of two series",
			text:    "2001,2,3,12,1.5\n2001,2,4,12,2.5\n",
			columns: "=year|=month|=day||",
		},
	})
}

func TestColumnsForTheZone(t *testing.T) {
	checkSamples(t, []sampleCase{
		{
			name:    "holdsZones: a clear name",
			text:    "date,tz_cd,obs\n2001-01-01,-5,1.5\n",
			columns: "date=time|tz_cd=zone|obs",
		},
		{
			name:    "holdsZones: no name, after a time of day",
			text:    "2001-01-01 06:30 EST 1.5\n",
			columns: "=time|=time of day|=zone|",
		},
		{
			name:    "holdsZones: a zone that is a region",
			text:    "date,zone,obs\n2001-01-01,north,1.5\n",
			columns: "date=time|zone|obs",
		},
		{
			name:    "isUnmistakableZone: a leading zero",
			text:    "date,offset,obs\n2001-01-01,+0100,1.5\n",
			columns: "date=time|offset=zone|obs",
		},
		{
			name:    "isUnmistakableZone: not a datum",
			text:    "date,offset,obs\n2001-01-01,-1200,1.5\n",
			columns: "date=time|offset|obs",
		},
		{
			name:    "withZone: the time has one already",
			text:    "date,tz,obs\n2001-01-01T06:30Z,EST,1.5\n",
			columns: "date=time|tz|obs",
		},
	})
}
