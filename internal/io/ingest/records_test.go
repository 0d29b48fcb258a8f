package ingest

import (
	"fmt"
	"math"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"hydroeval/internal/option"
	"hydroeval/internal/problem"
)

func recordsOf(text string) ([]Record, error) {
	return ReadRecords("-", Options{Stdin: strings.NewReader(text)})
}

func TestRecordsComeFromTablesAndFromJSON(t *testing.T) {
	const first, second = `{"id": "a", "metrics": {"de": 0.5}}`, `{"id": "b", "metrics": {"de": null}}`
	for _, test := range []struct {
		name, text string
		want       []string // each as line:id:de
	}{
		{"CSV", lines("ID,de", "a,0.5", "b,"), []string{"2:a:0.5", "3:b:"}},
		{"gzip", gzipped(lines("id,de", "a,0.5")), []string{"2:a:0.5"}},
		{"tabs below a comment", lines("# x, y", "id\tde", "#a\t0.5"), []string{"3:#a:0.5"}},
		{"blanks", lines("id  de", "a 0.5"), []string{"2:a:0.5"}},
		{"Excel's separator line", lines("sep=;", "x,y;id;de", "1;a;0,5"), []string{"3:a:0,5"}},
		{"concatenated outputs", lines("id,de", "a,0.5", "ID,de", "b,1"), []string{"2:a:0.5", "4:b:1"}},
		{"guards against formulas", lines("id,de", "'=a,1", "'b,2"), []string{"2:=a:1", "3:'b:2"}},
		{"no text", "", nil},
		{"a document", `{"results": [` + first + "," + second + "]}", []string{"0:a:0.5", "0:b:"}},
		{"a result on each line", lines(first, `{"summary": 1}`, second), []string{"0:a:0.5", "0:b:"}},
	} {
		t.Run(test.name, func(t *testing.T) {
			records, err := recordsOf(test.text)
			var got []string
			for _, record := range records {
				got = append(got, fmt.Sprintf("%d:%s:%s", record.Line, record.Text("id"), record.Text("de")))
			}
			if err != nil || !slices.Equal(got, test.want) {
				t.Errorf("got %q and %v, want %q", got, err, test.want)
			}
		})
	}
}

func TestRecordsThatCannotBeRead(t *testing.T) {
	for _, test := range []errorCase{
		{"a short row", lines("id,de", "a,1", "b"), expected{code: problem.InvalidRecord, line: 3}},
		{"a long row", lines("id,de", "a,0,5"), expected{code: problem.InvalidRecord, line: 2}},
		{"JSON that breaks off", `{"results": [`, expected{problem.DamagedFile, 1, option.Format}},
		{"Parquet", "PAR1", expected{code: problem.UnsupportedFile}},
	} {
		t.Run(test.name, func(t *testing.T) {
			_, err := recordsOf(test.stored)
			test.want.checkError(t, err)
		})
	}
}

func TestAMissingFileIsAnError(t *testing.T) {
	path := filepath.Join(t.TempDir(), "absent.csv")
	if _, err := Open(path, Options{}); !problem.Has(err, problem.MissingFile) {
		t.Errorf("Open gives %v", err)
	}
	if _, err := ReadRecords(path, Options{}); !problem.Has(err, problem.MissingFile) {
		t.Errorf("ReadRecords gives %v", err)
	}
}

func TestTheNumbersOfARecord(t *testing.T) {
	records, err := recordsOf(lines("R;empty;word;huge", "-0,5;;high;1e999"))
	must(t, err)
	record := records[0]
	names := []string{"empty", "huge", "r", "word"}
	if !slices.Equal(record.Names(), names) || !record.Has("empty") || record.Has("de") {
		t.Errorf("the names are %v", record.Names())
	}
	for name, want := range map[string]float64{"r": -0.5, "empty": math.NaN(), "absent": math.NaN()} {
		if got, err := record.Number(name); err != nil || !sameBits([]float64{got}, []float64{want}) {
			t.Errorf("%s is %v, with %v", name, got, err)
		}
	}
	for _, name := range []string{"word", "huge"} {
		_, err := record.Number(name)
		expected{code: problem.InvalidRecord, line: 2}.checkError(t, err)
	}
}
