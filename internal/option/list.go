package option

// The options that choose files, columns and stations.
const (
	SimColumn    Option = "simulated column"
	ObsColumn    Option = "observed column"
	ObsFile      Option = "file of observations"
	Station      Option = "stations"
	StationTable Option = "table of stations"
)

// The options that say how a file is read. Each can be set for both sides or for one.
const (
	TimeColumn Option = "time column"
	IDColumn   Option = "station column"
	Delimiter  Option = "delimiter"
	Decimal    Option = "decimal mark"
	Encoding   Option = "encoding"
	Skip       Option = "lines to skip"
	Sheet      Option = "sheet"
	Select     Option = "place along other dimensions"
	TimeFormat Option = "time format"
	DateOrder  Option = "date order"
	Missing    Option = "marks for missing values"
	KeepCodes  Option = "keep missing-value codes"
	MaxValues  Option = "maximum number of values"
	Zone       Option = "time zone"
	Stamp      Option = "place of the time stamp"
)

// The options that make two series alike.
// Unit and Where exist for both sides and for one, and Offset and Scale only for one.
const (
	Unit             Option = "unit"
	Area             Option = "catchment area"
	Offset           Option = "offset"
	Scale            Option = "scale"
	StartMonth       Option = "first month of the year"
	Demean           Option = "subtract the means"
	Shift            Option = "time shift"
	From             Option = "start of the period"
	To               Option = "end of the period"
	Resample         Option = "resampling step"
	Aggregate        Option = "aggregation"
	ResampleCoverage Option = "minimum coverage of an interval"
	Interpolate      Option = "interpolation"
	MaxGap           Option = "longest gap"
	Where            Option = "condition"
	RemoveNegative   Option = "remove negative values"
	RemoveZero       Option = "remove zeros"
	Transform        Option = "transform"
	EpsilonType      Option = "epsilon type"
)

// The options of single commands, and of the output.
const (
	Metrics     Option = "metrics"
	By          Option = "grouping"
	Baseline    Option = "baseline"
	Bootstrap   Option = "resamples"
	Block       Option = "bootstrap block"
	MinCoverage Option = "minimum coverage of a year"
	RunNames    Option = "names of the runs"
	Reference   Option = "reference run"
	Concat      Option = "join the files"
	Match       Option = "storm matching"
	Format      Option = "output format"
	DPI         Option = "resolution"
	Width       Option = "figure width"
	Height      Option = "figure height"
)
