package option

import "testing"

func TestWithoutANamerSettingsAreDescribedInWords(t *testing.T) {
	tests := []struct {
		choice Choice
		want   string
	}{
		{TimeColumn, "<time column>"},
		{TimeColumn.Of(Obs), "<time column of obs>"},
		{Shift.To("-1d"), "<time shift: -1d>"},
		{Zone.Of(Sim).To("UTC"), "<time zone of sim: UTC>"},
	}
	for _, test := range tests {
		if got := Namer(nil).Name(test.choice); got != test.want {
			t.Errorf("got %q, want %q", got, test.want)
		}
	}
}

func TestANamerGetsTheWholeSetting(t *testing.T) {
	var got Setting
	namer := Namer(func(setting Setting) string {
		got = setting
		return "named"
	})
	name := namer.Name(Skip.Of(Obs).To("3"))
	if want := (Setting{Option: Skip, Side: Obs, Value: "3"}); got != want || name != "named" {
		t.Errorf("the namer got %+v and gave %q", got, name)
	}
}
