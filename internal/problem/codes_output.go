package problem

// The codes of writing results and figures to files.
const (
	// OutputIsFolder is an output path that names a folder instead of a file.
	OutputIsFolder Code = "output-is-folder"
	// MissingOutputFolder is an output path in a folder that does not exist.
	MissingOutputFolder Code = "missing-output-folder"
	// CannotWrite is an output that the operating system refuses, for example because the disk is full.
	CannotWrite Code = "cannot-write"
)
