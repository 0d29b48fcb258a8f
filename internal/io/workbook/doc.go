// Package workbook reads a sheet of an .xlsx workbook.
//
// A workbook is a zip archive of XML parts, as ECMA-376 describes it. One part lists the sheets, one holds the
// texts that cells share, one holds the styles, and each sheet is a part of its own. Reading takes four steps:
//
//  1. archive.go and parts.go check the size of the archive, and read what the sheets share into a book.
//  2. choose.go picks the sheet that the user named, or else the one that looks most like a table of series.
//  3. scan.go reads the cells of that sheet into memory. formulas.go and merged.go then correct some of them.
//  4. typed.go hands the rows to the packages layout and rows, which treat them like the lines of a text file.
//
// A number is taken as it is stored, not as it is shown. A date is stored as a number of days,
// so only the style of its cell tells it from any other number.
package workbook
