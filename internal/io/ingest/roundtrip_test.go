package ingest

import (
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"pgregory.net/rapid"

	"hydroeval/internal/roles"
)

// A table that is written in a random format has to read back as package strconv and package time read its cells.
func TestRandomLayoutsReadBackExactly(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		format := drawFormat(t)
		dataLines, want := drawRows(t, format)
		if rapid.Bool().Draw(t, "newest first") {
			slices.Reverse(dataLines)
		}
		dataLines = slices.Insert(dataLines, rapid.IntRange(0, len(dataLines)).Draw(t, "blank row"), format.lineEnd)
		footer := pick(t, "footer", "", "Source: the regional office")
		text := drawHeader(t, format) + strings.Join(dataLines, "") + footer

		got, err := load(drawStorage(t, text), Options{}, roles.Selection{KeepCodes: true})
		if err != nil || len(got.warnings) > 0 {
			t.Fatalf("error %v and warnings %v in\n%.600s", err, got.warnings, text)
		}
		if !sameBits(got.obs, want.obs) || !sameBits(got.sim, want.sim) || !slices.Equal(got.times, want.times) {
			t.Fatalf("other values or times in\n%.600s", text)
		}
	})
}

// tableFormat is one way to write a table of a time, an observed and a simulated value.
type tableFormat struct {
	delimiter, lineEnd string
	order              []int // of the three columns
	isQuoted, isPadded bool
	endsWithDelimiter  bool

	timeLayout string
	hasClock   bool

	missing         string
	verb            byte // as for strconv.FormatFloat
	decimals        int
	hasDecimalComma bool
}

func pick[T any](t *rapid.T, label string, choices ...T) T {
	return rapid.SampledFrom(choices).Draw(t, label)
}

func drawFormat(t *rapid.T) tableFormat {
	dateLayouts := []string{
		time.DateOnly, "2006/01/02", "20060102", "02.01.2006", "02/01/2006", "1/2/2006", "2-Jan-2006",
	}
	format := tableFormat{
		delimiter:         pick(t, "delimiter", ",", ";", "\t", "|", " ", "   "),
		lineEnd:           pick(t, "line end", "\n", "\r\n", "\r"),
		order:             rapid.Permutation([]int{0, 1, 2}).Draw(t, "column order"),
		isQuoted:          rapid.Bool().Draw(t, "quoted"),
		isPadded:          rapid.Bool().Draw(t, "padded"),
		endsWithDelimiter: rapid.Bool().Draw(t, "ends with a delimiter"),
		timeLayout:        pick(t, "date", dateLayouts...),
		hasClock:          rapid.Bool().Draw(t, "has a clock"),
		missing:           pick(t, "missing", "NA", "nan", "-", "null", "#N/A"),
		verb:              pick[byte](t, "verb", 'f', 'f', 'e', 'E'),
		decimals:          pick(t, "decimals", -1, 1, 2, 4, 7),
		hasDecimalComma:   rapid.Bool().Draw(t, "decimal comma"),
	}
	switch {
	case format.hasClock && format.timeLayout == "20060102":
		format.timeLayout += "1504"
	case format.hasClock:
		format.timeLayout += pick(t, "clock", " 15:04", "T15:04:05", " 3:04 PM", " 15:04:05.000")
	}
	return format
}

// number writes a value, and returns the value that this text stands for.
func (f tableFormat) number(value float64) (text string, rounded float64) {
	if math.IsNaN(value) {
		return f.missing, value
	}
	text = strconv.FormatFloat(value, f.verb, f.decimals, 64)
	rounded, _ = strconv.ParseFloat(text, 64) // it was just formatted
	if f.hasDecimalComma {
		text = strings.Replace(text, ".", ",", 1)
	}
	return text, rounded
}

func (f tableFormat) line(cells ...string) string {
	var written []string
	for position, index := range f.order {
		cell := cells[index]
		if f.isQuoted || (f.delimiter == "," && strings.Contains(cell, ",")) {
			cell = `"` + cell + `"`
		}
		if f.isPadded && position > 0 {
			cell = " " + cell
		}
		written = append(written, cell)
	}
	if f.endsWithDelimiter {
		written = append(written, "")
	}
	return strings.Join(written, f.delimiter) + f.lineEnd
}

func drawHeader(t *rapid.T, format tableFormat) string {
	preamble := pick(t, "preamble", "", "Pegel Mühlbach 2001\n\n", "# a, b; c\n# 1 2 3\n", "Station: 42\nUnit: m3/s\n")
	header := strings.ReplaceAll(preamble, "\n", format.lineEnd) + format.line("Date", "Qobs", "MOD_RUN")
	if rapid.Bool().Draw(t, "units") {
		header += format.line("-", "m³/s", "m³/s")
	}
	return header
}

// drawRows writes a month or more, so that some day above 12 shows the order of day and month.
func drawRows(t *rapid.T, format tableFormat) (dataLines []string, want loaded) {
	count := rapid.IntRange(30, 90).Draw(t, "rows")
	step := 24 * time.Hour
	if format.hasClock {
		count *= 4
		step = 7 * time.Hour
	}
	year := rapid.IntRange(1800, 2200).Draw(t, "year")
	start := time.Date(year, 1, rapid.IntRange(1, 365).Draw(t, "day"), 0, 0, 0, 0, time.UTC)
	values := rapid.Map(rapid.IntRange(-90_000_000, 900_000_000), func(i int) float64 {
		return (float64(i) + 0.123456789) / 1e6
	})
	for i := range count {
		when := start.Add(time.Duration(i) * step)
		obs := values.Draw(t, "obs")
		if i%17 == 3 {
			obs = math.NaN()
		}
		obsText, obs := format.number(obs)
		simText, sim := format.number(values.Draw(t, "sim"))
		dataLines = append(dataLines, format.line(when.Format(format.timeLayout), obsText, simText))
		want.times = append(want.times, when.Format(time.DateTime))
		want.obs = append(want.obs, obs)
		want.sim = append(want.sim, sim)
	}
	return dataLines, want
}

// drawStorage encodes a text, and may pack it.
func drawStorage(t *rapid.T, text string) string {
	encodings := []encoding.Encoding{
		unicode.UTF8,
		unicode.UTF8BOM,
		charmap.Windows1252,
		unicode.UTF16(unicode.LittleEndian, unicode.UseBOM),
		unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM),
	}
	stored, err := pick(t, "encoding", encodings...).NewEncoder().String(text)
	if err != nil {
		t.Fatal(err)
	}
	if rapid.Bool().Draw(t, "gzip") {
		return gzipped(stored)
	}
	return stored
}
