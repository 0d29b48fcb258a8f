// Package series holds the types that carry values from the readers to the engines, and the calendar.
//
// A Series is one column at one station. A Case is the observed series of a station with the runs that are scored
// against it. Package pairing turns each run of a Case into a Pair, whose two columns share their rows.
//
// # Values
//
// A column is a []float64 with NaN for a missing value. Several series may share one column, so code that changes
// a column first asks a memory.Guard.
//
// # Times
//
// A time is an int64 of seconds since 1970, because time.Duration overflows on a record of three centuries.
// It is not in UTC. All times of a series are kept at one fixed offset, which is Zone.Offset. So the distance between
// two times is always the time that has passed, and the calendar needs no zone. Zone.Wall gives what the clock on the
// wall showed, which differs only if the offset changes, as it does in summer time.
package series
