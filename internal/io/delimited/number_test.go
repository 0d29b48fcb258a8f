package delimited

import (
	"math"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"hydroeval/internal/io/notation"
)

func FuzzNumber(f *testing.F) {
	for _, seed := range []string{
		"12.5", "-0.0", "-.", "12345678", "1e400", "0.12345678901234567",
		"9007199254740993",     // 2^53 + 1 is a tie, which rounds to even
		"9007199254740993.001", // just above that tie
		"4503599627370497.5",
		"9999999999999999999",  // the most digits that always fit into 64 bits
		"99999999999999999999", // one more
		"0.00000000000000000000000000000000001",
	} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) { checkNumber(t, text) })
}

func TestNumbersAreThoseOfStrconv(t *testing.T) {
	short := rapid.StringMatching(`-?\d{0,5}[.-]?\d{0,5}`)
	long := rapid.StringMatching(`-?\d{1,10}\.\d{5,14}([eE]-?\d{1,3})?`)
	rapid.Check(t, func(t *rapid.T) {
		for range 25 {
			checkNumber(t, short.Draw(t, "short"))
			checkNumber(t, long.Draw(t, "long"))
			checkNumber(t, strconv.FormatFloat(rapid.Float64Range(0, 1000).Draw(t, "full"), 'f', -1, 64))
		}
	})
}

// checkNumber compares each of the three tiers with strconv. It also checks that the first takes what it should.
func checkNumber(t failer, text string) {
	value, _, generalTakesIt := notation.ParseNumber([]byte(text), 0)
	if _, err := strconv.ParseFloat(text, 64); generalTakesIt && err == nil {
		checkValue(t, "ParseNumber", text, value)
	}

	var cell window
	copy(cell[:], text+";")
	value, length := plainNumber(&cell, '.')
	if length > 0 {
		checkValue(t, "plainNumber", string(cell[:length]), value)
	}
	isPlain := length > 0 && int(length) == len(text)
	if isPlain && !generalTakesIt {
		t.Fatalf("only plainNumber reads %q", text)
	}

	value, shortLength := shortNumber(&cell)
	if shortLength > 0 {
		checkValue(t, "shortCells", string(cell[:shortLength]), value)
	}
	isShort := isPlain && len(text) <= wordBytes && !strings.ContainsAny(text, "eE")
	if isShort && shortLength == 0 {
		t.Fatalf("shortCells leaves %q to the second tier", text)
	}
}

func checkValue(t failer, reader, text string, got float64) {
	want, err := strconv.ParseFloat(text, 64)
	isInvalid := err != nil && !math.IsInf(want, 0)
	if isInvalid || math.Float64bits(got) != math.Float64bits(want) {
		t.Fatalf("%s reads %q as %v; strconv gives %v, %v", reader, text, got, want, err)
	}
}

// shortNumber runs the first tier on one cell that ends with a semicolon. The length is 0 if it does not take it.
func shortNumber(cell *window) (value float64, length int) {
	parser := fastParser{columns: newColumnRing(2, ';')}
	col := &parser.columns[0]
	col.readNumbers('.', ';')
	col.ending = endingOf([]byte(";"))
	col.values = make([]float64, 1)
	next, _, _ := parser.shortCells(cell[:], 0, 0, col)
	return col.values[0], max(0, next-len(";"))
}
