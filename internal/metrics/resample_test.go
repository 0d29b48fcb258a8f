package metrics

import (
	"slices"
	"testing"

	"pgregory.net/rapid"

	"hydroeval/internal/series"
)

func TestFollowsFromSums(t *testing.T) {
	tests := []struct {
		text string
		want bool
	}{
		{"nse", true},
		{"dmod", true},
		{"dmod:j=2", false},
		{"spearman_r", false},
	}
	for _, test := range tests {
		t.Run(test.text, func(t *testing.T) {
			if got := parse(t, test.text)[0].FollowsFromSums(); got != test.want {
				t.Errorf("got %v", got)
			}
		})
	}
}

func TestSumsGiveWhatRowsGive(t *testing.T) {
	requests := parse(t, "all", "nse:ref=3", "lm_index:ref=9", "d1_p:ref=0.1")
	requests = slices.DeleteFunc(requests, func(r Request) bool { return !r.FollowsFromSums() })
	rapid.Check(t, func(t *rapid.T) {
		sim, obs := drawFlows(t)
		offset := rapid.SampledFrom([]float64{0, -3, 1000}).Draw(t, "offset")
		for i := range obs {
			sim[i] += offset
			obs[i] += offset
		}
		// The first two years are constant, and some resamples draw only those.
		copy(obs, slices.Repeat([]float64{0.1}, 80))
		whole := timed(sim, obs)
		years := whole.yearSpans()
		lastYear := rapid.SampledFrom([]int{1, len(years) - 1}).Draw(t, "last year")
		picks := rapid.SliceOfN(rapid.IntRange(0, lastYear), 5, 9).Draw(t, "picks")

		resampler := Resampler{Blocks: NewBlocks(whole, years), Picks: picks}
		for _, request := range requests {
			got := request.Value(resampler.Sums())
			want := request.Value(resampler.Rows())
			if !isClose(got, want, 1e-9) {
				t.Fatalf("%s = %v on sums, but %v on rows", request.Label, got, want)
			}
		}
	})
}

func TestRowsJoinTheDrawnBlocks(t *testing.T) {
	const day = series.Day
	times := []int64{0, day, 2 * day, 10 * day, 11 * day, 13 * day}
	whole := sampleAt([]float64{2, 4, 6, 8, 10, 6}, oneTo(6), times, 1)
	blocks := NewBlocks(whole, []series.Span{{First: 0, End: 3}, {First: 3, End: 6}})
	resampler := Resampler{Blocks: blocks, Picks: []int{1, 0, 1}}
	resample := resampler.Rows()

	if want := []float64{4, 5, 6, 1, 2, 3, 4, 5, 6}; !slices.Equal(resample.Obs, want) {
		t.Errorf("obs is %v, want %v", resample.Obs, want)
	}
	// The gap within the second block stays, and the gap between the blocks goes.
	if got, want := resample.grid().Places, []int64{0, 1, 3, 4, 5, 6, 7, 8, 10}; !slices.Equal(got, want) {
		t.Errorf("the steps are %v, want %v", got, want)
	}
	// Each drawn block counts as a year.
	checkValue(t, resample, "apfb", (10.0+6+10)/(6+3+6)-1)
}
