package memory

// valueBytes is the size of one value or one time.
const valueBytes = 8

// PerRow is the memory that some work takes for each row of a series, beyond the series itself.
// The figures were measured on three million rows, and then rounded up.
type PerRow int

// The steps of pairing.
const (
	CopyOfPair     PerRow = 3 * valueBytes            // the times, sim and obs
	SharedTimes    PerRow = CopyOfPair + 2*valueBytes // keeping only the times that all runs of a comparison have
	JoinOnTimes    PerRow = 88
	LongIntervals  PerRow = 12 // resampling to a day or more
	ShortIntervals PerRow = 56 // resampling to less than a day
)

// The work of the commands.
const (
	Groups          PerRow = 40 // splitting a pair by year, season or month
	Baseline        PerRow = 12
	BootstrapSample PerRow = 24
	Diagnosis       PerRow = 60 // the Diagnostic Efficiency
	Storms          PerRow = 36
	Figure          PerRow = 56
	Report          PerRow = 170
)

// Copies returns the memory for so many columns that are as long as the series.
func Copies(columns float64) PerRow { return PerRow(columns * valueBytes) }

// Bytes returns the memory for so many rows.
func (p PerRow) Bytes(rows int) int { return int(p) * rows }

// ForColumns returns the bytes of a table of values and times.
func ForColumns(columns, rows int) int { return valueBytes * columns * rows }

// ForStations returns the bytes that the ids and places of so many stations take.
func ForStations(count int) int { return 200 * count }

// ForResults returns the bytes that so many results take until they are written.
func ForResults(count int) int { return 2000 * count }

// ForWorkbook returns the bytes that the cells of a workbook take, from the size of its unpacked XML.
func ForWorkbook(unpackedBytes int) int { return 3 * unpackedBytes }

// ForCoordinates returns the bytes that times, coordinates or ids take while they are converted, sorted and kept.
func ForCoordinates(storedBytes, count int) int { return 6 * max(storedBytes, valueBytes*count) }

// ForChunkRuns returns the bytes of the list of chunks along one dimension of a variable.
func ForChunkRuns(chunks int) int { return 3 * valueBytes * chunks }

// ForGathering returns the bytes for reading part of a variable. Each worker holds a chunk, packed and unpacked.
func ForGathering(resultBytes, chunkBytes, workers int) int {
	return resultBytes + 2*workers*chunkBytes
}

// The size of a batch of stations. Under a memory limit it shrinks, but not below the minimum.
const (
	maxBatchBytes = 160 << 20
	minBatchBytes = 16 << 20
)

// BatchSize returns how many stations to load at a time, so that the batches are of about one size.
func BatchSize(stations, bytesEach int) int {
	total := stations * bytesEach
	batchBytes := maxBatchBytes
	if total > minBatchBytes {
		halfOfRoom := int(min(room()/2, maxBatchBytes))
		batchBytes = max(halfOfRoom, minBatchBytes)
	}
	batches := 1 + total/batchBytes
	return max(1, (stations+batches-1)/batches)
}
