package polar

import (
	"slices"
	"testing"

	"hydroeval/internal/batch/batchtest"
	"hydroeval/internal/command"
	"hydroeval/internal/plot"
	"hydroeval/internal/problem"
)

func taylorOf(t *testing.T, outcome *command.Outcome[Result], err error) plot.Taylor {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
	figure, err := TaylorFigure(outcome, command.Labelling{})
	if err != nil {
		t.Fatal(err)
	}
	return figure.(plot.Taylor)
}

func TestTheTaylorDiagramIsNormalisedForSeveralStations(t *testing.T) {
	// The standard deviations are 2 for obs, 6 for sim_a and 2 for sim_b. sim_c has no correlation.
	const gauge = "obs,sim_a,sim_b,sim_c\n1,3,5,1\n3,9,3,1\n5,15,1,1\n"
	outcome, err := NewOfTaylor(calendar).Run(t.Context(), batchtest.Plan(t, gauge))
	one := taylorOf(t, outcome, err)
	want := []plot.TaylorPoint{{Run: 0, Std: 6, R: 1}, {Run: 1, Std: 2, R: -1}}
	if one.IsNormalised || one.ObsStd != 2 || !slices.Equal(one.Points, want) || len(one.Notes) != 1 {
		t.Errorf("one station gives %+v", one)
	}

	outcome, err = NewOfTaylor(calendar).Run(t.Context(), batchtest.Plan(t, gauge, "obs,sim_a\n10,5\n30,15\n50,25\n"))
	two := taylorOf(t, outcome, err)
	first, last := two.Points[0], two.Points[2]
	if !two.IsNormalised || two.ObsStd != 1 || first.Std != 3 || last.Std != 0.5 || last.Run != 0 {
		t.Errorf("two stations give %+v", two)
	}
}

func TestStoredTermsWithoutTheObservedDeviationAreNormalised(t *testing.T) {
	outcome, err := fromText(NewOfTaylor(calendar), "name,r,alpha\nold,0.5,1.2\n")
	got := taylorOf(t, outcome, err)
	if !got.IsNormalised || !slices.Equal(got.Points, []plot.TaylorPoint{{Name: "old", Std: 1.2, R: 0.5}}) {
		t.Errorf("got %+v", got)
	}
}

func TestAStoredDeviationOfZeroIsRefused(t *testing.T) {
	if _, err := fromText(NewOfTaylor(calendar), "r,alpha,obs_std\n0.5,1,0\n"); !problem.Has(err, problem.BadTerms) {
		t.Errorf("got %v", err)
	}
}
