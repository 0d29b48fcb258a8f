package plot

import (
	"math"
	"slices"
	"testing"
)

func distributionOf(ideal float64, values ...float64) Distribution {
	return Distribution{Name: "NSE", Ideal: ideal, Values: [][]float64{values}}
}

func TestADistributionIsAStaircaseWithItsMedianAndIdeal(t *testing.T) {
	figure := Distributions{Curves: []string{"All"}, Metrics: []Distribution{distributionOf(90, 20, 60)}}
	d := draw(t, figure).below("Median")
	r := d.ruler(tick{20, "20"}, tick{80, "80"}, tick{0.2, "0.2"}, tick{1, "1.0"})
	r.want(t, "staircase", d.solidLines(runColours[0])[0].points,
		point{20, 0}, point{20, 0.5}, point{60, 0.5}, point{60, 1})
	r.want(t, "ideal", d.dashedLines(darkGrey)[0].points, point{90, 0}, point{90, 1})
	median := r(d.fills(runColours[0])[0].centre())
	if math.Abs(median.x-40) > 0.01 || math.Abs(median.y-0.5) > 0.01 {
		t.Errorf("the median is at %v, want (40, 0.5)", median)
	}
	d.wantNoTexts("triangle")
}

func TestOutliersDoNotSetTheAxisOfADistribution(t *testing.T) {
	nan := math.NaN()
	tests := []struct {
		name         string
		distribution Distribution
		low, high    float64
	}{
		{"one hopeless gauge", distributionOf(1, -50, 0.4, 0.5, 0.6, 0.7, 0.9), 0.4, 0.9},
		{"a poor gauge, compared with the way to the ideal", distributionOf(1, -0.3, 0.5, 0.5, 0.6, 0.6), -0.3, 0.6},
		{"the same without an ideal", distributionOf(nan, -0.3, 0.5, 0.5, 0.6, 0.6), 0.5, 0.6},
		{"too few values to tell", distributionOf(1, -50, 0.5, 0.6, 0.7), -50, 0.7},
		{"a bulk of equal values", distributionOf(nan, 0, 3, 3, 3, 9), 0, 9},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			low, high := test.distribution.rangeWithoutOutliers()
			if low != test.low || high != test.high {
				t.Errorf("got %v to %v, want %v to %v", low, high, test.low, test.high)
			}
		})
	}
}

func TestTrianglesPointToOutliers(t *testing.T) {
	metric := distributionOf(1, -50, 0.4, 0.5, 0.6, 0.7, 80)
	d := draw(t, Distributions{Curves: []string{"All"}, Metrics: []Distribution{metric}})
	d.wantTexts(outlierNote)
	triangles := d.filter(func(m mark) bool { return m.isFilled && len(m.points) == 3 })
	wantCount(t, "triangles", triangles, 2)
	// The first corner of a triangle is its tip.
	if triangles[0].points[0].x >= triangles[0].centre().x || triangles[1].points[0].x <= triangles[1].centre().x {
		t.Errorf("the triangles do not point outward: %v", triangles)
	}
}

func TestDistributionsSayWhatIsNotShown(t *testing.T) {
	figure := Distributions{Metrics: slices.Repeat([]Distribution{distributionOf(1)}, 25)}
	draw(t, figure).wantTexts("NSE (undefined)", "The first 24 of 25 metrics are shown.")
}
