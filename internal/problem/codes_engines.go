package problem

// The codes of the engines: the metrics, the Diagnostic Efficiency, the storms and the bootstrap.
const (
	// UnknownMetric is a name that stands for no metric, or for several.
	UnknownMetric Code = "unknown-metric"
	// BadMetricParameter is a parameter that a metric does not have, or a value that it does not accept.
	BadMetricParameter Code = "bad-metric-parameter"
	// YearsWithoutKGE warns of years that the split KGE leaves out, because their KGE is undefined.
	YearsWithoutKGE Code = "years-without-kge"
	// ZeroFlowsInDE warns that the Diagnostic Efficiency leaves out the points where only the observation is zero.
	ZeroFlowsInDE Code = "zero-flows-in-de"
	// NegativeFlowsInDE warns of negative observations, for which the Diagnostic Efficiency is not made.
	NegativeFlowsInDE Code = "negative-flows-in-de"
	// LargestStormsMissed warns that the errors on peaks leave out some of the largest observed storms.
	LargestStormsMissed Code = "largest-storms-missed"
	// TooFewBlocks warns that the record has so few blocks that the bootstrap gives no intervals.
	TooFewBlocks Code = "too-few-blocks"
	// NarrowIntervals warns that the bootstrap has few blocks, so that its intervals are probably too narrow.
	NarrowIntervals Code = "narrow-intervals"
	// UndefinedInResamples warns of metrics whose intervals leave out the resamples in which they are undefined.
	UndefinedInResamples Code = "undefined-in-resamples"
)
