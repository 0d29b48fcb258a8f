// Package notation parses one number or one time from its text.
//
// It sees a single cell, and some cells have two meanings: 1,234 may have decimals or thousands, and
// 03/02/2001 may be in February or in March. The result then says so, in a [Marking] or in [Stamp.HasAmbiguousOrder].
// The caller decides, since it sees the whole column.
//
// The parsers run for every cell that the fast paths of the readers do not take, so they do not allocate.
// They report failure with a boolean. The other results mean nothing then.
//
// # Where a new format goes
//
// Add the format in the place below, and a sample to the table in the test file for that place.
//
//	To read a new ...                          add to
//	thousands mark                             groupSeparators, in marking.go
//	word for a missing value                   MissingWords, in missing.go
//	date that needs no format                  scanner.date, in date.go
//	name of a month                            monthNames, in month.go
//	time of day                                scanner.clock, in clock.go
//	name of a zone                             zoneMinutes, in zone.go
//	directive such as %j                       directives and patternFields.take, in pattern.go
//	format that turns any number into a time   TimeFormat.IsNumeric and TimeFormat.Parse, in timeformat.go
//	unit in "days since 2011-03-10"            unitOfTime, in since.go
//
// A time that is spread over several columns is found by package layout.
package notation
