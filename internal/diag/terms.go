package diag

import "math"

// Term names one field of Terms, for output and for reading it back.
type Term struct {
	Name, Title, Ideal string
	Of                 func(*Terms) *float64
}

// TermList holds every term in the order of the output.
var TermList = []Term{
	{"de", "Diagnostic Efficiency", "0", func(t *Terms) *float64 { return &t.DE }},
	{"brel_mean", "Constant error: mean relative bias", "0", func(t *Terms) *float64 { return &t.BrelMean }},
	{"b_area", "Dynamic error: area of the residual bias", "0", func(t *Terms) *float64 { return &t.BArea }},
	{"r", "Timing: correlation", "1", func(t *Terms) *float64 { return &t.R }},
	{"b_dir", "Direction: high flows over (-1) or under (1)", "0", func(t *Terms) *float64 { return &t.BDir }},
	{"b_slope", "Dynamic error with its direction", "0", func(t *Terms) *float64 { return &t.BSlope }},
	{"phi", "Angle in the polar plot, in radians", "", func(t *Terms) *float64 { return &t.Phi }},
	{"b_hf", "Bias of the high flows", "0", func(t *Terms) *float64 { return &t.BHigh }},
	{"b_lf", "Bias of the low flows", "0", func(t *Terms) *float64 { return &t.BLow }},
	{"b_tot", "Total absolute bias", "0", func(t *Terms) *float64 { return &t.BTotal }},
	{"err_hf", "Share of the high flows in the bias", "", func(t *Terms) *float64 { return &t.ErrHigh }},
	{"err_lf", "Share of the low flows in the bias", "", func(t *Terms) *float64 { return &t.ErrLow }},
}

// Completed derives the terms that are NaN from the others, where it can. The shares of high and low flows default to 0.
func (t Terms) Completed() Terms {
	fill := func(term *float64, value float64) {
		if math.IsNaN(*term) {
			*term = value
		}
	}
	fill(&t.BSlope, t.BArea*t.BDir)
	fill(&t.BArea, math.Abs(t.BSlope))
	fill(&t.Phi, math.Atan2(t.BrelMean, t.BSlope))
	fill(&t.DE, math.Sqrt(t.BrelMean*t.BrelMean+t.BArea*t.BArea+(t.R-1)*(t.R-1)))
	bias := math.Sqrt(max(0, t.DE*t.DE-(t.R-1)*(t.R-1)))
	fill(&t.BrelMean, bias*math.Sin(t.Phi))
	fill(&t.BArea, math.Sqrt(max(0, bias*bias-t.BrelMean*t.BrelMean)))
	fill(&t.BDir, math.Copysign(1, math.Cos(t.Phi)))
	fill(&t.BSlope, t.BArea*t.BDir)
	if t.BTotal > 0 {
		fill(&t.ErrHigh, t.BHigh/t.BTotal)
		fill(&t.ErrLow, t.BLow/t.BTotal)
	}
	fill(&t.ErrHigh, 0)
	fill(&t.ErrLow, 0)
	return t
}
