package layout

import (
	"bytes"
	"errors"
	"strings"
	"testing"

	"hydroeval/internal/option"
	"hydroeval/internal/problem"
)

func TestFindingTheTable(t *testing.T) {
	checkSamples(t, []sampleCase{
		{
			name:     "bestShape: semicolons win over decimal commas",
			text:     "obs;sim\n1,5;2,5\n",
			columns:  "obs|sim",
			dataLine: 2,
		},
		{
			name:     "bestShape: one column",
			text:     "flow\n1.5\n2.5\n",
			columns:  "flow",
			dataLine: 2,
		},
		{
			name:     "heads: a short table outweighs metadata",
			text:     "a = 1\nb = 2\nc = 3\nobs,sim\n1,2\n",
			columns:  "obs|sim",
			dataLine: 5,
		},
		{
			name:    "winner: a date in the metadata above an empty column",
			text:    "made,2020-01-01,\na,obs,sim\nx,,1\nx,,2\nx,,3\n",
			columns: "a|obs|sim",
		},
		{
			name:     "trimColumns: delimiters at the end",
			text:     "obs,sim,\n1.5,2.5,\n",
			columns:  "obs|sim",
			dataLine: 2,
		},
		{
			name:     "lineAfter: a byte order mark",
			text:     "\ufeffobs,sim\n1,2\n",
			columns:  "obs|sim",
			dataLine: 2,
		},
		{
			name:     "lineAfter: skipped lines",
			text:     "7,8\nobs,sim\n1,2\n",
			hints:    Hints{Skip: 1},
			columns:  "obs|sim",
			dataLine: 3,
		},
		{
			name:     "DeclaredDelimiter",
			text:     "sep=:\nobs:sim\n1:2\n",
			columns:  "obs|sim",
			dataLine: 3,
		},
		{
			name:     "DeclaredDelimiter: the user's delimiter wins",
			text:     "sep=;\nobs,sim\n1,2\n",
			hints:    Hints{Delimiter: ','},
			columns:  "obs|sim",
			dataLine: 3,
		},
		{
			name:     "pcRasterNames",
			text:     "timeseries\n3\ntimestep\n41\n57\n1 1.5 2.5\n",
			columns:  "timestep|41|57",
			dataLine: 6,
		},
		{
			name:     "pcRasterNames: not one column of values",
			text:     "flow\n2\n5\n6\n7\n",
			columns:  "flow",
			dataLine: 2,
		},
		{
			name:     "run: the sample grows past a long preamble",
			text:     strings.Repeat("some words\n", 100) + "date,obs,sim\n" + strings.Repeat(twoRows, 200),
			columns:  "date=time|obs|sim",
			dataLine: 102,
		},
		{
			name:     "isSure: the probes show another table",
			text:     strings.Repeat("1,2\n", 30) + "date,obs,sim\n" + strings.Repeat(twoRows, 200),
			warnings: []problem.Code{problem.NumbersAboveTable},
			columns:  "date=time|obs|sim",
			dataLine: 32,
		},
		{
			name:     "isMetadataRun: a header below it",
			text:     "id,7\nobs,sim\n1,2\n",
			columns:  "obs|sim",
			dataLine: 3,
		},
		{
			name:     "isMetadataRun: not in concatenated files",
			text:     "date,obs,sim\n2000-12-31,1,2\ndate,obs,sim\n" + twoRows,
			columns:  "date=time|obs|sim",
			dataLine: 2,
		},
		{
			name:     "isRowOfMissing",
			text:     "obs,sim\nNA,NA\n1.5,2.5\n",
			columns:  "obs|sim",
			dataLine: 2,
		},
		{
			name:     "firstRowWithoutHeader: a short row with its date",
			text:     "2000-12-31,1.5\n" + twoRows,
			columns:  "=time||",
			dataLine: 1,
		},
		{
			name:     "firstDataRow: a stray number is not counted as the first step",
			text:     "obs,sim\n5\n1.5,2.5\n2.5,3.5\n",
			hints:    Hints{TimeFormat: "days since 2001-01-01"},
			columns:  "obs|sim",
			dataLine: 3,
		},
		{
			name:    "hasExtraValues: such a row does not make the year repeat",
			text:    "year,obs\n2001,1\n2002,2\n2002,2,5\n",
			columns: "year=year|obs",
		},
		{
			name:    "startsLikeRows: not a key and a value",
			text:    "site,obs,sim\nStation,4711\nA,1.5,2.5\nA,2.5,3.5\n",
			columns: "site|obs|sim",
		},
		{
			name:     "widened: a rare flag",
			text:     "date,obs,flag\n2001-01-01,1.5\n2001-01-02,2.5,E\n2001-01-03,2.5\n",
			columns:  "date=time|obs|flag",
			dataLine: 2,
		},
	})
}

func TestFilesWithoutATable(t *testing.T) {
	checkErrors(t, []problemCase{
		{
			name: "an empty file",
			text: "",
			code: problem.NoRows,
		},
		{
			name:     "only words",
			text:     "some words\n",
			code:     problem.NoRows,
			suggests: []option.Choice{option.Delimiter},
		},
		{
			name:     "all lines are skipped",
			text:     twoRows,
			hints:    Hints{Skip: 2},
			code:     problem.NoRows,
			suggests: []option.Choice{option.Skip},
		},
		{
			name:     "too many comments",
			text:     strings.Repeat("#\n", MaxPreamble+2) + twoRows,
			code:     problem.TooLarge,
			suggests: []option.Choice{option.Skip, option.Delimiter},
		},
		{
			name:  "too many columns",
			text:  strings.Repeat("1,", MaxColumns) + "1\n",
			hints: Hints{Delimiter: ','},
			code:  problem.TooLarge,
		},
		{
			name:     "a station column that does not exist",
			text:     "date,obs,sim\n" + twoRows,
			hints:    Hints{ID: "site"},
			code:     problem.UnknownColumn,
			line:     1,
			suggests: []option.Choice{option.IDColumn},
		},
	})
}

func TestWarningsAboutLinesThatAreLeftOut(t *testing.T) {
	checkWarnings(t, []problemCase{
		{
			name:     "warnOfSkippedData",
			text:     "date,obs,sim\n" + twoRows,
			hints:    Hints{Skip: 2},
			code:     problem.DataInSkippedLines,
			line:     2,
			suggests: []option.Choice{option.Skip, option.Skip.Of(option.Sim), option.Skip.Of(option.Obs)},
		},
		{
			name:     "warnOfNumbersAbove",
			text:     "1,2,3,4\n5,6,7\nobs,sim\n1,2\n2,3\n",
			code:     problem.NumbersAboveTable,
			line:     1,
			suggests: []option.Choice{option.Skip.To("2")},
		},
	})
}

func TestAShortStartAsksForMore(t *testing.T) {
	cases := []struct {
		name string
		rows int
		want error
	}{
		{"eleven rows may be metadata", 11, ErrNeedMore},
		{"twelve rows are a table", 12, nil},
	}
	for _, c := range cases {
		t.Run(c.name, func(t *testing.T) {
			_, err := Detect(fileName, bytes.Repeat([]byte("1,2\n"), c.rows), false, Hints{})
			if !errors.Is(err, c.want) {
				t.Errorf("got %v, want %v", err, c.want)
			}
		})
	}
}
