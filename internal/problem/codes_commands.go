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
	// RunsMixedInSummary warns of a summary over several runs at several stations.
	RunsMixedInSummary Code = "runs-mixed-in-summary"
	// MixedUnitsInPool is stations in different units, whose pairs cannot be pooled.
	MixedUnitsInPool Code = "mixed-units-in-pool"
	// UnequalPools warns of runs that are pooled over different stations or numbers of pairs.
	UnequalPools Code = "unequal-pools"
	// StationsLeftOut warns of stations at which not all runs of a comparison can be scored.
	StationsLeftOut Code = "stations-left-out"
	// OnlyReferenceScored warns of a metric that is undefined for a run, although the reference has a score.
	OnlyReferenceScored Code = "only-reference-scored"
	// BadRunNames is a name for the reference, or a list of names, that does not fit the runs.
	BadRunNames Code = "bad-run-names"
	// NoPositions is a map of stations whose positions are unknown. It is a warning if some are known.
	NoPositions Code = "no-positions"
	// TooManyMaps is a map that would need more panels than a figure has room for.
	TooManyMaps Code = "too-many-maps"
	// BadTerms is a file of stored terms that lacks a column, or that holds an impossible value.
	BadTerms Code = "bad-terms"
	// BadGate is a condition on the results that cannot be parsed, or that names a value which is not computed.
	BadGate Code = "bad-gate"
)
