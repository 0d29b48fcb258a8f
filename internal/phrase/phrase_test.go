package phrase

import (
	"strings"
	"testing"
)

func TestWording(t *testing.T) {
	letters := strings.Split("abcdefghijklmn", "")
	tests := map[string]struct{ got, want string }{
		"one":                {Count(1, "row"), "1 row"},
		"none":               {Count(0, "row"), "0 rows"},
		"a dozen is listed":  {List(letters[:12]), "a, b, c, d, e, f, g, h, i, j, k, l"},
		"more are counted":   {List(letters), "a, b, c, d, e, f, g, h, i, j, k, l and 2 more"},
		"quotes are escaped": {Quote("a \"b\"\n"), `"a \"b\"\n"`},
		"long text is cut":   {Quote(strings.Repeat("é", 61)), `"` + strings.Repeat("é", 60) + `…"`},
		"standard input":     {File("-"), "standard input"},
		"a path":             {File("a/b.csv"), "a/b.csv"},
		"terminal controls":  {Printable("a\x1b[31m\tb\u202ec\uffff"), "a[31m bc"},
	}
	for name, test := range tests {
		if test.got != test.want {
			t.Errorf("%s: got %q, want %q", name, test.got, test.want)
		}
	}
}

func TestClosest(t *testing.T) {
	names := []string{"area", "resample", "resample-coverage", "spearman_r", "ned", "nse", "mse", "to"}
	tests := map[string]struct{ typed, want string }{
		"a changed letter":           {"aria", "area"},
		"swapped letters":            {"nes", "nse"},
		"two mistakes in eight":      {"resampel2", "resample"},
		"letter case":                {"AREA", "area"},
		"the start of a name":        {"spear", "spearman_r"},
		"a name and more":            {"resample-interval", "resample"},
		"a word and a name":          {"subarea", "area"},
		"the first of equals":        {"xse", "nse"},
		"another word":               {"warmup", ""},
		"two mistakes in four":       {"idea", ""},
		"one mistake in two":         {"go", ""},
		"too short a start":          {"res", ""},
		"a short name is no prefix":  {"tolerance", ""},
		"three mistakes in a longer": {"rezampul2", ""},
	}
	for name, test := range tests {
		got, found := Closest(test.typed, names)
		if got != test.want || found != (test.want != "") {
			t.Errorf("%s: %q gives %q, %t", name, test.typed, got, found)
		}
	}
}

func TestDidYouMean(t *testing.T) {
	names := []string{"stats", "storms"}
	if got := DidYouMean("stat", names); got != "; did you mean stats?" {
		t.Errorf("a close name gives %q", got)
	}
	if got := DidYouMean("compute", names); got != "" {
		t.Errorf("a far name gives %q", got)
	}
}
