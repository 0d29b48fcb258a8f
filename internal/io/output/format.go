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
	switch strings.ToLower(filepath.Ext(path)) {
	case ".txt":
		return Table
	case ".json":
		return JSON
	case ".jsonl", ".ndjson":
		return JSONLines
	case ".csv":
		return CSV
	case ".md", ".markdown":
		return Markdown
	default:
		return ""
	}
}

// Style says how to write a Document.
type Style struct {
	Format Format
	Digits int // significant digits; 0 means DefaultDigits in tables, and full precision in bare values
	Width  int // of the terminal; 0 if there is none
}

// Write writes a document. Without results it writes nothing, except in JSON, which also lists the errors.
func Write(to io.Writer, d *Document, style Style) error {
	// The buffer keeps its first error, so the formats need not check each write.
	out := bufio.NewWriterSize(to, 32<<10)
	err := d.write(out, style)
	if flushErr := out.Flush(); flushErr != nil {
		return flushErr
	}
	return err
}

func (d *Document) write(out *bufio.Writer, style Style) error {
	if style.Format == JSON {
		return d.writeJSON(out)
	}
	if len(d.Results) == 0 {
		return nil
	}
	tableDigits := cmp.Or(style.Digits, DefaultDigits)
	switch style.Format {
	case JSONLines:
		return d.writeJSONLines(out)
	case CSV:
		return d.writeCSV(out)
	case Values:
		d.writeValues(out, style.Digits)
		return nil
	case Markdown:
		d.writeMarkdown(out, tableDigits)
		return nil
	default:
		return d.writeTables(out, style.Width, tableDigits)
	}
}

// writeLine writes to a buffer, which keeps any error until it is flushed.
func writeLine(out io.StringWriter, line string) {
	_, _ = out.WriteString(line + "\n")
}
