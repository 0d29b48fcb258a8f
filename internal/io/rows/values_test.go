package rows

import (
	"slices"
	"testing"

	"hydroeval/internal/io/layout"
	"hydroeval/internal/option"
	"hydroeval/internal/problem"
	"hydroeval/internal/table"
)

func TestCellsBecomeValues(t *testing.T) {
	decimalComma := layout.Hints{Decimal: ','}
	text := expected{problem.TextAmongNumbers, 4, option.Missing}
	for _, test := range []struct {
		name, cell string
		hints      layout.Hints
		want       float64
		warning    expected
	}{
		{name: "a number", cell: "-3.5e1", want: -35},
		{name: "full-width digits", cell: "１２", want: 12},
		{name: "a word for missing", cell: "n/a", want: nan},
		{name: "a text", cell: "Ice", want: nan, warning: text},
		{name: "a declared text", cell: "Ice", hints: layout.Hints{NA: []string{"ice"}}, want: nan},
		{name: "a declared number", cell: "8888.0", hints: layout.Hints{NA: []string{"8888"}}, want: nan},
		{name: "the named decimal mark", cell: "1,234", hints: decimalComma, want: 1.234},
		{name: "the other decimal mark", cell: "1.5", hints: decimalComma, want: nan, warning: text},
		{name: "the named mark in groups", cell: "1,234,567", hints: decimalComma, want: nan, warning: text},
	} {
		t.Run(test.name, func(t *testing.T) {
			f := file{sample: "obs;sim\n0;1\n0;2\n", rest: "0;" + test.cell + "\n", rules: hinted(test.hints)}
			f.checkTable(t, func(read *table.Table) {
				checkSim(t, read, []float64{1, 2, test.want})
				test.warning.checkWarnings(t, simColumn(read).Warnings)
			})
		})
	}
}

func TestAColumnThatCannotBeUsedHasAnError(t *testing.T) {
	for _, test := range []struct {
		name, rest string
		want       expected
	}{
		{"as many texts as numbers", "0;a\n0;b\n", expected{}},
		{"more texts than numbers", "0;a\n0;b\n0;c\n", expected{problem.TextColumn, 4, option.Missing}},
		{"both decimal marks", "0;3,5\n", expected{problem.MixedDecimalMarks, 4, option.Decimal}},
	} {
		t.Run(test.name, func(t *testing.T) {
			file{sample: "obs;sim\n0;1.5\n0;2.5\n", rest: test.rest}.checkTable(t, func(read *table.Table) {
				test.want.checkError(t, simColumn(read).Err)
			})
		})
	}
}

func TestStationsComeInTheOrderOfTheFile(t *testing.T) {
	f := file{
		sample: "station,obs,sim\nMax,0,1\nMax,0,2\n",
		rest:   "M\xfchl,0,3\nAu,0,4\nMax,0,5\nAu,0,6\n",
		rules:  hinted(layout.Hints{ID: "station"}),
	}
	f.checkTable(t, func(read *table.Table) {
		checkSim(t, read, []float64{1, 2, 5, 3, 4, 6})
		if ids := read.IDs(); !slices.Equal(ids, []string{"Max", "Mühl", "Au"}) {
			t.Errorf("the stations are %q", ids)
		}
	})
}

func TestTypedCellsKeepTheirStoredValues(t *testing.T) {
	const count = 5000 // more than one block
	l := file{sample: "obs,sim\n1,2\n3,4\n"}.detect(t)
	read, err := FromTyped(l, requestFor(l), Rules{}, count, func(i int) *layout.TypedRow {
		if i == 0 {
			return &layout.TypedRow{Line: 1, Cells: [][]byte{[]byte("# note"), nil}, Numbers: []float64{nan, nan}}
		}
		// obs is stored as text. sim is stored as a number, whose text is not looked at.
		cells := [][]byte{[]byte("1.5"), []byte("0")}
		return &layout.TypedRow{Line: 10 * i, Cells: cells, Numbers: []float64{nan, float64(i) / 3}}
	})
	if err != nil {
		t.Fatal(err)
	}
	last := read.Rows - 1
	if read.Rows != count-1 || read.LineOf(last) != 10*(count-1) || len(read.Warnings) > 0 {
		t.Fatalf("%d rows up to line %d, with %v", read.Rows, read.LineOf(last), read.Warnings)
	}
	if obs, sim := read.Column(0).Values[last], read.Column(1).Values[last]; obs != 1.5 || sim != (count-1)/3.0 {
		t.Errorf("the last row has %v and %v", obs, sim)
	}
}
