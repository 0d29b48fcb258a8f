package problem

// The problems that single commands find.
const (
	// MeanNearZero warns of metrics that divide by the observed mean, where that mean is near zero.
	MeanNearZero Code = "mean-near-zero"
	// KGEOnLogs warns that a KGE of logarithms depends on the unit of the data.
	KGEOnLogs Code = "kge-on-logs"
	// ShortClimatology warns that the record is so short that its climatology mostly repeats the observations.
	ShortClimatology Code = "short-climatology"
	// IncompleteYears warns of years with so few values that their real peak may be missing.
	IncompleteYears Code = "incomplete-years"
	// MixedUnitsInSummary warns of a summary of a metric such as the RMSE over results in different units.
	MixedUnitsInSummary Code = "mixed-units-in-summary"
	// NotDrawn warns of a run that a figure leaves out, because its score is undefined.
	NotDrawn Code = "not-drawn"
	// NothingToDraw is a figure in which the score of every run is undefined.
	NothingToDraw Code = "nothing-to-draw"
	// BadTerms is a file of stored terms that lacks a column, or that holds an impossible value.
	BadTerms Code = "bad-terms"
	// BadGate is a condition on the results that cannot be parsed, or that names a value which is not computed.
	BadGate Code = "bad-gate"
)
