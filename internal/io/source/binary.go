package source

import (
	"bytes"

	"hydroeval/internal/numeric"
	"hydroeval/internal/option"
	"hydroeval/internal/problem"
)

// The first bytes of packed files.
const (
	gzipMagic = "\x1f\x8b"
	zipMagic  = "PK\x03\x04"
)

// binaryFormat is a format that users may give where text is expected.
type binaryFormat struct {
	magic string // its first bytes
	name  string
	fix   problem.Fix
}

var (
	// NetCDF and Parquet have readers, but not within gzip, and not as a list of files or stations.
	giveAsSeries = problem.NewFix("give it unpacked, as FILE or with {}", option.ObsFile)
	unpackFirst  = problem.NewFix("unpack it first")
)

var binaryFormats = []binaryFormat{
	{"\x89HDF", "NetCDF-4", giveAsSeries},
	{"CDF\x01", "NetCDF", giveAsSeries},
	{"CDF\x02", "NetCDF", giveAsSeries},
	{"PAR1", "Parquet", giveAsSeries},
	{"\x0e\x03\x13\x01", "HDF4", problem.NewFix("convert it to NetCDF")},
	{"\xd0\xcf\x11\xe0", "an old or encrypted workbook", problem.NewFix("save it as .xlsx or CSV")},
	{"%PDF-", "PDF", problem.NewFix("export the series as CSV")},
	{"\xfd7zXZ", "xz", unpackFirst},
	{"\x28\xb5\x2f\xfd", "zstd", unpackFirst},
	{gzipMagic, "gzip within gzip", unpackFirst},
	{zipMagic, "zip within gzip", unpackFirst},
}

func findBinaryFormat(head []byte) (binaryFormat, bool) {
	for _, format := range binaryFormats {
		if bytes.HasPrefix(head, []byte(format.magic)) {
			return format, true
		}
	}
	return binaryFormat{}, false
}

// checkIsText refuses a file whose first bytes are binary data. Text in another encoding can look like that,
// so the caller passes a fix for the encoding.
func checkIsText(head []byte, encodingFix problem.Fix) error {
	if format, isKnown := findBinaryFormat(head); isKnown {
		return problem.New(problem.UnsupportedFile, "is a binary file (%s), not text", format.name).
			WithFixes(format.fix)
	}
	const maxStrayControls = 2
	controls := numeric.Count(head, isBinaryControl)
	if controls > maxStrayControls && isFrequent(controls, head) {
		return problem.New(problem.UnsupportedFile, "is a binary file, not text").
			Fix("export the series as CSV").
			WithFixes(encodingFix)
	}
	return nil
}

// isBinaryControl reports a control character that text does not use.
// Text uses tabs and line ends, the end-of-file mark of DOS, and the escape character that follows it.
func isBinaryControl(b byte) bool {
	const dosEndOfFile = 0x1a
	isWhiteSpace := b >= '\t' && b <= '\r'
	return b < dosEndOfFile && !isWhiteSpace
}

// isFrequent reports whether a count of bytes is more than 4% of the head, which is too many for an accident.
func isFrequent(count int, head []byte) bool { return count > len(head)/25 }
