package series

// Case is the observations at one station, with every run that is scored against them.
//
// Each run has its own source, times and unit. So the type does not care whether the runs are columns of one
// file, files of their own, the members of an ensemble, or forecasts at one lead time.
type Case struct {
	Station Station
	Obs     Series
	Runs    []Run
}

// Station is the place of a Case. All its fields may be unknown.
type Station struct {
	ID   string
	Name string
	Area float64 // of the catchment, in m²; 0 if unknown
}

// Run is one simulated series of a Case.
type Run struct {
	Series
	// InOneTable says that the run and the observations are columns of one table, so their rows are pairs already.
	InOneTable bool
	// Baseline is another simulation on the rows of this run, which the run is compared with. It may be nil.
	Baseline *Series
}
