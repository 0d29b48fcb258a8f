package metrics

func descriptionMetrics() []*Metric {
	entry := func(name, title, text string, compute func(*Sample) float64) *Metric {
		return &Metric{Name: name, Title: title, Formula: text, Scale: description,
			Use: "Putting errors into proportion, and checking units.", Origin: fromSeastats,
			sets: seastats, compute: plain(compute), causes: []cause{onePair}}
	}
	return []*Metric{
		entry("sim_mean", "Mean of sim", "s̄", (*Sample).simMean),
		entry("obs_mean", "Mean of obs", "ō", (*Sample).obsMean),
		entry("sim_std", "Standard deviation of sim", "σs", (*Sample).simStd),
		entry("obs_std", "Standard deviation of obs", "σo", (*Sample).obsStd),
	}
}
