package diag

// Term names one field of Terms, for output and for reading it back.
type Term struct {
	Name  string
	Title string
	Ideal string                // empty if no value is the best
	Whole bool                  // the value is always a whole number
	Of    func(*Terms) *float64 // returns the field
}

// TermList holds every term in the order of the output.
var TermList = []Term{
	{
		Name:  "de",
		Title: "Diagnostic Efficiency",
		Ideal: "0",
		Of:    func(t *Terms) *float64 { return &t.DE },
	},
	{
		Name:  "brel_mean",
		Title: "Constant error: mean relative bias",
		Ideal: "0",
		Of:    func(t *Terms) *float64 { return &t.BrelMean },
	},
	{
		Name:  "b_area",
		Title: "Dynamic error: area of the residual bias",
		Ideal: "0",
		Of:    func(t *Terms) *float64 { return &t.BArea },
	},
	{
		Name:  "r",
		Title: "Timing: correlation",
		Ideal: "1",
		Of:    func(t *Terms) *float64 { return &t.R },
	},
	{
		Name:  "b_dir",
		Title: "Direction: high flows over (-1) or under (1)",
		Ideal: "0",
		Whole: true,
		Of:    func(t *Terms) *float64 { return &t.BDir },
	},
	{
		Name:  "b_slope",
		Title: "Dynamic error with its direction",
		Ideal: "0",
		Of:    func(t *Terms) *float64 { return &t.BSlope },
	},
	{
		Name:  "phi",
		Title: "Angle in the polar plot, in radians",
		Of:    func(t *Terms) *float64 { return &t.Phi },
	},
	{
		Name:  "b_hf",
		Title: "Bias of the high flows",
		Ideal: "0",
		Of:    func(t *Terms) *float64 { return &t.BHigh },
	},
	{
		Name:  "b_lf",
		Title: "Bias of the low flows",
		Ideal: "0",
		Of:    func(t *Terms) *float64 { return &t.BLow },
	},
	{
		Name:  "b_tot",
		Title: "Total absolute bias",
		Ideal: "0",
		Of:    func(t *Terms) *float64 { return &t.BTotal },
	},
	{
		Name:  "err_hf",
		Title: "Share of the high flows in the bias",
		Of:    func(t *Terms) *float64 { return &t.ErrHigh },
	},
	{
		Name:  "err_lf",
		Title: "Share of the low flows in the bias",
		Of:    func(t *Terms) *float64 { return &t.ErrLow },
	},
}
