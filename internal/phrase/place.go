package phrase

import (
	"errors"
	"fmt"
)

// At words a message as "file:line: text", or "file: text" for line 0.
func At(file string, line int, format string, args ...any) string {
	if line > 0 {
		file = fmt.Sprintf("%s:%d", file, line)
	}
	return file + ": " + fmt.Sprintf(format, args...)
}

// ErrorAt is At as an error.
func ErrorAt(file string, line int, format string, args ...any) error {
	return errors.New(At(file, line, format, args...))
}
