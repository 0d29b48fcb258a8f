package ingest

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"hydroeval/internal/io/layout"
	"hydroeval/internal/io/rows"
	"hydroeval/internal/roles"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"pgregory.net/rapid"
)

// spelt is a random way to write a table.
type spelt struct {
	delimiter, lineEnd, timeLayout, missing string
	verb                                    byte
	decimals                                int
	comma, quoted, padded, trailing         bool
}

func drawSpelling(t *rapid.T, hourly bool) spelt {
	pick := func(label string, choices ...string) string { return rapid.SampledFrom(choices).Draw(t, label) }
	s := spelt{
		delimiter: pick("delimiter", ",", ";", "\t", "|", " ", "   "), lineEnd: pick("line end", "\n", "\r\n", "\r"),
		timeLayout: pick("date", time.DateOnly, "2006/01/02", "20060102", "02.01.2006", "02/01/2006", "1/2/2006", "2-Jan-2006"),
		missing:    pick("missing", "NA", "nan", "-", "null", "#N/A"), verb: pick("verb", "f", "f", "e", "E")[0],
		decimals: rapid.SampledFrom([]int{-1, 1, 2, 4, 7}).Draw(t, "decimals"),
		comma:    rapid.Bool().Draw(t, "comma"), quoted: rapid.Bool().Draw(t, "quoted"),
		padded: rapid.Bool().Draw(t, "padded"), trailing: rapid.Bool().Draw(t, "trailing"),
	}
	if hourly && s.timeLayout == "20060102" {
		s.timeLayout += "1504"
	} else if hourly {
		s.timeLayout += pick("clock", " 15:04", "T15:04:05", " 3:04 PM", " 15:04:05.000")
	}
	return s
}

func (s spelt) number(v float64) (text string, exact float64) {
	if math.IsNaN(v) {
		return s.missing, v
	}
	text = strconv.FormatFloat(v, s.verb, s.decimals, 64)
	exact, _ = strconv.ParseFloat(text, 64)
	if s.comma {
		text = strings.Replace(text, ".", ",", 1)
	}
	return text, exact
}

func (s spelt) line(cells ...string) string {
	for i, cell := range cells {
		if s.quoted || s.delimiter == "," && strings.Contains(cell, ",") {
			cell = `"` + cell + `"`
		}
		if cells[i] = cell; s.padded && i > 0 {
			cells[i] = " " + cell
		}
	}
	if s.trailing {
		cells = append(cells, "")
	}
	return strings.Join(cells, s.delimiter) + s.lineEnd
}

func TestRandomLayoutsReadBackExactly(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		hourly := rapid.Bool().Draw(t, "hourly")
		s, step, count := drawSpelling(t, hourly), 24*time.Hour, rapid.IntRange(30, 90).Draw(t, "rows")
		if hourly {
			step, count = 7*time.Hour, count*4
		}
		start := time.Date(rapid.IntRange(1800, 2200).Draw(t, "year"), 1, rapid.IntRange(1, 365).Draw(t, "day"), 0, 0, 0, 0, time.UTC)
		order := rapid.Permutation([]int{0, 1, 2}).Draw(t, "column order")
		ordered := func(cells ...string) string { return s.line(cells[order[0]], cells[order[1]], cells[order[2]]) }

		text := rapid.SampledFrom([]string{"", "Pegel Mühlbach 2001\n\n", "# a, b; c\n# 1 2 3\n", "Station: 42\nUnit: m3/s\n"}).Draw(t, "preamble")
		text = strings.ReplaceAll(text, "\n", s.lineEnd) + ordered("Date", "Qobs", "MOD_RUN")
		if rapid.Bool().Draw(t, "units") {
			text += ordered("-", "m³/s", "m³/s")
		}
		var lines, times []string
		var obs, sim []float64
		values := rapid.Map(rapid.IntRange(-90_000_000, 900_000_000), func(i int) float64 { return (float64(i) + 0.123456789) / 1e6 })
		for i := range count {
			when, o := start.Add(time.Duration(i)*step), values.Draw(t, "obs")
			if i%17 == 3 {
				o = math.NaN()
			}
			obsText, obsValue := s.number(o)
			simText, simValue := s.number(values.Draw(t, "sim"))
			lines = append(lines, ordered(when.Format(s.timeLayout), obsText, simText))
			times, obs, sim = append(times, when.Format(time.DateTime)), append(obs, obsValue), append(sim, simValue)
		}
		if rapid.Bool().Draw(t, "newest first") {
			slices.Reverse(lines)
		}
		lines = slices.Insert(lines, rapid.IntRange(0, count).Draw(t, "blank row"), s.lineEnd)
		text += strings.Join(lines, "") + rapid.SampledFrom([]string{"", "Source: the regional office"}).Draw(t, "footer")

		g, err := loadAs(stored(t, text), Options{}, roles.Selection{KeepCodes: true})
		if err != nil || !sameBits(g.obs, obs) || !sameBits(g.sim, sim) || !slices.Equal(g.times, times) || g.warnings != "" {
			t.Fatalf("error %v, warnings %q, in\n%.600s", err, g.warnings, text)
		}
	})
}

func stored(t *rapid.T, text string) string {
	var err error
	switch rapid.IntRange(0, 4).Draw(t, "encoding") {
	case 1:
		text = "\ufeff" + text
	case 2:
		text, err = charmap.Windows1252.NewEncoder().String(text)
	case 3:
		text, err = unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(text)
	case 4:
		text, err = unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM).NewEncoder().String(text)
	}
	if err != nil {
		t.Fatal(err)
	}
	if rapid.Bool().Draw(t, "gzip") {
		return gzipped(text)
	}
	return text
}

func longFile(count int) string {
	var text strings.Builder
	text.WriteString("station,time,obs,sim,note\n")
	for i := range count {
		fmt.Fprintf(&text, "s%d,%s,%d.25,%d,\"a\nb\"\n", i%7, time.Unix(int64(i/7)*60, 0).UTC().Format(time.RFC3339), i, -i%90)
	}
	return text.String()
}

func TestWorkersReadWhatOneReads(t *testing.T) {
	const count = 7 * 12000
	text := longFile(count) + "s0,2001-01\n"
	for _, workers := range []int{1, 8} {
		g := mustLoad(t, text, Options{Workers: workers, Rules: rows.Rules{Hints: layout.Hints{ID: "station"}}})
		wantText(t, g.warnings, fmt.Sprintf(":%d: 1 row left out", 2*count+2))
		for s, station := range g.Stations {
			values := g.Column(2).Values[station.First:station.End]
			for i, v := range values {
				if v != float64(7*i+s)+0.25 {
					t.Fatalf("%d workers: row %d of %s is %v", workers, i, station.ID, v)
				}
			}
			if station.ID != fmt.Sprint("s", s) || len(values) != count/7 {
				t.Errorf("%d workers: station %d is %s with %d rows", workers, s, station.ID, len(values))
			}
		}
	}
}
