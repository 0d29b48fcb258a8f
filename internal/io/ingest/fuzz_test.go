package ingest

import (
	"bytes"
	"slices"
	"strings"
	"testing"
	"time"

	"pgregory.net/rapid"
)

var readerSeeds = []string{
	"#\n\"1.5\"\n\"2.5\"\n",
	"date,obs,sim\n" + six(isoRow) + six(isoRow),
	"Titel\nDatum;Qobs [m³/s];Qsim\n;m;m\n" + six("{02.01.2006};{O};{S}") + six("{02.01.2006};NA;\"{S}\""),
	"# x\n" + six("0123 {2006 01 02} 12  {o} A") + six("0123 {2006 01 02} 13\t-{s} A"),
	"id\ttime\ttz\tobs\tsim\r\n" + six("a\t{2006-01-02} 01:00\tEST\t{o}\t-999\r") + six("b\t{2006-01-02} 01:00\tEDT\t\t{s}\r"),
	"time|obs|sim\n" + days(0, 9, time.RFC3339, "%s|%d.5|1e3"),
	"sep=,\nobs,sim\n" + strings.Repeat("1,2\n-3.5,4\n", 12) + "Total,5\n",
	"time,obs,sim\r\n" + days(20, 40, "2006-01-02T15:04:05+02:00", "%s,-%d.25,0.5\r"),
}

func FuzzReader(f *testing.F) {
	for _, seed := range readerSeeds {
		f.Add([]byte(seed), uint8(0))
	}
	f.Fuzz(func(t *testing.T, text []byte, variant uint8) { checkReader(t, text, variant) })
}

// A few wrong bytes among regular rows are what a learnt pattern could overlook.
func TestTyposReadTheSameFastAndSlowly(t *testing.T) {
	typo := rapid.SampledFrom([]byte("0123456789012345.,;-+:eTZ \t\"\r\n#/\xb0"))
	rapid.Check(t, func(t *rapid.T) {
		for _, seed := range readerSeeds {
			text := []byte(seed)
			for range rapid.IntRange(1, 4).Draw(t, "typos") {
				at := rapid.IntRange(0, len(text)-1).Draw(t, "at")
				text = slices.Replace(text, at, at+rapid.IntRange(0, 1).Draw(t, "replaced"), typo.Draw(t, "typo"))
			}
			checkReader(t, text, 0)
		}
	})
}

// checkReader wants no panic from any input, and the same rows from the fast loop as from the general one.
func checkReader(t failer, text []byte, variant uint8) {
	options := []Options{{}, {ID: "1"}, {Time: []string{"1", "2"}}, {TimeFormat: "%Y-%m-%d"}, {Decimal: ',', Skip: 1}, {Delimiter: Blanks, NA: []string{"x"}}}[variant%6]
	options.Stdin = bytes.NewReader(text)
	if table, err := Load("-", options, Selection{}, BothSides|EveryColumn); err == nil {
		_, _, _ = table.Matches()
		_, _, _ = table.MatchesWith(table)
	}
	options.Stdin = bytes.NewReader(text)
	file, err := Open("-", options)
	if err != nil {
		return
	}
	defer file.Close()
	block := (*file.head)[file.dataOffset:]
	parse := func(fast bool) *rowParser {
		p := newRowParser(file.Layout, file.where(file.mayHoldValues), file.options)
		p.chunk = new(chunk)
		for b := range p.careful {
			p.careful[b] = p.careful[b] || !fast
		}
		p.parse(block, 1, bytes.Count(block, lineFeed))
		return p
	}
	fast, slow := parse(true), parse(false)
	if fast.rows != slow.rows || !slices.Equal(fast.lines, slow.lines) || len(file.Time) > 0 && !slices.Equal(fast.times[:fast.rows], slow.times[:slow.rows]) {
		t.Fatalf("%d rows at %v fast, %d at %v slowly", fast.rows, fast.lines, slow.rows, slow.lines)
	}
	for _, c := range fast.wanted {
		if a, b := fast.slots[c].values[:fast.rows], slow.slots[c].values[:slow.rows]; !sameBits(a, b) {
			t.Fatalf("column %d is %v fast, %v slowly", c+1, a, b)
		}
	}
}
