package layout

import (
	"testing"
	"time"

	"hydroeval/internal/io/notation"
	"hydroeval/internal/table"
)

func TestTimeReader(t *testing.T) {
	type parts = []table.Part
	const date = table.PartDate
	cases := []struct {
		name, row string
		parts     parts
		want      string // in UTC; "" if the row has no time
	}{
		{"a named month", "2001,Feb,3", parts{table.PartYear, table.PartMonth, table.PartDay}, "2001-02-03 00:00"},
		{"a day that does not exist", "2001,2,30", parts{table.PartYear, table.PartMonth, table.PartDay}, ""},
		{"day 34 is 31 + 3", "2001,34", parts{table.PartYear, table.PartDayOfYear}, "2001-02-03 00:00"},
		{"hour and minute", "2001-02-03,16,30", parts{date, table.PartHour, table.PartMinute}, "2001-02-03 16:30"},
		{"past the end of the day", "2001-02-03,24,30", parts{date, table.PartHour, table.PartMinute}, ""},
		{"hour and minute in one number", "2001-02-03,630", parts{date, table.PartHourMinute}, "2001-02-03 06:30"},
		{"PM", "2001-02-03,4:30,PM", parts{date, table.PartClock, table.PartMeridiem}, "2001-02-03 16:30"},
		{"a rounded 1/24 of a day", "2001-02-03,0.0416", parts{date, table.PartDayFraction}, "2001-02-03 01:00"},
		{"more than a day", "2001-02-03,1.5", parts{date, table.PartDayFraction}, ""},
		{"EST is five hours behind UTC", "2001-02-03,EST", parts{date, table.PartZone}, "2001-02-03 05:00"},
		{"half of 365 days", "2001.5", parts{table.PartDecimalYear}, "2001-07-02 12:00"},
		{"the day in which that lies", "2001.5", parts{table.PartDecimalDay}, "2001-07-02 00:00"},
		{"the month in which it lies", "2001.5", parts{table.PartDecimalMonth}, "2001-07-01 00:00"},
	}
	for _, c := range cases {
		t.Run(c.name, func(t *testing.T) {
			var reader TimeReader
			for column, part := range c.parts {
				reader.Columns = append(reader.Columns, TimeColumn{column, part})
			}
			if got := readUTC(&reader, c.row); got != c.want {
				t.Errorf("got %q, want %q", got, c.want)
			}
		})
	}
}

func TestTimeReaderWithAFormat(t *testing.T) {
	cases := []struct {
		name, row string
		typed     bool
		want      string
	}{
		{"the zone is read separately", "03/02/01,EST", false, "2001-02-03 05:00"},
		{"text must fit the format", "2001-02-03,EST", false, ""},
		{"a cell of the type date need not", "2001-02-03,EST", true, "2001-02-03 05:00"},
	}
	for _, c := range cases {
		t.Run(c.name, func(t *testing.T) {
			reader := TimeReader{
				Columns: []TimeColumn{{0, table.PartDate}, {1, table.PartZone}},
				Format:  notation.NewTimeFormat("%d/%m/%y"),
				Typed:   c.typed,
			}
			if got := readUTC(&reader, c.row); got != c.want {
				t.Errorf("got %q, want %q", got, c.want)
			}
		})
	}
}

func readUTC(reader *TimeReader, row string) string {
	stamp, ok := reader.Read(SplitCells(nil, []byte(row), ','))
	if !ok {
		return ""
	}
	return time.Unix(stamp.Local()-stamp.Zone.Offset, 0).UTC().Format("2006-01-02 15:04")
}
