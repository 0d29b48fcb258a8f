package table

import "sort"

// recordFile is one of the files of a record.
type recordFile struct {
	name     string
	firstRow int               // among the rows of the record, before they are sorted
	line     func(row int) int // for a row of this file's own table; nil if the format has no lines
	timeFacts
}

func (f recordFile) hasOpenDates() bool { return f.openDates != nil }

// recordFiles is the files of a record, in the order in which they were added.
type recordFiles []recordFile

// fileAt returns the index of the file that holds a row of the record.
func (files recordFiles) fileAt(row int) int {
	return sort.Search(len(files), func(i int) bool { return files[i].firstRow > row }) - 1
}

// lineAt returns the line that a row of the record has in its file, or 0.
func (files recordFiles) lineAt(row int) int {
	file := files[files.fileAt(row)]
	if file.line == nil {
		return 0
	}
	return file.line(row - file.firstRow)
}

func (files recordFiles) names() []string {
	names := make([]string, len(files))
	for i, file := range files {
		names[i] = file.name
	}
	return names
}

// LineOf returns the line of the file that a row came from, or 0 if the format has no lines.
func (f *Frame) LineOf(row int) int {
	if f.line == nil {
		return 0
	}
	return f.line(row)
}

// FileOf returns the index of the file that a row came from. It is 0 unless the frame is that of several files.
func (f *Frame) FileOf(row int) int {
	if f.file == nil {
		return 0
	}
	return f.file(row)
}

// placeOf returns the file and the line of a row. name is that of the whole table.
func (f *Frame) placeOf(row int, name string) (file string, line int) {
	if f.file == nil {
		return name, f.LineOf(row)
	}
	return f.files[f.file(row)], f.LineOf(row)
}
