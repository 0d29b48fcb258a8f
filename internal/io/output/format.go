package output

import (
	"bufio"
	"cmp"
	"io"
	"path/filepath"
	"strings"
)

// Format is a way to write a Document.
type Format string

// The formats.
const (
	Table     Format = "table"
	JSON      Format = "json"
	JSONLines Format = "jsonl"
	CSV       Format = "csv"
	Markdown  Format = "markdown"
	Values    Format = "value"
)

// Formats lists the formats.
var Formats = []Format{Table, JSON, JSONLines, CSV, Markdown, Values}

// FormatOf returns the format that a file's extension stands for, or "".
func FormatOf(path string) Format {
	return map[string]Format{
		".json": JSON, ".jsonl": JSONLines, ".ndjson": JSONLines, ".csv": CSV, ".md": Markdown, ".markdown": Markdown, ".txt": Table,
	}[strings.ToLower(filepath.Ext(path))]
}

// Style says how to write a Document.
type Style struct {
	Format Format
	Digits int // 0 is DefaultDigits in tables, and full precision in bare values
	Width  int // of the terminal; 0 if there is none
}

// Write writes a document. The rows of its details are streamed, as they may be millions.
func Write(to io.Writer, d *Document, style Style) error {
	out := bufio.NewWriterSize(to, 32<<10)
	var err error
	digits := cmp.Or(style.Digits, DefaultDigits)
	switch {
	case style.Format == JSON:
		err = d.object().writeLine(out, "  ")
	case len(d.Results) == 0:
	case style.Format == JSONLines:
		err = d.writeLines(out)
	case style.Format == CSV:
		err = d.writeCSV(out)
	case style.Format == Values:
		d.writeValues(out, style.Digits)
	case style.Format == Markdown:
		d.writeMarkdown(out, digits)
	default:
		err = d.writeTables(out, &Page{Width: style.Width}, digits)
	}
	return cmp.Or(out.Flush(), err)
}
