package output

import (
	"bytes"
	"encoding/json"
	"math"
	"strings"
	"testing"

	"hydroeval/internal/option"
	"hydroeval/internal/problem"
)

func TestJSONLinesHaveTheirKeysInOrder(t *testing.T) {
	wantText(t, write(t, withSummary(oneRun()), Style{Format: JSONLines}), lines(
		`{"file":"q.csv","sim":"a","obs":"obs","n":10,"dropped":2,"start":"2001","end":"2002","unit":"mm",`+
			`"metrics":{"nse":0.123456,"bias":null},"undefined":{"bias":"obs is 0"},`+
			`"notes":[],"warnings":[],"warning_codes":[]}`,
		`{"summary":{"nse":{"count":2,"min":1,"p25":2,"median":3,"mean":4,"p75":5,"max":6}}}`))
}

// fullDocument has every member that is optional.
func fullDocument() *Document {
	epsilon := 0.5
	d := withSummary(withEvents(withExtras(twoRuns()), 2))
	d.HasQuantile = true
	d.Namer = func(setting option.Setting) string { return strings.ToUpper(string(setting.Option)) }
	d.Errors = []Failure{{File: "x.csv", Problem: problem.New(problem.NoRows, "is empty").In("x.csv")}}
	r := &d.Results[0]
	r.Quantile = 0.99
	r.End = ""
	r.Name = "Rhine"
	r.Epsilon = &epsilon
	r.Diagnosis = []string{"timing"}
	r.Sentence = "Late."
	r.Notes = []string{"shifted"}
	r.FileNote = "cut"
	r.Warnings = []problem.Problem{problem.New(problem.TextColumn, "odd").Fix("set {}", option.Unit)}
	return d
}

func TestOptionalMembers(t *testing.T) {
	var compact bytes.Buffer
	if err := json.Compact(&compact, []byte(write(t, fullDocument(), Style{Format: JSON}))); err != nil {
		t.Fatal(err)
	}
	parts := map[string]string{
		"command":   `{"command":"stats","results":[{`,
		"quantile":  `"obs":"obs","quantile":0.99,`,
		"input":     `"end":null,"name":"Rhine","unit":"mm","epsilon":0.5,`,
		"intervals": `"intervals":{"nse":{"low":0.1,"high":0.2,"se":0.03}},`,
		"baseline": `"baseline":{"name":"mean","metrics":{"nse":-1},"skill":{"nse":0.5},"p_better":{"nse":0.999},` +
			`"undefined":{}},`,
		"diagnosis":  `"diagnosis":["timing"],"summary":"Late.",`,
		"details":    `"events":[{"time":"1 May","peak":-1.5},{"time":null,"peak":null}],`,
		"no details": `"events":[],`,
		"messages":   `"notes":["shifted","cut"],"warnings":["odd; set UNIT"]`,
		"errors":     `"errors":[{"file":"x.csv","message":"x.csv: is empty"}],"summary":{`,
	}
	for name, part := range parts {
		t.Run(name, func(t *testing.T) { wantPart(t, compact.String(), part) })
	}
}

func TestJSONIsIndentedAsEncodingJSONDoesIt(t *testing.T) {
	got := write(t, fullDocument(), Style{Format: JSON})
	var want bytes.Buffer
	if err := json.Indent(&want, []byte(got), "", "  "); err != nil {
		t.Fatal(err)
	}
	wantText(t, got, want.String())
}

func TestJSONIsWrittenEvenWithoutResults(t *testing.T) {
	wantText(t, write(t, &Document{Command: "de"}, Style{Format: JSON}),
		lines(`{`, `  "command": "de",`, `  "results": [],`, `  "errors": []`, `}`))
}

func TestAnObjectKeepsItsOrderInsideOtherValues(t *testing.T) {
	var o Object
	o.Add("z", math.Inf(1))
	o.Add("a", "<")
	var out strings.Builder
	if err := WriteJSON(&out, []Object{o}); err != nil {
		t.Fatal(err)
	}
	wantText(t, out.String(), lines(`[`, `  {`, `    "z": null,`, `    "a": "<"`, `  }`, `]`))

	o.Add("impossible", func() {})
	if err := WriteJSON(&out, o); err == nil {
		t.Error("a function was written as JSON")
	}
}
