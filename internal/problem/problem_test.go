package problem

import (
	"errors"
	"io/fs"
	"slices"
	"testing"

	"hydroeval/internal/option"
)

// brackets stands for the command line, which would write flags.
func brackets(setting option.Setting) string {
	return "[" + string(setting.Side) + "|" + string(setting.Option) + "|" + setting.Value + "]"
}

func TestMessage(t *testing.T) {
	empty := New(NoRows, "has %d rows", 0)
	tests := map[string]struct {
		problem Problem
		want    string
	}{
		"no place":  {empty, "has 0 rows"},
		"a file":    {empty.In("a.csv"), "a.csv: has 0 rows"},
		"a line":    {empty.At("a.csv", 3), "a.csv:3: has 0 rows"},
		"a station": {empty.In("a.csv").AtStation("A1"), "a.csv: id A1: has 0 rows"},
		"two fixes": {
			empty.Fix("lower {}", option.Skip.Of(option.Obs)).Fix("check the file"),
			"has 0 rows; lower [obs|lines to skip|], or check the file",
		},
		"two settings in one fix": {
			empty.Fix("give {} and {}", option.Sheet.To("B"), option.Skip),
			"has 0 rows; give [|sheet|B] and [|lines to skip|]",
		},
		"a value that looks like a placeholder": {
			empty.Fix("give {} and {}", option.Sheet.To("{}"), option.Skip),
			"has 0 rows; give [|sheet|{}] and [|lines to skip|]",
		},
		"only the fixes that help": {empty.FixIf(false, "wait").FixIf(true, "check it"), "has 0 rows; check it"},
	}
	for name, test := range tests {
		if got := test.problem.Message(brackets); got != test.want {
			t.Errorf("%s: got %q, want %q", name, got, test.want)
		}
	}
}

func TestCopiesDoNotShareTheirFixes(t *testing.T) {
	base := New(NoRows, "is empty").Fix("a").Fix("b").Fix("c")
	first, second := base.Fix("first"), base.Fix("second")
	if len(base.Fixes) != 3 || first.Fixes[3].Advice != "first" || second.Fixes[3].Advice != "second" {
		t.Errorf("got %v, %v and %v", base, first, second)
	}
}

func TestAsAnError(t *testing.T) {
	var err error = New(DamagedFile, "is cut short").Because(fs.ErrInvalid)
	if !Has(err, DamagedFile) || Has(err, NoRows) || Has(nil, DamagedFile) || !errors.Is(err, fs.ErrInvalid) {
		t.Errorf("the code or the cause of %v is lost", err)
	}
	if got := From(err); got.Code != DamagedFile {
		t.Errorf("From changes the code to %s", got.Code)
	}
	other := From(fs.ErrPermission).In("a.csv")
	if other.Code != Other || other.Error() != "a.csv: permission denied" || !errors.Is(other, fs.ErrPermission) {
		t.Errorf("another error becomes %+v", other)
	}
}

func TestSuggests(t *testing.T) {
	p := New(NoRows, "is empty").Fix("check it").Fix("give {}", option.Skip.Of(option.Sim))
	if !p.Suggests(option.Skip) || p.Suggests(option.Sheet) {
		t.Errorf("wrong for %v", p)
	}
}

func TestAppendNewDropsOnlyExactRepeats(t *testing.T) {
	first := New(NoRows, "is empty").In("a.csv").Fix("give {}", option.Skip)
	different := []Problem{
		New(TooLarge, "is empty").In("a.csv").Fix("give {}", option.Skip),
		New(NoRows, "is blank").In("a.csv").Fix("give {}", option.Skip),
		New(NoRows, "is empty").In("b.csv").Fix("give {}", option.Skip),
		New(NoRows, "is empty").In("a.csv").Fix("give {}", option.Sheet),
	}
	list := AppendNew([]Problem{first}, append(different, first)...)
	if want := []Code{NoRows, TooLarge, NoRows, NoRows, NoRows}; !slices.Equal(Codes(list), want) {
		t.Errorf("got %q", Messages(list, nil))
	}
}

func TestNoMessagesAreAnEmptyList(t *testing.T) {
	if Messages(nil, nil) == nil {
		t.Error("JSON would show null")
	}
}
