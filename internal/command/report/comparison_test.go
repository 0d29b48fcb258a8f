package report

import (
	"strings"
	"testing"

	"hydroeval/internal/batch"
	"hydroeval/internal/batch/batchtest"
)

func pageOf(t *testing.T, plan batch.Plan) string {
	t.Helper()
	c := newCommand()
	outcome, err := c.Run(t.Context(), plan)
	if err != nil {
		t.Fatal(err)
	}
	var page strings.Builder
	if err := c.Write(t.Context(), &page, outcome); err != nil {
		t.Fatal(err)
	}
	return page.String()
}

// On all its days, sim_a has an NSE of 1 − 100/38.75 and loses. On the days that sim_b has too, it is perfect.
const withAGap = "obs,sim_a,sim_b\n1,1,2\n2,2,3\n3,3,4\n9,19,\n"

func TestThePageComparesRunsOnTheSameTimes(t *testing.T) {
	piped := batch.Plan{Files: []string{"-"}}
	piped.Sim.Stdin = strings.NewReader(withAGap)
	for _, plan := range []batch.Plan{batchtest.Plan(t, withAGap), piped} {
		page := pageOf(t, plan)
		const verdict = "sim_b is worse than sim_a in NSE (-0.500 against 1.00)"
		for _, want := range []string{verdict, "left out 1 time step", "−1.58"} {
			if !strings.Contains(page, want) {
				t.Errorf("the page of %s lacks %q", plan.Files, want)
			}
		}
		if strings.Contains(page, "<h2>Summary") || strings.Contains(page, "<h2>Distributions") {
			t.Error("two results have quartiles")
		}
	}
}

func TestThePageSaysWhyItDoesNotCompare(t *testing.T) {
	page := pageOf(t, batchtest.Plan(t, "obs,sim_a,sim_b\n1,1,\n2,3,\n3,,4\n4,,4\n"))
	if !strings.Contains(page, "not compared with each other") || !strings.Contains(page, "no time in common") {
		t.Error("the page gives no reason")
	}
}
