package main

import (
	"os"
	"path/filepath"
	"slices"

	"hydroeval/internal/io/output"
)

// checkTargets refuses to write over an input, or twice to one file. It does so before any work is done.
func checkTargets(targets []string, inputs func() []string) error {
	files := slices.DeleteFunc(slices.Clone(targets), func(path string) bool {
		return path == "" || path == standardStream || output.IsDevice(path)
	})
	for i, file := range files {
		if slices.ContainsFunc(files[:i], func(earlier string) bool { return absolute(earlier) == absolute(file) }) {
			return usagef("%s is named for both the results and a figure, or for two figures; "+
				"give them different files", file)
		}
		if isAmong(file, inputs) {
			return usagef("%s is an input, and would be overwritten; choose another name for the output", file)
		}
		if err := output.CheckTarget(file); err != nil {
			return err
		}
	}
	return nil
}

// isAmong compares the files themselves, so that it also sees through links and redirected input.
func isAmong(path string, inputs func() []string) bool {
	target, err := os.Stat(path)
	if err != nil {
		return false
	}
	return slices.ContainsFunc(inputs(), func(input string) bool {
		file, err := statInput(input)
		return err == nil && os.SameFile(file, target)
	})
}

func statInput(path string) (os.FileInfo, error) {
	if path == standardStream {
		return os.Stdin.Stat()
	}
	return os.Stat(path)
}

func absolute(path string) string {
	if full, err := filepath.Abs(path); err == nil {
		return full
	}
	return path
}
