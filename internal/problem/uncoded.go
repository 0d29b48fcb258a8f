package problem

// At returns a problem that has no code of its own, at a line of a file.
func At(file string, line int, format string, args ...any) Problem {
	return New(Other, format, args...).At(file, line)
}

// ErrorAt is At as an error.
func ErrorAt(file string, line int, format string, args ...any) error {
	return At(file, line, format, args...)
}
