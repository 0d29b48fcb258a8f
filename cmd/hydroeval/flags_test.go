package main

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/spf13/pflag"
)

// flagUses holds a use of each flag that changes the outcome on flagFile. The last words are those under test; any before "|" go into both runs.
var flagUses = map[string]string{
	"sim": "--sim other", "obs": "--obs other", "time": "--time other", "id": "--id station", "obs-file": "--obs-file q.csv --obs other",
	"files-from": "--files-from list.txt", "delimiter": "--delimiter ;", "decimal": "--decimal comma", "encoding": "--encoding utf-16le",
	"skip": "--skip 5", "time-format": "--time-format %Y", "date-order": "--date-order mdy", "na": "--na 0", "no-auto-na": "--no-auto-na",
	"max-values": "--max-values 9", "from": "--from 2002", "to": "--to 2005", "shift": "--shift 1d", "resample": "--resample month",
	"start-month": "--resample year | --start-month 7", "by": "--by season", "sim-scale": "--sim-scale 2", "obs-scale": "--obs-scale 2",
	"replace-nan": "--replace-nan 500", "replace-inf": "--replace-inf 500", "remove-neg": "--remove-neg", "remove-zero": "--remove-zero",
	"transform": "--transform x^2", "epsilon-type": "--transform sqrt | --epsilon-type pushpalatha2012",
	"epsilon-value": "--transform sqrt --epsilon-type otherValue --epsilon-value 9 | --epsilon-value 20",
	"format":        "--format json", "output": "--output out.svg --format=csv", "digits": "--digits 2", "quiet": "--quiet", "summary": "--summary",
	"require": "--require n<5", "skip-errors": "missing.csv | --skip-errors", "strict": "--strict", "config": "--config scale.yaml",
	"metrics": "--metrics r2", "bootstrap": "--bootstrap 20", "block": "--bootstrap 20 | --block 90d", "confidence": "--bootstrap 20 | --confidence 0.5",
	"seed": "--bootstrap 20 | --seed 2", "baseline": "--baseline persistence", "plot": "--plot f.svg",
	"title": "--plot=f.svg | --title T", "width": "--plot=f.svg | --width 9cm", "height": "--plot=f.svg | --height 9in", "dpi": "--plot=f.png --dpi 30 | --dpi 40",
	"no-sort": "--no-sort", "correlation": "--correlation Spearman", "limit": "--limit 9", "curve": "--curve", "extended": "--extended", "terms": "--terms q.csv",
	"quantile": "--quantile 0.9", "threshold": "--threshold 20", "cluster-duration": "--cluster-duration 400d", "match": "--match window",
	"concat": "q.csv | --concat", "station": "--id station | --station s1", "station-table": "--id station | --station-table stations.csv",
	"unit": "--sim-unit m --obs-unit m --transform x+9 | --unit cm", "sim-unit": "--obs-unit m | --sim-unit cm", "obs-unit": "--sim-unit m | --obs-unit cm",
	"area": "--sim-unit mm/d --obs-unit cfs | --area 5", "sim-offset": "--sim-offset 5", "obs-offset": "--obs-offset 5", "demean": "--demean",
	"zone": "--obs-file hours.csv --sim sim --id station --station s0 --resample day | --zone +11:00", "stamp": "--resample month | --stamp end", "aggregate": "--resample month | --aggregate max",
	"resample-coverage": "--resample month | --resample-coverage 1", "interpolate": "--shift 12h --obs-file hours.csv --sim sim --id station --station s0 | --interpolate",
	"max-gap": "--obs-file hours.csv --sim sim --id station --station s0 --resample day --aggregate weighted | --max-gap 1s", "where": "--where month<7", "sim-where": "--sim-where other>9",
	"obs-where": "--obs-where other>9", "select": "--select x=1", "label": "--plot=f.svg | --label L", "metric": "--metric kge_2009",
	"events": "--events", "per-year": "--per-year", "min-coverage": "--min-coverage 1",
}

func flagFile() []byte {
	text := []byte("station,date,obs,sim,other\n")
	for i := range 2500 {
		obs := fmt.Sprint(float64(i*i%97) + float64(i%365)/10)
		if odd, ok := map[int]string{5: "-9999", 6: "inf", 7: "-1.5", 8: "0"}[i%700]; ok {
			obs = odd
		}
		text = fmt.Appendf(text, "s%d,%s,%s,%d.5,%d.25\n", i%2, time.Date(2001, 1, 1+i, 0, 0, 0, 0, time.UTC).Format("02/01/2006"), obs, i*i%101+i%29, i%53)
	}
	return text
}

// hourFile has readings six hours apart, in UTC.
func hourFile() []byte {
	text := []byte("time,obs\n")
	for i := range 3000 {
		text = fmt.Appendf(text, "%s,%d.5\n", time.Date(2001, 1, 1, 6*i, 0, 0, 0, time.UTC).Format(time.RFC3339), i*i%89)
	}
	return text
}

// TestNoFlagIsIgnored runs every command with and without each flag that it offers.
func TestNoFlagIsIgnored(t *testing.T) {
	testedElsewhere := []string{"jobs", "sheet"} // the first must change nothing, and the second needs a workbook
	outcome := func(t *testing.T, command string, args []string) string {
		folder := t.TempDir()
		for name, data := range map[string][]byte{"q.csv": flagFile(), "list.txt": []byte("q.csv\n"), "scale.yaml": []byte("sim-scale: 3\nna: 0\n"),
			"stations.csv": []byte("id\ns0\n"), "hours.csv": hourFile()} {
			writeFile(t, filepath.Join(folder, name), data)
		}
		base := []string{command, "q.csv"}
		if command == "polar" {
			base = append(base, "-o", "polar.svg")
			args = slices.DeleteFunc(slices.Clone(args), func(arg string) bool { return arg == "--format=csv" })
			for i := range args {
				args[i] = strings.Replace(args[i], "--plot=", "--output=", 1)
			}
		}
		if command == "pairs" || command == "report" {
			args = slices.DeleteFunc(slices.Clone(args), func(arg string) bool { return arg == "--format=csv" || arg == "--plot=f.svg" })
		}
		if i := slices.Index(args, "out.svg"); i >= 0 && command == "report" {
			args[i] = "out.html"
		}
		got := runIn(t, folder, "hydroeval", append(base, args...)...)
		if got.code == exitUsage && !slices.Contains(args, "--terms") {
			t.Fatalf("%v: %s", args, got.stderr)
		}
		text := fmt.Sprint(got)
		files, _ := os.ReadDir(folder)
		for _, file := range files {
			text += file.Name() + readFile(t, folder, file.Name())
		}
		return regexp.MustCompile("<dt>Command line.*?</dd>").ReplaceAllString(text, "") // which always changes
	}
	for _, command := range newRootCommand(&app{}).Commands() {
		command.Flags().VisitAll(func(flag *pflag.Flag) {
			isTwinOfTested := sharedName(flag) != flag.Name && command.Name() != "stats" // all commands take them from one declaration
			if command.Name() == "metrics" || slices.Contains(testedElsewhere, sharedName(flag)) || isTwinOfTested {
				return
			}
			t.Run(command.Name()+"/"+flag.Name, func(t *testing.T) {
				t.Parallel()
				both, own, hasContext := strings.Cut(flagUses[sharedName(flag)], "|")
				if !hasContext {
					both, own = "", both
				}
				own = strings.Replace(own, "--"+sharedName(flag), "--"+flag.Name, 1)
				if outcome(t, command.Name(), strings.Fields(both)) == outcome(t, command.Name(), strings.Fields(both+own)) {
					t.Errorf("%q changes nothing", own)
				}
			})
		})
	}
}
