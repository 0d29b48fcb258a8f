// Package output writes the results of a command, and puts them into files whole or not at all.
//
// Every command describes its outcome as a Document: a list of metrics, and a list of results with one value
// for each metric. Write turns a Document into one of the formats:
//
//   - For people: tables for a terminal (table.go) and Markdown (markdown.go). Both take their cells from
//     columns.go and their footnotes from notes.go. Numbers are rounded, and an undefined one is "n/a".
//   - For programs: JSON and JSON Lines (json.go), CSV (csv.go) and bare values (values.go).
//     Numbers keep their full precision, and the columns follow from the options. Only the stations of a NetCDF
//     file, and the intervals of a comparison, add columns that depend on the data.
//
// A Comparison adds a verdict, the gains of each run, and a row for each run and metric over all stations.
//
// A result may also have rows of details, such as its storms. There can be millions of them, so they come
// as an iterator, and no format keeps them all in memory.
//
// Names come from users' files, so each format escapes what could be harmful in it: control characters in
// a terminal, formulas in a spreadsheet, and markup in Markdown.
//
// Page and Object are the building blocks for text and for JSON. Commands without results use them directly.
package output
