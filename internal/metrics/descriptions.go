package metrics

// descriptionMetrics describe one series alone, so they have no ideal value.
func descriptionMetrics() []*Metric {
	const use = "Putting errors into proportion, and checking units."
	return []*Metric{
		{
			Name:     "sim_mean",
			symbol:   "Mean of sim",
			Title:    "Mean of sim",
			Formula:  "s̄",
			Scale:    description,
			Use:      use,
			Origin:   fromSeastats,
			sets:     seastats,
			compute:  plain((*Sample).simMean),
			causes:   []cause{onePair},
			fromSums: always,
		},
		{
			Name:     "obs_mean",
			symbol:   "Mean of obs",
			Title:    "Mean of obs",
			Formula:  "ō",
			Scale:    description,
			Use:      use,
			Origin:   fromSeastats,
			sets:     seastats,
			compute:  plain((*Sample).obsMean),
			causes:   []cause{onePair},
			fromSums: always,
		},
		{
			Name:     "sim_std",
			symbol:   "σ of sim",
			Title:    "Standard deviation of sim",
			Formula:  "σs",
			Scale:    description,
			Use:      use,
			Origin:   fromSeastats,
			sets:     seastats,
			compute:  plain((*Sample).simStd),
			causes:   []cause{onePair},
			fromSums: always,
		},
		{
			Name:     "obs_std",
			symbol:   "σ of obs",
			Title:    "Standard deviation of obs",
			Formula:  "σo",
			Scale:    description,
			Use:      use,
			Origin:   fromSeastats,
			sets:     seastats,
			compute:  plain((*Sample).obsStd),
			causes:   []cause{onePair},
			fromSums: always,
		},
	}
}
