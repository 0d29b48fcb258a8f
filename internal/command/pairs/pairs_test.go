package pairs

import (
	"strings"
	"testing"

	"hydroeval/internal/batch/batchtest"
)

func TestWritesWhatWouldBeScored(t *testing.T) {
	plan := batchtest.Plan(t,
		"date,obs,sim\n2001-01-01,1,2\n2001-01-02,,4\n2001-01-03,5,6\n",
		"date,obs,sim\n2002-01-01,7,8\n2002-01-02,9,10\n")
	plan.Jobs = 1 // so that the second file would take the memory of the first
	plan.Recipe.Sim.Offset = new(0.5)
	outcome, err := Command{}.Run(t.Context(), plan)
	if err != nil {
		t.Fatal(err)
	}
	var got strings.Builder
	if err := Write(&got, outcome); err != nil {
		t.Fatal(err)
	}
	const want = `series,time,obs,sim
run1.csv,2001-01-01,1,2.5
run1.csv,2001-01-03,5,6.5
run2.csv,2002-01-01,7,8.5
run2.csv,2002-01-02,9,10.5
`
	if got.String() != want {
		t.Errorf("got\n%s", got.String())
	}
}

func TestAmbiguousDatesAreNotWritten(t *testing.T) {
	plan := batchtest.Plan(t, "date,obs,sim\n01/02/2001,1,2\n03/05/2001,3,4\n11/04/2001,5,7\n")
	if outcome, _ := (Command{}).Run(t.Context(), plan); len(outcome.Errors) != 1 {
		t.Errorf("got %+v", outcome.Results)
	}
}
