// Package metrics holds the goodness-of-fit formulas, and the catalogue that names and describes them.
//
// A Metric is an entry of the catalogue. Parse turns a text such as "dmod:j=1.5" into a Request, which is a metric
// with the values of its parameters. A Request is computed on a Sample:
//
//	requests, err := metrics.Parse([]string{"nse", "dmod:j=1.5"})
//	sample := metrics.NewSample(pair, startMonth)
//	value, cause := requests[0].Compute(sample)
//
// A Sample caches what several metrics share, such as the moments and the sorted series. For the bootstrap, Blocks
// cuts a Sample into blocks, and a Resampler makes new Samples from them.
//
// # Formulas
//
// In the formulas, s is simulated, o is observed and e = s − o. A bar is a mean, σ is the sample standard deviation,
// and n is the number of pairs. A formula does not check its input. Where the metric is undefined, it returns a
// value that is not finite, and the causes of its entry then find the reason.
//
// # Adding a metric
//
// Each family has a file, with its entries at the top and their formulas below. Add an entry and a formula there.
// Help, completion, figures, the bootstrap and the memory estimate all read the entry, and the tests check its
// range, its ideal, UnitFree, its causes, fromSums and whether it needs copies.
package metrics
