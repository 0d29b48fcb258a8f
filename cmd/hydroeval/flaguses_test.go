package main

// This file holds the data of TestNoFlagIsIgnored: a use of each flag, and inputs on which the flag matters.

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/xuri/excelize/v2"
	"golang.org/x/text/encoding/charmap"
)

// effect is the part of a command's outcome that a flag must change.
type effect int

const (
	onResults  effect = iota // the numbers; a text that only repeats the flag does not count
	onLooks                  // anything on standard output or in a written file
	onWarnings               // standard error
)

// flagUse is a command line on which a flag matters. Values follow their flags after "=", and hold no blanks.
type flagUse struct {
	input   string // the FILE of the command; q.csv if empty
	context string // goes into the runs with and without the flag; a command skips the flags that it lacks
	value   string // of the flag itself; empty for a switch
	effect  effect
	// hasRuns says that the command line has two runs for compare. Otherwise compare gets its input twice.
	hasRuns bool

	// A flag whose whole job is to refuse must give this exit code, and a message that matches.
	exit    int
	message string
}

// flagUses has a use for each flag. A flag for one side, such as --sim-skip, takes the use of --skip unless it has
// its own. A key such as "polar output" is for one command alone.
var flagUses = map[string]flagUse{
	// Columns and files.
	"sim":        {value: "other"},
	"obs":        {value: "other"},
	"time":       {input: "two-times.csv", context: "--from=2002", value: "earlier"},
	"id":         {input: "gauges.csv", value: "gauge"},
	"sim-id":     {input: "gauges.csv", context: "--obs-file=sites.csv --obs-id=place", value: "gauge"},
	"obs-id":     {input: "gauges.csv", context: "--obs-file=sites.csv --sim-id=gauge", value: "place"},
	"obs-file":   {value: "other-obs.csv"},
	"files-from": {value: "list.txt"},
	"concat":     {input: "2001.csv", context: "2002.csv"},
	"config":     {value: "settings.yaml"},

	// Reading.
	"delimiter":   {input: "exclamation-marks.csv", value: "!"},
	"decimal":     {input: "commas.csv", value: "point"},
	"encoding":    {input: "polish.csv", context: "--sim=błąd --obs=przepływ", value: "iso-8859-2"},
	"skip":        {input: "two-tables.csv", value: fmt.Sprint(1 + daysOf2001)},
	"sheet":       {input: "two-sheets.xlsx", value: "second"},
	"select":      {input: "testdata/binary/members.nc", value: "realization=2"},
	"time-format": {input: "odd-dates.csv", context: "--from=2002", value: "d%jy%Y"},
	"date-order":  {input: "ambiguous-dates.csv", context: "--to=2002-06", value: "mdy"},
	"na":          {value: "0"},
	"no-auto-na":  {},
	"max-values":  {value: "9", exit: exitFailure, message: "limit with --(sim-|obs-)?max-values"},

	"sim-encoding": {input: "polish.csv", context: "--obs-file=q.csv --sim=błąd", value: "iso-8859-2"},
	"obs-encoding": {context: "--obs-file=polish.csv --obs=przepływ", value: "iso-8859-2"},

	// Stations.
	"station":       {input: "gauges.csv", context: "--id=gauge", value: "B"},
	"station-table": {input: "gauges.csv", context: "--id=gauge", value: "stations.csv"},

	// Units. The transform makes the unit matter to the scores that have none.
	"unit":       {context: "--sim-unit=m --obs-unit=m --transform=x+9", value: "cm"},
	"area":       {context: "--sim-unit=mm/d --obs-unit=cfs", value: "5"},
	"sim-unit":   {context: "--obs-unit=m", value: "cm"},
	"obs-unit":   {context: "--sim-unit=m", value: "cm"},
	"sim-offset": {value: "5"},
	"obs-offset": {value: "5"},
	"sim-scale":  {value: "2"},
	"obs-scale":  {value: "2"},

	// The clock.
	"zone":        {input: "utc.csv", context: "--resample=day", value: "+11:00"},
	"sim-zone":    {input: "local.csv", context: "--obs-file=utc.csv", value: "+06:00"},
	"obs-zone":    {input: "utc.csv", context: "--obs-file=local.csv", value: "+06:00"},
	"stamp":       {input: "utc.csv", context: "--resample=day", value: "end"},
	"sim-stamp":   {input: "utc.csv", context: "--obs-file=utc.csv", value: "end"},
	"obs-stamp":   {input: "utc.csv", context: "--obs-file=utc.csv", value: "end"},
	"shift":       {value: "1d"},
	"from":        {value: "2002"},
	"to":          {value: "2001"},
	"start-month": {context: "--resample=year", value: "7"},
	"by":          {value: "season"},

	// Steps.
	"resample":          {value: "month"},
	"aggregate":         {context: "--resample=month", value: "max"},
	"resample-coverage": {context: "--resample=month", value: "1"},
	"interpolate":       {input: "local.csv", context: "--obs-file=local.csv --shift=3h"},
	"max-gap":           {input: "local.csv", context: "--obs-file=local.csv --shift=3h --interpolate", value: "2d"},

	// Values.
	"where":         {value: "month<7"},
	"sim-where":     {value: "other>9"},
	"obs-where":     {value: "other>9"},
	"replace-nan":   {value: "500"},
	"replace-inf":   {value: "500"},
	"remove-neg":    {},
	"remove-zero":   {},
	"transform":     {value: "x^2"},
	"epsilon-type":  {context: "--transform=x^2", value: "pushpalatha2012"},
	"epsilon-value": {context: "--transform=x^2 --epsilon-type=otherValue --epsilon-value=9", value: "20"},
	"demean":        {},

	// Output.
	"format":         {value: "json", effect: onLooks},
	"output":         {value: "out.csv", effect: onLooks},
	"polar output":   {value: "out.svg", effect: onLooks},
	"report output":  {value: "out.html", effect: onLooks},
	"metrics format": {input: noInput, value: "json", effect: onLooks},
	"digits":         {value: "2", effect: onLooks},
	"quiet":          {effect: onWarnings},

	// Figures.
	"plot":      {value: "f.svg", effect: onLooks},
	"label":     {context: "--plot=f.svg", value: "Flow", effect: onLooks},
	"title":     {context: "--plot=f.svg", value: "Title", effect: onLooks},
	"width":     {context: "--plot=f.svg", value: "9cm", effect: onLooks},
	"height":    {context: "--plot=f.svg", value: "9in", effect: onLooks},
	"dpi":       {context: "--plot=f.png --dpi=30", value: "40", effect: onLooks},
	"polar dpi": {context: "--output=f.png --dpi=30", value: "40", effect: onLooks},

	// Batches.
	"summary":     {effect: onLooks},
	"skip-errors": {context: "missing.csv"},
	"require":     {value: "n<5", exit: exitGate, message: "n<5"},
	"strict":      {exit: exitFailure, message: "--strict"},
	"allow":       {value: "missing-value-codes", effect: onWarnings},

	// The flags of stats.
	"metrics":    {value: "r2"},
	"bootstrap":  {context: "--block=30d --bootstrap=10", value: "20"},
	"block":      {context: "--block=30d --bootstrap=20", value: "60d"},
	"confidence": {context: "--block=30d --bootstrap=20", value: "0.5"},
	"seed":       {context: "--block=30d --bootstrap=20", value: "2"},
	"baseline":   {value: "persistence"},
	"pool":       {input: "gauges.csv", context: "--id=gauge"},
	"map": {
		input: "gauges.csv", context: "--id=gauge --station-table=stations.csv", value: "m.svg", effect: onLooks,
	},

	// The flags of compare.
	"reference":           {value: "second"},
	"names":               {context: "--sim=sim,other", value: "a,b", hasRuns: true},
	"compare concat":      {input: "2001.csv", context: "2002.csv --sim=sim,other", hasRuns: true},
	"compare files-from":  {context: "--obs-file=q.csv", value: "list.txt", hasRuns: true},
	"compare skip-errors": {context: "missing.csv --sim=sim,other", hasRuns: true},
	"compare confidence":  {context: "--sim=sim,other --block=30d", value: "0.5", hasRuns: true},
	"compare block":       {context: "--sim=sim,other --block=30d", value: "60d", hasRuns: true},
	"compare bootstrap":   {context: "--sim=sim,other --block=30d", value: "20", hasRuns: true},
	"compare seed":        {context: "--sim=sim,other --block=30d", value: "2", hasRuns: true},

	// The flags of de and polar.
	"no-sort":     {},
	"correlation": {value: "Spearman"},
	"limit":       {context: "--format=jsonl", value: "9"}, // CSV has no diagnosis.
	"curve":       {},
	"extended":    {},
	"taylor":      {},
	"metric":      {value: "kge_2009"},
	"terms":       {input: noInput, value: "terms.csv"},

	// The flags of storms and apfb.
	"quantile":         {value: "0.9"},
	"threshold":        {value: "20"},
	"cluster-duration": {value: "400d"},
	"match":            {value: "window"},
	"events":           {},
	"per-year":         {},
	"min-coverage":     {value: "1"},
}

// noInput is the input of a command line that names no FILE.
const noInput = "(none)"

const (
	daysOf2001 = 365
	flagDays   = 500 // which reach into 2002
)

// flagRow is a day of the record that most inputs hold.
type flagRow struct {
	time            time.Time
	obs, sim, other string
}

// flagRows returns an irregular record.
// Each series has a missing, an infinite, a negative and a zero value, on days where the other has none.
func flagRows() []flagRow {
	oddValues := map[int]string{5: "-9999", 6: "inf", 7: "-1.5", 8: "0"}
	rows := make([]flagRow, flagDays)
	for i := range rows {
		rows[i] = flagRow{
			time:  time.Date(2001, time.January, 1+i, 0, 0, 0, 0, time.UTC),
			obs:   fmt.Sprintf("%d.125", 1+i*i%97+i/50),
			sim:   fmt.Sprintf("%d.500", 1+i*i%101+i%29),
			other: fmt.Sprintf("%d.250", 1+i%53),
		}
		if odd, isOdd := oddValues[i]; isOdd {
			rows[i].obs = odd
		}
		if odd, isOdd := oddValues[i-len(oddValues)]; isOdd {
			rows[i].sim = odd
		}
	}
	return rows
}

// fillTable returns a header, and for each row a line in which the names in braces are filled in.
func fillTable(header, line, timeLayout string, rows []flagRow) string {
	var text strings.Builder
	text.WriteString(header)
	for _, row := range rows {
		cells := strings.NewReplacer(
			"{time}", row.time.Format(timeLayout),
			"{earlier}", row.time.AddDate(0, 0, -100).Format(timeLayout),
			"{obs}", row.obs,
			"{sim}", row.sim,
			"{other}", row.other,
		)
		text.WriteString(cells.Replace(line) + "\n")
	}
	return text.String()
}

// firstDaysOfMonths returns the rows whose day could also be a month.
func firstDaysOfMonths(rows []flagRow) []flagRow {
	var first []flagRow
	for _, row := range rows {
		if row.time.Day() <= 12 {
			first = append(first, row)
		}
	}
	return first
}

// sixHourly moves the rows to steps of six hours, and leaves a gap of one day.
func sixHourly(rows []flagRow) []flagRow {
	var moved []flagRow
	for i, row := range rows {
		row.time = rows[0].time.Add(time.Duration(6*i) * time.Hour)
		if row.time.YearDay() != 20 {
			moved = append(moved, row)
		}
	}
	return moved
}

// writeFlagInputs writes the inputs of flagUses into the working directory.
func writeFlagInputs(t *testing.T) {
	const (
		header = "date,obs,sim\n"
		line   = "{time},{obs},{sim}"
		date   = time.DateOnly
	)
	rows := flagRows()
	plain := fillTable(header, line, date, rows)
	first := fillTable(header, line, date, rows[:daysOf2001])
	second := fillTable(header, line, date, rows[daysOf2001:])
	polish, err := charmap.ISO8859_2.NewEncoder().String(fillTable("date,przepływ,błąd\n", line, date, rows))
	must(t, err)
	const twoStations = "A,{time},{obs},{sim}\nB,{time},{other},{sim}"
	inputs := map[string]string{
		"q.csv":                 fillTable("date,obs,sim,other\n", line+",{other}", date, rows),
		"other-obs.csv":         fillTable(header, "{time},{other},{sim}", date, rows),
		"two-times.csv":         fillTable("date,obs,sim,earlier\n", line+",{earlier}", date, rows),
		"gauges.csv":            fillTable("gauge,"+header, twoStations, date, rows),
		"sites.csv":             fillTable("place,"+header, twoStations, date, rows),
		"2001.csv":              fillTable("date,obs,sim,other\n", line+",{other}", date, rows[:daysOf2001]),
		"2002.csv":              fillTable("date,obs,sim,other\n", line+",{other}", date, rows[daysOf2001:]),
		"two-tables.csv":        first + second,
		"exclamation-marks.csv": strings.ReplaceAll(plain, ",", "!"),
		"commas.csv":            strings.NewReplacer(",", ";", ".", ",").Replace(plain),
		"polish.csv":            polish,
		"odd-dates.csv":         fillTable(header, line, "d002y2006", rows),
		"ambiguous-dates.csv":   fillTable(header, line, "01/02/2006", firstDaysOfMonths(rows[:daysOf2001])),
		"utc.csv":               fillTable(header, line, time.RFC3339, sixHourly(rows)),
		"local.csv":             fillTable(header, line, time.DateTime, sixHourly(rows)),
		"list.txt":              "other-obs.csv\n",
		"stations.csv":          "id,lat,lon\nB,47,8\n",
		"settings.yaml":         "sim: other\n",
		"terms.csv":             "brel_mean,b_area,b_dir,r\n0.1,0.2,1,0.9\n",
	}
	for name, text := range inputs {
		writeFile(t, name, []byte(text))
	}
	writeWorkbook(t, "two-sheets.xlsx", first, second)
}

// writeWorkbook writes two tables of CSV text to a sheet each. The second sheet is called "second".
func writeWorkbook(t *testing.T, path, first, second string) {
	book := excelize.NewFile()
	_, err := book.NewSheet("second")
	must(t, err)
	for sheet, table := range map[string]string{book.GetSheetName(0): first, "second": second} {
		for i, line := range strings.Fields(table) {
			cells := strings.Split(line, ",")
			must(t, book.SetSheetRow(sheet, fmt.Sprint("A", i+1), &cells))
		}
	}
	must(t, book.SaveAs(path))
}
