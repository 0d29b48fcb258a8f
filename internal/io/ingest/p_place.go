package ingest

import (
	"errors"
	"fmt"
)

// located words a message as "file:line: text", or "file: text" for line 0.
func located(file string, line int, format string, args ...any) string {
	if line > 0 {
		file = fmt.Sprintf("%s:%d", file, line)
	}
	return file + ": " + fmt.Sprintf(format, args...)
}

func errorAt(file string, line int, format string, args ...any) error {
	return errors.New(located(file, line, format, args...))
}
