package htmlreport

import (
	"hydroeval/internal/diag"
	"hydroeval/internal/io/output"
	"hydroeval/internal/option"
	"hydroeval/internal/plot"
)

// Run is one result, with all that the report says about it.
type Run struct {
	output.Result
	Axis     plot.Quantity // what its values are
	Headline Headline
	Packed   *PackedPair // for the hydrograph; nil if there are no pairs

	// DE is the diagnosis of a flow. It is nil for a series around zero, and where the DE is undefined.
	DE *diag.Result
	// Shift and Storms take its place for a series around zero, as far as they apply.
	Shift  diag.Shift
	Storms *Storms
}

// Headline holds the scores that the verdict rests on. NaN is undefined.
type Headline struct {
	NSE, KGE    float64
	KGESymbol   string // which KGE that is
	PercentBias float64
	MeanError   float64
	// IsAroundZero marks a series such as a surge, for which a volume has no meaning.
	IsAroundZero bool
}

// Storms is what the command storms finds in a run.
type Storms struct {
	Scores output.Document // with one result
	Figure plot.Storms
}

// About says how the report was made.
type About struct {
	Title       string // "" leaves it to the results
	CommandLine string
	Version     string
	Config      string // the file that gave the defaults, or ""
	Transform   string // the name of the transform of the values, or ""
	Namer       option.Namer
}
