package notation

import (
	"math"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"
)

func TestParseNumber(t *testing.T) {
	cases := []struct {
		name, text string
		want       float64
		marking    Marking
	}{
		{"a plus", "+1.5", 1.5, Marking{Decimal: '.'}},
		{"a Unicode minus and a comma", "−2,5", -2.5, Marking{Decimal: ','}},
		{"no whole part", ".5", 0.5, Marking{Decimal: '.'}},
		{"no fraction", "5.", 5, Marking{Decimal: '.'}},
		{"Fortran's exponent", "1.5D+02", 150, Marking{Decimal: '.'}},
		{"an exponent rules out thousands", "1,500e-1", 0.15, Marking{Decimal: ','}},
		{"a leading zero rules out thousands", "0,125", 0.125, Marking{Decimal: ','}},
		{"four leading digits rule out thousands", "1234,125", 1234.125, Marking{Decimal: ','}},
		{"decimals or thousands", "1,234", 1.234, Marking{Either: ','}},
		{"English thousands", "1,234.5", 1234.5, Marking{Decimal: '.', Group: ','}},
		{"German thousands", "1.234,5", 1234.5, Marking{Decimal: ',', Group: '.'}},
		{"a repeated mark", "1,234,567", 1234567, Marking{Group: ','}},
		{"a blank between thousands", "1 234,5", 1234.5, Marking{Decimal: ','}},
		{"Swiss thousands", "1'234.5", 1234.5, Marking{Decimal: '.'}},
		{"a narrow space between thousands", "1\u202f234", 1234, Marking{}},
		{"minus infinity", "-Inf", math.Inf(-1), Marking{}},
		{"infinity", "infinity", math.Inf(1), Marking{}},
		{"too large for a float64", "1e400", math.Inf(1), Marking{}},
	}
	for _, c := range cases {
		t.Run(c.name, func(t *testing.T) {
			got, marking, ok := ParseNumber([]byte(c.text), 0)
			if !ok || got != c.want || marking != c.marking {
				t.Errorf("got %v, %q, %t; want %v, %q", got, marking, ok, c.want, c.marking)
			}
		})
	}
}

func TestAKnownThousandsMarkDecides(t *testing.T) {
	if got, _, ok := ParseNumber([]byte("1,234"), ','); !ok || got != 1234 {
		t.Errorf("got %v, %t; want 1234", got, ok)
	}
}

func TestTextsThatAreNoNumbers(t *testing.T) {
	texts := []string{
		"", "-", ".", "--1", "1e", "1e+-2", "1e1_0", "1.5m", "0x10", "1_000",
		"1.2.3", "12,34,567", "1,23.5", "1 2", "1 234'567", "1234 567", "03.02.2001",
	}
	for _, text := range texts {
		t.Run(text, func(t *testing.T) {
			if got, _, ok := ParseNumber([]byte(text), 0); ok {
				t.Errorf("it is read as %v", got)
			}
		})
	}
}

// strconv writes the shortest text that gives the same float64 again.
func TestNumbersSurviveTheirText(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 1000 {
		want := random.NormFloat64() * math.Pow10(random.IntN(60)-30)
		text := strconv.FormatFloat(want, 'g', -1, 64)
		for _, mark := range []string{".", ","} {
			cell := strings.Replace(text, ".", mark, 1)
			if got, _, ok := ParseNumber([]byte(cell), 0); !ok || got != want {
				t.Fatalf("%s gives %v, %t", cell, got, ok)
			}
		}
	}
}

func TestWholeNumber(t *testing.T) {
	cases := []struct {
		name, text string
		ok         bool
	}{
		{"digits", "2001", true},
		{"a fraction of zero", "2001,00", true},
		{"as NumPy writes it", "2.001000e+03", true},
		{"a fraction", "2001.5", false},
		{"a sign", "-2001", false},
		{"too large to be exact", "1e15", false},
	}
	for _, c := range cases {
		t.Run(c.name, func(t *testing.T) {
			got, ok := WholeNumber([]byte(c.text))
			if ok != c.ok || (ok && got != 2001) {
				t.Errorf("got %d, %t", got, ok)
			}
		})
	}
}

func TestIsMissing(t *testing.T) {
	cases := []struct {
		name, text string
		marks      []string
		want       bool
	}{
		{"an empty cell", "", nil, true},
		{"a word in another case", "nan", nil, true},
		{"dashes", "-–", nil, true},
		{"a dash of Windows-1252", "\x96", nil, true},
		{"a number", "-99", nil, false},
		{"a number that the user named", "-99", []string{"-99"}, true},
		{"another word", "ice", nil, false},
	}
	for _, c := range cases {
		t.Run(c.name, func(t *testing.T) {
			if got := IsMissing([]byte(c.text), c.marks); got != c.want {
				t.Errorf("got %t", got)
			}
		})
	}
}

func TestListsOfMarks(t *testing.T) {
	marks := []string{"ice,-1", "99,9"}
	if got, want := ExpandMarkLists(marks), []string{"ice,-1", "99,9", "ice", "-1"}; !slices.Equal(got, want) {
		t.Errorf("ExpandMarkLists gives %q, want %q", got, want)
	}
	if got, want := NumbersAmong(marks, false), []float64{-1, 99, 9}; !slices.Equal(got, want) {
		t.Errorf("with decimal points the numbers are %v, want %v", got, want)
	}
	if got, want := NumbersAmong(marks, true), []float64{99.9}; !slices.Equal(got, want) {
		t.Errorf("with decimal commas the numbers are %v, want %v", got, want)
	}
}

func TestTrim(t *testing.T) {
	cases := []struct{ name, text, want string }{
		{"nothing to remove", "a b", "a b"},
		{"blanks and no-break spaces", " \ta\u00a0", "a"},
		{"the no-break space of Windows-1252", "a\xa0", "a"},
		{"a letter that ends in the same byte", "à", "à"},
	}
	for _, c := range cases {
		t.Run(c.name, func(t *testing.T) {
			if got := string(Trim([]byte(c.text))); got != c.want {
				t.Errorf("got %q, want %q", got, c.want)
			}
		})
	}
}

func TestParsersDoNotAllocate(t *testing.T) {
	number := []byte("−1 234,5e2")
	stamp := []byte("3 Feb 2001 4:05 PM EST")
	format := NewTimeFormat("%d %b %Y %I:%M %p %Z")
	allocations := testing.AllocsPerRun(10, func() {
		ParseNumber(number, 0)
		ParseStamp(stamp)
		format.Parse(stamp)
	})
	if allocations != 0 {
		t.Errorf("got %v allocations", allocations)
	}
}
