package delimited

import (
	"fmt"
	"strings"
	"time"
)

// rowsOf writes so many rows, a day apart. The format takes the time, a value that varies in length, and one with three decimals.
func rowsOf(count int, timeLayout, format string) string {
	var text strings.Builder
	for i := range count {
		when := time.Date(2001, 1, 20+i, 0, 0, 0, 0, time.FixedZone("", 3600))
		fmt.Fprintf(&text, format+"\n", when.Format(timeLayout), float64(i*i*37%1009)/8, float64(i*53%211)/7)
	}
	return text.String()
}

// readerSeeds are laid out as agencies and models write their files, and long enough for the fast loop.
var readerSeeds = []string{
	"date,obs,sim\n" + rowsOf(20, time.DateOnly, "%s,%v,%.3f"),
	"time,obs,sim\r\n" + rowsOf(16, time.RFC3339, "%s,-%v,%.17g\r"),
	`"","Date","Qobs","Qsim"` + "\n" + rowsOf(14, time.DateOnly, `1,%s,%v,%.3e`),
	"Pegel Au\nDatum;Qobs [m³/s];Qsim\n;m³/s;m³/s\n" + strings.ReplaceAll(rowsOf(14, "02/01/2006", "%s;%v;%.2f"), ".", ","),
	"# gauge\n" + rowsOf(14, "2006 01 02", "01234567 %s %8.2f %7.3f A"),
	"# site\nagency_cd\tsite_no\tdatetime\ttz_cd\t1_00060\t1_00060_cd\t2_00065\n5s\t15s\t20d\t6s\t14n\t10s\t14n\n" +
		rowsOf(14, "2006-01-02 15:04", "USGS\t0123\t%s\tEST\t%v\tA\t%.2f"),
	"station|time|obs|sim|note\n" + rowsOf(7, time.DateTime, `a|%s|%v|%.1f|"x|y"`) + rowsOf(7, time.DateTime, "b|%s|NA|%v|n%.0f"),
	"sep=,\nobs,sim\n" + rowsOf(20, "", "%s%v,%.3f") + "Total,5\n",
	"date,obs,sim,flag\n" + rowsOf(8, time.DateOnly, "%s,%v,%.3f,A") + rowsOf(3, time.DateOnly, "%s,%v,%.0f") + rowsOf(3, time.DateOnly, "%s,,%v,E%.0f") + "Source: the regional office\n",
	"  No  Year Mon Day  Qobs_1  Qsim_1\n" + rowsOf(14, "2006   1   2", "   1  %s %7.2f %7.3f"),
}
