package problem

// Code names a kind of problem. It stays the same when the sentence is reworded.
// The codes stand in the files codes_*.go, by the step that finds them.
type Code string

// The codes that several steps share.
const (
	// Other is an error that did not come as a Problem, such as one of the operating system.
	Other Code = "other"
	// DamagedFile is a file that is cut short, or whose bytes break the rules of its format.
	DamagedFile Code = "damaged-file"
	// UnsupportedFile is a sound file of a kind, or with a feature, that is not read.
	UnsupportedFile Code = "unsupported-file"
	// MissingFile is a name or a pattern that fits no file.
	MissingFile Code = "missing-file"
	// TooLarge is an input that is past one of the program's limits.
	TooLarge Code = "too-large"
	// OutOfMemory is work that does not fit into the memory limit of the process.
	OutOfMemory Code = "out-of-memory"
	// FigureTooLarge is a figure whose size in pixels is past the limit.
	FigureTooLarge Code = "figure-too-large"
	// NoRows is a file without any row of data.
	NoRows Code = "no-rows"
	// UnknownColumn is a name that the user gave, and that no column has.
	UnknownColumn Code = "unknown-column"
	// NoTimeColumn is a file without times, where times are needed.
	NoTimeColumn Code = "no-time-column"
	// SeveralTimeColumns warns that more than one column holds times, and that the first is used.
	SeveralTimeColumns Code = "several-time-columns"
	// RowsWithoutTime warns of rows that are left out because they have no time.
	RowsWithoutTime Code = "rows-without-time"
	// TextColumn is a column that should hold numbers, but holds mostly text.
	TextColumn Code = "text-column"
	// OptionDoesNotApply is an option that means nothing for this file, such as a time format for NetCDF.
	OptionDoesNotApply Code = "option-does-not-apply"
	// SeveralPlaces is a variable with a further dimension, along which the user has to pick a place.
	SeveralPlaces Code = "several-places"
	// PooledStations is a column that names several stations, although it is not the station column.
	PooledStations Code = "pooled-stations"
	// NoCommonTime is a simulation that shares no time with its observations.
	NoCommonTime Code = "no-common-time"
	// NotFiniteAfterTransform warns of values that are dropped because the transform is undefined for them.
	NotFiniteAfterTransform Code = "not-finite-after-transform"
)
