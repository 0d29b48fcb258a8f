package delimited

import (
	"bytes"
	"flag"
	"fmt"
	"slices"
	"testing"
	"time"

	"hydroeval/internal/io/layout"
	"hydroeval/internal/io/notation"
	"hydroeval/internal/io/rows"
	"hydroeval/internal/io/source"
	"hydroeval/internal/io/specimen"
	"hydroeval/internal/table"

	"pgregory.net/rapid"
)

func FuzzReader(f *testing.F) {
	for _, seed := range readerSeeds {
		f.Add([]byte(seed), uint8(0))
	}
	f.Add([]byte("#\n\"1.5\"\n\"2.5\"\n"), uint8(0))
	f.Fuzz(func(t *testing.T, text []byte, variant uint8) { checkReader(t, text, variant) })
}

func TestTheSeedsReachTheFastLoop(t *testing.T) {
	for i, seed := range readerSeeds {
		l, err := layout.Detect("", []byte(seed), true, layout.Hints{})
		if err != nil {
			t.Fatal(err)
		}
		p, block := parserFor(l, rows.Rules{}), []byte(seed[l.DataOffset:])
		p.begin(block, 1, len(block))
		second := bytes.IndexByte(block, '\n') + 1
		p.AnyRow(block[:second]) // it learns the zone
		if p.fastRows(block, second); p.Rows < 5 {
			t.Errorf("seed %d: the fast loop takes %d rows", i, p.Rows)
		}
	}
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
	return newFastParser(rows.NewStore(l, table.Request{Values: wanted}, rules, nil).NewParser(), l, wanted, rules.NA)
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
	gathered := rows.NewStore(l, table.Request{Values: wanted}, rules, nil)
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
		for _, at := range read.Stations {
			out += fmt.Sprintln(at.ID, at.Zone.Offset, read.Times(at), column.Values[at.First:at.End], read.LineOf(at.End-1))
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
		parser := parserFor(l, rows.Rules{DateOrder: notation.DayFirst})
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
