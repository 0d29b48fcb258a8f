package delimited

import (
	"bytes"
	"flag"
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"hydroeval/internal/io/layout"
	"hydroeval/internal/io/rows"
	"hydroeval/internal/io/source"
	"hydroeval/internal/io/specimen"
	"hydroeval/internal/io/spelling"

	"pgregory.net/rapid"
)

var readerSeeds = []string{
	"#\n\"1.5\"\n\"2.5\"\n",
	"date,obs,sim\n" + specimen.Six(specimen.IsoRow) + specimen.Six(specimen.IsoRow),
	"Titel\nDatum;Qobs [m³/s];Qsim\n;m;m\n" + specimen.Six("{02.01.2006};{O};{S}") + specimen.Six("{02.01.2006};NA;\"{S}\""),
	"# x\n" + specimen.Six("0123 {2006 01 02} 12  {o} A") + specimen.Six("0123 {2006 01 02} 13\t-{s} A"),
	"id\ttime\ttz\tobs\tsim\r\n" + specimen.Six("a\t{2006-01-02} 01:00\tEST\t{o}\t-999\r") + specimen.Six("b\t{2006-01-02} 01:00\tEDT\t\t{s}\r"),
	"time|obs|sim\n" + specimen.Days(0, 9, time.RFC3339, "%s|%d.5|1e3"),
	"sep=,\nobs,sim\n" + strings.Repeat("1,2\n-3.5,4\n", 12) + "Total,5\n",
	"time,obs,sim\r\n" + specimen.Days(20, 40, "2006-01-02T15:04:05+02:00", "%s,-%d.25,0.5\r"),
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

func parserFor(l *layout.Layout, rules rows.Rules) *fastParser {
	wanted := l.Where(l.MayHoldValues)
	return newFastParser(rows.NewStore(l, wanted, rules, nil).NewParser(), l, wanted, rules.NA)
}

var variants = []layout.Hints{{}, {ID: "1"}, {Time: []string{"1", "2"}}, {TimeFormat: "%Y-%m-%d"}, {Decimal: ',', Skip: 1}, {Delimiter: layout.Blanks, NA: []string{"x"}}}

// checkReader wants no panic from any input, and the same table from the fast loop as from the general parser.
func checkReader(t failer, text []byte, variant uint8) {
	rules := rows.Rules{Hints: variants[int(variant)%len(variants)]}
	if fast, slow := dump(text, rules, true), dump(text, rules, false); fast != slow {
		t.Fatalf("fast:\n%s\nslowly:\n%s", fast, slow)
	}
}

// dump writes out all that is read of a text, or the error.
func dump(text []byte, rules rows.Rules, fast bool) string {
	input, err := source.Open("-", bytes.NewReader(text))
	if err != nil {
		return err.Error()
	}
	stream, err := input.Text("")
	if err != nil {
		return err.Error()
	}
	file, err := Open(stream, rules, 1)
	if err != nil {
		return err.Error()
	}
	defer file.Close()
	l, block := file.layout, (*file.head)[file.layout.DataOffset:]
	wanted := l.Where(l.MayHoldValues)
	gathered := rows.NewStore(l, wanted, rules, nil)
	p := newFastParser(gathered.NewParser(), l, wanted, rules.NA)
	for b := range p.careful {
		p.careful[b] = p.careful[b] || !fast
	}
	extent := rows.Extent{Line: l.DataLine, Lines: bytes.Count(block, []byte{'\n'}), Progress: 1}
	p.parse(block, extent.Line, extent.Lines)
	if err := gathered.Add(p.Parser, extent); err != nil {
		return err.Error()
	}
	read, err := gathered.Table()
	if err != nil {
		return err.Error()
	}
	out := fmt.Sprintln(read.Rows, read.Warnings, read.NoTime)
	for _, c := range wanted {
		column := read.Column(c)
		out += fmt.Sprintln(column.Warnings, column.Err)
		for _, station := range read.Stations {
			s := read.Series(station, column)
			out += fmt.Sprintln(station.ID, s.Zone.Offset, s.Time, s.Values, s.Line(len(s.Values)-1))
		}
	}
	return out
}

func TestRowsAllocateNothing(t *testing.T) {
	for name, row := range map[string][2]string{
		"ISO":    {time.DateOnly, "%s,%d.5,1.25"},
		"quoted": {"02.01.2006 15:04", `"%s","%d,5","NA"`},
		"parts":  {"2006 01 02", "%s %d.12345678901234567 1e-3"},
	} {
		text := []byte(specimen.Days(0, 5000, row[0], row[1]))
		l, err := layout.Detect("", text, true, layout.Hints{})
		if err != nil {
			t.Fatal(err)
		}
		parser := parserFor(l, rows.Rules{DateOrder: spelling.DayFirst})
		if allocations := testing.AllocsPerRun(3, func() { parser.parse(text, 1, 5000) }); allocations > 5 || parser.Rows != 5000 {
			t.Errorf("%s: %v allocations for %d rows", name, allocations, parser.Rows)
		}
	}
}

func init() {
	if err := flag.Set("rapid.seed", "1"); err != nil {
		panic(err)
	}
}
