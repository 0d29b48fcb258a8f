// Package skill says how good a score is, and how certain.
//
// A baseline is a simple run that a model should beat, such as the observed mean. The Add functions put one into a
// pair, and Score compares the value of the model with that of the baseline.
//
// The Bootstrap gives a confidence interval for each metric. It cuts the record into blocks, usually years, and
// scores many resamples of those blocks. It draws whole blocks because the errors of nearby steps are not independent.
//
// A GainCalculator gives the gain of one run over another. At one station, the Bootstrap says how certain that gain is.
// Over many stations, SignedRankTest does.
package skill
