package rows

import (
	"testing"

	"hydroeval/internal/io/layout"
	"hydroeval/internal/option"
	"hydroeval/internal/problem"
	"hydroeval/internal/table"
)

var tooManyValues = expected{code: problem.TooLarge, suggests: option.MaxValues}

func TestTimesAndStationsCountAsValues(t *testing.T) {
	const sample = "station,date,obs,sim\na,2001-01-01,1,2\na,2001-01-02,1,2\n" // two rows of four values
	for maxValues, want := range map[int]expected{8: {}, 7: tooManyValues} {
		rules := Rules{Hints: layout.Hints{ID: "station"}, MaxValues: maxValues}
		file{sample: sample, rules: rules}.check(t, func(_ *table.Table, err error) { want.checkError(t, err) })
	}
}

// addBlock adds a block that claims an extent. Its one record is a row or a comment.
func addBlock(store *Store, record string, extent Extent) error {
	parser := store.NewParser()
	parser.Begin(extent.Line, 1)
	parser.AnyRow([]byte(record))
	return store.Add(parser, extent)
}

const aRow, aComment = "1,2\n", "# note\n"

func TestALongFileIsCountedBeforeItIsRead(t *testing.T) {
	const maxRows, firstLine = 1000, 2
	const maxLines = maxRows + layout.MaxPreamble
	for _, test := range []struct {
		name      string
		block     Extent
		allLines  int
		isCounted bool
		want      expected
	}{
		{name: "far below the limit", block: Extent{Lines: 100, Progress: 0.25}},
		{name: "near the limit", block: Extent{Lines: 100, Progress: 0.125}, allLines: maxLines, isCounted: true},
		{
			name: "past the limit", block: Extent{Lines: 100, Progress: 0.001},
			allLines: maxLines + 1, isCounted: true, want: tooManyValues,
		},
		{name: "the last block", block: Extent{Lines: maxRows, Progress: 1}},
		{name: "endless blank lines from a pipe", block: Extent{Lines: maxLines + 1}, want: tooManyValues},
	} {
		t.Run(test.name, func(t *testing.T) {
			l := file{sample: "obs,sim\n1,2\n3,4\n"}.detect(t)
			isCounted := false
			store := NewStore(l, requestFor(l), Rules{MaxValues: 2 * maxRows}, func(int) (int, error) {
				isCounted = true
				return firstLine + test.allLines, nil
			})
			test.block.Line = firstLine
			test.want.checkError(t, addBlock(store, aRow, test.block))
			if isCounted != test.isCounted {
				t.Errorf("the file is counted: %t", isCounted)
			}
		})
	}
}

func TestTextWithoutARowHasALimit(t *testing.T) {
	l := file{sample: "obs,sim\n1,2\n3,4\n"}.detect(t)
	store := NewStore(l, requestFor(l), Rules{}, nil)
	for i, step := range []struct {
		record string
		bytes  int
		want   expected
	}{
		{aComment, MaxBytesWithoutRow, expected{}},
		{aRow, 1, expected{}}, // a row starts the count again
		{aComment, MaxBytesWithoutRow, expected{}},
		{aComment, 1, expected{code: problem.TooLarge, line: 5}},
	} {
		step.want.checkError(t, addBlock(store, step.record, Extent{Line: 2 + i, Lines: 1, Bytes: step.bytes}))
	}
}
